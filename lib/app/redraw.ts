// Runs the stale nodes of one component. Either all of them are drawn, or none.
import type { Pass } from '../template/live/pass.ts';
import { nextStamp, type Listing, type Live } from '../template/live/record.ts';
import { resolveFallback } from '../template/live/resolve.ts';
import { UNSET } from '../template/setting.ts';
import { report } from './report.ts';
import type { NodeWatcher } from './watcher.ts';

/** While a component is redrawn: the watchers of new nodes that an error has kept out of the page. */
let abandoned: NodeWatcher[] | undefined;
const listed = new WeakMap<Listing, Set<Live>>();

/** Lets go of the watcher of a node that will not reach the page. */
export function discard(watcher: NodeWatcher): void {
  if (abandoned) abandoned.push(watcher);
  else watcher.stop();
}

export interface Failure {
  readonly watcher: NodeWatcher;
  /** The node whose fallback now stands for the component, if there is one. */
  readonly boundary: Live | undefined;
}

export function redraw(stale: NodeWatcher[], root: Live, pass: Pass): Failure | undefined {
  const checkpoint = pass.checkpoint();
  const outer = abandoned;
  const leftovers: NodeWatcher[] = (abandoned = []);
  let running: NodeWatcher | undefined;
  try {
    // The rows of one list have no order among them, and none can remove another.
    let areSiblings = !pass.changed.length && !pass.retexted.length;
    for (let index = 1; index < stale.length; index++) {
      areSiblings &&= stale[index].record.parent === stale[0].record.parent;
    }
    const ordered = areSiblings ? stale : outermostFirst(stale);
    for (let index = 0; index < ordered.length; index++) {
      const watcher = ordered[index];
      running = watcher.staleness === 'fresh' ? undefined : startFor(watcher, root);
      if (!running) continue;
      areSiblings &&= running === watcher;
      if (!areSiblings && !isWanted(running.record, root, pass)) continue;
      if (running !== watcher) running.staleness = 'code';
      running.rerun(pass);
      if (running !== watcher && !watcher.record.shownShape) watcher.staleness = 'fresh';
    }
    if (leftovers.length) for (const watcher of leftovers) watcher.stop();
    return undefined;
  } catch (error) {
    pass.rollBack(checkpoint);
    abandoned = outer;
    const watcher = running!;
    watcher.staleness = 'fresh';
    watcher.isUnfinished = true;
    watcher.leftovers = [...(watcher.leftovers ?? []), ...leftovers];
    return { watcher, boundary: showFallback(watcher.record, error, pass) };
  } finally {
    abandoned = outer;
  }
}

function outermostFirst(watchers: NodeWatcher[]): NodeWatcher[] {
  if (watchers.length < 2) return watchers;
  const byDepth: NodeWatcher[][] = [];
  for (const watcher of watchers) {
    let depth = 0;
    for (let outer = watcher.record.parent; outer; outer = outer.parent) depth++;
    (byDepth[depth] ??= []).push(watcher);
  }
  return byDepth.flat();
}

/** Below a failed update nothing can run alone, so the node at which that began runs in its place. */
function startFor(watcher: NodeWatcher, root: Live): NodeWatcher | undefined {
  let start = watcher.record.shownShape && watcher;
  for (let record = watcher.record; record.parent && (record !== root || !start);) {
    record = record.parent;
    const outer = record.watcher as NodeWatcher | undefined;
    if (outer?.isUnfinished && record.shownShape) start = outer;
  }
  return start;
}

/** Whether the record stays in the page, after what this pass has done to those around it. */
function isWanted(record: Live, root: Live, pass: Pass): boolean {
  for (let child = record; child !== root && child.parent; child = child.parent) {
    const { parent } = child;
    const { listing } = parent;
    if (parent.isKept || (parent.stamp < pass.stamp && (!listing || listing === parent.shownListing)))
      continue;
    if (parent.shows === 'nothing') return false;
    if (!listing) {
      if (!parent.hasBody || parent.children?.[child.origin.slot] !== child) return false;
    } else if (listing !== parent.shownListing) {
      if (!listed.has(listing)) listed.set(listing, new Set(listing.records));
      if (!listed.get(listing)!.has(child)) return false;
    }
  }
  return true;
}

/** Gives the error to the nearest fallback, or else reports it. A fallback that throws hands on to the next. */
function showFallback(failed: Live, thrown: unknown, pass: Pass): Live | undefined {
  let error = thrown;
  for (let record = failed.parent; record; record = record.parent) {
    const listing = record.shownListing;
    if (!listing?.fallback) continue;
    // Another component under this fallback has failed in this pass.
    if (record.stamp > pass.stamp && pass.changed.includes(record) && !record.listing) return record;
    const checkpoint = pass.checkpoint();
    try {
      openAsShown(record, listing);
      resolveFallback(record, error, pass);
      pass.changed.push(record);
      return record;
    } catch (next) {
      pass.rollBack(checkpoint);
      error = next;
    } finally {
      record.closed = true;
    }
  }
  report(error);
  return undefined;
}

/** Opens an including node with all that its own code gave it, without running that code. */
function openAsShown(record: Live, { template, key, fallback }: Listing): void {
  const { origin } = record;
  record.open(record.shownShape!, nextStamp());
  record.origin = origin;
  record.shows = record.element ? 'element' : 'content';
  for (let each = record.settings; each; each = each.next) each.value = record.element ? each.shown : UNSET;
  record.setContent(undefined, undefined, {
    template: template!,
    key,
    fallback,
    shape: origin,
    model: undefined,
  });
}
