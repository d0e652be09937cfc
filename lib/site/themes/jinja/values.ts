// How a theme's values compare, and how their members are found.

// oxlint-disable-next-line typescript/no-explicit-any -- A theme may pass any value to any filter.
export type Value = any;

/** Text that is marked as safe, and a tag, are objects that inherit from `String`. */
export const plain = (value: Value): Value => (value instanceof String ? String(value) : value);
export const textOf = (value: Value): string => String(value ?? '');

export function equals(a: Value, b: Value): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, i) => equals(each, b[i]));
  // oxlint-disable-next-line eqeqeq -- Metadata is text, and themes compare it with numbers.
  return plain(a) == plain(b);
}

export function contains(part: Value, whole: Value): boolean {
  if (Array.isArray(whole)) return whole.some((each) => equals(each, part));
  return typeof plain(whole) === 'string' ? whole.includes(part) : part in Object(whole);
}

/** A date or a list of tags from the metadata also serves as the text that it was written as. */
export const isText = (value: Value): boolean =>
  typeof plain(value) === 'string' || Object.hasOwn(Object(value), 'toString');

export function member(object: Value, key: Value): unknown {
  const found = key < 0 ? object?.at?.(key) : (object?.[key] ?? plain(object)?.[key]);
  return typeof found === 'function' ? found.bind(object) : found;
}

/** A member by a path such as `date.year`. Without a path, the item itself. */
export const attributeOf = (item: Value, path: Value): Value =>
  path == null ? item : String(path).split('.').reduce(member, item);
