// Makes the DOM for a record that is new to the page, from one clone of its skeleton.
import { parseFragment } from '#platform';
import { tagNamed } from '../../dom/parse.ts';
import { childrenOf, contentOf, unshadowed } from '../../dom/tree.ts';
import type { Shape } from '../shape.ts';
import { equipAtOnce, warnOfIdleRef } from './bind.ts';
import { showSelection } from './controls.ts';
import { innerNodes, outerNodes } from './nodes.ts';
import type { Pass } from './pass.ts';
import { replaceSampleImages } from './properties.ts';
import type { Live } from './record.ts';

export const cloneOf = (shape: Shape, deep: boolean, pass: Pass): Element =>
  pass.copy(shape.skeleton, deep, shape.isLively);

/** The parent of an element's content, safe to read from. */
const contentIn = (element: Element, { isSpecial }: Shape): Node & ParentNode =>
  isSpecial ? unshadowed(contentOf(element)) : element;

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
  const element = (record.element = clone ?? pass.copy(shape.skeleton, hasBody, shape.isLively));
  const needsBinding = record.settings !== undefined && !equipAtOnce(record, pass);
  if (hasBody) {
    if (shape.children.length) {
      record.nodes = record.children as unknown as Node[];
      buildInside(record, shape, element, pass);
    } else if (shape.isSpecial) record.nodes = childrenOf(element);
    // Markup that is its own template still has its sample.
    else if (shape.sample && !element.firstChild) element.textContent = shape.sample;
  } else if (!listing && typeof content !== 'object' && !shape.isSpecial) {
    // The usual case needs no list of nodes, and no script object for the text.
    element.textContent = (record.shownContent = content) as string;
  } else {
    const parent = contentIn(element, shape);
    if (clone && shape.bones.length) parent.replaceChildren();
    if (listing?.template) buildIncluded(record, parent, pass);
    else {
      buildContent(record, pass);
      insertAll(parent, innerNodes(record), null, pass);
    }
  }
  if (!needsBinding) return;
  if (shape.tag.localName === 'select') showSelection(record, false);
  if (shape.isLively) replaceSampleImages(record);
  pass.unbound.push(record);
}

/** Makes the nodes of the wanted content. Those of a body stay in the clone; the others have no parent yet. */
export function buildContent(record: Live, pass: Pass, clone?: Element): void {
  const { shape, listing, content } = record;
  if (listing) {
    record.extend().shownListing = listing;
    const { records } = listing;
    for (let index = 0; index < records.length; index++) build(records[index], pass);
  } else if (content === undefined && !shape.sample) {
    clone ??= cloneOf(shape, true, pass);
    if (!shape.children.length) record.nodes = childrenOf(clone);
    else buildBody(record, contentIn(clone, shape).firstChild!, pass);
  } else {
    record.shownContent = content;
    record.nodes =
      typeof content === 'object'
        ? content.flatMap((piece) => (typeof piece === 'string' ? parsed(record, piece, pass) : piece))
        : [unshadowed(pass.document).createTextNode(String(content ?? shape.sample))];
  }
}

/** An included template is built in its own clone, whose nodes then need no listing to move over. */
function buildIncluded({ extras }: Live, parent: Node, pass: Pass): void {
  const root = (extras!.shownListing = extras!.listing!).records[0];
  const clone = cloneOf(root.shape, true, pass);
  build(root, pass, clone);
  for (let node; (node = clone.firstChild);) parent.appendChild(node);
}

function parsed(record: Live, html: string, pass: Pass): Node[] {
  return childrenOf(pass.copy(parseFragment(html, record.host ?? tagNamed('template')), true));
}

/** Takes charge of the nodes from `first` on, which must be those of the skeleton. */
export function buildBody(record: Live, first: Node, pass: Pass): void {
  record.nodes = record.children as unknown as Node[];
  buildBones(record, record.shape, first, pass);
}

