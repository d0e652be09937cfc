import { LimitError, TreeloomError } from '../../dom/errors.ts';

/** The longest pattern, and the longest number or date as text. */
export const MAX_LENGTH = 1000;

export function checkLength(text: string, what: string): void {
  if (text.length > MAX_LENGTH) {
    throw new LimitError('too-long', `The ${what} ${quoted(text)} is longer than ${MAX_LENGTH} characters.`);
  }
}

/** A locale or a format in place of the options would be passed over without a word, unless it is the default. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'string' || /^(medium|standard|en([-_]US)?)?$/i.test(options)) return;
  const message = `Give options such as { locale: "de", format: "long" }, not the text ${quoted(options)}.`;
  throw new TreeloomError('invalid-option', message);
}

/** A value as an error message shows it. */
export function quoted(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  return value === Object(value) && !(value instanceof Date) ? 'an object' : String(value);
}

export function patternError(pattern: unknown, cause: string): TreeloomError {
  return new TreeloomError('invalid-pattern', `Cannot use the pattern ${quoted(pattern)}: ${cause}`);
}

export function checkPattern(pattern: string): void {
  if (typeof pattern !== 'string')
    throw patternError(pattern, 'a format is a name or a pattern, as a string.');
  checkLength(pattern, 'pattern');
}

/** The text of a quoted run in a pattern. Two quotes stand for one, and the last quote may be missing. */
export function unquote(run: string): string {
  return run === "''" ? "'" : run.slice(1).replace(/'('?)/g, '$1');
}

/** The text of a value such as a `Decimal` or a `Temporal.PlainDate`, or '' if it has none. */
export function textOf(value: unknown): string {
  return typeof value?.toString === 'function' && !Array.isArray(value) ? String(value).trim() : '';
}
