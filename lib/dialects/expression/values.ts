// What values mean to conditions and loops.
import { isPromise, refusePromise } from '../../dom/guards.ts';
import { isTrusted, TO_HTML } from '../../dom/markup.ts';
import { fail } from '../source.ts';
import { keysOf } from './keys.ts';
import { isPlain } from './reach.ts';

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';

export function describe(value: unknown): string {
  if (value == null) return String(value);
  if (isPromise(value)) return 'a promise';
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** As in Python, an empty collection is false. */
export function isTrue(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return !!value;
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  if (isPlain(value)) return Reflect.ownKeys(value).length > 0;
  // Only `Markup` has its text at hand. Other trusted content would have to be rendered.
  if (isTrusted(value) && 'toJSON' in value) return value[TO_HTML]() !== '';
  return !isIterable(value) || (value as { length?: number }).length !== 0;
}

/** What a loop goes through: of a plain object, the keys. */
export function itemsOf(value: unknown): Iterable<unknown> {
  if (isIterable(value)) return value;
  if (value == null) return [];
  if (isPlain(value)) return keysOf(value);
  return fail('not-iterable', `Expected a list or another iterable, not ${describe(value)}.`);
}

/** A value that is about to become text. */
export function settled<T>(value: T): T {
  if (typeof value === 'object')
    for (const each of Array.isArray(value) ? value : [value]) refusePromise(each);
  return value;
}

/** A text as Python counts it, with an emoji as one character. */
export const charactersOf = (text: string): string | string[] =>
  /[\ud800-\udbff]/.test(text) ? [...text] : text;
