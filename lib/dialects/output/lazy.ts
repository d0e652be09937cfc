// Output that is made as it is read. Generators inside one another would hand each item up through every level, so
// each level is a cursor, and one loop keeps them on a stack.
import type { Position } from '../../dom/errors.ts';
import type { Backend, Context, OutputPart } from '../engine/types.ts';
import { located } from '../source.ts';

/** One item, or a cursor over any number. It can be read once. */
export type Lazy<Item> = Item | Cursor<Item>;

const DONE = /* @__PURE__ */ Symbol('done');

abstract class Cursor<Item> {
  abstract next(): Lazy<Item> | typeof DONE;
  /** Called if it is left before its end. */
  close(): void {}
}

/** Parts in turn, each of which runs when it is reached. */
export class Sequence<Item> extends Cursor<Item> {
  readonly #parts: OutputPart<Lazy<Item>>[];
  readonly #scope: Context;
  #index = 0;

  constructor(parts: OutputPart<Lazy<Item>>[], scope: Context) {
    super();
    this.#parts = parts;
    this.#scope = scope;
  }

  next(): Lazy<Item> | typeof DONE {
    if (this.#index === this.#parts.length) return DONE;
    const part = this.#parts[this.#index++];
    return typeof part === 'function' ? (part as (scope: Context) => Lazy<Item>)(this.#scope) : part;
  }
}

class Each<Value, Item> extends Cursor<Item> {
  readonly #values: Iterator<Value>;
  readonly #make: (value: Value) => Lazy<Item>;

  constructor(values: Iterable<Value>, make: (value: Value) => Lazy<Item>) {
    super();
    this.#values = values[Symbol.iterator]();
    this.#make = make;
  }

  next(): Lazy<Item> | typeof DONE {
    const { done, value } = this.#values.next();
    return done ? DONE : this.#make(value);
  }

  override close(): void {
    this.#values.return?.();
  }
}

class Nothing extends Cursor<never> {
  next(): typeof DONE {
    return DONE;
  }
}

/** What an iterable gives, as it is asked for. */
export const each = <Item>(items: Iterable<Lazy<Item>>): Lazy<Item> => new Each(items, (item) => item);

/** The items of some output. An error that names no place gets `pos`. */
export function* itemsIn<Item>(output: () => Lazy<Item>, pos?: Position): Generator<Item> {
  const open: Cursor<Item>[] = [];
  try {
    for (let next: Lazy<Item> | typeof DONE = output(); ; next = open[open.length - 1].next()) {
      if (next === DONE) open.pop();
      else if (next instanceof Cursor) open.push(next);
      else yield next;
      if (!open.length) return;
    }
  } catch (error) {
    throw pos ? located(error, pos) : error;
  } finally {
    while (open.length) open.pop()!.close();
  }
}

/** The operations that do not depend on what the items are. */
export function lazily<Item>(): Pick<Backend<Lazy<Item>>, 'nothing' | 'sequence' | 'loop'> {
  return {
    nothing: new Nothing(),
    sequence(parts) {
      const [only] = parts;
      return parts.length === 1 && typeof only === 'function'
        ? (only as (scope: Context) => Lazy<Item>)
        : (scope) => new Sequence(parts, scope);
    },
    loop: (itemsOf, enter, body) => (scope) => {
      const items = itemsOf(scope);
      // A loop that adds to its own list must end.
      return new Each(Array.isArray(items) ? items.slice() : items, (item) => body(enter(scope, item)));
    },
  };
}
