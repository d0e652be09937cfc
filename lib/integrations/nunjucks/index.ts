import { TreeloomError } from '../../dom/errors.ts';
import { formatFilters, type Arguments } from '../engine-formats.ts';
import { fill, transWording, wordingOf, type Message, type Trans, type Wording } from '../engine-messages.ts';
import { readOptions, Settings, type EngineOptions } from '../engine-settings.ts';
import { Literals } from './literals.ts';
import { parseTrans } from './trans.ts';
import type { Context, Engine, Environment, Nodes, Parser } from './types.ts';

/** The options of `registerI18n` for Nunjucks. */
export interface NunjucksI18nOptions extends EngineOptions {
  /** `true` treats every `{% trans %}` as `trimmed`, unless it says `notrimmed`. */
  trimmed?: boolean;
}

/** The parameters of each function, before its values. */
const FUNCTIONS: Record<string, (keyof Message)[]> = {
  _: ['id'],
  gettext: ['id'],
  ngettext: ['id', 'plural', 'count'],
  pgettext: ['context', 'id'],
  npgettext: ['context', 'id', 'plural', 'count'],
};

/** Adds `{% trans %}`, the gettext functions, and filters for numbers, money, dates and units to a Nunjucks environment. */
export function registerI18n(environment: Environment, options: NunjucksI18nOptions = {}): void {
  if (typeof environment?.addExtension !== 'function') {
    const message =
      'registerI18n needs an environment: install nunjucks, and pass new nunjucks.Environment().';
    throw new TreeloomError('invalid-engine', message);
  }
  const engine = environment as Engine;
  const checked = readOptions(options, ['trimmed']);
  const literals = new Literals();
  const markSafe = engine.getFilter('safe');
  const escapeFilter = engine.getFilter('escape');
  const SafeString = markSafe('').constructor;
  const unwrap = (value: unknown): unknown => (value instanceof SafeString ? String(value) : value);
  const settingsOf = (context: Context): Settings =>
    new Settings(checked, (name) => unwrap(context.lookup(name)));

  function output(wording: Wording, values: Message['values'], settings: Settings): unknown {
    if (!engine.opts.autoescape) return fill(wording, values, settings);
    return markSafe(fill(wording, values, settings, (value) => String(escapeFilter(value))));
  }

  for (const [name, filter] of Object.entries(formatFilters())) {
    engine.addFilter(name, function (this: Context, value: unknown, ...args: unknown[]) {
      return filter(unwrap(value), argumentsOf(args), settingsOf(this));
    });
  }

  for (const [name, parameters] of Object.entries(FUNCTIONS)) {
    engine.addGlobal(name, function (this: Context, ...args: unknown[]) {
      const { positional, named } = argumentsOf(args);
      const values = { ...(positional[parameters.length] as object), ...named };
      const message: Message = { id: '', values };
      for (const [index, parameter] of parameters.entries())
        Object.assign(message, { [parameter]: positional[index] });
      const settings = settingsOf(this);
      const isLiteral = (source: unknown): boolean => source instanceof SafeString || literals.has(source);
      return output(wordingOf(message, settings, isLiteral), values, settings);
    });
  }

  engine.addExtension('treeloomI18n', {
    tags: ['trans'],
    preprocess: (source: string) => literals.collect(source),
    parse(parser: Parser, nodes: Nodes) {
      return new nodes.CallExtension(this, 'run', parseTrans(parser, nodes, checked.trimmed ?? false));
    },
    run(context: Context, trans: Trans, values: Message['values']) {
      const settings = settingsOf(context);
      return output(transWording(trans, values, settings), values, settings);
    },
  });
}

/** Named arguments arrive last, in an object that Nunjucks marks. */
function argumentsOf(args: unknown[]): Arguments {
  const last = args.at(-1);
  if (!last || !Object.hasOwn(last, '__keywords')) return { positional: args, named: {} };
  const named = Object.entries(last).filter(([name]) => name !== '__keywords');
  return { positional: args.slice(0, -1), named: Object.fromEntries(named) };
}
