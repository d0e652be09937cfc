// Arithmetic, and what its signs do to strings, lists and sets.
import { fail } from '../source.ts';
import { asNumber } from './expect.ts';
import type { Choose } from './choice.ts';
import { COMPARISONS, contains, type Operator } from './comparison.ts';
import { isHTML, JoinedHTML } from './joined.ts';
import { checkCount, spend } from './limits.ts';
import { format } from './python/format.ts';
import type { Use } from './scope.ts';
import { describe, isTrue, settled } from './values.ts';

function add(a: number, b: number): unknown {
  if (typeof a !== 'object' && typeof b !== 'object') return a + b;
  if (Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
  const pieces: unknown[] = [a, b];
  const isMarkup = pieces.every((piece) => typeof piece === 'string' || isHTML(piece));
  return isMarkup ? new JoinedHTML(pieces) : settled(a) + settled(b);
}

function subtract(a: unknown, b: unknown, choose: Choose): unknown {
  if (!(a instanceof Set && b instanceof Set)) return (a as number) - (b as number);
  return new Set([...a].filter((item) => !contains(b, item, choose)));
}

const isSequence = (value: unknown): boolean =>
  typeof value === 'string' || Array.isArray(value) || isHTML(value);

function multiply(a: number, b: number, choose: Choose): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  const [sequence, times]: unknown[] = isSequence(a) ? [a, b] : [b, a];
  if (!isSequence(sequence) || !(Number.isInteger(times) || typeof times === 'boolean')) return a * b;
  const count = Math.max(Number(times), 0);
  if (typeof sequence === 'string') {
    // A number from a form is a string, and an empty field is 0.
    const isNumber = !Number.isNaN(Number(sequence)) && !/^\s+$/.test(sequence);
    if (isNumber && !choose('it repeats a string, even one of digits')) return a * b;
    checkCount(sequence.length * count, 'characters');
    return sequence.repeat(count);
  }
  const items = Array.isArray(sequence) ? sequence : [sequence];
  spend('items', items.length * count);
  const repeated = Array.from({ length: items.length * count }, (_, index) => items[index % items.length]);
  return items === sequence ? repeated : new JoinedHTML(repeated);
}

function remainder(a: number, b: number, choose: Choose): unknown {
  if (typeof a === 'string' || isHTML(a)) return format(a, b);
  const rest = a % b;
  return rest && rest < 0 !== b < 0 && choose('its "%" has the sign of the right side') ? rest + b : rest;
}

/** `Math.floor(1 / 0.1)` is 10, though 0.1 fits only 9 times. */
function floorDivide(a: number, b: number): number {
  if (Number(b) === 0) fail('invalid-value', 'Cannot divide by zero.');
  const rest = a % b;
  const quotient = Math.round((a - rest) / b) - Number(rest !== 0 && rest < 0 !== b < 0);
  return Number.isNaN(quotient) ? asNumber(a) / asNumber(b) : quotient;
}

export const OPERATORS: Record<string, Operator> = {
  ...COMPARISONS,
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': (a, b) => a / b,
  '//': floorDivide,
  '%': remainder,
  '**': (a, b) => a ** b,
};

export const UNARY_OPERATORS: Record<string, (a: number) => unknown> = {
  '!': (a) => !isTrue(a),
  not: (a) => !isTrue(a),
  '-': (a) => -a,
  '+': (a) => +a,
  typeof: (a) => typeof a,
};

/** For a result that is not finite. JavaScript may still test it, as in `sum / count || 0`, but never writes `NaN`. */
export function checkNumber(
  result: unknown,
  operator: string,
  operands: unknown[],
  use: Use | undefined,
  choose: Choose,
): void {
  if (operands.some((operand) => typeof operand === 'number' && !Number.isFinite(operand))) return;
  if (!(use && Number.isNaN(result)) && !choose(`it stops where "${operator}" gives ${result}`)) return;
  const given = operands.map((operand) => (typeof operand === 'number' ? operand : describe(operand)));
  fail('invalid-value', `"${operator}" gives no number for ${given.join(' and ')}.`);
}
