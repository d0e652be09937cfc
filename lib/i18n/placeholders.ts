/** The values for a message's `%(name)s` and `%(name)d`. */
export type Values = Readonly<Record<string, unknown>>;

const PLACEHOLDER = /%%|%\(([^\s%()]+)\)([sd])/g;

/**
 * Fills the placeholders that have a value; `n` stands in for `num` and `count`. Where one is filled, the message
 * is a format string, in which `%%` is one percent sign. Any other percent sign stays as it is.
 */
export function fillPlaceholders(message: string, values?: Values, n?: unknown): string {
  if (!values && n === undefined) return message;
  let result = '';
  let copied = 0;
  let filled = false;
  // A value's `toString` may fill another message, so the pattern's own position is not to be trusted.
  for (let match, next = 0; (PLACEHOLDER.lastIndex = next), (match = PLACEHOLDER.exec(message));) {
    const name = match[1];
    next = PLACEHOLDER.lastIndex;
    let value = !name ? '%' : values && Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined && (name === 'num' || name === 'count')) value = n;
    if (value === undefined) continue;
    if (name) filled = true;
    if (match[2] === 'd' && typeof value === 'number') value = Math.trunc(value);
    result += `${message.slice(copied, match.index)}${value ?? ''}`;
    copied = next;
  }
  return filled ? result + message.slice(copied) : message;
}
