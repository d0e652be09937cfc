// The functions that every template has.
import { LimitError } from '../../dom/errors.ts';
import { fail } from '../source.ts';
import { describe, itemsOf } from './values.ts';

/** The most items of one `range`, and the most rounds of all `while` loops in one render. */
export const MAX_ROUNDS = 1_000_000;

function range(...bounds: number[]): number[] {
  const [start, stop, step = 1] = bounds.length > 1 ? bounds : [0, bounds[0]];
  if (![start, stop, step].every(Number.isInteger) || !step) {
    fail('invalid-argument', 'range() takes whole numbers, and a step other than 0.');
  }
  const length = Math.ceil((stop - start) / step);
  if (length > MAX_ROUNDS) {
    throw new LimitError(
      'too-many-rounds',
      `range() gives at most ${MAX_ROUNDS} numbers. Pass them as data.`,
    );
  }
  return Array.from({ length }, (_, index) => start + index * step);
}

function len(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  if (typeof value !== 'object' || !value) fail('invalid-argument', `${describe(value)} has no len().`);
  return [...itemsOf(value)].length;
}

function enumerate(items: unknown, from: number | { start: number } = 0): [number, unknown][] {
  const start = typeof from === 'object' ? from.start : from;
  return Array.from(itemsOf(items), (item, index) => [start + index, item]);
}

/** Each use gets a function of its own, as a template could change one that all share. */
export const HELPERS: Record<string, () => unknown> = {
  range: () => range.bind(undefined),
  len: () => len.bind(undefined),
  enumerate: () => enumerate.bind(undefined),
};
