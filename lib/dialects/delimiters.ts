import { TreeloomError } from '../dom/errors.ts';

/** The option `delimiters`, if it is like the syntax's own. */
export function checkDelimiters(
  given: readonly string[] | undefined,
  usual: readonly string[],
): readonly string[] {
  if (given == null) return usual;
  const fits = Array.isArray(given) && given.length === usual.length && given[0] !== given[2];
  if (fits && given.every((each) => typeof each === 'string' && each)) return given;
  const message = `"delimiters" must be ${usual.length} strings, like ${JSON.stringify(usual)}.`;
  throw new TreeloomError('invalid-option', message);
}
