import { printf } from './printf.ts';

/** The values for a message's placeholders, such as `%(name)s` and `%(price).2f`. */
export type Values = Readonly<Record<string, unknown>>;

/** `%%`, or a placeholder with its name, flags, width, precision and conversion. */
export const PLACEHOLDER =
  /%%|%\(([^%()]+)\)([-+ #0]{0,9})(\d{0,3})(?:\.(\d{0,3}))?[hlL]?([diuoxXeEfFgGcsra])/g;

/**
 * Fills the placeholders that have a value; `n` stands in for `num` and `count`. Where one is filled, here or in
 * `source`, the message is a format string, in which `%%` is one percent sign. Any other percent sign stays as it is.
 * `write` gets each value once it has its width and precision, which would cut an escaped text in the wrong place.
 */
export function fillPlaceholders(
  message: string,
  values?: Values,
  n?: unknown,
  source: string = '',
  write?: (text: string, name: string) => string,
): string {
  if ((!values && n === undefined) || !`${message}`.includes('%')) return message;
  let filled = false;
  const result = `${message}`.replace(PLACEHOLDER, (written, name, flags, width, precision, type) => {
    if (!name) return '%';
    let value = values && Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined && (name === 'num' || name === 'count')) value = n;
    if (value === undefined) return written;
    filled = true;
    const text = printf(value, flags, width, precision, type);
    return write ? write(text, name) : text;
  });
  return filled || fillPlaceholders(source, values, n) !== source ? result : message;
}
