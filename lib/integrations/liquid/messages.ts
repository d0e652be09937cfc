import type { Context, Liquid } from 'liquidjs';
import { PLACEHOLDER, type Values } from '../../i18n/placeholders.ts';
import { fill, wordingOf, type Message, type Wording } from '../engine-messages.ts';
import type { Settings } from '../engine-settings.ts';
import {
  argumentsOf,
  hasLiteralArgument,
  hasLiteralInput,
  plain,
  variable,
  type FilterCall,
} from './calls.ts';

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

export function registerMessages(
  engine: Liquid,
  settingsIn: (context: Context) => Settings,
  escapeOutput?: Escape,
): void {
  for (const [name, read] of Object.entries(READERS)) {
    engine.registerFilter(name, function* (input, ...args) {
      const { positional, named } = argumentsOf(this, args);
      const settings = settingsIn(this.context);
      const id = plain(input);
      const isLiteral = (source: unknown): boolean =>
        source === id ? hasLiteralInput(this) : hasLiteralArgument(this, source);
      const wording = wordingOf({ id, ...read(positional, named), values: named }, settings, isLiteral);
      // A text that may be a user's must not read the template's variables.
      const isQuoted = (quote: string): boolean => this.token.input.includes(quote + wording.text + quote);
      const isOwn = wording.isAuthored || (wording.text.includes('%(') && ['"', "'"].some(isQuoted));
      const values = isOwn ? yield* contextValues(wording, named, this.context) : named;
      const text = fill(wording, values, settings);
      const escape = (value: unknown): string => escapeOutput!.call(this, value);
      // An escape that adds quotes, as `json` does, works on whole values only.
      if (!escapeOutput || escape('a') !== 'a') return text;
      const html = fill(wording, values, settings, escape);
      return html === escape(text) ? text : new MessageWithMarkup(text, html);
    });
  }
}

/** The given values and, for the message's other placeholders, the template's variables. It waits for promises. */
export function* contextValues(
  { text, n }: Wording,
  given: Values,
  context: Context,
): Generator<unknown, Values, unknown> {
  const found = new Map<string, unknown>();
  for (const [, name] of text.matchAll(PLACEHOLDER)) {
    if (!name || Object.hasOwn(given, name) || (n !== undefined && /^(num|count)$/.test(name))) continue;
    const value = yield variable(context, name);
    if (value !== undefined) found.set(name, asOutput(value));
  }
  return { ...Object.fromEntries(found), ...given };
}

/** Liquid writes a list without commas. */
export const asOutput = (value: unknown): unknown =>
  Array.isArray(value) ? value.flat(Infinity).join('') : plain(value);

export type Escape = (this: FilterCall, value: unknown) => string;

export function letMarkupThrough(engine: Liquid): Escape | undefined {
  const escape: Escape | undefined = engine.options.outputEscape;
  if (!escape) return undefined;
  engine.registerFilter('raw', { raw: true, handler: (value) => MessageWithMarkup.htmlOf(value) ?? value });
  engine.options.outputEscape = function (this: FilterCall, value) {
    return MessageWithMarkup.htmlOf(value) ?? escape.call(this, value);
  };
  return engine.options.outputEscape;
}
