import type { Piece } from '../../dom/content.ts';
import { sameValues } from '../edits.ts';
import type { Output } from '../run.ts';
import { UNSET, type Setting } from '../setting.ts';
import type { Shape } from '../shape.ts';
import { State, type Extras, type Inclusion, type RowList } from '../state.ts';
import type { Context, Fallback } from '../types.ts';

/** What a record needs of its view. */
export interface LiveOutput extends Output<State> {
  /** Whether this update ignores `memo`, because a template has another edition now. */
  readonly isAfresh: boolean;
  /** Finds the child that a record's last shape had for this one. Only views with editions have it. */
  readonly predecessor: ((record: Live, child: Shape) => Live | undefined) | undefined;
  /** The calls that wait for the next update to succeed. */
  readonly afterUpdate: (() => void)[];
  update(): void;
  /** Puts a closed record on the list again, if it has had its turn in the update that is running. */
  reopen(record: Live): boolean;
  /** Hears that one of its elements listens for this type of event. */
  expect(type: string): void;
  hear(record: Live, handler: Setting, event: Event): void;
}

/** What ties a record in a component to the signals that its code has read. */
export interface Watcher {
  /** Gives `node.ctx`, so as to notice who reads the index. */
  context(): Context;
  stop(): void;
}

/** The records that a node shows as its content: rows, or the root of what it includes. */
export interface Listing {
  readonly records: readonly Live[];
  /** For a root: what tells whether the next inclusion is the same one. */
  readonly template?: object;
  readonly key?: unknown;
  /** For a root: the latest inclusion's, for an error that a component below throws later. */
  fallback?: Fallback;
}

export interface LiveExtras extends Extras {
  listing: Listing | undefined;
  shownListing: Listing | undefined;
  /** The values given to `memo`. */
  memo: unknown[] | undefined;
  shownMemo: unknown[] | undefined;
}

/** V8 takes `[]` for a list of integers, and throws away optimized code when the first object comes. */
export const objectList = <Item>(): Item[] => [null as Item].slice(1);

const NO_ROWS = /* @__PURE__ */ objectList<Live>();

let stamps = 0;

export const nextStamp = (): number => ++stamps;

/**
 * The one record of a node in the page. What it inherits says what the model wants, and the fields that start
 * with `shown` say what the page has. An update has two halves: `resolve` runs the model, which changes only the
 * wanted side, and `commit` brings the page to it. So a model that throws leaves the page and this side whole.
 *
 * - A record is in the page exactly while it has a `shownShape`.
 * - It has an `element` exactly while it shows its tags. Without one, it has `nodes` or a listing, or shows nothing.
 * - Its content is `shownListing` if it has one; else `shownContent` if it has that; else the shape's body.
 * - The wanted side counts only for a record that the running update has opened and that `memo` has not kept.
 */
export class Live extends State {
  declare readonly parent: Live | undefined;
  /** `resolve` has placed any clean HTML by the time that the page is changed. */
  declare content: string | number | readonly Piece[] | undefined;
  declare children: (Live | undefined)[] | undefined;
  /** Grows with each opening. A child that has its parent's stamp was opened since its parent was. */
  declare stamp: number;
  declare extras: LiveExtras | undefined;
  /** In a component, each record that has code has one. */
  declare watcher: Watcher | undefined;

  declare shownShape: Shape | undefined;
  declare shownContent: Live['content'];
  declare element: Element | undefined;
  /**
   * For a body that has named nodes: by the numbers of the bones, the fixed nodes, the wrappers and, at the slots of
   * the named ones, their records. Fixed text is missing until it is needed, and `null` if it was gone by then.
   *
   * For other content: all its nodes, or nothing where those are simply the element's children.
   */
  declare nodes: (Node | null)[] | undefined;

