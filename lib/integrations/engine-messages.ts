import { TreeloomError } from '../dom/errors.ts';
import { isClean, isTrusted, TO_HTML } from '../dom/markup.ts';
import { CleanValues } from '../i18n/clean-values.ts';
import { fillPlaceholders, type Values } from '../i18n/placeholders.ts';
import type { Settings } from './engine-settings.ts';

export interface Message {
  id: unknown;
  context?: unknown;
  plural?: unknown;
  count?: unknown;
  values: Values;
}

/** A message in the reader's language, before its values are put in. */
export interface Wording {
  text: string;
  /** Whether the text comes from a catalog or the template. If not, it may be a user's data, and is never markup. */
  isAuthored: boolean;
  /** Whether `%%` is one percent sign even where no value is filled in. */
  isFormat?: boolean;
  n?: number;
}

export function countOf({ id, plural, count }: Message): number | undefined {
  if (plural == null) return undefined;
  const n = count == null || count === '' ? NaN : Number(count);
  if (!Number.isNaN(n)) return n;
  throw new TreeloomError(
    'invalid-count',
    `The plural of "${id}" needs a number, but the count is ${count}.`,
  );
}

export function lookUp(message: Message, settings: Settings): string | undefined {
  const { id, context } = message;
  return settings.translations?.lookup(
    String(id ?? ''),
    context == null ? undefined : String(context),
    countOf(message),
  );
}

export function wordingOf(
  message: Message,
  settings: Settings,
  isLiteral: (source: unknown) => boolean,
): Wording {
  const n = countOf(message);
  const source = n === undefined || Math.abs(n) === 1 ? message.id : message.plural;
  const translation = lookUp(message, settings);
  return {
    text: translation ?? String(source ?? ''),
    isAuthored: translation !== undefined || isLiteral(source),
    n,
  };
}

/** The message with its values: as text or, given the engine's `escape`, as HTML. */
export function fill(
  { text, isAuthored, isFormat, n }: Wording,
  values: Values,
  { options }: Settings,
  escape?: (value: unknown) => string,
): string {
  const message = escape && (options.autoescapeMessage || !isAuthored) ? escape(text) : text;
  if (options.messageInterpolation === false && !isFormat) return message;
  const clean = new CleanValues();
  const shown = (value: unknown): unknown => {
    if (!escape || typeof value === 'number') return value;
    if (isClean(value)) return clean.hold(value);
    return isTrusted(value) ? value[TO_HTML]() : escape(value);
  };
  const entries = Object.entries(values).map(([name, value]) => [name, shown(value ?? '')]);
  // Filling one empty placeholder makes any message a format string.
  const filled = fillPlaceholders(
    isFormat ? `%(.)s${message}` : message,
    { ...Object.fromEntries(entries), '.': '' },
    n,
  );
  return clean.place(filled);
}
