import { batch } from '@preact/signals-core';
import type { Pass } from '../template/live/pass.ts';
import type { Live } from '../template/live/record.ts';
import type { Tracker } from '../template/live/resolve.ts';
import type { LiveView } from '../template/live/view.ts';
import type { Rows } from '../template/rows.ts';
import { stopMethods } from '../template/state.ts';
import { visit } from '../template/visit.ts';
import { ComponentInstance, includerOf } from './instance.ts';
import { discard, redraw } from './redraw.ts';
import { afterFlush, flush, schedule, type Job } from './scheduler.ts';
import { checkSignals } from './subscription.ts';
import { NodeWatcher, watcherOf, type Owner } from './watcher.ts';

/** One place of a component in a page. Each of its nodes that has code gets a watcher. */
export class LiveInstance extends ComponentInstance implements Tracker, Owner, Job {
  declare readonly root: Live;
  override readonly isLive = true;
  readonly view: LiveView;
  readonly level: number;
  isWaiting = false;
  /** Hears that a fallback has taken the place of this component. */
  onFallback: (() => void) | undefined;
  #stale: NodeWatcher[] = [];
  /** Those whose changes went down with another's error. They get their turn with the next change. */
  #postponed: NodeWatcher[] = [];

  constructor(root: Live, props: object | null | undefined) {
    super(root, props);
    checkSignals();
    this.view = root.view as LiveView;
    this.level = this.parent ? (this.parent as LiveInstance).level + 1 : 0;
    this.view.pass!.undoing.push({ undo: () => this.dispose() });
  }

  /** Takes what the including node gives it now. That counts only once the includer's own update has succeeded. */
  receive(props: object | null | undefined): void {
    const includer = includerOf(this.root);
    if (!includer && !this.includer.peek() && !this.props.differFrom(props)) return;
    const given = { ...props };
    this.view.pass!.afterwards.push(() => {
      batch(() => {
        this.props.set(given);
        this.includer.value = includer;
      });
      // A plain view's update is whole when it returns.
      if (this.view.afterUpdate[0] !== flush) this.view.afterUpdate.unshift(flush);
    });
  }

  visit(record: Live, done: boolean, pass: Pass): boolean {
    if (hasCode(record, done)) {
      return ((record.watcher as NodeWatcher | undefined) ?? new NodeWatcher(record, this)).visit(done, pass);
    }
    if (record.origin.name) watcherOf(record)?.stop();
    return visit(record, done);
  }

  itemsOf(record: Live, rows: Rows): Iterable<unknown> {
    return this.#watcherFor(record).itemsOf(rows);
  }

  spares(parent: Live, child: Live): boolean {
    if (!parent.run.isReactive || this.view.isAfresh || !child.shownShape || child.origin.wasReached)
      return false;
    const watcher = watcherOf(child);
    return !watcher || (watcher.staleness !== 'code' && !watcher.isUnfinished);
  }

  watchFallback(record: Live, fill: () => boolean): boolean {
    return this.#watcherFor(unitOf(record)).watchAlso(fill);
  }

  update(record: Live): void {
    const unit = unitOf(record);
    if (!unit.shownShape) return;
    this.#watcherFor(unit).markStale('code');
    flush();
  }

  afterDraw(callback: () => void): void {
    afterFlush(callback);
  }

  enqueue(watcher: NodeWatcher): void {
    this.#stale.push(watcher);
    schedule(this);
  }

  abandon(watcher: NodeWatcher, wasStale: boolean): void {
    if (!watcher.record.shownShape) return discard(watcher);
    watcher.isUnfinished = true;
    if (wasStale) this.#postponed.push(watcher);
  }

  draw(pass: Pass): void {
    const resumed = this.#postponed.slice();
    this.#resume();
    const stale = this.#stale;
    this.#stale = [];
    const failure = redraw(stale, this.root, pass);
    if (!failure) return this.#resume();
    const { watcher: failed, boundary } = failure;
    const waiting = stale.filter(({ staleness }) => staleness !== 'fresh');
    for (const watcher of [...waiting, ...this.#stale]) watcher.staleness = 'fresh';
    this.#postponed = [...this.#postponed, ...waiting].filter((watcher) => watcher !== failed);
    // An error that was only waiting its turn must not hold up the new change.
    if (resumed.includes(failed)) this.#resume();
    if (boundary) this.#tellOfFallback(boundary);
  }

  #watcherFor(record: Live): NodeWatcher {
    return watcherOf(record) ?? new NodeWatcher(record, this);
  }

  /** Queues the postponed watchers, apart from those below a node that is still broken. */
  #resume(): void {
    if (!this.#postponed.length) return;
    for (const watcher of this.#postponed.splice(0)) {
      if (isBroken(watcher.record.parent, this.root)) this.#postponed.push(watcher);
      else if (watcher.record.shownShape) watcher.markStale('code');
    }
  }

  #tellOfFallback(boundary: Live): void {
    if (!isWithin(this.root.parent!, boundary)) return;
    this.onFallback?.();
    if (this.parent instanceof LiveInstance) this.parent.#tellOfFallback(boundary);
  }
}

function hasCode(record: Live, done: boolean): boolean {
  const { turn, run, shape } = record;
  const callback = turn ? turn.callback : record.extras?.callback;
  if (callback) return callback !== stopMethods;
  if (shape.blueprint.fill) return true;
  return (
    !done && shape.unservedIn !== run.id && record.shows !== 'nothing' && !!run.method(shape, shape.method)
  );
}

/** The record whose run fills this one: the nearest that has code or, in a plain template, the root. */
function unitOf(record: Live): Live {
  let unit = record;
  if (record.run.isReactive) {
    while (!watcherOf(unit)?.hasCode && unit.parent) unit = unit.parent;
    return unit;
  }
  for (let outer = record.parent; outer; outer = outer.parent) if (outer.run === record.run) unit = outer;
  return unit;
}

function isBroken(record: Live | undefined, root: Live): boolean {
  if (!record) return false;
  return !!watcherOf(record)?.leftovers || (record !== root && isBroken(record.parent, root));
}

function isWithin(record: Live | undefined, outer: Live): boolean {
  return !!record && (record === outer || isWithin(record.parent, outer));
}
