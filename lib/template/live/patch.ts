// Brings one record that is in the page to what the model wants.
import { childrenOf } from '../../dom/tree.ts';
import { patchAttributes } from './attributes.ts';
import { equipAtOnce, unbind, warnOfIdleRef } from './bind.ts';
import { build, buildContent, cloneOf } from './build.ts';
import { findFixedText, touchAround, touchInside, type Stretch } from './nodes.ts';
import type { Pass } from './pass.ts';
import type { Listing, Live } from './record.ts';
import { clear, release, releaseContent } from './release.ts';
import { changeInPlace } from './text.ts';

export function patch(record: Live, pass: Pass): void {
  const { shows, extras } = record;
  if (extras) extras.shownMemo = extras.memo;
  if (shows === 'nothing' && record.showsNothing && record.shape === record.shownShape) return;
  if (record.shape !== record.shownShape || shows === 'nothing' || record.showsNothing) {
    touchAround(record, pass);
    clear(record, pass);
    return build(record, pass);
  }

  const gainsTags = shows === 'element' && !record.element;
  if (gainsTags) showTags(record, pass);
  else if (shows !== 'element' && record.element) hideTags(record, pass);
  patchContent(record, pass);
  if (!record.element) return warnOfIdleRef(record);
  if (!record.settings) return;
  if (!gainsTags) {
    patchAttributes(record, pass);
    pass.rebound.push(record);
  } else if (!equipAtOnce(record, pass)) pass.unbound.push(record);
}

function showTags(record: Live, pass: Pass): void {
  touchAround(record, pass);
  pass.arranger.isCautious = true;
  record.element = cloneOf(record.shape, false, pass);
  touchInside(record, undefined, pass);
}

export function hideTags(record: Live, pass: Pass): void {
  touchAround(record, pass);
  pass.arranger.isCautious = true;
  if (record.shownChildren) findFixedText(record, record.shownShape!);
  else if (!record.shownListing) record.nodes ??= childrenOf(record.element!);
  unbind(record, pass);
  record.element = undefined;
}

function patchContent(record: Live, pass: Pass): void {
  const { listing, shownListing, content } = record;
  if (listing === shownListing && (listing || Object.is(content, record.shownContent))) return;
  if (!listing && !shownListing && changeInPlace(record)) return;
  if (listing && shownListing) return patchRows(record, listing, pass);
  touchInside(record, undefined, pass);
  releaseContent(record, pass);
  buildContent(record, pass);
}

function patchRows(record: Live, listing: Listing, pass: Pass): void {
  const { stamp } = pass;
  const stretch = stretchBetween(record.shownListing!.records, listing.records);
  const { old, wanted: rows } = stretch ?? { old: record.shownListing!.records, wanted: listing.records };
  touchInside(record, undefined, pass, stretch);
  for (let index = 0; index < rows.length; index++) {
    const { turn } = rows[index];
    if (turn) turn.listedIn = stamp;
  }
  for (let index = 0; index < old.length; index++)
    if (old[index].turn?.listedIn !== stamp) release(old[index], pass);
  record.extend().shownListing = listing;
  for (let index = 0; index < rows.length; index++) if (!rows[index].shownShape) build(rows[index], pass);
}

/** The rows between the common head and the common tail, with the first of the tail, if they are few. */
function stretchBetween(old: readonly Live[], wanted: readonly Live[]): Stretch | undefined {
  const shorter = Math.min(old.length, wanted.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === wanted[head]) head++;
  while (head + tail < shorter && old[old.length - 1 - tail] === wanted[wanted.length - 1 - tail]) tail++;
  if (!tail || 2 * (head + tail) < old.length) return undefined;
  return {
    old: old.slice(head, old.length - tail + 1),
    wanted: wanted.slice(head, wanted.length - tail + 1),
  };
}
