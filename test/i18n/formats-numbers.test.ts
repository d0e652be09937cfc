import fc from 'fast-check';
import {
  formatCurrency,
  formatDecimal,
  formatPercent,
  formatScientific,
  formatUnit,
  parseDecimal,
} from 'treeloom/i18n';
import { describe, expect, test, vi } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

const LOCALES = 'en de fr de-CH de-AT es pt-PT pl sv hi en-IN ar-EG fa he bn my ja ru fi'.split(' ');
const locales = fc.constantFrom(...LOCALES);
const spaces = (text) => text.replace(/[\u00a0\u202f]/g, ' ');

describe('patterns', () => {
  test.each([
    ['1234.5', '#,##0.00', '1,234.50'],
    ['12345678', '#,##,##0', '1,23,45,678'],
    ['-7.5', '#,##0.00;(#,##0.00)', '(7.50)'],
    ['7', '000', '007'],
    ['0.5', '#.##', '0.5'],
    ['0.5', '.00', '0.50'],
    ['0.125', '0.00', '0.12'],
    ['0.135', '0.00', '0.14'],
    ['0.1251', '0.00', '0.13'],
    [2.675, '0.00', '2.68'],
    ['0.5', '0', '0'],
    ['0.6', '0', '1'],
    ['0.004', '0.0', '0.0'],
    ['999.9996', '#,##0.###', '1,000'],
    ['12345.678', '@@@', '12300'],
    ['12345.678', '#,@@@', '12,300'],
    ['0.00042', '@@@', '0.000420'],
    ['0.09999', '@@', '0.10'],
    ['1.5', '@##', '1.5'],
    ['0', '@@@', '0.00'],
    ['0.0123', '0.0‰', '12.3‰'],
    ['5', "0'%'", '5%'],
    ['5', "'#'0 'o''clock;'", "#5 o'clock;"],
    ['5', 'No. 0', 'No. 5'],
    ['5', '+0;-0', '+5'],
    ['999.9996', '0.00E0', '1.00E3'],
    ['0.00042', '00.0E+00', '42.0E-05'],
    ['12345', '0.#E+0', '1.2E+4'],
    ['12345', '##0.##E0', '12.34E3'],
    ['0.00042', '##0.##E0', '420E-6'],
    ['12345', '@@@E0', '1.23E4'],
    ['0', '0.0E0', '0.0E0'],
    [-Infinity, '0.0 m', '-∞ m'],
    [1234567, 'short', '1.2M'],
    ['1234567', 'long', '1.2 million'],
  ])('%s as %s is %s', (value, format, expected) => {
    expect(formatDecimal(value, { format })).toBe(expected);
  });

  test.each(['abc', '0.0.0', '0#', '#,', '0,,0', '0.0,0', '@0', '0.05', '*x0', '0;0;0', '0 0', 7])(
    'refuses %s',
    (format) => {
      expect(() => formatDecimal(1, { format })).toThrow(withCode('invalid-pattern'));
    },
  );

  test('any pattern gives text or an error of ours', () => {
    const patterns = fc.string({ unit: fc.constantFrom(..."#00@,.;E+-%‰¤'* x1") });
    const formats = fc.constantFrom(
      formatDecimal,
      formatCurrency,
      formatPercent,
      formatScientific,
      formatUnit,
    );
    const property = fc.property(formats, patterns, fc.double(), locales, (write, format, value, locale) => {
      let outcome;
      try {
        outcome = write(value, { format, locale, currency: 'EUR', unit: 'meter' });
      } catch (error) {
        outcome = error.code;
      }
      expect(outcome).toMatch(/^(?!.*(undefined|Infinity|object))./);
    });
    fc.assert(property, { ...seeded, numRuns: 1000 });
  });
});

