import { printf } from './printf.ts';

/** The values for a message's placeholders, such as `%(name)s` and `%(price).2f`. */
export type Values = Readonly<Record<string, unknown>>;

/** `%%`, or a placeholder with its name, flags, width, precision and conversion. */
export const PLACEHOLDER = /%%|%\(([^%()]+)\)([-+ #0]*)(\d{0,3})(?:\.(\d{0,3}))?[hlL]?([diuoxXeEfFgGcsra])/g;

/**
 * Fills the placeholders that have a value; `n` stands in for `num` and `count`. Where one is filled, here or in
 * `source`, the message is a format string, in which `%%` is one percent sign. Any other percent sign stays as it is.
 * `write` gets each value once it has its width and precision, which would cut an escaped text in the wrong place.
 */
export function fillPlaceholders(
  message: string,
  values?: Values,
  n?: unknown,
  source?: string,
  write: (text: string, name: string) => string = String,
): string {
  if (!values && n === undefined) return message;
  let result = '';
  let copied = 0;
  let filled = false;
  // A value's `toString` may fill another message, so the pattern's own position is not to be trusted.
  for (let match, next = 0; (PLACEHOLDER.lastIndex = next), (match = PLACEHOLDER.exec(message));) {
    const name = match[1];
    next = PLACEHOLDER.lastIndex;
    let value = values && Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined && (name === 'num' || name === 'count')) value = n;
    if (name && value === undefined) continue;
    if (name) filled = true;
    result += message.slice(copied, match.index) + (name ? write(printf(value, match), name) : '%');
    copied = next;
  }
  return filled || (source && fillPlaceholders(source, values, n) !== source)
    ? result + message.slice(copied)
    : message;
}
