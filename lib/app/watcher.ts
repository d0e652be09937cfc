import { signal, type Signal } from '@preact/signals-core';
import { LimitError } from '../dom/errors.ts';
import { become, copyOf } from '../template/copy.ts';
import type { Pass } from '../template/live/pass.ts';
import { LiveRows, nextStamp, type Live, type Watcher } from '../template/live/record.ts';
import { resolve, resolveRows } from '../template/live/resolve.ts';
import { keepSpecimen } from '../template/live/specimens.ts';
import { Rows } from '../template/rows.ts';
import { isSignal } from '../template/signals.ts';
import type { Shape } from '../template/shape.ts';
import type { Callback, State } from '../template/state.ts';
import type { Context } from '../template/types.ts';
import { visit } from '../template/visit.ts';
import { currentFlush } from './scheduler.ts';
import { resultOf, track } from './track.ts';

/** What has to run again: nothing, the rows whose items are new, or the node's own code. */
export type Staleness = 'fresh' | 'items' | 'code';

/** What a watcher needs of its component. */
export interface Owner {
  enqueue(watcher: NodeWatcher): void;
  /** Hears that a pass in which the watcher ran was dropped. */
  abandon(watcher: NodeWatcher, wasStale: boolean): void;
}

const MAX_RUNS = 100;

const visitAnew = ({ record }: NodeWatcher): boolean => visit(record, false);
const visitDone = ({ record }: NodeWatcher): boolean => visit(record, true);

export const watcherOf = (record: Live): NodeWatcher | undefined =>
  record.extras?.watcher as NodeWatcher | undefined;

/**
 * Runs one node's method or callback, and notices when a signal that it read changes. It keeps what the node was
 * given from above, so that the node can run again without its parent.
 *
 * - While `staleness` is not `'fresh'`, it is in its owner's queue.
 * - While `isUnfinished`, the wanted side of its record is left from a failed update, and nothing below may run alone.
 */
export class NodeWatcher implements Watcher {
  readonly record: Live;
  readonly owner: Owner;
  staleness: Staleness = 'fresh';
  isUnfinished = false;
  /**
   * Set while its last run has ended in an error: the watchers of the new nodes that went down with it. They wait
   * for the change that may mend the error.
   */
  leftovers: NodeWatcher[] | undefined = undefined;

  /** What the code above had made of the node, where that is more than the template. */
  #base: State | undefined;
  #callback: Callback | undefined;
  #done = false;
  #wasStale = false;
  #stopCode: (() => void) | undefined;
  #stopItems: (() => void) | undefined;
  #stopOthers: (() => void)[] | undefined;
  /** Copies of its turn's, for code that has read `node.ctx`. */
  #index: Signal<number> | undefined;
  #item: Signal<unknown> | undefined;
  #flush = 0;
  #runs = 0;

  constructor(record: Live, owner: Owner) {
    this.record = record;
    this.owner = owner;
    record.extend().watcher = this;
  }

  get hasCode(): boolean {
    return this.#stopCode !== undefined;
  }

  /** Does what `visit` does, and subscribes to what the code reads. */
  visit(done: boolean, pass: Pass): boolean {
    const { record } = this;
    const { shape } = record;
    const wasStale = this.staleness !== 'fresh' || this.isUnfinished;
    const isAsWritten = shape === record.origin && record.shows === (shape.hidden ? 'content' : 'element');
    this.#base = isAsWritten && record.isPristine ? undefined : copyOf(record);
    this.#callback = record.callback;
    this.#done = done;
    // `memo` knows nothing of the signals that the code read after it.
    if (wasStale) record.extras!.shownMemo = undefined;
    this.#begin(pass, wasStale);

    const stopOld = this.#stopCode;
    const outcome = track(this, 'code', done ? visitDone : visitAnew);
    // A node that `memo` keeps still shows what it read the last time.
    if (stopOld && record.isKept) outcome.stop();
    else {
      stopOld?.();
      this.#stopCode = outcome.stop;
      this.#stopWatchingItems();
    }
    return resultOf(outcome);
  }

  /** Reads the items of its repetition. A signal's new items need no new run of the method; a generator's do. */
  itemsOf(rows: Rows): Iterable<unknown> {
    const { items } = this.record.repetition!;
    if (Array.isArray(items)) return items;
    this.#stopWatchingItems();
    const outcome = track(this, 'items', () => {
      const given = rows.items;
      return Array.isArray(given) ? given : [...given];
    });
    this.#stopItems = outcome.stop;
    return resultOf(outcome);
  }

