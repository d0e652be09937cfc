// Gives a record in the page its shape in another edition of the template: another language, or an edited file.
// Its elements stay, and with them input, focus, listeners, refs and the state of components.
import { attributesOf, getAttribute } from '#platform';
import { setChildren } from '../../dom/arrange.ts';
import { childrenOf, contentOf, isElement, valueIn, type Attribute } from '../../dom/tree.ts';
import { partName } from '../keys.ts';
import { UNSET } from '../setting.ts';
import type { Bone, Shape } from '../shape.ts';
import { mergeClasses, writeAttribute } from './attributes.ts';
import { cleanUp } from './bind.ts';
import type { CommitTools, Reshaper } from './commit.ts';
import { innerNodes, touchInside } from './nodes.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

export const reshaper: Reshaper = { predecessor, reshape };

/** For each new shape, the indexes that its children had in the old shape that it last replaced. */
const formerPlaces = new WeakMap<Shape, { old: Shape; indexes: number[] }>();

function predecessor(record: Live, child: Shape): Live | undefined {
  const { shape } = record;
  const old = record.shownShape!;
  if (formerPlaces.get(shape)?.old !== old) {
    // A translation may swap two nodes of one name, and an edit may move a node to another line.
    const byPlace = ({ name, blueprint: { position } }: Shape): string =>
      [name, position.line, position.column].join();
    const indexes = counterparts(old.children, shape.children, [byPlace, ({ name }) => name!]);
    formerPlaces.set(shape, { old, indexes });
  }
  const former = old.children[formerPlaces.get(shape)!.indexes[child.index]];
  return former && record.shownChildren![former.slot];
}

/** For each new item, the index of the old one that it stands for, or -1. Items of one kind pair off in order. */
function counterparts<T>(olds: readonly T[], items: readonly T[], kinds: ((item: T) => string)[]): number[] {
  const found = items.map(() => -1);
  for (const kindOf of kinds) {
    const used = new Set(found);
    const queues = new Map<string, number[]>();
    for (let index = olds.length; index--;) {
      const kind = kindOf(olds[index]);
      if (!used.has(index) && !queues.get(kind)?.push(index)) queues.set(kind, [index]);
    }
    items.forEach((item, index) => {
      if (found[index] < 0) found[index] = queues.get(kindOf(item))?.pop() ?? -1;
    });
  }
  return found;
}

const kindOfNode = (node: Node): string => `${node.nodeName} ${partName(node)}`;

function kindOfBone({ node, shape }: Bone): string {
  return shape?.name ? '' : `${kindOfNode(node)} ${shape ? 'wrapper' : 'fixed'}`;
}

/** Converts what is fixed. The model's own changes are left to `patch`, which comes next. */
function reshape(record: Live, pass: Pass, tools: CommitTools): void {
  const { shape, element } = record;
  const old = record.shownShape!;
  if (record.shows === 'nothing' || record.showsNothing) return;
  pass.arranger.isCautious = true;
  if (element && element.localName !== shape.tag.localName) tools.hideTags(record, pass);
  else if (element) {
    const isFixed = ([name]: Attribute): boolean => {
      const setting = record.find('attribute', name);
      return !setting || setting.shown === UNSET;
    };
    convertAttributes(element, old.attributes.filter(isFixed), shape.attributes.filter(isFixed));
  }

  const hadBody = !record.shownListing && record.shownContent === undefined;
  const wantsBody = !record.listing && record.content === undefined;
  if (hadBody) {
    touchInside(record, undefined, pass);
    if (wantsBody && old.children.length && shape.children.length) convertBody(record, old, pass, tools);
    else if (wantsBody && !old.children.length && !shape.children.length) convertLeaf(record, old, pass);
    else {
      tools.releaseContent(record, pass);
      record.nodes = [];
      record.shownContent = [];
    }
  }
  record.shownShape = shape;
}

