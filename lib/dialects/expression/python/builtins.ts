// Python's built-in functions, and Genshi's `Markup`.
import { isTrusted, Markup } from '../../../dom/markup.ts';
import { fail } from '../../source.ts';
import type { Named, Native } from '../arguments.ts';
import { asNumber, asText, asWhole } from '../expect.ts';
import { order } from '../comparison.ts';
import { range } from '../helpers.ts';
import { checkCount, listOf } from '../limits.ts';
import { has, readMember, toKey } from '../reach.ts';
import { isTrue, itemsOf } from '../values.ts';
import { asFunction, dictOf, setOf, sorted } from './collections.ts';
import { repr, rounded, str } from './text.ts';

const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

const unreadable = (name: string, value: unknown): never =>
  fail('invalid-argument', `${name}() cannot make a number of ${repr(value).slice(0, 40)}.`);

/** Python lets white space stand around a number, and `_` between its digits. */
const digitsOf = (text: string): string => text.trim().replace(/(?<=[\da-f])_(?=[\da-f])/gi, '');

function int(value: unknown = 0, base: unknown = 10): number | bigint {
  if (typeof value === 'bigint') return value;
  let number = typeof value === 'string' ? NaN : Math.trunc(asNumber(value));
  if (typeof value === 'string') {
    const [, sign = '', digits = '?'] = /^([-+]?)([\da-z]+)$/i.exec(digitsOf(value)) ?? [];
    const radix = asWhole(base);
    if (radix && [...digits].every((digit) => parseInt(digit, 36) < radix))
      number = parseInt(sign + digits, radix);
  }
  return Number.isSafeInteger(number) ? number : unreadable('int', value);
}

function float(value: unknown = 0): number {
  if (typeof value !== 'string') return typeof value === 'bigint' ? Number(value) : asNumber(value);
  const digits = digitsOf(value);
  if (/^[-+]?inf(inity)?$/i.test(digits)) return digits[0] === '-' ? -Infinity : Infinity;
  return FLOAT.test(digits) ? Number(digits) : unreadable('float', value);
}

function round(value: unknown, ndigits?: unknown): number {
  const [number, digits] = [asNumber(value), asWhole(ndigits ?? 0)];
  if (!Number.isFinite(number)) unreadable('round', value);
  if (digits >= 0) return digits > 99 ? number : Number(rounded(number, digits));
  const unit = 10 ** Math.min(-digits, 308);
  return Number(rounded(number / unit, 0)) * unit;
}

function sum(items: unknown, start: unknown = 0): unknown {
  if (Array.isArray(start)) return [start, ...listOf(items)].flatMap(listOf);
  return listOf(items).reduce((total: number, item) => total + asNumber(item), asNumber(start));
}

function extreme(direction: number): Native {
  function run(args: unknown[], key: unknown, fallback: unknown): unknown {
    const items = args.length === 1 ? listOf(args[0]) : args;
    if (!items.length && fallback === undefined)
      fail('invalid-argument', 'There are no items. Give a "default".');
    const keyOf = asFunction(key);
    const keys = items.map((item) => keyOf(item));
    const best = keys.reduce(
      (at: number, each, index) => (index && direction * order(each, keys[at]) > 0 ? index : at),
      0,
    );
    return items.length ? items[best] : fallback;
  }
  return ['*items key default', run];
}

/** Whether any item is true, or any is false. It reads no further than that item. */
function some(items: unknown, wanted: boolean): boolean {
  let count = 0;
  for (const item of itemsOf(items)) {
    if (isTrue(item) === wanted) return true;
    if (!Array.isArray(items)) checkCount(++count, 'items');
  }
  return false;
}

function zip(sources: unknown[]): unknown[][] {
  const iterators = sources.map((source) => itemsOf(source)[Symbol.iterator]());
  const rows: unknown[][] = [];
  for (;;) {
    const row = iterators.map((iterator) => iterator.next());
    if (!row.length || row.some(({ done }) => done)) return rows;
    checkCount(rows.push(row.map(({ value }) => value)), 'items');
  }
}

const hasattr = (object: unknown, name: unknown): boolean => has(Object(object), toKey(asText(name)));

function getattr(object: unknown, name: string, fallback: unknown[]): unknown {
  if (hasattr(object, name)) return readMember(object, name);
  return fallback.length
    ? fallback[0]
    : fail('undefined-member', `There is no member "${name}". Give a default.`);
}

export const BUILTINS: Record<string, Native> = {
  abs: ['x', (value) => Math.abs(asNumber(value))],
  all: ['iterable', (items) => !some(items, false)],
  any: ['iterable', (items) => some(items, true)],
  bool: ['x', isTrue],
  dict: ['*source **named', ([source]: unknown[], named: Named) => dictOf(source, named)],
  filter: [
    'function iterable',
    (test, items) => listOf(items).filter((item) => isTrue(asFunction(test)(item))),
  ],
  float: ['x', float],
  getattr: ['object name *default', getattr],
  hasattr: ['object name', hasattr],
  int: ['x base', int],
  list: ['iterable', listOf],
  map: [
    'function *iterables',
    (make, sources: unknown[]) => zip(sources).map((row) => asFunction(make)(...row)),
  ],
  Markup: ['html', (html) => (isTrusted(html) ? html : new Markup(html == null ? '' : str(html)))],
  max: extreme(1),
  min: extreme(-1),
  repr: ['x', (value) => repr(value)],
  reversed: ['sequence', (items) => listOf(items).reverse()],
  round: ['number ndigits', round],
  set: ['iterable', setOf],
  sorted: ['iterable key reverse', sorted],
  str: ['*x', (values: unknown[]) => (values.length ? str(values[0]) : '')],
  sum: ['iterable start', sum],
  tuple: ['iterable', listOf],
  unicode: ['x', str],
  xrange: ['*bounds', (bounds: unknown[]) => range(...bounds)],
  zip: ['*iterables', zip],
};
