import { LimitError, TreeloomError } from '../../dom/errors.ts';
import { checkLength, MAX_LENGTH, quoted, textOf } from './input.ts';

/** A number, a decimal string such as `'-12.50'`, or an object whose `toString` gives one. */
export type NumberInput = number | bigint | string | { toString(): string };

/** An exact number: 0.`digits` × 10^`point`. `digits` has no zero at either end, and is empty for zero. */
export interface Decimal {
  negative: boolean;
  digits: string;
  point: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function toDecimal(value: NumberInput): Decimal {
  const text = typeof value === 'number' ? String(value) : textOf(value);
  checkLength(text, 'number');
  const match = DECIMAL.exec(text);
  if (!match) {
    const remedy = 'Give a number or a string such as "1234.5"; parseDecimal reads what people type.';
    throw new TreeloomError('invalid-number', `Cannot read ${quoted(value)} as a number. ${remedy}`);
  }
  const [, sign, whole, fraction = '', exponent = 0] = match;
  if (Math.abs(Number(exponent)) > MAX_LENGTH) {
    throw new LimitError('too-long', `The exponent of ${quoted(text)} is beyond ±${MAX_LENGTH}.`);
  }
  return trimmed(sign === '-', whole + fraction, whole.length + Number(exponent));
}

function trimmed(negative: boolean, digits: string, point: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (digits[start] === '0') start++;
  while (end > start && digits[end - 1] === '0') end--;
  return { negative, digits: digits.slice(start, end), point: start === end ? 1 : point - start };
}

/** Multiplies by a power of ten. */
export function shift(value: Decimal, places: number): Decimal {
  return places && value.digits ? { ...value, point: value.point + places } : value;
}

/** Keeps this many leading digits. A half goes to the even neighbour, as LDML asks. */
export function round(value: Decimal, keep: number): Decimal {
  const { negative, digits, point } = value;
  if (keep >= digits.length) return value;
  if (keep < 0) return trimmed(negative, '', 0);
  const isHalf = digits[keep] === '5' && keep === digits.length - 1;
  const goesUp = isHalf ? Number(digits[keep - 1] ?? 0) % 2 === 1 : digits[keep] >= '5';
  if (!goesUp) return trimmed(negative, digits.slice(0, keep), point);
  let last = keep - 1;
  while (digits[last] === '9') last--;
  if (last < 0) return { negative, digits: '1', point: point + 1 };
  return { negative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** The digits before and after the point. Either may be empty. */
export function split({ digits, point }: Decimal): [whole: string, fraction: string] {
  if (!digits) return ['', ''];
  if (point <= 0) return ['', '0'.repeat(-point) + digits];
  return [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)];
}

export function toPlainString(value: Decimal): string {
  const [whole, fraction] = split(value);
  return `${value.negative && value.digits ? '-' : ''}${whole || 0}${fraction && `.${fraction}`}`;
}
