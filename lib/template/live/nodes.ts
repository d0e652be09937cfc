// Which DOM nodes a record has in the page. There are no marker nodes: a parent lists its nodes when they change.
import { childrenOf, contentOf, FRAGMENT, unshadowed } from '../../dom/tree.ts';
import type { Shape } from '../shape.ts';
import type { Host, Pass } from './pass.ts';
import { objectList, type Live } from './record.ts';

/** The nodes that a record puts into the element around it. */
export function outerNodes(record: Live, nodes: Node[] = objectList()): Node[] {
  if (record.element) nodes.push(record.element);
  else innerNodes(record, undefined, nodes);
  return nodes;
}

/** The nodes of its content, or of one of its wrappers. */
export function innerNodes(record: Live, wrapper?: Shape, nodes: Node[] = objectList()): Node[] {
  const { shownListing, shownChildren, element } = record;
  if (shownListing) {
    const { records } = shownListing;
    for (let index = 0; index < records.length; index++) outerNodes(records[index], nodes);
  } else if (shownChildren) {
    const holder = wrapper ?? record.shownShape!;
    findFixedText(record, holder);
    for (let index = 0; index < holder.bones.length; index++) {
      const { shape } = holder.bones[index];
      const fixed = record.nodes![holder.offset + index];
      if (shape?.name) outerNodes(shownChildren[shape.slot], nodes);
      else if (fixed) nodes.push(fixed);
    }
  } else {
    for (const node of record.nodes ?? (element ? childrenOf(element) : [])) nodes.push(node!);
  }
  // After hydration, a declarative shadow root stands for its `<template>`, but it is nobody's child.
  if (nodes[0]?.nodeType === FRAGMENT) nodes.shift();
  return nodes;
}

/** Fills the gaps that `build` has left in `nodes`. Until then, the holder's nodes and rows keep their elements. */
export function findFixedText(record: Live, holder: Shape): void {
  const { bones, offset } = holder;
  const nodes = record.nodes!;
  for (let index = 0; index < bones.length; index++) {
    if (!bones[index].shape && nodes[offset + index] === undefined)
      nodes[offset + index] = fixedTextAt(record, holder, index);
  }
}

/**
 * Other code may have put nodes beside it, changed it, removed it, or dragged its neighbour away.
 * A browser's translation makes it a `<font>`.
 */
function fixedTextAt(record: Live, holder: Shape, index: number): Node | null {
  const { bones, offset } = holder;
  const nodeAt = (at: number): Node | null | undefined => {
    const shape = bones[at]?.shape;
    if (!shape?.name) return record.nodes![offset + at];
    const child = record.shownChildren![shape.slot];
    return child.element ?? child.shownRows?.at(at < index ? -1 : 0)?.element;
  };
  const written = bones[index].node;
  const parent = parentIn(record, holder === record.shownShape ? undefined : holder)!;
  const candidates: Node[] = [];
  const [previous, next] = [nodeAt(index - 1), nodeAt(index + 1)];
  const hasLostPrevious = index > 0 && previous?.parentNode !== parent;
  let node = index && !hasLostPrevious ? previous!.nextSibling : parent.firstChild;
  for (; node && node !== next; node = unshadowed(node).nextSibling) {
    if (!hasLostPrevious || !record.nodes!.includes(node)) candidates.push(node);
  }
  if (hasLostPrevious) candidates.reverse();
  return (
    candidates.find(({ nodeValue }) => nodeValue === written.nodeValue) ??
    candidates.find(({ nodeName }) => nodeName === written.nodeName || nodeName === 'FONT') ??
    null
  );
}

/** The DOM parent of a record's content, or of a wrapper's. */
export function parentIn(record: Live, wrapper: Shape | undefined): Node | undefined {
  const element = wrapper ? record.nodes?.[wrapper.slot] : record.element;
  return element ? contentOf(element) : undefined;
}

/** Some neighbouring rows that give way to others. Both lists end in the same row, which stays where it is. */
export interface Stretch {
  readonly old: readonly Live[];
  readonly wanted: readonly Live[];
}

/** Call it before a change to `innerNodes(record, wrapper)`. A stretch spares the commit the rest of a long list. */
export function touchInside(record: Live, wrapper: Shape | undefined, pass: Pass, stretch?: Stretch): void {
  const parent = parentIn(record, wrapper);
  if (!parent) return touchAround(record, pass, stretch);
  const host = pass.hosts.get(parent);
  if (host?.stretch) pass.hosts.set(parent, widened(host));
  if (host) return;
  const old = stretch?.old.map(({ element }) => element!);
  if (old?.every(Boolean) && standTogether(parent, old)) {
    // The stretch may take away the rows by which the fixed text is found.
    if (record.shownChildren) findFixedText(record, wrapper ?? record.shownShape!);
    pass.hosts.set(parent, { record, wrapper, old, stretch: stretch!.wanted });
  } else pass.hosts.set(parent, { record, wrapper, old: innerNodes(record, wrapper) });
}

/** Call it before a change to `outerNodes(record)`. */
export function touchAround(record: Live, pass: Pass, stretch?: Stretch): void {
  // A row has the origin of the node that was repeated, but stands in that node.
  if (record.parent)
    touchInside(record.parent, record.turn ? undefined : record.origin.wrapper, pass, stretch);
  else pass.touchesRoot = true;
}

/** The nodes that take the place of a host's old ones. */
export function wantedIn({ record, wrapper, stretch }: Host): Node[] {
  if (!stretch) return innerNodes(record, wrapper);
  const nodes: Node[] = [];
  for (const row of stretch) outerNodes(row, nodes);
  return nodes;
}

/** The host with all its old nodes, since more than the stretch is about to change. */
function widened(host: Host): Host {
  const { record, wrapper, old } = host;
  const all = innerNodes(record, wrapper);
  const wanted = wantedIn(host);
  const start = all.indexOf(wanted[0]);
  return { record, wrapper, old: all.slice(0, start).concat(old, all.slice(start + wanted.length)) };
}

/** Whether nodes are as the view left them: in their parent, one after another. */
export function standTogether(parent: Node, nodes: Node[]): boolean {
  if (nodes.length && nodes[0].parentNode !== parent) return false;
  for (let index = 1; index < nodes.length; index++) {
    if (nodes[index - 1].nextSibling !== nodes[index]) return false;
  }
  return true;
}
