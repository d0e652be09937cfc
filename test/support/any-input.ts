import fc from 'fast-check';
import { expect } from 'vitest';
import { TreeloomError } from 'treeloom';
import { seeded } from './arbitraries.ts';

/** Strings of these tokens, which `¦` separates. */
export const soup = (tokens: string) =>
  fc.array(fc.constantFrom(...tokens.split('¦')), { maxLength: 10 }).map((parts) => parts.join(''));

/** Checks that `read` takes each input, or throws a `TreeloomError` with these members. Counts those that it takes. */
export function acceptedOf(inputs, read, members = {}): number {
  let accepted = 0;
  const check = (input) => {
    try {
      read(input);
      accepted++;
    } catch (error) {
      if (!(error instanceof TreeloomError)) throw error;
      expect(error).toMatchObject(members);
    }
  };
  fc.assert(fc.property(inputs, check), { ...seeded, numRuns: 1500 });
  return accepted;
}
