// Python's `%` operator on strings.
import { fail } from '../source.ts';
import { checkValue, has, toKey } from './reach.ts';

const FIELD = /%(?:\(([^()]*)\))?([-+ 0]{0,5})(\d{0,4})(?:\.(\d{1,2}))?([^]?)/g;
const RADIX: Record<string, number> = { d: 10, i: 10, x: 16, X: 16, o: 8 };

const refuse = (message: string): never => fail('invalid-format', message);

/** Fills a format from one value, from a list of values or, for `%(name)s`, from an object. */
export function format(pattern: string, given: unknown): string {
  const values = Array.isArray(given) ? given : [given];
  let used = 0;
  let isNamed = false;

  function valueFor(name: string | undefined): unknown {
    if (name === undefined) {
      return used < values.length ? values[used++] : refuse(`"${pattern}" needs more values than ${used}.`);
    }
    isNamed = true;
    const object = Object(given);
    return has(object, toKey(name)) ? checkValue(object[name]) : refuse(`There is no value for %(${name}).`);
  }

  const filled = pattern.replace(FIELD, (field, name, flags: string, width, precision, type) => {
    if (field === '%%') return '%';
    if (!/[srdixXofe]/.test(type))
      refuse(`"${field}" is no field of a format. Write a percent sign as "%%".`);
    const text = convert(valueFor(name), type, precision && Number(precision));
    if (/[sr]/.test(type)) return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
    const sign = text[0] === '-' ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
    const digits = text.replace('-', (minus, index) => (index ? minus : ''));
    if (flags.includes('-')) return (sign + digits).padEnd(width);
    return flags.includes('0')
      ? sign + digits.padStart(width - sign.length, '0')
      : (sign + digits).padStart(width);
  });
  if (!isNamed && used < values.length) refuse(`"${pattern}" takes ${used} of the ${values.length} values.`);
  return filled;
}

function convert(value: unknown, type: string, precision?: number): string {
  if (type === 's') return String(value ?? '').slice(0, precision);
  if (type === 'r') return JSON.stringify(value ?? null);
  const number = Number(value ?? NaN);
  if (!Number.isFinite(number)) refuse(`%${type} needs a number, not "${value}".`);
  if (type === 'f') return number.toFixed(precision ?? 6);
  if (type === 'e') return number.toExponential(precision ?? 6).replace(/(?<=e[+-])\d$/, '0$&');
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(number));
  const digits = whole.toString(RADIX[type]).replace(/\w+/, (all) => all.padStart(precision ?? 0, '0'));
  return type === 'X' ? digits.toUpperCase() : digits;
}
