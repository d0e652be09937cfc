// The second half of an update: it brings the page to what `resolve` has listed.
import { childrenOf, isElement, TEXT, unshadowed } from '../../dom/tree.ts';
import type { Shape } from '../shape.ts';
import { bind } from './bind.ts';
import { build } from './build.ts';
import { showSelection } from './controls.ts';
import { whenFree } from './editing.ts';
import { renewHandlers } from './flights.ts';
import { parentIn, standTogether, wantedIn } from './nodes.ts';
import type { Pass } from './pass.ts';
import { hideTags, patch } from './patch.ts';
import type { Live } from './record.ts';
import { release, releaseContent } from './release.ts';
import { changeSoleText, restoreTexts } from './text.ts';

/** The parts of a commit that `reshape` needs. In development it comes from another copy of the library. */
const TOOLS = { build, hideTags, release, releaseContent };

export type CommitTools = typeof TOOLS;

/** Gives nodes in the page the shapes of another edition of their template. Only varying templates bring it. */
export interface Reshaper {
  predecessor(record: Live, child: Shape): Live | undefined;
  reshape(record: Live, pass: Pass, tools: CommitTools): void;
}

/** One DOM parent, with the nodes that the view had in it and those that it wants there. */
export interface Change {
  readonly parent: Node;
  readonly old: Node[];
  readonly wanted: Node[];
  /** All that the view may remove, where that is not all of the parent's children. */
  present?(): Node[];
  restoreTexts?(): void;
}

/** Changes the records that were in the page, and builds those that are new. No node moves yet. */
export function patchAll(pass: Pass, reshaper: Reshaper | undefined): void {
  renewHandlers(pass.renewed);
  const { changed, retexted } = pass;
  for (let index = 0; index < retexted.length; index++) {
    if (!changeSoleText(retexted[index])) changed.push(retexted[index]);
  }
  // Parents go first here, so that each child finds its place in the new shape.
  if (reshaper) {
    for (const record of changed.toReversed()) {
      if (record.shownShape && record.isReshaped) reshaper.reshape(record, pass, TOOLS);
    }
  }
  for (let index = 0; index < changed.length; index++) {
    const record = changed[index];
    if (!record.shownShape) continue;
    pass.attempt(() => patch(record, pass), record);
    // Any change inside a `<select>` may bring or take the option that the model has chosen.
    for (let outer: Live | undefined = record; outer; outer = outer.parent) {
      if (outer.settings && outer.shape.tag.localName === 'select') pass.selects.add(outer);
    }
  }
}

export function changesOf(pass: Pass): Change[] {
  const changes: Change[] = [];
  if (!pass.hosts.size) return changes;
  for (const [parent, host] of pass.hosts) {
    const { record, wrapper, old } = host;
    if (parentIn(record, wrapper) !== parent) continue;
    changes.push({
      parent,
      old,
      wanted: wantedIn(host),
      restoreTexts: () => restoreTexts(record, wrapper),
    });
  }
  return changes;
}

/** Moves the nodes, gives the elements their properties and handlers, and makes the calls that waited for that. */
export function applyAll(changes: Change[], pass: Pass): void {
  if (pass.usedWorkshop) for (const change of changes) pass.attempt(() => awaken(change));
  // Most updates need few of these steps, and in code that seldom runs even an empty loop takes time.
  if (pass.standIns.length) replaceStandIns(pass);
  bindAll(pass.unbound, pass);
  if (changes.length || pass.isHydrating) {
    for (const change of changes) arrange(change, pass);
    pass.attempt(() => pass.arranger.finish());
  }
  bindAll(pass.rebound, pass);
  if (pass.selects.size) showSelections(pass);
  if (pass.afterwards.length || pass.errors.length) pass.finish();
}

/** Brings new nodes out of the workshop, so that custom elements have their properties before they connect. */
function awaken({ parent, wanted }: Change): void {
  const document = parent.ownerDocument ?? (parent as Document);
  const registry = document.defaultView?.customElements;
  for (const node of wanted) {
    if (unshadowed(node).isConnected) continue;
    if (node.ownerDocument !== document) unshadowed(document).adoptNode?.(node);
    if (!registry || !isElement(node)) continue;
    // WebKit gives an adopted element no registry until it connects, and so would not upgrade it.
    (registry as { initialize?(root: Node): void }).initialize?.(node);
    registry.upgrade(node);
  }
}

export function replaceStandIns(pass: Pass): void {
  for (const [standIn, given] of pass.standIns.splice(0)) pass.attempt(() => standIn.replaceWith(given));
}

function bindAll(records: Live[], pass: Pass): void {
  for (let index = 0; index < records.length; index++) if (records[index].element) bind(records[index], pass);
}

function arrange(change: Change, pass: Pass): void {
  const { parent, old, wanted } = change;
  pass.attempt(() =>
    pass.arranger.arrange(
      parent as Node & ParentNode,
      standTogether(parent, old) ? old : takeStock(change, pass),
      wanted,
    ),
  );
}

/** What has become of the old nodes, which other code may have removed, reordered, wrapped or merged. */
function takeStock({ parent, old, present, restoreTexts: restore }: Change, pass: Pass): Node[] {
  // A browser's translation swaps each text for an element of its own, which must not stay beside the new text.
  if (old.some((node) => node.nodeType === TEXT && !node.parentNode)) {
    restore?.();
    return present?.() ?? childrenOf(parent);
  }
  // A node that the model gives may have moved on, to a place further inside.
  const isThere = (node: Node): boolean =>
    unshadowed(node).parentNode === parent || (!pass.given.has(node) && unshadowed(parent).contains(node));
  const remaining = new Set(old.filter(isThere));
  const homes = new Set([...remaining].map((node) => unshadowed(node).parentNode!));
  return homes.size === 1 ? childrenOf([...homes][0]).filter((node) => remaining.has(node)) : [...remaining];
}

function showSelections(pass: Pass): void {
  for (const record of pass.selects) {
    if (record.element) whenFree(record.element, record, () => showSelection(record, false));
  }
}
