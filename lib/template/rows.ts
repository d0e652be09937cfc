import { doNothing, State, type Callback, type Repetition } from './state.ts';
import type { Context } from './types.ts';

const NO_VALUES: readonly unknown[] = [];

/** One at a time, the copies of `source` for the items, with the separators between them. */
export function* rowsOf(parent: State, source: State, repetition: Repetition): Generator<State> {
  const { items, callback, key, fixed = NO_VALUES } = repetition;
  const { shape } = source;
  let separate: Callback | undefined;
  let previous: Context | undefined;
  let previousKey: unknown;
  let index = 0;
  for (const item of items) {
    if (previous && shape.separator) {
      const separator = new State(shape.separator, parent);
      // It shares the key of the row before it, and so moves with that row.
      separator.key = previousKey;
      separator.ctx = { index: index - 1, item: [previous.item, item], fixed };
      separator.callback = separate ??= separatorCallback(source, repetition);
      yield separator;
    }
    const row = new State(shape, parent);
    row.name = source.name;
    row.key = previousKey = key?.(item, index) ?? index;
    row.ctx = previous = { index: index++, item, fixed };
    row.become(source);
    row.repetition = undefined;
    row.callback = callback;
    yield row;
  }
}

function separatorCallback(
  { run, name, shape }: State,
  { separate, fixed = NO_VALUES }: Repetition,
): Callback {
  const separator = shape.separator!;
  const method = separate ?? run.method(separator, separator.method && `separate_${name}`);
  return method
    ? (node) => Reflect.apply(method, separate ? undefined : run.scopeOf(separator), [node, ...fixed])
    : doNothing;
}
