import fc from 'fast-check';
import { formatDate, formatDateTime, formatTime } from 'treeloom/i18n';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

const MOMENT = new Date('2007-04-01T15:30:05.067Z');
const ZONES = [
  'UTC',
  'America/Sao_Paulo',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'Asia/Kathmandu',
  'UTC+4',
  '-03:30',
];
const zones = fc.constantFrom(...ZONES);
const dates = fc.date({ min: new Date('1800-01-01'), max: new Date('2400-01-01'), noInvalidDate: true });
const iso = (value, options) =>
  formatDateTime(value, { format: "yyyy-MM-dd'T'HH:mm:ss.SSSXXXXX", ...options });

describe('patterns', () => {
  test.each([
    ['G GGGG GGGGG', 'AD Anno Domini A'],
    ['y yy yyyyy u', '2007 07 02007 2007'],
    ['Q QQ QQQ', '2 02 Q2'],
    ['M MM MMM MMMM MMMMM', '4 04 Apr April A'],
    ['d dd D DDD F g', '1 01 91 091 1 2454192'],
    ['E EEEE EEEEE e ccc', 'Sun Sunday S 1 Sun'],
    ['h hh H K k m s ss a B', '3 03 15 3 15 30 5 05 PM in the afternoon'],
    ['S SS SSSS A', '0 06 0670 55805067'],
    ["h 'o''clock' ''a''", "3 o'clock 'PM'"],
    ["HH:mm:ss'", '15:30:05'],
    ["H 'sharp", '15 sharp'],
    ['yyyy-MM-ddTHH', '2007-04-01T15'],
    ['Z ZZZZZ X x xxx', '+0000 Z Z +00 +00:00'],
  ])('%s', (format, expected) => {
    expect(formatDateTime(MOMENT, { format })).toBe(expected);
  });

  test.each([
    ['ru', 'd MMMM, LLLL', '1 апреля, апрель'],
    ['pl', 'd MMMM, LLLL', '1 kwietnia, kwiecień'],
    ['ja', 'MMMM EEEE', '4月 日曜日'],
    ['th', 'd MMMM y', '1 เมษายน 2007'],
    ['ar-EG', 'y', '٢٠٠٧'],
    ['de', 'e', '7'],
  ])('%s: %s', (locale, format, expected) => {
    expect(formatDate(MOMENT, { locale, format })).toBe(expected);
  });

  test.each([
    [
      'America/New_York',
      'z|zzzz|v|vvvv|VV|VVV',
      'EDT|Eastern Daylight Time|ET|Eastern Time|America/New_York|New York',
    ],
    ['Asia/Kolkata', 'Z|ZZZZ|O|X|XXX', '+0530|GMT+05:30|GMT+5:30|+0530|+05:30'],
    ['UTC+4', 'H z|zzzz|x', '19 GMT+4|GMT+04:00|+04'],
    ['-11:45', 'H:mm z', '3:45 GMT-11:45'],
  ])('in %s', (timeZone, format, expected) => {
    expect(formatTime(MOMENT, { timeZone, format })).toBe(expected);
  });

  test.each([
    ['de', '2021-01-03', '2020 53 5'],
    ['de', '2024-12-30', '2025 1 5'],
    ['en-US', '2021-01-03', '2021 2 2'],
    ['en-US', '2020-12-27', '2021 1 5'],
  ])('weeks in %s: %s', (locale, day, expected) => {
    expect(formatDate(day, { locale, format: 'Y w W' })).toBe(expected);
  });

  test('a is never empty, even where a locale writes its hours without it', () => {
    expect(formatTime(MOMENT, { locale: 'fr-CM', format: 'a' })).toMatch(/\p{L}/u);
  });

  test('years before the era', () => {
    expect(formatDate('-000043-03-15', { format: 'y G u' })).toBe('44 BC -43');
    expect(formatDate('0099-01-01', { format: 'yyyy' })).toBe('0099');
  });

  test('any pattern gives text or an error of ours', () => {
    const patterns = fc.string({
      unit: fc.constantFrom(..."GyYuQqMLwWdDFgEecabBhHKkmsSAzZOvVxXT'' :", 'MMM', 'EEEE', 'zzzz'),
    });
    const locales = fc.constantFrom('en', 'fa', 'zh-TW', 'fi');
    const property = fc.property(patterns, dates, zones, locales, (format, date, timeZone, locale) => {
      let outcome;
      try {
        outcome = formatDateTime(date, { format, timeZone, locale });
      } catch (error) {
        outcome = error.code;
      }
      expect(outcome).not.toMatch(/undefined|NaN|Invalid/);
    });
    fc.assert(property, seeded);
    expect(() => formatDate(MOMENT, { format: 'ddd' })).toThrow(withCode('invalid-pattern'));
  });
});

