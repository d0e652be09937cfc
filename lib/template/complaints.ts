// How a render tells of a model's mistakes.
import { TreeloomError } from '../dom/errors.ts';
import type { Shape } from './shape.ts';
import type { State } from './state.ts';

/** For each error of a model, the node at which it was thrown; `''` once its message says so. */
const culprits = new WeakMap<object, string>();
const warned = new WeakMap<Shape, Set<string>>();

function describe({ origin }: State): string {
  const { file, line, column } = origin.blueprint.position;
  return `${origin.name ? `"${origin.name}"` : 'a component'} (${[file, line, column].filter(Boolean).join(':')})`;
}

/** Notes where an error was thrown. A `fallback` gets the error as it is, so its message waits for `located`. */
export function blame(error: unknown, state: State): unknown {
  const hasPlace = error instanceof TreeloomError && error.file;
  if (error instanceof Error && !hasPlace && !culprits.has(error)) culprits.set(error, describe(state));
  return error;
}

/** The same error, with its node in its message. */
export function located(error: unknown): unknown {
  const culprit = culprits.get(error as Error);
  if (!culprit) return error;
  const { message, stack } = error as Error;
  const longer = `${message}\n  while rendering ${culprit}`;
  culprits.set(error as Error, '');
  // Unlike an assignment, this also works on a `DOMException`, and leaves a frozen error alone.
  const define = (key: string, value: unknown): boolean =>
    Reflect.defineProperty(error as Error, key, { value, writable: true, configurable: true });
  define('message', longer);
  define(
    'stack',
    stack?.replace(`: ${message}`, () => `: ${longer}`),
  );
  return error;
}

/** Tells the console of a call that has no effect, once for each node of a template. */
export function warn(state: State, problem: string): void {
  const problems = warned.get(state.origin) ?? new Set();
  if (!problems.has(problem)) console.warn(`treeloom: ${describe(state)} ${problem}`);
  warned.set(state.origin, problems.add(problem));
}
