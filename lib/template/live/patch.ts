// Each function that patches returns whether the list of nodes that its subject shows has changed.
import { importNode, parseFragment } from '#platform';
import { childrenOf, contentOf, TEXT, type Tag } from '../../dom/tree.ts';
import { markOptions } from '../options.ts';
import type { State } from '../state.ts';
import { arrange } from './arrange.ts';
import { patchAttributes } from './attributes.ts';
import { bind, release } from './bind.ts';
import { Live, nodesOf, type Entry, type Pass } from './live.ts';
import { sameValues } from './match.ts';

/** Makes the page show a resolved state. `host` is the element in which its nodes stand. */
export function patch(live: Live, state: State, host: Tag, pass: Pass): boolean {
  live.pass = pass;
  if (live.overdue) for (const change of live.overdue.splice(0)) change();
  const { shape, attributes, match, bindings } = state;
  if (match?.kept && match.live === live) return false;
  const selection = bindings?.selection;
  const masked = state.masked || match?.standIns !== undefined;
  const hidden = state.hidden || masked;
  const rebuilt = live.shape !== shape || (live.masked && !masked);
  if (rebuilt) {
    if (live.shape) release(live, pass);
    live.attach(shape, importNode(pass.document, shape.skeleton, true));
  }
  if (attributes !== live.attributes && !hidden) {
    patchAttributes(live.element, live.attributes, attributes);
    live.attributes = attributes;
  }
  const moved = settle(live, hidden, patchContent(live, state, hidden ? host : shape.tag, pass), pass);
  const lastSelection = live.bindings?.selection;
  if (!masked && (selection || lastSelection)) {
    markOptions(live.element, selection ?? [], live.edited || !sameValues(selection, lastSelection ?? []));
  }
  live.masked = masked;
  live.memo = match?.memo;
  if (bindings || live.bindings) bind(live, bindings, pass);
  return rebuilt || moved;
}

/** Puts an element's nodes into it or, if its tags are hidden, leaves that to the element around it. */
function settle(live: Live, hidden: boolean, changed: boolean, pass: Pass): boolean {
  const toggled = live.hidden !== hidden;
  live.hidden = hidden;
  if (live.rearranged) [changed, live.rearranged] = [true, false];
  if (!hidden && (changed || toggled)) arrange(contentOf(live.element), nodesOf(live.entries), pass);
  return toggled || (hidden && changed);
}

function patchContent(live: Live, state: State, host: Tag, pass: Pass): boolean {
  const { content } = state;
  const rows = state.match?.standIns ?? state.rows;
  const old = live.entries;
  const oldContent = live.content;
  if (rows) return patchRows(live, rows, host, pass);

  if (content === undefined) {
    const restored = oldContent !== undefined || live.hasRows;
    if (restored) {
      releaseUnused(old, pass);
      live.attachBody(contentOf(importNode(pass.document, state.shape.skeleton, true)).firstChild);
    }
    return patchBody(live.entries, state, host, pass) || restored;
  }

  if (content === oldContent) return false;
  live.content = content;
  if (typeof content === 'string') {
    // A text node is used again, unless it is the model's own or a translator has swapped it out.
    const text = old.length === 1 && typeof oldContent !== 'object' && (old[0] as Text);
    if (text && text.nodeType === TEXT && text.parentNode) {
      text.data = content;
      return false;
    }
    live.entries = [pass.document.createTextNode(content)];
  } else {
    if (typeof oldContent === 'object' && sameValues(oldContent, content)) return false;
    live.entries = content.flatMap((piece) =>
      typeof piece === 'string'
        ? childrenOf(importNode(pass.document, parseFragment(piece, host), true))
        : piece,
    );
  }
  live.children = undefined;
  live.hasRows = false;
  releaseUnused(old, pass);
  return true;
}

function patchBody(entries: Entry[], state: State, host: Tag, pass: Pass): boolean {
  let changed = false;
  for (const entry of entries) {
    if (!(entry instanceof Live)) continue;
    if (entry.slot >= 0) {
      changed = patch(entry, state.children![entry.slot]!, host, pass) || changed;
    } else {
      const { hidden, tag } = entry.shape!;
      changed =
        settle(entry, hidden, patchBody(entry.entries, state, hidden ? host : tag, pass), pass) || changed;
    }
  }
  return changed;
}

function patchRows(live: Live, rows: State[], host: Tag, pass: Pass): boolean {
  const old = live.entries;
  let changed = old.length !== rows.length;
  live.entries = rows.map((row, index) => {
    const entry = row.match!.live ?? new Live();
    entry.key = row.key;
    changed = patch(entry, row, host, pass) || entry !== old[index] || changed;
    return entry;
  });
  live.content = live.children = undefined;
  live.hasRows = true;
  if (changed) releaseUnused(old, pass);
  return changed;
}

function releaseUnused(entries: Entry[], pass: Pass): void {
  for (const entry of entries) if (entry instanceof Live && entry.pass !== pass) release(entry, pass);
}
