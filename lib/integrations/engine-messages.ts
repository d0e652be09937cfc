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
  /** Both source forms of a plural. If one is a format string, all its forms are. */
  sources?: string;
}

/** A `{% trans %}` or `{% translate %}`. Its texts are format strings, with `%(name)s` for a variable and `%%` for a percent sign. */
export interface Trans {
  id: string;
  context?: string;
  plural?: string;
  /** The variable that chooses the plural form. */
  counter?: string;
}

function countOf({ id, plural, count }: Message): number | undefined {
  if (plural == null) return undefined;
  const n = count == null || count === '' ? NaN : Number(count);
  if (!Number.isNaN(n)) return n;
  throw new TreeloomError(
    'invalid-count',
    `The plural of "${id}" needs a number, but the count is ${count}.`,
  );
}

function lookUp(message: Message, settings: Settings): string | undefined {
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
    sources: n === undefined ? '' : `${message.id}${message.plural}`,
  };
}

export function transWording(
  { id, context, plural, counter }: Trans,
  values: Message['values'],
  settings: Settings,
): Wording {
  const message = { id, context, plural, count: counter && values[counter], values };
  const n = countOf(message);
  // Extractors differ on whether they double a percent sign, so a catalog may have either spelling.
  const translation =
    lookUp(message, settings) ?? lookUp({ ...message, id: id.replaceAll('%%', '%') }, settings);
  return {
    text: translation ?? (n === undefined || Math.abs(n) === 1 ? id : plural!),
    isAuthored: true,
    isFormat: true,
    n,
  };
}

/** The message with its values: as text or, given the engine's `escape`, as HTML. */
export function fill(
  { text, isAuthored, isFormat, n, sources }: Wording,
  values: Values,
  { options }: Settings,
  escape?: (value: unknown) => string,
): string {
  const message = escape && (options.autoescapeMessage || !isAuthored) ? escape(text) : text;
  if (options.messageInterpolation === false && !isFormat) return message;
  const clean = new CleanValues();
  const given = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value ?? '']));
  const write = (formatted: string, name: string): string => {
    const value = given[name];
    if (isClean(value)) return clean.hold(value);
    if (isTrusted(value)) return value[TO_HTML]();
    // The engine knows its own safe strings and lists, which take no width or precision.
    return escape!(typeof value === 'object' ? value : formatted);
  };
  // A source whose placeholder is filled makes any message a format string.
  const filled = fillPlaceholders(
    message,
    { ...given, '.': '' },
    n,
    isFormat ? '%(.)s' : sources,
    escape && write,
  );
  return clean.place(filled);
}
