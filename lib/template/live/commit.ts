// The second half of an update: it brings the page to what `resolve` has listed.
import { childrenOf, isElement, TEXT, unshadowed } from '../../dom/tree.ts';
import type { Shape } from '../shape.ts';
import { bind } from './bind.ts';
import { build } from './build.ts';
import { showSelection } from './controls.ts';
import { whenFree } from './editing.ts';
import { renewHandlers } from './flights.ts';
import { innerNodes, parentIn } from './nodes.ts';
import type { Pass } from './pass.ts';
import { hideTags, patch } from './patch.ts';
import type { Live } from './record.ts';
import { release, releaseContent } from './release.ts';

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
}

/** Changes the records that were in the page, and builds those that are new. No node moves yet. */
export function patchAll(pass: Pass, reshaper: Reshaper | undefined): void {
  renewHandlers(pass.renewed);
  // Parents go first here, so that each child finds its place in the new shape.
  for (const record of reshaper ? pass.changed.toReversed() : []) {
    if (record.shownShape && record.isReshaped) reshaper!.reshape(record, pass, TOOLS);
  }
  for (const record of pass.changed) {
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
  for (const [parent, { record, wrapper, old }] of pass.hosts) {
    if (parentIn(record, wrapper) === parent)
      changes.push({ parent, old, wanted: innerNodes(record, wrapper) });
  }
  return changes;
}

/** Brings new nodes out of the workshop, so that custom elements have their properties before they connect. */
export function awaken({ parent, wanted }: Change): void {
  const document = parent.ownerDocument ?? (parent as Document);
  const registry = document.defaultView?.customElements;
  for (const node of wanted) {
    if (node.isConnected) continue;
    if (node.ownerDocument !== document) unshadowed(document).adoptNode?.(node);
    if (isElement(node)) registry?.upgrade(node);
  }
}

export function replaceStandIns(pass: Pass): void {
  for (const [standIn, given] of pass.standIns.splice(0)) pass.attempt(() => standIn.replaceWith(given));
}

export function bindAll(pass: Pass): void {
  for (const record of pass.unbound) if (record.element) bind(record, pass);
}

/** Moves the nodes. `present` gives all that may be removed, should other code have replaced the view's text. */
export function arrange(
  { parent, old, wanted }: Change,
  pass: Pass,
  present: (parent: Node) => Node[] = childrenOf,
): void {
  const home = unshadowed(parent) as Node & ParentNode;
  const isThere = (node: Node): boolean => node.parentNode === parent || home.contains(node);
  let known = old;
  if (!old.every(isThere)) {
    // A browser's translation swaps each text for an element of its own, which must not stay beside the new text.
    const lostText = old.some((node) => node.nodeType === TEXT && !node.parentNode);
    known = lostText ? present(parent) : old.filter(isThere);
  }
  pass.attempt(() => pass.arranger.arrange(parent as Node & ParentNode, known, wanted));
}

export function showSelections(pass: Pass): void {
  for (const record of pass.selects) {
    if (record.element) whenFree(record.element, record, () => showSelection(record, false));
  }
}
