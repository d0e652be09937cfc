// What values mean to conditions, loops and operators.
import { checkDepth } from '../../dom/limits.ts';
import { isTrusted, TO_HTML } from '../../dom/markup.ts';
import { fail } from '../source.ts';
import { format } from './format.ts';
import { has, isPlain } from './reach.ts';

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';

export function describe(value: unknown): string {
  if (value == null) return String(value);
  if (value instanceof Promise) return 'a promise';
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
  if (isPlain(value)) return Object.keys(value);
  return fail('not-iterable', `Expected a list or another iterable, not ${describe(value)}.`);
}

/** Converts nothing, but takes `null` and `undefined` for one value, and compares lists by their items. */
export function equals(a: unknown, b: unknown, depth: number = 0): boolean {
  if (a === b || (a == null && b == null)) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  checkDepth(depth);
  return a.every((item, index) => equals(item, b[index], depth + 1));
}

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return whole.includes(String(part));
  if (whole instanceof Map || whole instanceof Set) return whole.has(part);
  if (typeof whole === 'object' && whole && !isIterable(whole)) return has(whole, String(part));
  for (const item of itemsOf(whole)) if (equals(item, part)) return true;
  return false;
}

/** The operands have any type. They are called numbers for the compiler's sake. */
export const OPERATORS: Record<string, (a: number, b: number) => unknown> = {
  '==': (a, b) => equals(a, b),
  '!=': (a, b) => !equals(a, b),
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  is: (a, b) => (a ?? null) === (b ?? null),
  'is not': (a, b) => (a ?? null) !== (b ?? null),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
  '+': (a, b) => (Array.isArray(a) && Array.isArray(b) ? [...a, ...b] : a + b),
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => (typeof a === 'string' ? format(a, b) : a % b),
  '**': (a, b) => a ** b,
};

export const UNARY_OPERATORS: Record<string, (a: number) => unknown> = {
  '!': (a) => !isTrue(a),
  not: (a) => !isTrue(a),
  '-': (a) => -a,
  '+': (a) => +a,
  typeof: (a) => typeof a,
};
