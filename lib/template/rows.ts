import { become, copyOf } from './copy.ts';
import { doNothing, type Callback, type Repetition, type RowList, type State, type Turn } from './state.ts';

const NO_VALUES: readonly unknown[] = [];

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  !!(value as Iterable<unknown> | undefined)?.[Symbol.iterator];

/** Makes the rows of one repetition, item by item. A generator would be neater, but costs a third more. */
export class Rows {
  readonly #parent: State;
  readonly #repetition: Repetition;
  readonly #list: RowList;
  /** What each row starts from, where that is more than the template. */
  readonly #source: State | undefined;
  /** That of the last row. */
  #turn: Turn | undefined;
  #separate: Callback | undefined;

  constructor(parent: State, repetition: Repetition, list: RowList = parent.startRows()) {
    parent.checkNesting();
    this.#parent = parent;
    this.#repetition = repetition;
    this.#list = list;
    this.#source = parent.isPristine ? undefined : copyOf(parent);
  }

  get items(): Iterable<unknown> {
    const { items } = this.#repetition;
    if (isIterable(items)) return items;
    const { value } = items;
    return isIterable(value) ? value : this.#parent.misused(`items to repeat, not ${value && typeof value}`);
  }

  /** The separator that goes before the row of this item, if any. */
  separator(item: unknown): State | undefined {
    const shape = this.#parent.shape.separator;
    if (!shape || !this.#turn) return undefined;
    const { key, index, item: before, fixed } = this.#turn;
    const callback = (this.#separate ??= this.#separatorCallback(fixed));
    // It shares the key of the row before it, and so moves with that row.
    const separator = this.#list.take(key, shape);
    separator.turn = { key, index, item: [before, item], fixed, callback, listedIn: 0 };
    return separator;
  }

  /** The row for the next item. The list may hand back a closed one, which is right as it is. */
  row(item: unknown): State {
    const { key: keyOf, callback, shows, fixed = NO_VALUES } = this.#repetition;
    const { shape, origin } = this.#parent;
    const index = this.#turn ? this.#turn.index + 1 : 0;
    const key = keyOf?.(item, index) ?? index;
    const row = this.#list.take(key, shape, item, index);
    const turn = (this.#turn = row.turn ??= { key, index, item, fixed, callback, listedIn: 0 });
    turn.index = index;
    if (row.closed) return row;
    if (this.#source) become(row, this.#source).repetition = undefined;
    turn.item = item;
    turn.fixed = fixed;
    turn.callback = callback;
    row.origin = origin;
    row.shows = shows;
    return row;
  }

  /** The rows and separators, in order. */
  *[Symbol.iterator](): Generator<State> {
    for (const item of this.items) {
      const separator = this.separator(item);
      if (separator) yield separator;
      yield this.row(item);
    }
  }

  #separatorCallback(fixed: readonly unknown[]): Callback {
    const { run, origin, shape } = this.#parent;
    const { separate } = this.#repetition;
    if (separate) return (node) => separate(node, ...fixed);
    const separator = shape.separator!;
    const method = run.method(separator, separator.method && `separate_${origin.name}`);
    return method ? (node) => method.call(run.scopeOf(separator), node, ...fixed) : doNothing;
  }
}
