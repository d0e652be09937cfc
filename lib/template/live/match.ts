import type { State } from '../state.ts';
import type { Live } from './live.ts';

/** What the last update left in the page for this node, if anything. */
export function liveOf(state: State): Live | null {
  if (state.live !== undefined) return state.live;
  const { parent } = state;
  const outer = parent && liveOf(parent);
  let live: Live | undefined;
  // Where the element around it is to be built anew, nothing in it lasts.
  if (outer && outer.shape === parent.shape) {
    if (state.key === undefined) live = outer.children?.[parent.children!.indexOf(state, state.shape.slot)];
    else if (outer.hasRows) live = (parent.claimRow ??= rowClaimer(outer.entries as Live[]))(state.key);
  }
  return (state.live = live ?? null);
}

/** Hands out each old row once, by key. Rows of one key go in their old order. */
function rowClaimer(rows: Live[]): (key: unknown) => Live | undefined {
  let next = 0;
  let firstByKey: Map<unknown, number> | undefined;
  const followers: number[] = [];
  return (key) => {
    if (!firstByKey) {
      // Most updates keep the order, and need no map.
      if (next === rows.length) return undefined;
      if (rows[next].key === key) return rows[next++];
      firstByKey = new Map();
      for (let index = rows.length; index-- > next;) {
        followers[rows.length - 1 - index] = firstByKey.get(rows[index].key) ?? -1;
        firstByKey.set(rows[index].key, index);
      }
    }
    const index = firstByKey.get(key) ?? -1;
    if (index < 0) return undefined;
    firstByKey.set(key, followers[rows.length - 1 - index]);
    return rows[index];
  };
}

export function sameValues(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return a?.length === b.length && a.every((value, index) => Object.is(value, b[index]));
}
