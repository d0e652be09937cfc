// How much one expression may make.
import { LimitError } from '../../dom/errors.ts';
import { itemsOf } from './values.ts';

/** The most items that an expression makes at once, and the most rounds of all `while` loops in one render. */
export const MAX_ROUNDS = 1_000_000;

/** What the running comprehension has used, with all that runs inside it. */
let spent: { rounds: number; items: number } | undefined;

export function checkCount(count: number, what: string): void {
  if (count <= MAX_ROUNDS) return;
  const message = `An expression may make at most ${MAX_ROUNDS} ${what}. Pass the result as data.`;
  throw new LimitError('too-many-rounds', message);
}

export function spend(what: 'rounds' | 'items', count: number): void {
  checkCount(spent ? (spent[what] += count) : count, what);
}

export function withBudget<T>(work: () => T): T {
  const outer = spent;
  spent ??= { rounds: 0, items: 0 };
  try {
    return work();
  } finally {
    spent = outer;
  }
}

/** The items as a new list. What does not know its size may be endless. */
export function listOf(value: unknown): unknown[] {
  const items = itemsOf(value);
  if (Array.isArray(items) || items instanceof Set || items instanceof Map || ArrayBuffer.isView(items))
    return [...items];
  const list = [];
  for (const item of items) checkCount(list.push(item), 'items');
  return list;
}
