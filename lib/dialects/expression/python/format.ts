// Python's two kinds of format: `'%d' % n` and `'{:d}'.format(n)`.
import { isClean, Markup, type TrustedContent } from '../../../dom/markup.ts';
import { matchAt } from '../../../dom/scanning.ts';
import { fail } from '../../source.ts';
import type { Named } from '../arguments.ts';
import { isHTML, JoinedHTML } from '../joined.ts';
import { checkCount } from '../limits.ts';
import { checkValue, has, readMember, toKey } from '../reach.ts';
import { charactersOf, settled } from '../values.ts';
import { sliceOf } from './collections.ts';
import { repr, rounded, str } from './text.ts';

const PERCENT_FIELD = /%(?:\(([^()]*)\))?([-+ 0]{0,5})(\d{0,4})(?:\.(\d{1,2}))?([^]?)/g;
const BRACE_FIELD = /\{\{|\}\}|\{(\w*)((?:\.\w+|\[[^[\]{}]+\])*)(?:!([sr]))?(?::([^{}]*))?\}|[{}]/g;
const SPECIFICATION = /^(?:(.)?([<>^=]))?([-+ ]?)(0?)(\d{0,4})(,?)(?:\.(\d{1,2}))?([sdbxXofe%]?)$/u;
const RADIX: Record<string, number> = { d: 10, i: 10, x: 16, X: 16, o: 8, b: 2 };

const refuse = (message: string): never => fail('invalid-format', message);

/** `align` is `<`, `>`, `^`, or `=` to fill between a number's sign and its digits. */
export function pad(text: string, width: number, align: string, fill: string = ' '): string {
  if (width <= 0) return text;
  checkCount(width, 'characters');
  const room = Math.max(width - charactersOf(text).length, 0);
  if (align === '=') return text.replace(/^[-+ ]?/, (sign) => sign + fill.repeat(room));
  const before = align === '<' ? 0 : align === '^' ? room >> 1 : room;
  return fill.repeat(before) + text + fill.repeat(room - before);
}

function convert(value: unknown, type: string, flags: string, precision?: number): string {
  if (type === 's' || type === 'r') {
    const text = type === 's' ? str(value) : repr(value);
    return precision === undefined ? text : (sliceOf(text, 0, precision) as string);
  }
  const number = Number(settled(value) ?? NaN);
  if (!Number.isFinite(number)) refuse(`The format "${type}" needs a number, not "${value}".`);
  let text: string;
  if (type === '%') text = `${rounded(number * 100, precision ?? 6)}%`;
  else if (type === 'f' || type === 'e')
    text = rounded(number, precision ?? 6, type === 'f' ? 'toFixed' : 'toExponential');
  else {
    const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(number));
    text = type
      ? whole.toString(RADIX[type]).replace(/\w+/, (all) => all.padStart(precision ?? 0, '0'))
      : repr(number);
  }
  const sign = text[0] === '-' ? '' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  return sign + (type === 'X' ? text.toUpperCase() : text);
}

/** Replaces each field by the text that `write` gives. In a pattern that is `Markup`, only values that are too stay HTML. */
function fill(
  pattern: string | TrustedContent,
  fields: RegExp,
  write: (field: RegExpExecArray) => [text: string, value?: unknown],
): string | JoinedHTML {
  const source = String(pattern);
  const own = (text: string): string | Markup => (pattern === source ? text : new Markup(text));
  const pieces: (string | TrustedContent)[] = [];
  let copied = 0;
  for (let field; (field = matchAt(fields, source, copied));) {
    const [text, value] = write(field);
    if (pattern !== source && isClean(value)) refuse('Clean HTML cannot fill a format. Write it on its own.');
    pieces.push(
      own(source.slice(copied, field.index)),
      isHTML(value) && String(value) === text ? value : text,
    );
    copied = field.index + field[0].length;
  }
  pieces.push(own(source.slice(copied)));
  return pattern === source ? pieces.join('') : new JoinedHTML(pieces);
}

function memberOf(object: unknown, name: string): unknown {
  const key = toKey(name);
  return has(Object(object), key)
    ? readMember(object, key)
    : refuse(`There is no value for the field "${name}".`);
}

/** Fills a format from one value, from a list of values or, for `%(name)s`, from an object. */
export function format(pattern: string | TrustedContent, given: unknown): string | JoinedHTML {
  const values = Array.isArray(given) ? given : [given];
  let used = 0;
  let isNamed = false;
  const filled = fill(pattern, PERCENT_FIELD, ([field, name, flags, width, precision, type]) => {
    if (field === '%%') return ['%'];
    if (!/[srdixXofe]/.test(type))
      refuse(`"${field}" is not a field of a format. Write a percent sign as "%%".`);
    if (name !== undefined) isNamed = true;
    else if (used >= values.length) refuse(`"${pattern}" needs more values than ${used}.`);
    const value = name === undefined ? checkValue(values[used++]) : memberOf(given, name);
    const text = convert(value, type, flags, precision ? Number(precision) : undefined);
    const align = flags.includes('-') ? '<' : flags.includes('0') && !/[sr]/.test(type) ? '=' : '>';
    return [pad(text, Number(width), align, align === '=' ? '0' : ' '), value];
  });
  if (!isNamed && used < values.length) refuse(`"${pattern}" takes ${used} of the ${values.length} values.`);
  return filled;
}

function formatValue(value: unknown, specification: string): string {
  if (!specification) return str(value);
  const unknown = (): never => refuse(`The format "${specification}" is not known for ${repr(value)}.`);
  const [, filler, align, sign, zero, width, comma, precision, type] =
    SPECIFICATION.exec(specification) ?? unknown();
  const isNumber = /^(number|boolean|bigint)$/.test(typeof value);
  if (isNumber ? (precision && !/[fe%]/.test(type)) || (comma && zero) : comma || !/^s?$/.test(type))
    unknown();
  const text = convert(value, isNumber ? type : 's', sign, precision ? Number(precision) : undefined);
  const grouped = comma ? text.replace(/\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ',')) : text;
  return pad(grouped, Number(width), align ?? (!isNumber ? '<' : zero ? '=' : '>'), filler ?? (zero || ' '));
}

export function formatBraces(
  pattern: string | TrustedContent,
  values: unknown[],
  named: Named,
): string | JoinedHTML {
  let used = 0;
  return fill(pattern, BRACE_FIELD, ([field, name, path, conversion, specification = '']) => {
    if (field === '{{' || field === '}}') return [field[0]];
    if (name === undefined) refuse(`This "${field}" belongs to no field of the format. Write a brace twice.`);
    const first = memberOf(/^\d*$/.test(name) ? values : named, name || String(used++));
    const value = (path.match(/(?<=\[)[^\]]+|\w+/g) ?? []).reduce(memberOf, first);
    return [formatValue(conversion ? convert(value, conversion, '') : value, specification), value];
  });
}