describe('standard formats', () => {
  test('agree with Intl', () => {
    const values = fc.oneof(
      fc.integer({ min: -20_000, max: 20_000 }),
      fc.integer().map((n) => n / 10_000),
    );
    const property = fc.property(
      values,
      locales,
      fc.constantFrom('USD', 'JPY', 'BHD'),
      (value, locale, currency) => {
        const intl = (options) =>
          new Intl.NumberFormat(locale, { roundingMode: 'halfEven', ...options }).format(String(value));
        expect(formatDecimal(value, { locale })).toBe(intl({}));
        expect(formatPercent(value, { locale })).toBe(intl({ style: 'percent' }));
        expect(formatCurrency(value, { locale, currency })).toBe(intl({ style: 'currency', currency }));
        expect(formatCurrency(value, { locale, currency, format: 'accounting' })).toBe(
          intl({ style: 'currency', currency, currencySign: 'accounting' }),
        );
        expect(formatCurrency(value, { locale, currency, format: 'name' })).toBe(
          intl({ style: 'currency', currency, currencyDisplay: 'name' }),
        );
        expect(formatUnit(value, { locale, unit: 'day' })).toBe(
          intl({ style: 'unit', unit: 'day', unitDisplay: 'long' }),
        );
      },
    );
    fc.assert(property, seeded);
  });

  test('keep every digit of a string, a bigint and a decimal object', () => {
    const digits = '12345678901234567890.0000000000000000000000001';
    expect(formatDecimal(digits, { decimalQuantization: false, groupSeparator: false })).toBe(digits);
    expect(formatDecimal(2n ** 64n)).toBe('18,446,744,073,709,551,616');
    expect(formatCurrency({ toString: () => '9007199254740993.01' }, { currency: 'usd' })).toBe(
      '$9,007,199,254,740,993.01',
    );
    expect(formatScientific('1234567890123456789012')).toBe('1.234567890123456789012E21');
  });

  test('spell currencies', () => {
    const options = { currency: 'CAD', locale: 'en' };
    expect(formatCurrency(2, { ...options, format: '¤0 ¤¤ ¤¤¤ ¤¤¤¤¤' })).toBe(
      'CA$2.00 CAD Canadian dollars $',
    );
    expect(formatCurrency(1, { ...options, format: '0 ¤¤¤', currencyDigits: false })).toBe(
      '1 Canadian dollar',
    );
    expect(formatCurrency(2, { ...options, trailingZeros: false })).toBe('CA$2');
    expect(formatCurrency(2.5, { ...options, trailingZeros: false })).toBe('CA$2.50');
    expect(() => formatCurrency(1, { currency: '$' })).toThrow(withCode('invalid-currency'));
    expect(() => formatCurrency(1)).toThrow(withCode('invalid-currency'));
  });

  test('take any spelling of a locale, and English for an unknown one', () => {
    for (const locale of ['pt_BR', 'pt-br', 'pt_BR.UTF-8'])
      expect(formatDecimal(1234.5, { locale })).toBe('1.234,5');
    expect(formatDecimal(12, { locale: 'ar-EG-u-nu-latn' })).toBe('12');
    expect(formatDecimal(1234.5, { locale: 'xx' })).toBe('1,234.5');
    expect(() => formatDecimal(1, { locale: '../de' })).toThrow(withCode('invalid-locale'));
  });

  test.each(['', '1,5', '0x10', '.', null, undefined, true, [1], Object.create(null)])(
    'refuse %j',
    (value) => {
      expect(() => formatDecimal(value)).toThrow(withCode('invalid-number'));
    },
  );

  test('refuse what is too long', () => {
    expect(() => formatDecimal('1e999999999')).toThrow(withCode('too-long'));
    expect(() => formatDecimal(1, { format: '0'.repeat(1001) })).toThrow(withCode('too-long'));
    expect(() => parseDecimal('1'.repeat(1001))).toThrow(withCode('too-long'));
  });

  test('reuse their Intl objects, and forget the oldest', () => {
    const euros = () => formatCurrency(1, { locale: 'nl', currency: 'EUR' });
    euros();
    const { NumberFormat } = Intl;
    const made = vi.spyOn(Intl, 'NumberFormat').mockImplementation(function (...args) {
      return new NumberFormat(...args);
    });
    euros();
    const whenKnown = made.mock.calls.length;
    for (let code = 0; code < 600; code++) {
      formatCurrency(1, {
        locale: 'nl',
        currency: `Q${String.fromCharCode(65 + (code % 26), 65 + code / 26)}`,
      });
    }
    made.mockClear();
    euros();
    const whenForgotten = made.mock.calls.length;
    made.mockRestore();
    expect(whenKnown).toBe(0);
    expect(whenForgotten).toBeGreaterThan(0);
  });
});