function convertLeaf(record: Live, old: Shape, pass: Pass): void {
  const [olds, wanted] = [old, record.shape].map(({ bones }) => bones.map(fixedNode));
  const converted = convertNodes(innerNodes(record), olds, wanted, pass);
  if (converted) record.nodes = converted;
}

/** A wrapper without named nodes is fixed markup, which only its skeleton has whole. */
const fixedNode = ({ node, shape }: Bone): Node => shape?.skeleton ?? node;

function convertBody(record: Live, old: Shape, pass: Pass, tools: CommitTools): void {
  const { shape } = record;
  const children = shape.children.map(({ slot }) => record.children![slot]!);
  const oldNodes = record.nodes!;
  const nodes = record.children as unknown as Node[];

  function convertBones(before: Shape | undefined, holder: Shape): void {
    const olds = before?.bones ?? [];
    counterparts(olds, holder.bones, [kindOfBone]).forEach((from, index) => {
      const bone = holder.bones[index];
      if (bone.shape?.name) return;
      const shown = from >= 0 ? oldNodes[before!.offset + from] : undefined;
      const node = shown ?? pass.copy(bone.node, !bone.shape);
      nodes[holder.offset + index] = node;
      if (shown && !bone.shape) convertNode(shown, olds[from].node, bone.node, pass);
      if (!bone.shape) return;

      const wrapper = shown ? olds[from].shape : undefined;
      if (wrapper) convertAttributes(node as Element, wrapper.attributes, bone.shape.attributes);
      const parent = contentOf(node);
      pass.hosts.set(parent, {
        record,
        wrapper: bone.shape,
        old: wrapper ? innerNodes(record, wrapper) : [],
      });
      convertBones(wrapper, bone.shape);
    });
  }

  convertBones(old, shape);
  for (const child of record.shownInside!) if (!children.includes(child)) tools.release(child, pass);
  for (const child of children) if (!child.shownShape) tools.build(child, pass);
  record.nodes = nodes;
}

/** Gives the nodes for the new markup, or nothing where a script has changed the old, and must translate it. */
function convertNodes(shown: Node[], olds: Node[], wanted: Node[], pass: Pass): Node[] | undefined {
  if (olds.some((node, index) => node.nodeName !== shown[index]?.nodeName)) return undefined;
  const converted = counterparts(olds, wanted, [kindOfNode]).map((from, index) => {
    if (from < 0) return pass.copy(wanted[index], true);
    convertNode(shown[from], olds[from], wanted[index], pass);
    return shown[from];
  });
  return [...converted, ...shown.slice(olds.length)];
}

/** Makes only those changes to a node in the page by which the two editions differ. */
function convertNode(shown: Node, old: Node, wanted: Node, pass: Pass): void {
  if (!isElement(shown) || !isElement(old)) {
    if (old.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
    return;
  }
  convertAttributes(shown, attributesOf(old as Element), attributesOf(wanted as Element));
  const converted = convertNodes(childrenOf(shown), childrenOf(old), childrenOf(wanted), pass);
  if (converted) setChildren(shown, converted);
}

function convertAttributes(element: Element, old: readonly Attribute[], wanted: readonly Attribute[]): void {
  for (const [name] of [...old, ...wanted]) {
    const [before, after] = [valueIn(old, name) ?? null, valueIn(wanted, name) ?? null];
    if (before === after) continue;
    const present = getAttribute(element, name);
    const text = name === 'class' && present !== before ? mergeClasses(present, before, after) : after;
    if (text !== present) writeAttribute(element, name, text);
  }
}

/** Cleans up the refs at and below a record, so that the next update runs them again. */
export function restartRefs(record: Live): void {
  const refs = record.find('ref', '');
  const cleanups: (() => void)[] = [];
  if (refs && refs.shown !== UNSET) cleanUp(refs, cleanups);
  for (const cleanup of cleanups) cleanup();
  for (const inner of record.shownInside ?? []) restartRefs(inner);
}
