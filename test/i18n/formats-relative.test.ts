import fc from 'fast-check';
import { formatRelativeTime, I18n } from 'treeloom/i18n';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

const now = '2031-03-10T12:00Z';

test.each([
  ['2031-03-10T12:00:20Z', {}, 'in 20 seconds'],
  ['2031-03-10T11:00:10Z', {}, '1 hour ago'],
  ['2031-03-10', { numeric: 'auto' }, 'today'],
  ['2031-03-10', { numeric: 'auto', timeZone: 'Pacific/Auckland' }, 'yesterday'],
  ['2031-03-24', { locale: 'de' }, 'in 2 Wochen'],
  ['2031-03-24', { unit: 'day' }, 'in 14 days'],
  ['2030-12-01', { length: 'short' }, '3 mo. ago'],
  ['2030-03-15', {}, '1 year ago'],
  [-3, { unit: 'day' }, '3 days ago'],
])('%s with %j is %s', (value, options, text) => {
  expect(formatRelativeTime(value, { now, ...options })).toBe(text);
});

test('it never counts zero of a larger unit, nor as many as make the next one', () => {
  const times = fc.tuple(fc.integer({ min: 1, max: 400 }), fc.constantFrom(1e3, 1e4, 1e6, 1e7, 1e8));
  fc.assert(
    fc.property(times, ([count, step]) => {
      const text = formatRelativeTime(Date.parse(now) + count * step, { now });
      expect(text).toMatch(/^in (?!0|60 |24 h|7 d|5 w|12 mo)/);
    }),
    seeded,
  );
});

test('an I18n gives its locale, and the present is the default', () => {
  expect(new I18n({ defaultLocale: 'de' }).formatRelativeTime(Date.now() - 7_200_000)).toBe('vor 2 Stunden');
});

test('it names what is wrong', () => {
  expect(() => formatRelativeTime('soon')).toThrow(withCode('invalid-date'));
  expect(() => formatRelativeTime(1, { unit: 'moon' as never })).toThrow(withCode('unknown-unit'));
});
