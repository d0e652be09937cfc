import { refusePromise } from './edits.ts';
import { nodeOf } from './node.ts';
import type { State } from './state.ts';

/**
 * Gives a node to its callback or, unless `done`, to its model method.
 * Returns whether model methods are done for the nodes below it.
 */
export function visit(state: State, done: boolean): boolean {
  // The root of a template starts afresh.
  if (!state.origin.name) return false;
  if (state.removed || state.match?.kept) return true;
  let result: unknown;
  if (!state.callback && !done) {
    const { run, shape } = state;
    result = run.method(shape, shape.method)?.call(run.scopeOf(shape), nodeOf(state));
    if (state.repetition) return done;
  }
  // A callback may call `replace`, which sets the next.
  while (state.callback && !state.removed) {
    const { callback } = state;
    state.callback = undefined;
    result = callback(nodeOf(state));
    if (state.repetition) break;
  }
  refusePromise(state, result);
  return done || result === true;
}
