// A few spellings mean one thing to JavaScript and another to Python. The option `python` decides.
import { TreeloomError, type Position } from '../../dom/errors.ts';

/** Whether to follow Python. Ask only where the results differ, and say how they do. */
export type Choose = (difference: string) => boolean;

export const PYTHON: Choose = () => true;
const JAVASCRIPT: Choose = () => false;

/** The choice for one place in a template. Without the option it is JavaScript, and the place warns once. */
export function choiceAt(pos: Position): (scope: { env: { python?: boolean } }) => Choose {
  let hasWarned = false;
  function warn(difference: string): boolean {
    const remedy = `Set the option "python" to true for Python's, or to false to keep JavaScript's.`;
    const message = `Python gives another result here, as ${difference}. ${remedy}`;
    if (!hasWarned) console.warn(new TreeloomError('ambiguous-expression', message, pos).message);
    hasWarned = true;
    return false;
  }
  return ({ env: { python } }) => (python === undefined ? warn : python ? PYTHON : JAVASCRIPT);
}