  constructor(shape: Shape, parent: Live | undefined, stamp: number, run: State['run'] = parent!.run) {
    super(shape, parent, run);
    this.stamp = stamp;
    this.watcher = undefined;
    this.shownShape = undefined;
    this.shownContent = undefined;
    this.element = undefined;
    this.nodes = undefined;
  }

  override extend(): LiveExtras {
    return (this.extras ??= {
      inclusion: undefined,
      rows: undefined,
      repetition: undefined,
      callback: undefined,
      listing: undefined,
      shownListing: undefined,
      memo: undefined,
      shownMemo: undefined,
    });
  }

  get view(): LiveOutput {
    return this.run.output as LiveOutput;
  }

  get listing(): Listing | undefined {
    return this.extras?.listing;
  }

  get shownListing(): Listing | undefined {
    return this.extras?.shownListing;
  }

  /** The records of `shownListing`, unless that is the root of an included template. */
  get shownRows(): readonly Live[] | undefined {
    const listing = this.shownListing;
    return listing && !listing.template ? listing.records : undefined;
  }

  /** `nodes` as the list of the children by slot, while it is that. One array serves both, to save memory. */
  get shownChildren(): Live[] | undefined {
    const hasChildren = this.shownContent === undefined && this.shownShape?.children.length;
    return hasChildren ? (this.nodes as unknown as Live[] | undefined) : undefined;
  }

  /** The records of its content in the page. */
  get shownInside(): readonly Live[] | undefined {
    const { shownChildren } = this;
    return shownChildren
      ? this.shownShape!.children.map(({ slot }) => shownChildren[slot])
      : this.shownListing?.records;
  }

  get showsNothing(): boolean {
    return !this.element && !this.nodes && !this.shownListing;
  }

  /** Whether `memo` has found nothing new. */
  get isKept(): boolean {
    const { extras } = this;
    return extras !== undefined && extras.memo !== undefined && extras.memo === extras.shownMemo;
  }

  /** Whether the page has this node in another edition of its template, which can be given this shape. */
  get isReshaped(): boolean {
    const { shape, shownShape } = this;
    return !!this.view.predecessor && shownShape?.name === shape.name && shownShape?.root !== shape.root;
  }

  /** Whether what is inside it in the page can serve again. */
  get lasts(): boolean {
    return this.shownShape === this.shape || (!!this.shownShape && this.isReshaped);
  }

  override get context(): Context {
    return this.watcher?.context() ?? super.context;
  }

  /** Starts it from the template again, for the model to fill. It runs for each node, and so does all in one. */
  open(shape: Shape, stamp: number): this {
    this.shape = shape;
    this.origin = shape;
    this.stamp = stamp;
    this.closed = false;
    this.shows = shape.hidden ? 'content' : 'element';
    this.content = undefined;
    this.children = this.nodes && shape === this.shownShape ? this.shownChildren : undefined;
    for (let each = this.settings; each; each = each.next) each.value = UNSET;
    const { extras } = this;
    if (extras) {
      extras.inclusion = extras.rows = extras.repetition = extras.callback = undefined;
      extras.listing = extras.memo = undefined;
    }
    return this;
  }

  override reset(shape: Shape): void {
    forgetChildren(this);
    super.reset(shape);
    if (shape === this.shownShape) this.children = this.shownChildren;
  }

  override child(shape: Shape): Live {
    const child = this.children?.[shape.slot];
    if (!child && (this.shownShape || this.closed)) return addChild(this, shape);
    if (!child)
      return ((this.children ??= Array(this.shape.boneCount))[shape.slot] = new Live(
        shape,
        this,
        this.stamp,
      ));
    return child.stamp === this.stamp || this.closed ? child : child.open(shape, this.stamp);
  }

  override hasReached(child: Live): boolean {
    return child.stamp === this.stamp;
  }

  override startRows(): LiveRows {
    return new LiveRows(this, (this.lasts && this.shownRows) || NO_ROWS);
  }

