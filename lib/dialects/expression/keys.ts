// An object turns each key into a string, and puts whole numbers first. A dictionary that a template makes remembers
// its keys as they were given, so that `for level in {3: 'high', 1: 'low'}` goes through the numbers 3 and 1.

const givenKeys = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

export function newDictionary(): Record<string, unknown> {
  const dictionary = {};
  givenKeys.set(dictionary, new Map());
  return dictionary;
}

/** Notes which key a member's name stands for. Objects from the data have only their names. */
export function rememberKey(object: object, name: string | number, key: unknown): void {
  const keys = givenKeys.get(object);
  if (keys && !keys.has(String(name))) keys.set(String(name), key);
}

export function entriesOf(object: Record<string, unknown>): [unknown, unknown][] {
  const keys = givenKeys.get(object);
  if (!keys) return Object.entries(object);
  // The program's functions may have added or deleted members.
  return [...new Set([...keys.keys(), ...Object.keys(object)])]
    .filter((name) => Object.hasOwn(object, name))
    .map((name) => [keys.has(name) ? keys.get(name) : name, object[name]]);
}

export const keysOf = (object: Record<string, unknown>): unknown[] =>
  givenKeys.has(object) ? entriesOf(object).map(([key]) => key) : Object.keys(object);
