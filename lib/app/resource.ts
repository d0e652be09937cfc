import { batch, effect, signal, type Signal } from '@preact/signals-core';
import { refuseArgument } from '../template/arguments.ts';
import { currentInstance } from './instance.ts';

/** Data that is loaded. Reading `value`, `error` or `pending` is like reading a signal. */
export interface Resource<Value> {
  /** The latest answer, or the initial value before the first. It stays while the next loads, and after an error. */
  readonly value: Value;
  /** What the latest load threw, or `undefined`. */
  readonly error: unknown;
  readonly pending: boolean;
  /** Loads again. */
  reload(): void;
}

type Load<Value> = (abort: AbortSignal) => Value | PromiseLike<Value>;

/**
 * Loads data, and loads it again when a signal changes that `load` read before its first `await`. A stale load is
 * aborted, and its answer dropped. In a set-up it ends with the component, and in a string render it loads nothing.
 *
 * @example
 * const hits = resource(async (abort) => (await fetch(`/find?q=${query.value}`, { signal: abort })).json(), {
 *   initial: [],
 * });
 */
export function resource<Value>(load: Load<Value>, options: { initial: NoInfer<Value> }): Resource<Value>;
export function resource<Value>(
  load: Load<Value>,
  options?: { initial?: Value },
): Resource<Value | undefined>;
export function resource(load: Load<unknown>, options?: { initial?: unknown }): Resource<unknown> {
  if (typeof load !== 'function') refuseArgument('a function, as in resource(() => fetchTrees())');
  const value = signal(options?.initial);
  const error = signal<unknown>(undefined);
  const pending = signal(true);
  const reloads = signal(0);

  function start(): () => void {
    // Reading it makes `reload` run this again.
    void reloads.value;
    const controller = new AbortController();
    function settle(outcome: Signal<unknown>, result: unknown): void {
      if (controller.signal.aborted) return;
      batch(() => {
        outcome.value = result;
        pending.value = false;
      });
    }
    pending.value = true;
    error.value = undefined;
    new Promise((resolve) => resolve(load(controller.signal))).then(
      (answer) => settle(value, answer),
      (thrown: unknown) => settle(error, thrown ?? new Error('The load failed, and gave no reason.')),
    );
    return () => controller.abort();
  }

  const isInString = currentInstance()?.isLive === false;
  if (!isInString) effect(start);
  return {
    get value(): unknown {
      return value.value;
    },
    get error(): unknown {
      return error.value;
    },
    get pending(): boolean {
      return pending.value;
    },
    reload(): void {
      reloads.value = reloads.peek() + 1;
    },
  };
}
