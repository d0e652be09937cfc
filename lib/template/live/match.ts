import type { State } from '../state.ts';
import type { Live } from './live.ts';

/** Ties a state to the page. */
export class Match {
  /** What the last update left in the page for this node. */
  readonly live: Live | undefined;
  /** What is shown in place of a node that is repeated or removed. */
  standIns: State[] | undefined;
  claimRow: ((key: unknown) => Live | undefined) | undefined;
  memo: readonly unknown[] | undefined;
  /** Whether `memo` found nothing new. */
  kept = false;

  constructor(live?: Live) {
    this.live = live;
  }
}

export function matchOf(state: State): Match {
  return (state.match ??= new Match(state.parent && findLive(state, state.parent)));
}

function findLive(state: State, parent: State): Live | undefined {
  const outer = matchOf(parent);
  // Where the element around it is to be built anew, nothing in it lasts.
  if (outer.live?.shape !== parent.shape) return undefined;
  if (state.key === undefined) return outer.live.children?.[state.origin.slot];
  return outer.live.hasRows
    ? (outer.claimRow ??= rowClaimer(outer.live.entries as Live[]))(state.key)
    : undefined;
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
