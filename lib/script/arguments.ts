// Refuses what a caller cannot have meant.
import { TreeloomError } from '../dom/errors.ts';
import { isNode } from '../dom/tree.ts';

/** The text of a value, unless that would be `undefined`, `[object Object]` or the like. */
export function textFor(caller: string, given: unknown): string {
  const isObject = typeof given === 'object' && given !== null;
  const hasNoText =
    isObject &&
    !(Symbol.toPrimitive in given) &&
    (!given.toString || given.toString === Object.prototype.toString);
  if (given !== undefined && !hasNoText && !isNode(given)) return String(given);
  const remedy = isNode(given) ? 'a node. Pass its textContent' : `${typeof given}. For data, use SimpleJSON`;
  throw new TreeloomError('invalid-argument', `${caller}() takes text, not ${remedy}.`);
}