function buildBones(record: Live, { bones, offset, elementBones }: Shape, first: Node, pass: Pass): void {
  let node = first;
  for (let index = 0; index < bones.length; index++) {
    const { shape } = bones[index];
    const next = index + 1 < bones.length ? (elementBones ? node : unshadowed(node)).nextSibling! : node;
    if (shape?.name) buildChild(record.children![shape.slot]!, node as Element, pass);
    else {
      record.nodes![offset + index] = node;
      if (shape) buildInside(record, shape, node as Element, pass);
    }
    node = next;
  }
}

/** Where each node keeps its place by an element, the fixed text between them needs no script objects yet. */
function buildInside(record: Live, holder: Shape, element: Element, pass: Pass): void {
  const { bones, elementBones, offset } = holder;
  const children = record.children as Live[];
  let keepsElements = elementBones !== undefined;
  for (let index = 0; keepsElements && index < elementBones!.length; index++) {
    const { shape } = bones[elementBones![index]];
    if (!shape?.name) continue;
    const child = children[shape.slot];
    keepsElements = child.shows === 'element' ? child.shape === shape : hasPlainRows(child);
  }
  if (!keepsElements) return buildBones(record, holder, contentIn(element, holder).firstChild!, pass);

  let node: Element | undefined;
  for (let index = 0; index < elementBones!.length; index++) {
    const { shape } = bones[elementBones![index]];
    // Without text in between, the plain members do, and are faster.
    if (elementBones![index] === index) node = (node ? node.nextSibling : element.firstChild) as Element;
    else node = node ? node.nextElementSibling! : element.firstElementChild!;
    if (!shape?.name) {
      record.nodes![offset + elementBones![index]] = node;
      if (shape) buildInside(record, shape, node, pass);
    } else if (children[shape.slot].shows === 'element') build(children[shape.slot], pass, node);
    else node = buildPlainRows(children[shape.slot], node, element, pass);
  }
}

const parentOf = (node: Node): Node => unshadowed(unshadowed(node).parentNode!);

function buildChild(child: Live, clone: Element, pass: Pass): void {
  if (hasPlainRows(child)) return void buildPlainRows(child, clone, parentOf(clone), pass);
  build(child, pass, child.shape === child.origin ? clone : undefined);
  if (child.element === clone) return;
  const parent = parentOf(clone);
  if (child.shows !== 'nothing') insertAll(parent, outerNodes(child), clone, pass);
  parent.removeChild(clone);
}

/** Whether it shows rows, and each is an element of the kind that the template has. */
function hasPlainRows({ shows, extras, origin }: Live): boolean {
  const rows = shows === 'rows' && extras!.listing?.records;
  if (!rows) return false;
  for (let index = 0; index < rows.length; index++) {
    if (rows[index].shows !== 'element' || rows[index].shape !== origin) return false;
  }
  return rows.length > 0;
}

/** The sample that came with the parent's clone serves as the first row. Gives the element of the last. */
function buildPlainRows(record: Live, sample: Element, parent: Node, pass: Pass): Element {
  const extras = record.extras!;
  const { records: rows } = (extras.shownListing = extras.listing!);
  extras.shownMemo = extras.memo;
  record.shownShape = record.shape;
  build(rows[0], pass, sample);
  const before = rows.length > 1 ? unshadowed(sample).nextSibling : null;
  for (let index = 1; index < rows.length; index++) {
    build(rows[index], pass);
    parent.insertBefore(rows[index].element!, before);
  }
  return rows[rows.length - 1].element!;
}

function insertAll(parent: Node, nodes: Node[], before: Node | null, pass: Pass): void {
  for (let index = 0; index < nodes.length; index++) {
    let node = nodes[index];
    // A stay in the workshop would stop a video, for one.
    if (pass.given.size && pass.given.has(node)) {
      const standIn = unshadowed(pass.document).createTextNode('');
      pass.standIns.push([standIn, node]);
      node = standIn;
    }
    parent.insertBefore(node, before);
  }
}
