import assert from 'node:assert';
import { formatCurrency, formatDateTime, formatDecimal, formatUnit, parseDecimal } from 'treeloom/i18n';
import { race, report } from './measure.js';

const locale = 'de-DE';
const timeZone = 'Europe/Berlin';
const amount = 1234567.891;
const date = new Date('2031-03-01T15:30Z');

/** Each of ours, with the `Intl` class and options that give the same text. */
const CASES = {
  decimal: [() => formatDecimal(amount, { locale }), 'NumberFormat', {}],
  'number pattern': [
    () => formatDecimal(amount, { locale, format: '#,##0.00' }),
    'NumberFormat',
    { maximumFractionDigits: 2 },
  ],
  currency: [
    () => formatCurrency(amount, { locale, currency: 'EUR' }),
    'NumberFormat',
    { style: 'currency', currency: 'EUR' },
  ],
  unit: [
    () => formatUnit(amount, { locale, unit: 'meter' }),
    'NumberFormat',
    { style: 'unit', unit: 'meter', unitDisplay: 'long' },
  ],
  'date and time': [
    () => formatDateTime(date, { locale, timeZone }),
    'DateTimeFormat',
    { dateStyle: 'medium', timeStyle: 'medium', timeZone },
  ],
  'date pattern': [
    () => formatDateTime(date, { locale, timeZone, format: 'EEEE, d. MMMM y' }),
    'DateTimeFormat',
    { dateStyle: 'full', timeZone },
  ],
};

for (const [title, [treeloom, kind, options]] of Object.entries(CASES)) {
  const value = kind === 'NumberFormat' ? amount : date;
  const kept = new Intl[kind](locale, options);
  assert.equal(treeloom(), kept.format(value));
  const contenders = {
    treeloom,
    'a new Intl object': () => new Intl[kind](locale, options).format(value),
    'a kept one': () => kept.format(value),
  };
  report(title, race(contenders, { rounds: 11, warmUpMs: 200 }));
}

let made = 0;
for (const kind of ['NumberFormat', 'DateTimeFormat', 'PluralRules']) {
  Intl[kind] = new Proxy(Intl[kind], { construct: (target, args) => (made++, new target(...args)) });
}
for (let round = 0; round < 10_000; round++) {
  for (const [treeloom] of Object.values(CASES)) treeloom();
  parseDecimal('1.234,5', { locale });
}
console.log(`Intl objects made in 70,000 more calls: ${made}`);
