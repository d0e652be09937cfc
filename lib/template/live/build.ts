// Makes the DOM for a record that is new to the page, from one clone of its skeleton.
import { parseFragment } from '#platform';
import { tagNamed } from '../../dom/parse.ts';
import { childrenOf, contentOf, unshadowed } from '../../dom/tree.ts';
import type { Shape } from '../shape.ts';
import { patchAttributes } from './attributes.ts';
import { warnOfIdleRef } from './bind.ts';
import { showSelection } from './controls.ts';
import { innerNodes, outerNodes } from './nodes.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

export const cloneOf = (shape: Shape, deep: boolean, pass: Pass): Element =>
  pass.copy(shape.skeleton, deep, shape.isLively);

/** `clone` is the copy of its skeleton that came with its parent's. */
export function build(record: Live, pass: Pass, clone?: Element): void {
  const { shape, shows, content, extras } = record;
  const listing = extras?.listing;
  record.shownShape = shape;
  if (extras) extras.shownMemo = extras.memo;
  if (shows === 'nothing') return;
  if (shows !== 'element') {
    buildContent(record, pass, clone);
    return warnOfIdleRef(record);
  }

  const hasBody = !listing && content === undefined;
  const element = (record.element = clone ?? cloneOf(shape, hasBody, pass));
  if (record.settings) patchAttributes(record, pass, true);
  if (hasBody) {
    if (shape.children.length || shape.isSpecial) buildContent(record, pass, element);
  } else if (!listing && typeof content !== 'object' && !shape.isSpecial) {
    // The usual case needs no list of nodes, and no script object for the text.
    element.textContent = (record.shownContent = content) as string;
  } else {
    const parent = unshadowed(contentOf(element));
    if (clone && shape.bones.length) parent.replaceChildren();
    buildContent(record, pass);
    insertAll(parent, innerNodes(record), null, pass);
  }
  if (!record.settings) return;
  if (shape.tag.localName === 'select') showSelection(record, false);
  pass.unbound.push(record);
}

/** Makes the nodes of the wanted content. Those of a body stay in the clone; the others have no parent yet. */
export function buildContent(record: Live, pass: Pass, clone?: Element): void {
  const { shape, listing, content } = record;
  if (listing) {
    record.extend().shownListing = listing;
    for (const row of listing.records) build(row, pass);
  } else if (content === undefined) {
    clone ??= cloneOf(shape, true, pass);
    if (!shape.children.length) record.nodes = childrenOf(clone);
    else
      buildBody(
        record,
        record.element === clone ? undefined : unshadowed(contentOf(clone)).firstChild!,
        pass,
      );
  } else {
    record.shownContent = content;
    record.nodes =
      typeof content === 'object'
        ? content.flatMap((piece) => (typeof piece === 'string' ? parsed(record, piece, pass) : piece))
        : [unshadowed(pass.document).createTextNode(String(content))];
  }
}

function parsed(record: Live, html: string, pass: Pass): Node[] {
  return childrenOf(pass.copy(parseFragment(html, record.host ?? tagNamed('template')), true));
}

/** Takes charge of a copy of the skeleton's nodes: those from `first` on, or else those in the record's element. */
export function buildBody(record: Live, first: Node | undefined, pass: Pass): void {
  record.nodes = record.children as unknown as Node[];
  if (first) buildBones(record, record.shape, first, pass);
  else buildInside(record, record.shape, record.element!, pass);
}

function buildBones(record: Live, { bones, offset }: Shape, first: Node, pass: Pass): void {
  let node = first;
  for (let index = 0; index < bones.length; index++) {
    const next = index + 1 < bones.length ? unshadowed(node).nextSibling! : node;
    buildBone(record, bones[index].shape, offset + index, node, pass);
    node = next;
  }
}

/** Where each node keeps its element, the fixed text between them needs no script objects yet. Most of it never does. */
function buildInside(record: Live, holder: Shape, element: Element, pass: Pass): void {
  const { elementBones } = holder;
  if (!elementBones || !keepsAllElements(record, holder, elementBones)) {
    return buildBones(record, holder, unshadowed(contentOf(element)).firstChild!, pass);
  }
  let node: Element | undefined;
  for (let index = 0; index < elementBones.length; index++) {
    node = node ? node.nextElementSibling! : element.firstElementChild!;
    buildBone(
      record,
      holder.bones[elementBones[index]].shape,
      holder.offset + elementBones[index],
      node,
      pass,
    );
  }
}

function keepsAllElements({ children }: Live, { bones }: Shape, elementBones: number[]): boolean {
  for (let index = 0; index < elementBones.length; index++) {
    const { shape } = bones[elementBones[index]];
    const child = shape?.name && children![shape.slot];
    if (child && (child.shows !== 'element' || child.shape !== shape)) return false;
  }
  return true;
}

function buildBone(record: Live, shape: Shape | undefined, number: number, node: Node, pass: Pass): void {
  if (shape?.name) return buildChild(record.children![shape.slot]!, node as Element, pass);
  record.nodes![number] = node;
  if (shape) buildInside(record, shape, node as Element, pass);
}

function buildChild(child: Live, clone: Element, pass: Pass): void {
  build(child, pass, child.shape === child.origin ? clone : undefined);
  if (child.element === clone) return;
  const parent = unshadowed(unshadowed(clone).parentNode!);
  insertAll(parent, outerNodes(child), clone, pass);
  parent.removeChild(clone);
}

function insertAll(parent: Node, nodes: Node[], before: Node | null, pass: Pass): void {
  for (let node of nodes) {
    // A stay in the workshop would stop a video, for one.
    if (pass.given.size && pass.given.has(node)) {
      const standIn = unshadowed(pass.document).createTextNode('');
      pass.standIns.push([standIn, node]);
      node = standIn;
    }
    parent.insertBefore(node, before);
  }
}
