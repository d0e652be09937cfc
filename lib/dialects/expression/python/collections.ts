// Python's lists, sets and dictionaries, on arrays, sets and plain objects.
import { fail } from '../../source.ts';
import type { Named, Native } from '../arguments.ts';
import { asWhole, refuse } from '../expect.ts';
import { PYTHON } from '../choice.ts';
import { contains, equals, order } from '../comparison.ts';
import { entriesOf, keysOf, newDictionary, rememberKey } from '../keys.ts';
import { checkCount, listOf } from '../limits.ts';
import { checkValue, isPlain, toKey, type Callable } from '../reach.ts';
import { charactersOf, isIterable, isTrue } from '../values.ts';

/** Each source is a dictionary, or pairs of a key and a value. */
function update(object: Named, ...sources: unknown[]): Named {
  for (const source of sources) {
    const pairs = isPlain(source) && !isIterable(source) ? entriesOf(source) : listOf(source).map(listOf);
    for (const pair of pairs) {
      if (pair.length !== 2) refuse('pairs of a key and a value', pair);
      const name = toKey(pair[0]);
      object[name] = pair[1];
      rememberKey(object, name, pair[0]);
    }
  }
  return object;
}

export const dictOf = (...sources: unknown[]): Named => update(newDictionary(), ...sources);

export function setOf(items: unknown): Set<unknown> {
  const set = new Set();
  let compared = 0;
  for (const item of listOf(items)) {
    // A list is compared with each item before it.
    if (Array.isArray(item)) checkCount((compared += set.size), 'comparisons');
    if (!contains(set, item, PYTHON)) set.add(item);
  }
  return set;
}

/** `sequence[start:stop:step]`, where `None` is no bound. */
export function sliceOf(sequence: unknown, start?: number, stop?: number, step?: number): unknown {
  const items = (typeof sequence === 'string' ? charactersOf(sequence) : sequence) as unknown[];
  if (typeof items.slice !== 'function') refuse('a list or a string to slice', sequence);
  const stride = asWhole(step ?? 1) || fail('invalid-argument', "A slice's step cannot be 0.");
  // Backwards, the same items lie between the mirrored bounds.
  const mirrored = (bound?: number): number | undefined => (bound == null ? undefined : -asWhole(bound) - 1);
  let part =
    stride > 0
      ? items.slice(start ?? 0, stop ?? undefined)
      : listOf(items).reverse().slice(mirrored(start), mirrored(stop));
  if (Math.abs(stride) > 1) part = listOf(part).filter((_, index) => index % stride === 0);
  return typeof sequence === 'string' && Array.isArray(part) ? part.join('') : part;
}

export function asFunction(given: unknown): Callable {
  if (given == null) return (item) => item;
  return typeof given === 'function' ? checkValue(given as Callable) : refuse('a function', given);
}

export function sorted(items: unknown, key?: unknown, reverse?: unknown): unknown[] {
  const [keyOf, direction] = [asFunction(key), isTrue(reverse) ? -1 : 1];
  const keyed = listOf(items).map((item) => [keyOf(item), item]);
  return keyed.sort(([a], [b]) => direction * order(a, b)).map(([, item]) => item);
}

function indexOf(list: unknown[], wanted: unknown): number {
  const index = list.findIndex((item) => equals(item, wanted, PYTHON));
  return index < 0 ? fail('invalid-argument', 'The list has no such item. Test with "in" first.') : index;
}

function pop(list: unknown[], index: unknown = -1): unknown {
  const isInside = asWhole(index) < list.length && Number(index) >= -list.length;
  return isInside
    ? list.splice(Number(index), 1)[0]
    : fail('invalid-argument', `The list has no item ${index}.`);
}

export const LIST_METHODS: Record<string, Native> = {
  index: ['value', indexOf],
  count: ['value', (list: unknown[], wanted) => list.filter((item) => equals(item, wanted, PYTHON)).length],
  append: ['value', (list: unknown[], item) => void list.push(item)],
  extend: ['iterable', (list: unknown[], items) => listOf(items).forEach((item) => list.push(item))],
  insert: ['index value', (list: unknown[], index, item) => void list.splice(asWhole(index), 0, item)],
  remove: ['value', (list: unknown[], item) => void list.splice(indexOf(list, item), 1)],
  pop: ['index', pop],
  sort: [
    'key reverse',
    (list: unknown[], key, reverse) => void Object.assign(list, sorted(list, key, reverse)),
  ],
};

function get(object: Named, key: unknown, fallback?: unknown): unknown {
  const name = toKey(key);
  return Object.hasOwn(object, name) ? object[name] : fallback;
}

const valuesOf = (object: Named): unknown[] => entriesOf(object).map(([, value]) => value);

export const DICTIONARY_METHODS: Record<string, Native> = {
  items: ['', entriesOf],
  keys: ['', keysOf],
  values: ['', valuesOf],
  iteritems: ['', entriesOf],
  iterkeys: ['', keysOf],
  itervalues: ['', valuesOf],
  has_key: ['key', (object: Named, key) => Object.hasOwn(object, toKey(key))],
  get: ['key default', get],
  update: ['other **named', (object: Named, other, named) => void update(object, other, named)],
};

export const MAP_METHODS: Record<string, Native> = {
  items: ['', listOf],
  get: [
    'key default',
    (map: Map<unknown, unknown>, key, fallback) => (map.has(key) ? map.get(key) : fallback),
  ],
};
