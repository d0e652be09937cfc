import { round, shift, split, toDecimal, type Decimal, type NumberInput } from './decimal.ts';
import type { Affix, NumberPattern } from './number-pattern.ts';
import type { NumberStyle } from './number-style.ts';

/** A number as text, and the digits that it shows, by which a language chooses a plural form. */
export interface WrittenNumber {
  text: string;
  whole: string;
  fraction: string;
}

/** Spells a currency sign that needs more than the style knows. */
export type SignWriter = (sign: string, number: WrittenNumber) => string;

export function writeNumber(
  value: NumberInput,
  pattern: NumberPattern,
  style: NumberStyle,
  writeSign: SignWriter = (sign) => sign,
): WrittenNumber {
  let number: WrittenNumber;
  let negative: boolean;
  if (typeof value === 'number' && !Number.isFinite(value)) {
    negative = value < 0;
    number = { text: Number.isNaN(value) ? style.nan : style.infinity, whole: '100', fraction: '' };
  } else {
    const decimal = shift(toDecimal(value), pattern.scale);
    negative = decimal.negative;
    number = (pattern.exponent ? writeScientific : writePlain)(decimal, pattern, style);
  }
  const spell = (affix: Affix): string => {
    let text = '';
    for (const piece of affix) {
      text += typeof piece === 'string' ? piece : (style.signs[piece.sign] ?? writeSign(piece.sign, number));
    }
    return text;
  };
  const [prefix, suffix] = negative ? pattern.negative : pattern.positive;
  number.text = spell(prefix) + number.text + spell(suffix);
  return number;
}

function roundBy(value: Decimal, { significant, maxFraction }: NumberPattern): Decimal {
  return round(value, significant ? significant[1] : value.point + maxFraction);
}

function writePlain(value: Decimal, pattern: NumberPattern, style: NumberStyle): WrittenNumber {
  const rounded = roundBy(value, pattern);
  let [whole, fraction] = split(rounded);
  whole = whole.padStart(pattern.minWhole || 1, '0');
  fraction = fraction.padEnd(
    pattern.significant ? pattern.significant[0] - rounded.point : pattern.minFraction,
    '0',
  );
  const text = grouped(whole, pattern, style.group) + (fraction && style.decimal + fraction);
  return { text: style.writeDigits(text), whole, fraction };
}

function grouped(whole: string, { groups, minGrouped = 0 }: NumberPattern, separator: string): string {
  if (!groups || whole.length < minGrouped) return whole;
  let text = '';
  let end = whole.length;
  for (let size = groups[0]; end > size; end -= size, size = groups[1]) {
    text = separator + whole.slice(end - size, end) + text;
  }
  return whole.slice(0, end) + text;
}

function writeScientific(value: Decimal, pattern: NumberPattern, style: NumberStyle): WrittenNumber {
  const { minWhole, maxWhole, maxFraction, exponent } = pattern;
  // `##0.#E0` is engineering notation, with exponents in steps of three.
  const step = maxWhole > Math.max(minWhole, 1) ? maxWhole : 0;
  const powerOf = ({ digits, point }: Decimal): number =>
    !digits ? 0 : step ? Math.floor((point - 1) / step) * step : point - (minWhole || 1);
  // With no digits after the point, as in `#E0`, the pattern asks for all of them.
  const mantissa = { ...pattern, minWhole: step ? 1 : minWhole, maxFraction: maxFraction || Infinity };
  const rounded = shift(roundBy(shift(value, -powerOf(value)), mantissa), powerOf(value));
  const power = powerOf(rounded);
  const number = writePlain(shift(rounded, -power), mantissa, style);
  const sign = power < 0 ? style.signs['-'] : exponent!.plus ? style.signs['+'] : '';
  number.text +=
    style.exponent + sign + style.writeDigits(String(Math.abs(power)).padStart(exponent!.minDigits, '0'));
  return number;
}

/** A small number with the same plural form in every language, and the options that make `Intl` show its digits. */
export function pluralSample({ whole, fraction }: WrittenNumber): [number, Intl.NumberFormatOptions] {
  const decimals = fraction.length > 6 ? `1${fraction.slice(-5)}` : fraction;
  const value = Number(`${whole.length > 8 ? `1${whole.slice(-7)}` : whole}.${decimals}`);
  return [value, { minimumFractionDigits: decimals.length, maximumFractionDigits: decimals.length }];
}
