import { writeNode } from '../../dom/write.ts';
import { rowsOf } from '../rows.ts';
import type { State } from '../state.ts';
import { visit } from '../visit.ts';
import { liveOf } from './match.ts';

/** Runs the model over a whole tree, without touching the page, which so survives whatever the model throws. */
export function resolve(state: State, doneAbove: boolean, placed: Set<Node>): void {
  const done = visit(state, doneAbove);
  const { content, repetition } = state;
  if (state.kept) return;
  if (state.removed || repetition) {
    const rows = [];
    if (!state.removed) {
      for (const row of rowsOf(state, state, repetition!)) rows.push(resolveRow(row, false, placed));
    }
    state.setContent(undefined, rows);
    state.masked = true;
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
  liveOf(row);
  resolve(row, done, placed);
  return row;
}
