// The browser's storage, as signals. On a server it is always empty.
import { signal, type Signal } from 'treeloom/app';

// The version lets a later app tell old data from its own.
const PREFIX = 'potting-shed.1.';
const texts = new Map<string, Signal<string | null>>();
/** The keys that the browser has refused to store, since its storage is full or turned off. */
const unsaved = new Set<string>();

function orNull<Value>(attempt: () => Value): Value | null {
  try {
    return attempt();
  } catch {
    return null;
  }
}

const load = (key: string): string | null => orNull(() => window.localStorage.getItem(PREFIX + key));

function textOf(key: string): Signal<string | null> {
  if (!texts.has(key)) texts.set(key, signal(load(key)));
  return texts.get(key)!;
}

export const read = (key: string): unknown => orNull(() => JSON.parse(textOf(key).value ?? 'null'));

/** Returns whether the value will outlast the page. */
export function write(key: string, value: unknown): boolean {
  textOf(key).value = JSON.stringify(value);
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.add(key);
  }
  return !unsaved.has(key);
}

/** Takes in what other tabs have stored. */
export function refresh(): void {
  for (const [key, text] of texts) if (!unsaved.has(key)) text.value = load(key);
}
