// Jinja's `sort` and `groupby`, which differ from those of Nunjucks.
import { attributeOf, plain, type Value } from './values.ts';

export function sort(items: Value, reverse?: Value, caseSensitive?: Value, path?: Value): Value[] {
  function keyOf(item: Value): Value {
    const key = plain(attributeOf(item, path));
    return typeof key === 'string' && !caseSensitive ? key.toLowerCase() : key;
  }
  const compare = (a: Value, b: Value): number => (a < b ? -1 : Number(a > b));
  return Array.from(items).sort((a, b) => (reverse ? -1 : 1) * compare(keyOf(a), keyOf(b)));
}

/** Sorted pairs of a value and its items, as in Jinja. A group is also found by its name, as in Nunjucks. */
export function groupby(items: Value, path: Value): Value[] {
  const groups: Value = [];
  const lists = new Map<string, Value[]>();
  const numbers = new Map<object | null, number>();
  for (const item of sort(items, false, true, path)) {
    const grouper = attributeOf(item, path);
    const key = groupKey(grouper, numbers);
    let list = lists.get(key);
    if (!list) {
      lists.set(key, (list = []));
      groups.push(Object.assign([grouper, list], { grouper, list }));
      if (Number.isNaN(Number(String(grouper))) && !(grouper in groups)) groups[grouper] = list;
    }
    list.push(item);
  }
  return groups;
}

/** What equal values share. A number is the same as its text, and any other object only the same as itself. */
function groupKey(given: Value, numbers: Map<object | null, number>): string {
  const value = plain(given) ?? null;
  if (value instanceof Date) return `date ${+value}`;
  if (Array.isArray(value)) return `list ${JSON.stringify(value.map((each) => groupKey(each, numbers)))}`;
  if (typeof value !== 'object') return `text ${value}`;
  if (!numbers.has(value)) numbers.set(value, numbers.size);
  return `object ${numbers.get(value)}`;
}
