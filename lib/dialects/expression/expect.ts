// Checks of what a built-in is given.
import { fail } from '../source.ts';
import { describe } from './values.ts';

export const refuse = (wanted: string, given: unknown): never =>
  fail('invalid-argument', `Expected ${wanted}, not ${describe(given)}.`);

export const asText = (value: unknown): string =>
  typeof value === 'string' ? value : refuse('a string', value);

export const asNumber = (value: unknown): number =>
  typeof value === 'number' || typeof value === 'boolean' ? Number(value) : refuse('a number', value);

export const asWhole = (value: unknown): number =>
  Number.isInteger(asNumber(value))
    ? Number(value)
    : fail('invalid-argument', `Expected a whole number, not ${value}.`);
