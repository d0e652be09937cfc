// The first half of an update: it runs the model and lists what differs, without touching the page.
import { placePieces, type Piece } from '../../dom/content.ts';
import { writeNode } from '../../dom/write.ts';
import { around } from '../around.ts';
import { blame } from '../complaints.ts';
import { sameValues } from '../edits.ts';
import { enter, fallBack } from '../include.ts';
import { Rows } from '../rows.ts';
import type { Instance } from '../run.ts';
import type { Inclusion, Repetition } from '../state.ts';
import { visit } from '../visit.ts';
import { compare } from './compare.ts';
import type { Pass } from './pass.ts';
import { objectList, type Live } from './record.ts';

/** A component in a page. It runs the code of its nodes itself, to learn which signals each one reads. */
export interface Tracker extends Instance {
  visit(record: Live, done: boolean, pass: Pass): boolean;
  itemsOf(record: Live, rows: Rows): Iterable<unknown>;
  /** Runs a fallback. When a signal that it read changes, the including code runs again. */
  watchFallback(record: Live, fill: () => boolean): boolean;
  /** Whether a child can stay as it is, since its parent has run and not asked for it. */
  spares(parent: Live, child: Live): boolean;
  /** Runs the code that fills this node again, at once. */
  update(record: Live): void;
  /** Calls back once the changes to signals so far are in the page. */
  afterDraw(callback: () => void): void;
}

export const trackerOf = (record: Live): Tracker | undefined => record.run.instance as Tracker | undefined;

/** Renders the unit that has this record again, as after an event. */
export function refresh(record: Live): void {
  const tracker = trackerOf(record);
  if (tracker) tracker.update(record);
  else record.view.update();
}

/** Runs the model for an open record and all below it. Any record can be the start. */
export function resolve(record: Live, doneAbove: boolean, pass: Pass): void {
  const tracker = record.run.instance as Tracker | undefined;
  if (!record.extras?.memo || !record.isKept) {
    const done = tracker ? tracker.visit(record, doneAbove, pass) : visit(record, doneAbove);
    if (!record.extras?.memo || !record.isKept) {
      resolveInside(record, done, pass);
      if (record.shownShape) compare(record, pass);
    }
  }
  record.closed = true;
}

function resolveInside(record: Live, done: boolean, pass: Pass): void {
  const { content, extras } = record;
  if (record.shows === 'nothing') return;
  if (extras?.repetition) resolveRepetition(record, extras.repetition, pass);
  else if (content !== undefined) {
    if (typeof content === 'object')
      record.content = claimPieces(record, placePieces(content, around(record)), pass);
  } else if (extras?.inclusion) resolveInclusion(record, extras.inclusion, pass);
  else if (extras?.rows) {
    for (const row of extras.rows) resolve(row as Live, done, pass);
    listRows(record, extras.rows as Live[]);
  } else resolveChildren(record, done, pass);
}

function resolveChildren(record: Live, done: boolean, pass: Pass): void {
  const { id, instance } = record.run;
  const shapes = record.shape.children;
  for (let index = 0; index < shapes.length; index++) {
    const shape = shapes[index];
    const { slot } = shape;
    const known = record.children?.[slot];
    const isReached = known?.stamp === record.stamp;
    if (instance && known) {
      if (isReached) known.origin.wasReached = true;
      else if ((instance as Tracker).spares(record, known)) continue;
    }
    const child = isReached ? known : record.child(shape);
    const isPlainLeaf = !child.extras && typeof child.content !== 'object' && !child.shape.children.length;
    if (!isPlainLeaf || child.shape.unservedIn !== id) {
      resolve(child, done, pass);
      continue;
    }
    // Most nodes are filled by their row, and hold only text. There is no code to run for those.
    if (child.shownShape) compare(child, pass);
    child.closed = true;
  }
}

function resolveRepetition(record: Live, repetition: Repetition, pass: Pass): void {
  try {
    const rows = new Rows(record, repetition);
    const given = repetition.items;
    const items = Array.isArray(given) ? given : (trackerOf(record)?.itemsOf(record, rows) ?? rows.items);
    resolveRows(record, rows, items, pass);
  } catch (error) {
    // The items and their keys are the model's code too.
    throw blame(error, record);
  }
}

export function resolveRows(record: Live, rows: Rows, items: Iterable<unknown>, pass: Pass): void {
  const hasSeparator = record.shape.separator !== undefined;
  if (!hasSeparator && Array.isArray(items)) return resolveArray(record, rows, items, pass);
  const records = objectList<Live>();
  for (const item of items) {
    const separator = hasSeparator && (rows.separator(item) as Live | undefined);
    if (separator) {
      records.push(separator);
      resolve(separator, false, pass);
    }
    const row = rows.row(item) as Live;
    records.push(row);
    if (!row.closed) resolve(row, false, pass);
  }
  listRows(record, records);
}

/** The usual case. A page may have a short list in each row of a long one, so the same rows again need no new list. */
function resolveArray(record: Live, rows: Rows, items: readonly unknown[], pass: Pass): void {
  const extras = record.extend();
  const shown = extras.shownListing;
  const old = record.shownRows;
  let records = old ? undefined : objectList<Live>();
  let count = 0;
  for (; count < items.length; count++) {
    const row = rows.row(items[count]) as Live;
    if (!records && (count === old!.length || old![count] !== row)) records = old!.slice(0, count);
    records?.push(row);
    if (!row.closed) resolve(row, false, pass);
  }
  // A copy has no spare room.
  extras.listing = !records && count === old!.length ? shown : { records: (records ?? old!).slice(0, count) };
}

function listRows(record: Live, records: Live[]): void {
  const extras = record.extend();
  const old = record.shownRows;
  // A copy has no spare room, which counts where each row has a short list of its own.
  extras.listing = old && sameValues(old, records) ? extras.shownListing : { records: records.slice() };
}

function resolveInclusion(record: Live, inclusion: Inclusion, pass: Pass): void {
  const { template, key, fallback } = inclusion;
  const checkpoint = fallback && pass.checkpoint();
  try {
    pass.noteTemplate(template);
    const root = enter(record, inclusion) as Live;
    resolve(root, false, pass);
    const listing = root.shownShape ? record.shownListing! : { records: [root], template, key, fallback };
    listing.fallback = fallback;
    record.extend().listing = listing;
  } catch (error) {
    if (checkpoint) pass.rollBack(checkpoint);
    resolveFallback(record, error, pass);
  }
}

/** Fills an open record whose inclusion has failed. Without a fallback, it throws. */
export function resolveFallback(record: Live, error: unknown, pass: Pass): void {
  const fill = (): boolean => fallBack(record, error, () => retry(record));
  const tracker = record.inclusion!.fallback && trackerOf(record);
  resolveInside(record, tracker ? tracker.watchFallback(record, fill) : fill(), pass);
}

export function retry(record: Live): void {
  for (let outer: Live | undefined = record; outer; outer = outer.parent) {
    if (outer.extras) outer.extras.shownMemo = undefined;
  }
  refresh(record);
}

/** A node can stand in one place only. Further places get its markup, as in a string. */
function claimPieces(record: Live, pieces: readonly Piece[], { given }: Pass): readonly Piece[] {
  const claimed = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (given.has(piece)) return writeNode(piece);
    given.add(piece);
    return piece;
  });
  return sameValues(record.shownContent, claimed) ? (record.shownContent as Piece[]) : claimed;
}
