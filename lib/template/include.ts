// One template in a node of another.
import { ENTER } from './keys.ts';
import type { ModelRun } from './run.ts';
import type { Inclusion, State } from './state.ts';
import { rootFor } from './namespace.ts';
import { visit } from './visit.ts';

export interface Enterable {
  [ENTER]?(root: State, inclusion: Inclusion): ModelRun<State>;
}

/** The root of what a node includes, with the model that serves it. */
export function enter(state: State, inclusion: Inclusion): State {
  state.checkNesting();
  const root = state.includedRoot(rootFor(inclusion.shape, state.host));
  const { template, model } = inclusion;
  const { run } = state;
  // A root that was in the page has a run of its own already.
  root.run =
    (template as Enterable)[ENTER]?.(root, inclusion) ??
    (root.run === run ? run.with(model) : root.run.restart(model));
  return root;
}

/** Ends the life of the component whose root this is, if it is one. */
export function leave(root: State): void {
  const { instance } = root.run;
  if (instance?.root === root) instance.dispose();
}

/** Lets the `fallback` fill a node whose inclusion has failed, or else throws. Gives what `visit` gives. */
export function fallBack(state: State, error: unknown, retry: () => void): boolean {
  const { fallback } = state.inclusion!;
  if (!fallback) throw error;
  state.setContent(undefined);
  state.callback = (node) => fallback(node, error, retry);
  return visit(state, false);
}