describe('parseDecimal', () => {
  test.each([
    ['en', ' 1,099.98\n', 1099.98],
    ['en', '-.5', -0.5],
    ['en', '1.5e3', 1500],
    ['de', '1.099,98', 1099.98],
    ['de', '1.099', 1099],
    ['de-CH', "1'099.98", 1099.98],
    ['de-CH', '1’099.98', 1099.98],
    ['sv', '−1 099,98', -1099.98],
    ['hi', '12,34,567', 1234567],
    ['hi', '1,234,567', 1234567],
    ['ja', '１，２３４．５', 1234.5],
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ...[...' \u00a0\u202f\u2009\u2007'].map((space) => ['fr', `1${space}099,98`, 1099.98]),
  ])('%s: %j', (locale, text, expected) => {
    expect(parseDecimal(text, { locale })).toBe(expected);
  });

  test.each([
    ['de', '1.5'],
    ['de', '1,099.98'],
    ['de', '0.125'],
    ['de', '1 099'],
    ['en', '1,5'],
    ['en', '1234,567'],
    ['en', '1.2.3'],
    ['en', '12 apples'],
    ['en', ''],
    ['en', '-'],
    ['en', 5],
    ['fr', '1.099'],
    ['fr', '10 99'],
  ])('%s refuses %j', (locale, text) => {
    expect(() => parseDecimal(text, { locale })).toThrow(withCode('invalid-number'));
  });

  test('never drops a digit', () => {
    expect(() => parseDecimal('9,007,199,254,740,993')).toThrow(withCode('inexact-number'));
    expect(parseDecimal('9,007,199,254,740,993', { exact: true })).toBe('9007199254740993');
  });

  test('reads back what was formatted', () => {
    const decimals = fc.stringMatching(/^-?[1-9]\d{0,25}(\.\d{0,25}[1-9])?$/);
    const property = fc.property(decimals, locales, (value, locale) => {
      for (const text of [
        formatDecimal(value, { locale, decimalQuantization: false }),
        formatScientific(value, { locale }),
      ]) {
        expect(parseDecimal(text, { locale, exact: true })).toBe(value);
      }
    });
    fc.assert(property, seeded);
  });
});

describe('formatUnit', () => {
  test.each([
    [1, { unit: 'length-meter' }, '1 meter'],
    [1, { unit: 'meter', format: '0.00' }, '1.00 meters'],
    [12, { unit: 'meter', locale: 'fr', length: 'narrow' }, '12m'],
    [22, { unit: 'day', locale: 'ru' }, '22 дня'],
    [
      '100000000000000000021',
      { unit: 'day', locale: 'ru', groupSeparator: false },
      '100000000000000000021 день',
    ],
    [90, { unit: 'speed-kilometer-per-hour', length: 'short' }, '90 km/h'],
    [90, { unit: 'mile', denominatorUnit: 'duration-hour', length: 'short' }, '90 mph'],
    [3, { unit: 'liter', denominator: 15, denominatorUnit: 'hour', locale: 'de' }, '3 Liter pro 15 Stunden'],
    [3, { denominatorUnit: 'hour' }, '3 per hour'],
    [7, { denominator: 11, length: 'short' }, '7/11'],
  ])('%s %j', (value, options, expected) => {
    expect(spaces(formatUnit(value, options))).toBe(expected);
  });

  test('says how to get the units that Intl lacks', () => {
    expect(() => formatUnit(1, { unit: 'kilowatt' })).toThrow(/install cldr-units-full/);
    expect(() => formatUnit(1, { unit: 'metre' })).toThrow(/Did you mean "meter"/);
    for (const unit of ['square-meter', 'light-year', 'kilowatt-hour', undefined]) {
      expect(() => formatUnit(1, { unit })).toThrow(withCode('unknown-unit'));
    }
    expect(() => formatUnit(1, { unit: 'meter', length: 'wide' })).toThrow(withCode('invalid-length'));
  });
});
