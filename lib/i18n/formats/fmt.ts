import { formatDate, formatDateTime, formatTime, type DateOptions } from './dates.ts';
import type { NumberInput } from './decimal.ts';
import { formatCurrency, formatDecimal, formatPercent, formatScientific } from './numbers.ts';
import type { DateInput } from './read-date.ts';

/** `argument` is a format, or for `currencyfmt` a currency, which a format may follow. */
type Fmt = (options: DateOptions, value: NumberInput, argument?: string, format?: string) => string;

export type FmtName =
  `${'date' | 'datetime' | 'time' | 'decimal' | 'currency' | 'percent' | 'scientific'}fmt`;

// As seconds this is the year 5138, and as milliseconds 1973.
const FIRST_MILLISECONDS = 1e11;

/** Templates count a timestamp in seconds. One too large for that is JavaScript's, in milliseconds. */
export function fromTimestamp(value: DateInput): DateInput {
  const number = typeof value === 'string' && /^-?\d{9,}(\.\d+)?$/.test(value) ? Number(value) : value;
  return typeof number === 'number' && Math.abs(number) < FIRST_MILLISECONDS
    ? Math.round(number * 1000)
    : number;
}

/** A missing price must not show as zero, nor a missing date as today. */
export function isMissing(value: unknown): value is null | undefined | '' {
  return value == null || value === '';
}

/** Django-Babel's template filters, for all the template languages. */
export const FMT_FAMILY: Record<FmtName, Fmt> = {
  datefmt: (options, value, format) => formatDate(fromTimestamp(value), { ...options, format }),
  datetimefmt: (options, value, format) => formatDateTime(fromTimestamp(value), { ...options, format }),
  timefmt: (options, value, format) => formatTime(fromTimestamp(value), { ...options, format }),
  decimalfmt: ({ locale }, value, format) => formatDecimal(value, { locale, format }),
  currencyfmt: ({ locale }, value, currency, format) =>
    formatCurrency(value, { locale, currency: currency!, format }),
  percentfmt: ({ locale }, value, format) => formatPercent(value, { locale, format }),
  scientificfmt: ({ locale }, value, format) => formatScientific(value, { locale, format }),
};
