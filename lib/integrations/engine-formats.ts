import { TreeloomError } from '../dom/errors.ts';
import { suggest } from '../dom/suggest.ts';
import { FMT_FAMILY, fromTimestamp, isMissing } from '../i18n/formats/fmt.ts';
import {
  formatCurrency,
  formatDateTime,
  formatDecimal,
  formatUnit,
  parseDecimal,
  type CurrencyOptions,
  type DateOptions,
  type NumberInput,
  type UnitOptions,
} from '../i18n/formats/index.ts';
import type { Section, Settings } from './engine-settings.ts';
import { cldrUnits } from './units.ts';

/** The arguments of a filter or function in a template. */
export interface Arguments {
  positional: unknown[];
  named: Record<string, unknown>;
}

type FormatFilter = (value: unknown, args: Arguments, settings: Settings) => string;

/** What the filters' parameters may hold. The formats check the values. */
interface Parameters {
  format?: string;
  currency?: string;
  group_separator?: boolean;
  unit?: string;
  length?: UnitOptions['length'];
  denominator?: NumberInput;
  denominator_unit?: string;
}

/** Makes a filter whose parameters may be given in order or by name. */
function filter(
  names: (keyof Parameters)[],
  write: (value: NumberInput, parameters: Parameters, settings: Settings) => string,
): FormatFilter {
  return (value, { positional, named }, settings) => {
    const unknown = Object.keys(named).find((name) => !(names as string[]).includes(name));
    if (unknown) {
      throw new TreeloomError(
        'unknown-argument',
        `This filter has no argument "${unknown}".${suggest(unknown, names)}`,
      );
    }
    if (isMissing(value)) return '';
    const parameters = names.map((name, index) => [name, named[name] ?? positional[index] ?? undefined]);
    return write(value!, Object.fromEntries(parameters), settings);
  };
}

function numberIn(section: Section, value: NumberInput, settings: Settings): NumberInput {
  if (typeof value !== 'string') return value;
  return parseDecimal(value, { locale: settings.get('inputLocale', section), exact: true });
}

function dateOptions(settings: Settings, section?: Section): DateOptions {
  return {
    locale: settings.get('locale', section),
    timeZone: settings.get('timezone', section),
    inputTimeZone: settings.get('inputTimezone', section),
  };
}

function money({ format: ownFormat, trailingZeros }: Partial<CurrencyOptions> = {}): FormatFilter {
  return filter(['group_separator', 'format'], (value, { group_separator, format }, settings) =>
    formatCurrency(numberIn('currency', value, settings), {
      locale: settings.get('locale', 'currency'),
      currency: settings.get('currencyCode', 'currency') ?? 'USD',
      format:
        format ??
        (settings.variable('format', 'currency') as string) ??
        ownFormat ??
        settings.get('format', 'currency'),
      currencyDigits: settings.option('currencyDigits', 'currency') as boolean | undefined,
      groupSeparator: group_separator,
      trailingZeros,
    }),
  );
}

/** The filters that format numbers and dates, by name. */
export function formatFilters(): Record<string, FormatFilter> {
  const family = Object.entries(FMT_FAMILY).map(([name, write]) => [
    name,
    name === 'currencyfmt'
      ? filter(['currency', 'format'], (value, { currency, format }, settings) =>
          write(dateOptions(settings), value, currency ?? settings.get('currencyCode') ?? 'USD', format),
        )
      : filter(['format'], (value, { format }, settings) => write(dateOptions(settings), value, format)),
  ]);
  return {
    ...Object.fromEntries(family),
    currency: money(),
    money: money(),
    money_with_currency: money({ format: '¤#,##0.00 ¤¤' }),
    money_without_currency: money({ format: '#,##0.00' }),
    money_without_trailing_zeros: money({ trailingZeros: false }),
    datetime: filter(['format'], (value, { format }, settings) =>
      formatDateTime(value === 'now' || value === 'today' ? new Date() : fromTimestamp(value), {
        ...dateOptions(settings, 'datetime'),
        format: format ?? settings.get('format', 'datetime'),
      }),
    ),
    decimal: filter(['group_separator', 'format'], (value, { group_separator, format }, settings) =>
      formatDecimal(numberIn('decimal', value, settings), {
        locale: settings.get('locale', 'decimal'),
        format: format ?? settings.get('format', 'decimal'),
        decimalQuantization: settings.get('decimalQuantization', 'decimal') ?? false,
        groupSeparator: group_separator,
      }),
    ),
    unit: filter(['unit', 'denominator', 'denominator_unit', 'length', 'format'], (value, given, settings) =>
      formatUnit(numberIn('unit', value, settings), {
        locale: settings.get('locale', 'unit'),
        unit: given.unit,
        denominator: numberIn('unit', given.denominator ?? 1, settings),
        denominatorUnit: given.denominator_unit,
        length: given.length ?? settings.get('length', 'unit'),
        format: given.format ?? settings.get('format', 'unit'),
        unitData: cldrUnits,
      }),
    ),
  };
}