describe('named widths', () => {
  test('dates, times and both', () => {
    expect(formatDate(MOMENT)).toBe('Apr 1, 2007');
    expect(formatTime(MOMENT, { format: 'short' })).toBe('3:30 PM');
    expect(formatDateTime(MOMENT, { format: 'long', locale: 'de', timeZone: 'Europe/Berlin' })).toBe(
      '1. April 2007 um 17:30:05 MESZ',
    );
    expect(formatTime(MOMENT, { format: 'long', timeZone: 'UTC+4' })).toBe('7:30:05 PM GMT+4');
  });

  test('a date alone or a time alone never shifts', () => {
    const property = fc.property(dates, zones, (date, timeZone) => {
      const day = date.toISOString().slice(0, 10);
      expect(formatDateTime(day, { timeZone, format: 'yyyy-MM-dd HH' })).toBe(`${day} 00`);
      expect(formatDate(day, { timeZone, format: 'full' })).toBe(formatDate(date, { format: 'full' }));
      expect(formatTime('15:30', { timeZone })).toBe('3:30:00 PM');
    });
    fc.assert(property, seeded);
    // Samoa skipped this day.
    expect(formatDate('2011-12-30', { timeZone: 'Pacific/Apia' })).toBe('Dec 30, 2011');
  });
});

describe('input', () => {
  test.each([
    '2007-04-01T15:30Z',
    '2007-04-01 15:30',
    ' 2007/4/1 15:30:00 ',
    '2007-04-01t17:30:00.0004+02:00[Europe/Berlin]',
    'Apr 1, 2007, 3:30:00\u202fPM',
    'Apr 1, 2007, 7:30:00 PM UTC+4',
    'APRIL 1st 2007 at 3:30 p.m.',
    'Sun, 01 Apr 2007 15:30:00 GMT',
    '1 April 2007 11:30 EDT',
    'Sun Apr 01 2007 17:30:00 GMT+0200 (Central European Summer Time)',
    Date.UTC(2007, 3, 1, 15, 30),
  ])('reads %j', (value) => {
    expect(iso(value)).toBe('2007-04-01T15:30:00.000Z');
  });

  test.each([
    '2031-02-30',
    '2031-13-01',
    '2031-00-01',
    '01/04/2007',
    'Foo 1, 2007',
    '2007-04-01 25:00',
    '15:30',
    '',
    null,
    new Date(NaN),
    9e15,
  ])('refuses %j', (value) => {
    expect(() => formatDate(value)).toThrow(withCode('invalid-date'));
  });

  test('reads a time without a zone in inputTimeZone, through changes of the clock', () => {
    const options = { inputTimeZone: 'Europe/Berlin' };
    expect(iso('2021-07-01 12:00', options)).toBe('2021-07-01T10:00:00.000Z');
    expect(iso('2021-03-28 02:30', options)).toBe('2021-03-28T01:30:00.000Z');
    expect(iso('2021-10-31 02:30', options)).toBe('2021-10-31T00:30:00.000Z');
    expect(() => iso(MOMENT, { timeZone: 'Berlin' })).toThrow(withCode('invalid-time-zone'));
  });

  test('reads back what was formatted', () => {
    fc.assert(
      fc.property(dates, zones, (date, timeZone) => {
        expect(iso(iso(date, { timeZone }))).toBe(date.toISOString());
      }),
      seeded,
    );
  });
});
