import { TreeloomError } from '../../dom/errors.ts';
import { toDecimal, toPlainString, type NumberInput } from './decimal.ts';
import { quoted } from './input.ts';
import { numberFormat, partOf, tagOf, type LocaleOptions } from './intl.ts';
import { numberPattern, type NumberPattern } from './number-pattern.ts';
import { around, numberStyle, type NumberStyle } from './number-style.ts';
import { pluralSample, writeNumber, type SignWriter, type WrittenNumber } from './write-number.ts';

/** How a number is written. */
export interface NumberOptions extends LocaleOptions {
  /** An LDML pattern such as `#,##0.00`, or a name. `short` and `long` are compact: 1.2K, 1.2 thousand. */
  format?: string;
  /** `false` leaves out the separators between groups of digits. */
  groupSeparator?: boolean;
  /** `false` keeps the decimals that the format would round away. */
  decimalQuantization?: boolean;
}

/** How an amount of money is written. */
export interface CurrencyOptions extends NumberOptions {
  /** An ISO 4217 code such as `EUR`. */
  currency: string;
  /** An LDML pattern such as `#,##0.00 ¤`, or `standard`, `accounting`, `name` or `short`. */
  format?: string;
  /** `false` takes the number of decimals from the pattern, and not from the currency. */
  currencyDigits?: boolean;
  /** `false` writes a whole amount without decimals. */
  trailingZeros?: boolean;
}

const NAMED = /^(standard|short|medium|long|full)$/;

/** Formats a number: `1,234.5`. */
export function formatDecimal(value: NumberInput, options: NumberOptions = {}): string {
  const { format } = options;
  if (format === 'short' || format === 'long')
    return compact(value, tagOf(options), { compactDisplay: format });
  return writeDecimal(value, options).text;
}

export function writeDecimal(value: NumberInput, options: NumberOptions): WrittenNumber {
  const style = numberStyle(tagOf(options), 'decimal');
  return writeNumber(value, patternFor(options, style.standard), style);
}

/** Formats a fraction as a percentage: 0.15 is `15%`. */
export function formatPercent(value: NumberInput, options: NumberOptions = {}): string {
  const style = numberStyle(tagOf(options), 'percent');
  return writeNumber(value, patternFor(options, style.standard), style).text;
}

/** Formats a number with an exponent: `1.2345E3`. */
export function formatScientific(value: NumberInput, options: NumberOptions = {}): string {
  const style = numberStyle(tagOf(options), 'decimal');
  return writeNumber(value, patternFor(options, numberPattern('#E0')), style).text;
}

/** Formats an amount of money: `$1,234.50`. */
export function formatCurrency(value: NumberInput, options: CurrencyOptions): string {
  const tag = tagOf(options);
  const currency = currencyCode(options?.currency);
  const { format } = options;
  if (format === 'short') return compact(value, tag, { style: 'currency', currency });
  const style = numberStyle(tag, format === 'accounting' ? format : 'currency', currency);
  const partsFor = (
    number: WrittenNumber,
    currencyDisplay: 'name' | 'narrowSymbol',
  ): Intl.NumberFormatPart[] => {
    const [sample, digits] = pluralSample(number);
    return numberFormat(tag, { style: 'currency', currency, currencyDisplay, ...digits }).formatToParts(
      sample,
    );
  };
  if (format === 'name' || format === 'long' || format === 'full') {
    const plain = patternFor({ ...options, format: undefined }, numberStyle(tag, 'decimal').standard);
    const number = writeAmount(value, plain, style, options);
    return around(partsFor(number, 'name')).join(number.text);
  }
  const pattern = patternFor(
    format === 'accounting' ? { ...options, format: undefined } : options,
    style.standard,
  );
  const writeSign: SignWriter = (sign, number) =>
    sign[0] === '¤' ? partOf(partsFor(number, sign === '¤¤¤' ? 'name' : 'narrowSymbol'), 'currency')! : sign;
  return writeAmount(value, pattern, style, options, writeSign).text;
}

function writeAmount(
  value: NumberInput,
  pattern: NumberPattern,
  style: NumberStyle,
  { currencyDigits, trailingZeros, decimalQuantization }: CurrencyOptions,
  writeSign?: SignWriter,
): WrittenNumber {
  const { minFraction, maxFraction } = currencyDigits === false ? pattern : style.standard;
  const amount = {
    ...pattern,
    minFraction,
    maxFraction: decimalQuantization === false ? Infinity : maxFraction,
  };
  const number = writeNumber(value, amount, style, writeSign);
  if (trailingZeros !== false || /[^0]/.test(number.fraction)) return number;
  return writeNumber(value, { ...amount, minFraction: 0 }, style, writeSign);
}

function currencyCode(currency: unknown): string {
  if (typeof currency === 'string' && /^[a-z]{3}$/i.test(currency)) return currency.toUpperCase();
  const message = `The currency is ${quoted(currency)}. Give a code of three letters, such as "EUR".`;
  throw new TreeloomError('invalid-currency', message);
}

function patternFor(options: NumberOptions, standard: NumberPattern): NumberPattern {
  const { format, groupSeparator, decimalQuantization } = options;
  let pattern = !format || NAMED.test(format) ? standard : numberPattern(format);
  if (groupSeparator === false) pattern = { ...pattern, groups: undefined };
  if (decimalQuantization === false) pattern = { ...pattern, maxFraction: Infinity };
  return pattern;
}

function compact(value: NumberInput, tag: string, options: Intl.NumberFormatOptions): string {
  const exact = typeof value === 'number' ? value : (toPlainString(toDecimal(value)) as `${number}`);
  return numberFormat(tag, { ...options, notation: 'compact', roundingMode: 'halfEven' }).format(exact);
}
