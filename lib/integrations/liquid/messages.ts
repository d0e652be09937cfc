import type { Liquid } from 'liquidjs';
import { fill, wordingOf, type Message } from '../engine-messages.ts';
import type { Settings } from '../engine-settings.ts';
import { argumentsOf, hasLiteralArgument, hasLiteralInput, plain, type FilterCall } from './calls.ts';

type Reader = (positional: unknown[], named: Record<string, unknown>) => Omit<Message, 'id' | 'values'>;

const READERS: Record<string, Reader> = {
  t: ([context], { plural, count }) => ({ context, plural: count == null ? undefined : plural, count }),
  gettext: () => ({}),
  ngettext: ([plural, count]) => ({ plural, count }),
  pgettext: ([context]) => ({ context }),
  npgettext: ([context, plural, count]) => ({ context, plural, count }),
};

/**
 * A message with markup of its own. LiquidJS has no safe strings: this is text to every filter, so that what they make
 * of it is escaped whole, and only the output takes the HTML, in which just the values are escaped.
 */
class MessageWithMarkup extends String {
  readonly #html: string;

  constructor(text: string, html: string) {
    super(text);
    this.#html = html;
  }

  static htmlOf(value: unknown): string | undefined {
    return value instanceof MessageWithMarkup ? value.#html : undefined;
  }

  // LiquidJS compares an object by these five methods.
  equals(other: unknown): boolean {
    return String(this) === other?.valueOf();
  }
  gt(other: string): boolean {
    return String(this) > other;
  }
  geq(other: string): boolean {
    return String(this) >= other;
  }
  lt(other: string): boolean {
    return String(this) < other;
  }
  leq(other: string): boolean {
    return String(this) <= other;
  }
}

export function registerMessages(engine: Liquid, settingsOf: (call: FilterCall) => Settings): void {
  const escapeOutput = letMarkupThrough(engine);
  for (const [name, read] of Object.entries(READERS)) {
    engine.registerFilter(name, function (input, ...args) {
      const { positional, named } = argumentsOf(this, args);
      const settings = settingsOf(this);
      const id = plain(input);
      const isLiteral = (source: unknown): boolean =>
        !!escapeOutput && (source === id ? hasLiteralInput(this) : hasLiteralArgument(this, source));
      const wording = wordingOf({ id, ...read(positional, named), values: named }, settings, isLiteral);
      const text = fill(wording, named, settings);
      const escape = (value: unknown): string => escapeOutput!.call(this, value);
      // An escape that adds quotes, as `json` does, works on whole values only.
      if (!escapeOutput || escape('a') !== 'a') return text;
      const html = fill(wording, named, settings, escape);
      return html === escape(text) ? text : new MessageWithMarkup(text, html);
    });
  }
}

type Escape = (this: FilterCall, value: unknown) => string;

function letMarkupThrough(engine: Liquid): Escape | undefined {
  const escape: Escape | undefined = engine.options.outputEscape;
  if (!escape) return undefined;
  engine.registerFilter('raw', { raw: true, handler: (value) => MessageWithMarkup.htmlOf(value) ?? value });
  engine.options.outputEscape = function (this: FilterCall, value) {
    return MessageWithMarkup.htmlOf(value) ?? escape.call(this, value);
  };
  return engine.options.outputEscape;
}
