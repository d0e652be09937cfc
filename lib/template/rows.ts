import { doNothing, State, type Callback, type Repetition } from './state.ts';
import type { Context } from './types.ts';

const NO_VALUES: readonly unknown[] = [];

/** Makes the rows of one repetition, item by item. A generator would be neater, but costs a third more. */
export class Rows {
  readonly #parent: State;
  readonly #source: State;
  readonly #repetition: Repetition;
  #last: State | undefined;
  #separate: Callback | undefined;

  /** The rows are copies of `source`, and stand in `parent`. */
  constructor(parent: State, repetition: Repetition, source: State = parent) {
    this.#parent = parent;
    this.#source = source;
    this.#repetition = repetition;
  }

  /** The separator that goes before the row of this item, if any. */
  separator(item: unknown): State | undefined {
    const shape = this.#source.shape.separator;
    if (!shape || !this.#last) return undefined;
    const { index, item: before, fixed } = this.#last.ctx as Context;
    const separator = new State(shape, this.#parent);
    // It shares the key of the row before it, and so moves with that row.
    separator.key = this.#last.key;
    separator.ctx = { index, item: [before, item], fixed };
    separator.callback = this.#separate ??= this.#separatorCallback(fixed);
    return separator;
  }

  row(item: unknown): State {
    const { callback, key, fixed = NO_VALUES } = this.#repetition;
    const source = this.#source;
    const index = this.#last ? this.#last.ctx!.index + 1 : 0;
    const row = new State(source.shape, this.#parent);
    row.origin = source.origin;
    row.key = key?.(item, index) ?? index;
    row.ctx = { index, item, fixed };
    row.become(source);
    row.repetition = undefined;
    row.callback = callback;
    return (this.#last = row);
  }

  /** The rows and separators, in order. */
  *[Symbol.iterator](): Generator<State> {
    for (const item of this.#repetition.items) {
      const separator = this.separator(item);
      if (separator) yield separator;
      yield this.row(item);
    }
  }

  #separatorCallback(fixed: readonly unknown[]): Callback {
    const { run, origin, shape } = this.#source;
    const { separate } = this.#repetition;
    if (separate) return (node) => separate(node, ...fixed);
    const separator = shape.separator!;
    const method = run.method(separator, separator.method && `separate_${origin.name}`);
    return method ? (node) => method.call(run.scopeOf(separator), node, ...fixed) : doNothing;
  }
}
