// Brings one record that is in the page to what the model wants.
import { childrenOf } from '../../dom/tree.ts';
import { patchAttributes } from './attributes.ts';
import { unbind, warnOfIdleRef } from './bind.ts';
import { build, buildContent, cloneOf } from './build.ts';
import { findFixedText, touchAround, touchInside } from './nodes.ts';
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
  patchAttributes(record, pass, gainsTags);
  (gainsTags ? pass.unbound : pass.rebound).push(record);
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
  touchInside(record, undefined, pass);
  if (listing && shownListing) return patchRows(record, listing, pass);
  releaseContent(record, pass);
  buildContent(record, pass);
}

function patchRows(record: Live, listing: Listing, pass: Pass): void {
  const { stamp } = pass;
  const { records: rows } = listing;
  const { records: old } = record.shownListing!;
  for (let index = 0; index < rows.length; index++) {
    const { turn } = rows[index];
    if (turn) turn.listedIn = stamp;
  }
  for (let index = 0; index < old.length; index++)
    if (old[index].turn?.listedIn !== stamp) release(old[index], pass);
  record.extend().shownListing = listing;
  for (let index = 0; index < rows.length; index++) if (!rows[index].shownShape) build(rows[index], pass);
}
