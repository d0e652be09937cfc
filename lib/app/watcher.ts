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
import { Subscription } from './subscription.ts';

/** What has to run again: nothing, the rows whose items are new, or the node's own code. */
export type Staleness = 'fresh' | 'items' | 'code';

/** What a watcher needs of its component. */
export interface Owner {
  enqueue(watcher: NodeWatcher): void;
  /** Hears that a pass in which the watcher ran was dropped. */
  abandon(watcher: NodeWatcher, wasStale: boolean): void;
}

const MAX_RUNS = 100;

export const watcherOf = (record: Live): NodeWatcher | undefined => record.watcher as NodeWatcher | undefined;

/** What few watchers need. It stands apart, since a long list has a watcher for each row. */
interface Rarities {
  /** What the code above had made of the node, where that is more than the template. */
  base?: State;
  items?: Subscription<Staleness>;
  others?: Subscription<Staleness>[];
  /** Copies of its turn's, for code that has read `node.ctx`. */
  index?: Signal<number>;
  item?: Signal<unknown>;
}

/**
 * Runs one node's method or callback, and notices when a signal that it read changes. It keeps what the node was
 * given from above, so that the node can run again without its parent.
 *
 * - While `staleness` is not `'fresh'`, it is in its owner's queue.
 * - While `isUnfinished`, the wanted side of its record is left from a failed update, and nothing below may run alone.
 */
export class NodeWatcher implements Watcher {
  declare readonly record: Live;
  declare readonly owner: Owner;
  declare staleness: Staleness;
  declare isUnfinished: boolean;
  /**
   * Set while its last run has ended in an error: the watchers of the new nodes that went down with it. They wait
   * for the change that may mend the error.
   */
  declare leftovers: NodeWatcher[] | undefined;

  declare private code: Subscription<Staleness> | undefined;
  declare private callback: Callback | undefined;
  declare private done: boolean;
  declare private wasStale: boolean;
  declare private rarities: Rarities | undefined;
  /** The last flush in which it ran alone, and how often. */
  declare private flush: number;
  declare private runs: number;

  // As in `State`, the fields are only declared above, since defining each one first would take twice the time.
  constructor(record: Live, owner: Owner) {
    this.record = record;
    this.owner = owner;
    this.staleness = 'fresh';
    this.isUnfinished = false;
    this.leftovers = undefined;
    this.code = undefined;
    this.callback = undefined;
    this.done = false;
    this.wasStale = false;
    this.rarities = undefined;
    this.flush = 0;
    this.runs = 0;
    record.watcher = this;
  }

  get hasCode(): boolean {
    return this.code !== undefined;
  }

  /** Does what `visit` does, and subscribes to what the code reads. */
  visit(done: boolean, pass: Pass): boolean {
    const { record, code } = this;
    const { shape, extras, turn } = record;
    const wasStale = this.staleness !== 'fresh' || this.isUnfinished;
    const isAsWritten = shape === record.origin && record.shows === (shape.hidden ? 'content' : 'element');
    if (!isAsWritten || !record.isPristine) (this.rarities ??= {}).base = copyOf(record);
    else if (this.rarities) this.rarities.base = undefined;
    this.callback = turn ? turn.callback : extras?.callback;
    this.done = done;
    // `memo` knows nothing of the signals that the code read after it.
    if (wasStale && extras) extras.shownMemo = undefined;
    this.begin(pass, wasStale);
    if (code && extras?.shownMemo) return this.visitRemembered(code, done);
    this.rarities?.items?.dispose();
    return (code ?? (this.code = new Subscription<Staleness>(this, 'code'))).track(visit, record, done);
  }

  /** A node that `memo` keeps still shows what it read the last time. */
  private visitRemembered(old: Subscription<Staleness>, done: boolean): boolean {
    const next = new Subscription<Staleness>(this, 'code');
    try {
      return next.track(visit, this.record, done);
    } finally {
      if (this.record.isKept) next.dispose();
      else {
        old.dispose();
        this.code = next;
        this.rarities?.items?.dispose();
      }
    }
  }

