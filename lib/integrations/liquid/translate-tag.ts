import type { Context, Liquid, Output, TagToken, TopLevelToken, Value } from 'liquidjs';
import { TreeloomError } from '../../dom/errors.ts';
import { trimLines } from '../../i18n/translator/lines.ts';
import { fill, transWording, type Trans } from '../engine-messages.ts';
import type { Settings } from '../engine-settings.ts';
import type { FilterCall } from './calls.ts';
import { asOutput, contextValues, type Escape } from './messages.ts';

/** `name: value`. The value may have filters without arguments. */
const ARGUMENT = /([\w-]+)\s*:\s*((?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[^\s,|"'])+(?:\s*\|\s*\w+)*)/g;
const NAME = /^[\p{L}_][\p{L}\p{N}_-]*$/u;

/** Adds `{% translate %}…{% plural %}…{% endtranslate %}`. */
export function registerTranslate(
  engine: Liquid,
  settingsIn: (context: Context) => Settings,
  escape?: Escape,
): void {
  const { outputDelimiterLeft: open, outputDelimiterRight: close } = engine.options;
  function valueOf(code: string): Value {
    // `raw` keeps the engine from adding its escape, which comes later, with the message.
    const { value } = engine.parse(`${open} ${code} | raw ${close}`)[0] as Output;
    value.filters.pop();
    return value;
  }

  engine.registerTag('translate', {
    parse(token, remaining) {
      if (/[^\s,]/.test(token.args.replace(ARGUMENT, '')))
        refuse('takes arguments such as you: user.name, count: items | size. Assign anything else first.');
      const { forms, names } = readBody(remaining);
      const given = Array.from(
        token.args.matchAll(ARGUMENT),
        ([, name, code]) => [name, valueOf(code)] as const,
      );
      this.forms = forms;
      this.values = new Map([...names.map((name) => [name, valueOf(name)] as const), ...given]);
      this.given = new Set(given.map(([name]) => name));
    },
    *render(context, emitter): Generator<unknown, void, unknown> {
      const values: Record<string, unknown> = Object.create(null);
      for (const [name, value] of this.values as Map<string, Value>)
        values[name] = asOutput(yield value.value(context));
      const [id, plural] = this.forms as string[];
      const trans: Trans = { id, plural, counter: 'count' };
      if (this.given.has('context') && values.context) trans.context = String(values.context);
      const settings = settingsIn(context);
      const wording = transWording(trans, { count: values.count ?? 1 }, settings);
      const all = yield* contextValues(wording, values, context);
      const call = { context, liquid: engine } as FilterCall;
      emitter.write(fill(wording, all, settings, escape && ((value) => escape.call(call, value))));
    },
  });
}

/** Takes the tokens up to `endtranslate`. Gives the message, perhaps with its plural, and the names in them. */
function readBody(tokens: TopLevelToken[]): { forms: string[]; names: string[] } {
  const forms = [''];
  const names: string[] = [];
  for (;;) {
    const token = tokens.shift() ?? refuse('has no {% endtranslate %}.', 'unclosed-tag');
    const { name, content } = token as TagToken;
    if (name === 'endtranslate') return { forms: forms.map(trimLines), names };
    if (name === 'plural' && forms.length === 1) forms.push('');
    else if ('getContent' in token) forms[forms.length - 1] += token.getContent().replaceAll('%', '%%');
    else if (name === undefined && NAME.test(content)) {
      forms[forms.length - 1] += `%(${content})s`;
      names.push(content);
    } else {
      const remedy = 'Name a value first, as in {% translate you: user.name %}.';
      refuse(`holds only text, plain names and one {% plural %}, and not ${token.getText()}. ${remedy}`);
    }
  }
}

function refuse(problem: string, code: string = 'syntax-error'): never {
  throw new TreeloomError(code, `{% translate %} ${problem}`);
}
