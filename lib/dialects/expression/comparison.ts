// Equality, order and membership.
import { checkDepth } from '../../dom/limits.ts';
import { fail } from '../source.ts';
import type { ExpressionOf } from './ast.ts';
import { choiceAt, PYTHON, type Choose } from './choice.ts';
import { isHTML } from './joined.ts';
import { has, isPlain } from './reach.ts';
import type { CompileExpression, Evaluate } from './scope.ts';
import { describe, isIterable, itemsOf } from './values.ts';

type Pair = [unknown, unknown];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isNumeric = (value: unknown): boolean => /^(number|boolean|bigint)$/.test(typeof value);
const isText = (value: unknown): boolean => typeof value === 'string' || isHTML(value);
const isSubset = (a: Set<unknown>, b: Set<unknown>): boolean =>
  [...a].every((item) => contains(b, item, PYTHON));

/** Whether two values are equal, or for collections the pairs of items on which that depends. */
function compareOutside(a: unknown, b: unknown, choose: Choose): boolean | Pair[] {
  if (a === b || a == null || b == null) return (a ?? null) === (b ?? null);
  if (!isObject(a) && !isObject(b)) {
    const isMixed = (typeof a === 'boolean') !== (typeof b === 'boolean') && isNumeric(a) && isNumeric(b);
    return isMixed && Number(a) === Number(b) && choose('it takes True for 1 and False for 0');
  }
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && Array.from(a, (item, index): Pair => [item, b[index]]);
  if (isText(a) && isText(b)) return String(a) === String(b);
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (a instanceof Set && b instanceof Set) return a.size === b.size && isSubset(a, b);
  const [first, second] = [a, b].map((each) => (isPlain(each) ? new Map(Object.entries(each)) : each));
  if (!(first instanceof Map && second instanceof Map) || first.size !== second.size) return false;
  return (
    [...first.keys()].every((key) => second.has(key)) &&
    Array.from(first, ([key, item]): Pair => [item, second.get(key)])
  );
}

/** Converts nothing, but takes `null` and `undefined` for one value, and compares collections by their items. */
export function equals(a: unknown, b: unknown, choose: Choose): boolean {
  if (typeof a === typeof b && typeof a !== 'object') return a === b;
  const waiting = compareOutside(a, b, choose);
  if (typeof waiting === 'boolean') return waiting;
  // Data may lead back to itself, as a tree does whose nodes know their parents.
  const seen = new Map<unknown, Set<unknown>>();
  for (const [left, right] of waiting) {
    if (seen.get(left)?.has(right)) continue;
    const inside = compareOutside(left, right, choose);
    if (inside === false) return false;
    if (inside === true) continue;
    seen.set(left, (seen.get(left) ?? new Set()).add(right));
    for (const pair of inside) waiting.push(pair);
  }
  return true;
}

/** Python's order: below zero if `a` comes first. Values of different kinds have none. */
export function order(a: unknown, b: unknown, depth: number = 0): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    checkDepth(depth);
    const index = a.findIndex((item, at) => at >= b.length || !equals(item, b[at], PYTHON));
    return index < 0 || index >= b.length ? a.length - b.length : order(a[index], b[index], depth + 1);
  }
  const isAlike = [isNumeric, isText, (value: unknown) => value instanceof Date].some((is) => is(a) && is(b));
  if (!isAlike) fail('invalid-value', `Cannot put ${describe(a)} and ${describe(b)} in order.`);
  return a! < b! ? -1 : Number(a! > b!);
}

export function contains(whole: unknown, part: unknown, choose: Choose): boolean {
  if (isText(whole)) return String(whole).includes(String(part));
  const isKeyed = whole instanceof Map || whole instanceof Set;
  if (isKeyed && (whole.has(part) || !(Array.isArray(part) || typeof part === 'boolean')))
    return whole.has(part);
  if (isObject(whole) && !isIterable(whole)) return has(whole, String(part));
  for (const item of isKeyed ? whole.keys() : itemsOf(whole)) if (equals(item, part, choose)) return true;
  return false;
}

/** The operands have any type. They are called numbers for the compiler's sake. */
export type Operator = (a: number, b: number, choose: Choose) => unknown;

function isBelow(a: unknown, b: unknown, orEqual: boolean): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return orEqual ? order(a, b) <= 0 : order(a, b) < 0;
  if (a instanceof Set && b instanceof Set) return isSubset(a, b) && (orEqual || a.size < b.size);
  return orEqual ? a! <= b! : a! < b!;
}

export const COMPARISONS: Record<string, Operator> = {
  '==': equals,
  '!=': (a, b, choose) => !equals(a, b, choose),
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  is: (a, b) => (a ?? null) === (b ?? null),
  'is not': (a, b) => (a ?? null) !== (b ?? null),
  '<': (a, b) => isBelow(a, b, false),
  '<=': (a, b) => isBelow(a, b, true),
  '>': (a, b) => isBelow(b, a, false),
  '>=': (a, b) => isBelow(b, a, true),
  in: (a, b, choose) => contains(b, a, choose),
  'not in': (a, b, choose) => !contains(b, a, choose),
};

const isEquality = (operator: string): boolean => /^([=!]=|is)/.test(operator);

/** `a < b == c` is `a < b and b == c`. JavaScript reads `(a < b) == c`, which makes sense only if `c` is a boolean. */
export function compileComparisons(
  { operators, items, pos }: ExpressionOf<'comparisons'>,
  compile: CompileExpression,
): Evaluate {
  const [operands, choice] = [items.map((item) => compile(item)), choiceAt(pos)];
  const onlyJavaScript = operators.some((operator) => /^[=!]==/.test(operator));
  const onlyPython = operators.some(
    (operator, index) => index && !isEquality(operator) && !isEquality(operators[index - 1]),
  );
  const equalities = operators.filter(isEquality);

  return (scope) => {
    const choose = choice(scope);
    const compare = (operator: string, a: unknown, b: unknown): unknown =>
      COMPARISONS[operator](a as number, b as number, choose);
    const values: unknown[] = [];
    const valueAt = (index: number): unknown =>
      index in values ? values[index] : (values[index] = operands[index](scope));
    const asChain = (): boolean =>
      operators.every((operator, index) => compare(operator, valueAt(index), valueAt(index + 1)));
    if (onlyPython || (scope.env.python && !onlyJavaScript)) return asChain();

    const sides = [valueAt(0)];
    operators.forEach((operator, index) => {
      const right = valueAt(index + 1);
      sides.push(isEquality(operator) ? right : compare(operator, sides.pop(), right));
    });
    const besideResults = isEquality(operators[0]) && isEquality(operators[1]) ? sides.slice(2) : sides;
    if (!onlyJavaScript && besideResults.some((side) => typeof side !== 'boolean')) return asChain();
    const grouped = sides.reduce((left, right, index) => compare(equalities[index - 1], left, right));
    if (!onlyJavaScript && grouped !== asChain()) choose('it joins comparisons in a row with "and"');
    return grouped;
  };
}