  /** Reads the items of its repetition. A signal's new items need no new run of the method; a generator's do. */
  itemsOf(rows: Rows): Iterable<unknown> {
    const { items } = this.record.repetition!;
    if (Array.isArray(items)) return items;
    const rarities = (this.rarities ??= {});
    return (rarities.items ??= new Subscription<Staleness>(this, 'items')).track(readItems, rows);
  }

  /** Runs further code, whose signals count as those of the node's own until that runs again. */
  watchAlso(work: () => boolean): boolean {
    const subscription = new Subscription<Staleness>(this, 'code');
    ((this.rarities ??= {}).others ??= []).push(subscription);
    return subscription.track(work);
  }

  /** Runs what is stale, as the start of a pass. */
  rerun(pass: Pass): void {
    const { record } = this;
    this.countRun();
    if (this.staleness === 'items' && !this.isUnfinished && isSignal(record.repetition?.items)) {
      this.begin(pass, true);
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
    if (this.rarities?.base) become(record, this.rarities.base);
    record.callback = this.callback;
    // The root of a plain template has no code of its own, and its model may have changed in any way.
    if (!record.origin.name) {
      this.begin(pass, true);
      record.run.restart(record.run.model);
    }
    if (record.extras) record.extras.shownMemo = undefined;
    resolve(record, this.done, pass);
  }

  undo(): void {
    this.owner.abandon(this, this.wasStale);
  }

  markStale(staleness: Staleness): void {
    const was = this.staleness;
    if (was !== 'code') this.staleness = staleness;
    if (was === 'fresh') this.owner.enqueue(this);
  }

  context(): Context {
    const turn = this.record.turn!;
    const rarities = (this.rarities ??= {});
    return {
      get index(): number {
        return (rarities.index ??= signal(turn.index)).value;
      },
      get item(): unknown {
        return (rarities.item ??= signal(turn.item)).value;
      },
      fixed: turn.fixed,
    };
  }

  /** Tells those who have read `node.ctx` of a new index or item. */
  syncContext(): void {
    const { rarities, record } = this;
    if (rarities?.index) rarities.index.value = record.turn!.index;
    if (rarities?.item) rarities.item.value = record.turn!.item;
  }

  stop(): void {
    const { rarities } = this;
    this.code?.dispose();
    this.code = this.callback = undefined;
    this.staleness = 'fresh';
    if (rarities || this.leftovers) this.forgetErrors();
    if (!rarities) return;
    rarities.items?.dispose();
    rarities.base = undefined;
  }

  private begin(pass: Pass, wasStale: boolean): void {
    if (this.rarities || this.leftovers) {
      // Its own subscription to `ctx` must not ask for another run.
      this.staleness = 'code';
      this.syncContext();
      this.forgetErrors();
    }
    this.staleness = 'fresh';
    this.isUnfinished = false;
    this.wasStale = wasStale;
    pass.undoing.push(this);
  }

  private forgetErrors(): void {
    const { leftovers, rarities } = this;
    this.leftovers = undefined;
    if (leftovers) for (const watcher of leftovers) watcher.stop();
    if (rarities?.others) for (const other of rarities.others.splice(0)) other.dispose();
  }

  private countRun(): void {
    const flush = currentFlush();
    if (this.flush !== flush) this.runs = 0;
    this.flush = flush;
    if (++this.runs <= MAX_RUNS) return;
    const { name, blueprint } = this.record.origin;
    const message = `An update loop: "${name}" ran ${MAX_RUNS} times, as its signals keep changing. Look for a method or an effect that writes a signal which it also depends on.`;
    throw new LimitError('too-deep', message, blueprint.position);
  }
}

function readItems({ items }: Rows): unknown[] {
  return Array.isArray(items) ? items : [...items];
}

/** The rows of a list whose signal has changed. A row whose item is the same stays closed, and does not run. */
class LastingRows extends LiveRows {
  override take(key: unknown, shape: Shape, item?: unknown, index?: number): Live {
    const row = this.claim(key);
    if (!row) return this.make(shape);
    const turn = row.turn!;
    if (index === undefined || !Object.is(turn.item, item)) return row.open(shape, this.stamp);
    if (turn.index !== index) {
      turn.index = index;
      (row.watcher as NodeWatcher | undefined)?.syncContext();
    }
    return row;
  }
}

const emptyRows = (record: Live): LastingRows => new LastingRows(record, []);
