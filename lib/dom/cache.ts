const CACHE_SIZE = 500;

/** Gives the value kept under a key, and makes it on first use. */
type Cache<Value> = (key: string, make: () => Value) => Value;

/** Keys come from requests and templates, so a full cache drops its oldest entry. */
export function boundedCache<Value>(size: number = CACHE_SIZE): Cache<Value> {
  const values = new Map<string, Value>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      value = make();
      if (values.size >= size) values.delete(values.keys().next().value!);
      values.set(key, value);
    }
    return value;
  };
}
