import { writeNode } from '../../dom/write.ts';
import { Rows } from '../rows.ts';
import type { State } from '../state.ts';
import { visit } from '../visit.ts';
import { matchOf } from './match.ts';

/** Runs the model over a whole tree, without touching the page, which so survives whatever the model throws. */
export function resolve(state: State, doneAbove: boolean, placed: Set<Node>): void {
  state.shape.takeOver?.(state.match?.live);
  const done = visit(state, doneAbove);
  const { content, repetition } = state;
  if (state.match?.kept) return;
  if (state.removed || repetition) {
    const standIns: State[] = (matchOf(state).standIns = []);
    if (state.removed) return;
    for (const row of new Rows(state, repetition!)) standIns.push(resolveRow(row, false, placed));
  } else if (state.rows) {
    for (const row of state.rows) resolveRow(row, done, placed);
  } else if (content === undefined) {
    for (const child of state.shape.children) resolve(state.child(child), done, placed);
  } else if (typeof content !== 'string') {
    // A node can stand in one place only. Further places get its markup, as in a string.
    state.content = content.map((piece) => {
      if (typeof piece === 'string') return piece;
      if (placed.has(piece)) return writeNode(piece);
      placed.add(piece);
      return piece;
    });
  }
}

function resolveRow(row: State, done: boolean, placed: Set<Node>): State {
  // Rows must claim their old selves in order.
  matchOf(row);
  resolve(row, done, placed);
  return row;
}
