import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { blame, warn } from './complaints.ts';
import { refusePromise } from './edits.ts';
import { nodeOf } from './node.ts';
import { stopMethods, type State } from './state.ts';

/**
 * Gives a node to its callback or, unless `done`, to its model method.
 * Returns whether model methods are done for the nodes below it.
 */
export function visit(state: State, done: boolean): boolean {
  // The root of a template starts afresh.
  if (!state.origin.name) return false;
  const { run, shape } = state;
  const { turn } = state;
  shape.blueprint.fill?.(state);
  let callback = turn ? turn.callback : state.extras?.callback;
  if (state.shows === 'nothing' || (!callback && (done || shape.unservedIn === run.id))) return done;
  try {
    let result: unknown;
    if (!callback) {
      const method = run.method(shape, shape.method);
      if (!method && !shape.blueprint.fill) shape.unservedIn = run.id;
      result = method?.call(run.scopeOf(shape), nodeOf(state));
      if (state.repetition) return done;
      callback = isCalledAgain(state) ? state.callback : undefined;
    }
    // A callback may call `replace`, which sets the next.
    for (let count = 1; callback; count++) {
      if (count > MAX_DEPTH) checkDepth(count, 2 * MAX_DEPTH, shape.blueprint.position);
      if (turn) turn.callback = undefined;
      else state.callback = undefined;
      result = callback(state.node ?? nodeOf(state), turn?.item);
      callback = turn ? turn.callback : state.callback;
      if (callback && !isCalledAgain(state)) break;
    }
    if (result === stopMethods) return true;
    if (run.isReactive && result instanceof Promise)
      warn(state, 'got a promise from its method. Load data with resource().');
    if (result === undefined || run.isReactive) return done;
    refusePromise(state, result);
    return done || result === true;
  } catch (error) {
    throw blame(error, state);
  }
}

const isCalledAgain = (state: State): boolean => state.shows !== 'nothing' && !state.repetition;