  override includedRoot(shape: Shape): Live {
    const root = this.isIncluding(this.inclusion!) ? this.shownListing!.records[0] : undefined;
    return root?.open(shape, nextStamp()) ?? new Live(shape, this, nextStamp());
  }

  isIncluding({ template, key }: Inclusion): boolean {
    const listing = this.shownListing;
    return listing?.template === template && Object.is(listing.key, key) && this.lasts;
  }

  override remember(values: unknown[]): boolean {
    const extras = this.extend();
    const isSame = !this.view.isAfresh && sameValues(extras.shownMemo, values);
    extras.memo = isSame ? extras.shownMemo : values;
    return isSame;
  }

  override reopen(): Live | undefined {
    return this.view.reopen(this) ? this : undefined;
  }

  override hear(handler: Setting, event: Event): void {
    this.view.hear(this, handler, event);
  }
}

/** Makes the children that the model has reached start from the template again. */
function forgetChildren(record: Live): void {
  for (const child of record.reachedChildren as Live[]) {
    forgetChildren(child);
    child.stamp = 0;
  }
}

function addChild(record: Live, shape: Shape): Live {
  const { stamp, closed } = record;
  const isConverting =
    record.shownChildren && !closed && record.shape !== record.shownShape && record.isReshaped;
  const old = isConverting ? record.view.predecessor!(record, shape) : undefined;
  const child = old ? old.open(shape, stamp) : new Live(shape, record, stamp);
  child.closed = closed;
  return ((record.children ??= Array(record.shape.boneCount))[shape.slot] = child);
}

/** Hands out each row of the last update once, by key. Rows of one key go in their old order. */
export class LiveRows implements RowList {
  readonly parent: Live;
  #old: readonly Live[];
  /** How many more rows it may pass in searches, before a map of the keys pays. */
  #patience: number;
  readonly stamp = nextStamp();
  #next = 0;
  /** For each key, the index of its first free row; and for each row, that of the next with its key. */
  #firstByKey: Map<unknown, number> | undefined;
  #followers: Int32Array | undefined;

  constructor(parent: Live, old: readonly Live[]) {
    this.parent = parent;
    this.#old = old;
    this.#patience = 3 * old.length;
  }

  take(key: unknown, shape: Shape): Live {
    const row = this.claim(key);
    return row ? row.open(shape, this.stamp) : this.make(shape);
  }

  make(shape: Shape): Live {
    return new Live(shape, this.parent, this.stamp);
  }

  claim(key: unknown): Live | undefined {
    const old = this.#old;
    if (!this.#firstByKey) {
      // Most updates keep the order, and need no map.
      if (this.#next === old.length) return undefined;
      if (old[this.#next].turn!.key === key) return old[this.#next++];
      if (this.#patience > 0) return this.#search(key);
      this.#mapKeys();
    }
    const index = this.#firstByKey!.get(key) ?? -1;
    if (index < 0) return undefined;
    this.#firstByKey!.set(key, this.#followers![index]);
    return old[index];
  }

  /** Takes a row from further on. Those before it move up, and stay free in their order. */
  #search(key: unknown): Live | undefined {
    if (this.#patience === 3 * this.#old.length) this.#old = this.#old.slice();
    const old = this.#old as Live[];
    let index = this.#next;
    while (index < old.length && old[index].turn!.key !== key) index++;
    this.#patience -= index - this.#next;
    if (index === old.length) return undefined;
    const row = old[index];
    for (; index > this.#next; index--) old[index] = old[index - 1];
    this.#next++;
    return row;
  }

  #mapKeys(): void {
    const old = this.#old;
    const firstByKey = (this.#firstByKey = new Map<unknown, number>());
    const followers = (this.#followers = new Int32Array(old.length));
    for (let index = old.length; index-- > this.#next;) {
      const { key } = old[index].turn!;
      followers[index] = firstByKey.get(key) ?? -1;
      firstByKey.set(key, index);
    }
  }
}
