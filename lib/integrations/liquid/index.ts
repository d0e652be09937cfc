import type { Context, Liquid, Template } from 'liquidjs';
import { TreeloomError } from '../../dom/errors.ts';
import { formatFilters } from '../engine-formats.ts';
import { readOptions, Settings, type EngineOptions } from '../engine-settings.ts';
import { argumentsOf, plain, variable } from './calls.ts';
import { letMarkupThrough, registerMessages } from './messages.ts';
import { registerTranslate } from './translate-tag.ts';

export type { EngineOptions as LiquidI18nOptions };

/** Adds filters for messages, numbers, money, dates and units to a LiquidJS engine, and the tags `translate` and `with`. */
export function registerI18n(engine: Liquid, options: EngineOptions = {}): void {
  if (typeof engine?.registerFilter !== 'function') {
    throw new TreeloomError(
      'invalid-engine',
      'registerI18n needs an engine: install liquidjs, and pass new Liquid().',
    );
  }
  const checked = readOptions(options);
  const settingsIn = (context: Context): Settings => new Settings(checked, (name) => variable(context, name));
  for (const [name, filter] of Object.entries(formatFilters())) {
    engine.registerFilter(name, function (value, ...args) {
      return filter(plain(value), argumentsOf(this, args), settingsIn(this.context));
    });
  }
  const escape = letMarkupThrough(engine);
  registerMessages(engine, settingsIn, escape);
  // A site may have a tag of this name already.
  if (!engine.tags.translate) registerTranslate(engine, settingsIn, escape);
  registerWith(engine);
}

function registerWith(engine: Liquid): void {
  engine.registerTag('with', {
    parse(token, remaining) {
      const body: Template[] = (this.body = []);
      const stream = engine.parser.parseStream(remaining);
      stream
        .on('tag:endwith', () => stream.stop())
        .on('template', (template: Template) => body.push(template))
        .on('end', () => {
          throw new TreeloomError('unclosed-tag', `${token.getText()} has no {% endwith %}.`);
        })
        .start();
    },
    *render(context, emitter, variables) {
      context.push(Object.assign(Object.create(null), variables));
      try {
        yield engine.renderer.renderTemplates(this.body, context, emitter);
      } finally {
        context.pop();
      }
    },
  });
}
