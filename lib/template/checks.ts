// What a node checks before it takes a model's call.
import { holdsCode, refuseCode } from '../dom/guards.ts';
import { around } from './around.ts';
import { warn } from './complaints.ts';
import { copyOf } from './copy.ts';
import { isIterable } from './rows.ts';
import { isSignal } from './signals.ts';
import type { Callback, Repetition, State } from './state.ts';
import type { Items, RepeatOptions } from './types.ts';

const NO_OPTIONS: RepeatOptions<unknown> = {};

/** The state to change. After the render that is a copy, so that the change harms nothing. */
export function writable(state: State): State {
  return state.closed ? (state.reopen() ?? tooLate(state)) : state;
}

/** The same for a change that needs the model to run over the node afterwards. */
export function stillOpen(state: State): State {
  return state.closed ? tooLate(state) : state;
}

function tooLate(state: State): State {
  warn(
    state,
    'was changed after its render, which has no effect. Change the model, and let its method fill the node.',
  );
  return copyOf(state);
}

export function checkCallback(state: State, callback: unknown, usage: string): void {
  if (callback && typeof callback !== 'function') state.misused(usage);
}

/** A node from outside a script has had no guard on its text, and so cannot take a place inside one. */
export function checkReplacement(state: State, other: State): void {
  if (other.shape.code) return;
  const open = around(state)();
  const code = (state.shows === 'element' ? open.slice(0, -1) : open).find(holdsCode);
  if (code) refuseCode(code, state.shape.blueprint.position);
}

export function repetitionOf(
  state: State,
  callback: Callback,
  items: Items<unknown>,
  options: RepeatOptions<unknown> | undefined,
): Repetition {
  const { key, separate, fixed } = options ?? NO_OPTIONS;
  checkCallback(state, key, 'a key like (item) => item.id');
  if (state.shape.separator) checkCallback(state, separate, 'separate to be a function');
  if (!isIterable(items) && !isSignal(items)) {
    const hint = 'pending' in Object(items) ? '. For a resource, give its value' : '';
    state.misused(`items to repeat, not ${items && typeof items}${hint}`);
  }
  return { items, key, separate, fixed, callback, shows: (state.repetition ?? state).shows };
}