  /** Runs further code, whose signals count as those of the node's own until that runs again. */
  watchAlso(work: () => boolean): boolean {
    const outcome = track(this, 'code', work);
    (this.#stopOthers ??= []).push(outcome.stop);
    return resultOf(outcome);
  }

  /** Runs what is stale, as the start of a pass. */
  rerun(pass: Pass): void {
    const { record } = this;
    this.#countRun();
    if (this.staleness === 'items' && !this.isUnfinished && isSignal(record.repetition?.items)) {
      this.#begin(pass, true);
      keepSpecimen(emptyRows);
      const rows = new Rows(
        record,
        record.repetition!,
        new LastingRows(record, record.shownListing!.records),
      );
      resolveRows(record, rows, this.itemsOf(rows), pass);
      if (record.listing !== record.shownListing) pass.changed.push(record);
      return;
    }
    record.open(record.origin, nextStamp());
    if (this.#base) become(record, this.#base);
    record.callback = this.#callback;
    // The root of a plain template has no code of its own, and its model may have changed in any way.
    if (!record.origin.name) {
      this.#begin(pass, true);
      record.run.restart(record.run.model);
    }
    record.extras!.shownMemo = undefined;
    resolve(record, this.#done, pass);
  }

  undo(): void {
    this.owner.abandon(this, this.#wasStale);
  }

  markStale(staleness: Staleness): void {
    const was = this.staleness;
    if (was !== 'code') this.staleness = staleness;
    if (was === 'fresh') this.owner.enqueue(this);
  }

  context(): Context {
    const turn = this.record.turn!;
    const index = (): number => (this.#index ??= signal(turn.index)).value;
    const item = (): unknown => (this.#item ??= signal(turn.item)).value;
    return {
      get index(): number {
        return index();
      },
      get item(): unknown {
        return item();
      },
      fixed: turn.fixed,
    };
  }

  /** Tells those who have read `node.ctx` of a new index or item. */
  syncContext(): void {
    if (!this.#index && !this.#item) return;
    const { turn } = this.record;
    if (this.#index) this.#index.value = turn!.index;
    if (this.#item) this.#item.value = turn!.item;
  }

  stop(): void {
    this.#stopCode?.();
    this.#stopCode = this.#base = this.#callback = undefined;
    this.#stopWatchingItems();
    this.#forgetErrors();
    this.staleness = 'fresh';
  }

  #begin(pass: Pass, wasStale: boolean): void {
    // Its own subscription to `ctx` must not ask for another run.
    this.staleness = 'code';
    this.syncContext();
    this.staleness = 'fresh';
    this.isUnfinished = false;
    this.#forgetErrors();
    this.#wasStale = wasStale;
    pass.undoing.push(this);
  }

  #stopWatchingItems(): void {
    this.#stopItems?.();
    this.#stopItems = undefined;
  }

  #forgetErrors(): void {
    if (this.leftovers) for (const watcher of this.leftovers) watcher.stop();
    if (this.#stopOthers) for (const stop of this.#stopOthers) stop();
    this.leftovers = this.#stopOthers = undefined;
  }

  #countRun(): void {
    if (this.#flush !== currentFlush()) [this.#flush, this.#runs] = [currentFlush(), 0];
    if (++this.#runs <= MAX_RUNS) return;
    const { name, blueprint } = this.record.origin;
    const message = `An update loop: "${name}" ran ${MAX_RUNS} times, as its signals keep changing. Look for a method or an effect that writes a signal which it also depends on.`;
    throw new LimitError('too-deep', message, blueprint.position);
  }
}

/** The rows of a list whose signal has changed. A row whose item is the same stays closed, and does not run. */
export class LastingRows extends LiveRows {
  override take(key: unknown, shape: Shape, item?: unknown, index?: number): Live {
    const row = this.claim(key);
    if (!row) return this.make(shape);
    const turn = row.turn!;
    if (index === undefined || !Object.is(turn.item, item)) return row.open(shape, this.stamp);
    if (turn.index !== index) {
      turn.index = index;
      watcherOf(row)?.syncContext();
    }
    return row;
  }
}

const emptyRows = (record: Live): LastingRows => new LastingRows(record, []);
