import { TreeloomError } from '../../dom/errors.ts';
import { boundedCache } from '../../dom/cache.ts';
import { toDecimal, toPlainString } from './decimal.ts';
import { checkLength, quoted } from './input.ts';
import { tagOf, type LocaleOptions } from './intl.ts';
import { numberStyle, type NumberStyle } from './number-style.ts';
import { formatDecimal } from './numbers.ts';

/** How `parseDecimal` reads a number. */
export interface ParseOptions extends LocaleOptions {
  /** `true` gives a decimal string such as `'1234.5'`, which loses no digit. */
  exact?: boolean;
}

/** From a locale's number to JavaScript's notation. */
type Reader = (text: string) => string | undefined;

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

const readers = /* @__PURE__ */ boundedCache<Reader>();

/** Reads a number as people of a locale write it. Groups must have the right size, so `1.5` is no German number. */
export function parseDecimal(text: string, options: ParseOptions & { exact: true }): string;
export function parseDecimal(text: string, options?: ParseOptions & { exact?: false }): number;
export function parseDecimal(text: string, options?: ParseOptions): number | string;
export function parseDecimal(text: string, options: ParseOptions = {}): number | string {
  const tag = tagOf(options);
  const { locale, exact } = options;
  let plain: string | undefined;
  if (typeof text === 'string') {
    checkLength(text, 'number');
    plain = readers(tag, () => reader(numberStyle(tag, 'decimal')))(text);
  }
  if (plain === undefined) {
    const message = `Cannot read ${quoted(text)} as a number in ${tag}, which writes ${formatDecimal(1234567.89, { locale })}.`;
    throw new TreeloomError('invalid-number', message);
  }
  const digits = toPlainString(toDecimal(plain));
  if (exact) return digits;
  const number = Number(digits);
  if (Number.isFinite(number) && toPlainString(toDecimal(number)) === digits) return number;
  const message = `${quoted(text)} has more digits than a number holds. Pass exact: true to get a decimal string.`;
  throw new TreeloomError('inexact-number', message);
}

function reader({ decimal, group, exponent, standard, writeDigits }: NumberStyle): Reader {
  const digits = [...writeDigits('0123456789')];
  const [first, others] = standard.groups ?? [3, 3];
  // Keyboards have no narrow space and no typographic apostrophe.
  const separator = RegExp(/\s/.test(group) ? '\\s' : /['’]/.test(group) ? "['’]" : `[${group}]`, 'g');
  const groups = (size: number): string => `[1-9]\\d{0,${size - 1}}(?:${separator.source}\\d{${size}})*`;
  const whole = `\\d*|${groups(3)}|${groups(others)}${separator.source}\\d{${first}}`;
  const number = RegExp(`^([+-]?)(${whole})(?:[${decimal}](\\d*))?([eE][+-]?\\d+)?$`);
  return (text) => {
    const ascii = [...text.replace(exponent, 'e').replace(DIRECTION_MARKS, '').trim()]
      .map((character) => (digits.includes(character) ? digits.indexOf(character) : character))
      .join('')
      .replace(/[−–]/g, '-')
      .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'));
    const [, sign, integer, fraction = '', power = ''] = number.exec(ascii) ?? [];
    return integer || fraction ? `${sign}${integer.replace(separator, '')}.${fraction}${power}` : undefined;
  };
}
