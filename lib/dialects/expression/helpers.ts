// The functions that every template has.
import { fail } from '../source.ts';
import { asWhole } from './expect.ts';
import { isHTML } from './joined.ts';
import { listOf, spend } from './limits.ts';
import { charactersOf, describe } from './values.ts';

export function range(...given: unknown[]): number[] {
  const bounds = given.map(asWhole);
  const [start, stop, step = 1] = bounds.length > 1 ? bounds : [0, asWhole(given[0])];
  if (!step) fail('invalid-argument', 'The step of range() cannot be 0.');
  const length = Math.max(Math.ceil((stop - start) / step), 0);
  spend('items', length);
  return Array.from({ length }, (_, index) => start + index * step);
}

function len(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === 'string' || isHTML(value)) return charactersOf(String(value)).length;
  if (typeof value !== 'object' || !value) fail('invalid-argument', `${describe(value)} has no len().`);
  return listOf(value).length;
}

function enumerate(items: unknown, from: number | { start: number } = 0): [number, unknown][] {
  const start = typeof from === 'object' ? from.start : from;
  return listOf(items).map((item, index) => [start + index, item]);
}

/** Each use gets a function of its own, as a template could change one that all share. */
export const HELPERS: Record<string, () => unknown> = {
  range: () => range.bind(undefined),
  len: () => len.bind(undefined),
  enumerate: () => enumerate.bind(undefined),
};
