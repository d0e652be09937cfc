// The language switch of a mounted template. Its elements stay, and with them input, focus, listeners and refs.
import { attributesOf, importNode } from '#platform';
import { childrenOf, contentOf, isElement } from '../../dom/tree.ts';
import { arrange } from '../../template/live/arrange.ts';
import { patchAttributes } from '../../template/live/attributes.ts';
import { Live, type Entry, type Pass } from '../../template/live/live.ts';
import { sameValues } from '../../template/live/match.ts';
import { Shape } from '../../template/shape.ts';
import { partNames } from './sentence.ts';

type Part = Node | Shape;

type Change = () => void;

/**
 * Makes what another edition of a template has left in the page look as if this edition had made it. The records
 * change now, since the model's nodes are matched with them. The page waits for the patch, as the model may throw.
 */
export function takeOver(this: Shape, root: Live | undefined): void {
  const twins = new Map<Shape, Shape>();
  // Where two editions differ in more than language, the update builds the nodes anew.
  if (!root?.shape || root.shape === this || !pairShapes(root.shape, this, twins)) return;
  convert(root, twins, (root.overdue ??= []));
}

function pairShapes(old: Shape, shape: Shape | undefined, twins: Map<Shape, Shape>): boolean {
  if (!shape || (old.separator && !pairShapes(old.separator, shape.separator, twins))) return false;
  twins.set(old, shape);
  const [olds, shapes] = [old, shape].map(({ body }) => body.filter((part) => part instanceof Shape));
  return (
    olds.length === shapes.length &&
    counterparts(olds, shapes).every(
      (from, index) => from >= 0 && pairShapes(olds[from], shapes[index], twins),
    )
  );
}

/** For each new part, the index of the old part that it stands for, or -1. Parts of one kind pair off in order. */
function counterparts(olds: Part[], parts: Part[]): number[] {
  const queues = new Map<string, number[]>();
  for (let index = olds.length; index--;) {
    const kind = kindOf(olds[index]);
    if (!queues.get(kind)?.push(index)) queues.set(kind, [index]);
  }
  return parts.map((part) => queues.get(kindOf(part))?.pop() ?? -1);
}

function kindOf(part: Part): string {
  if (!(part instanceof Shape)) return part.nodeName + partNames.get(part);
  const { element, position } = part.blueprint;
  return [part.name, position.line, position.column, kindOf(element)].join();
}

/** `slots` are the children of the named node around it. */
function convert(live: Live, twins: Map<Shape, Shape>, changes: Change[], slots?: Live[]): void {
  const old = live.shape!;
  const shape = twins.get(old);
  // What a model has kept may be in the old language too.
  live.memo = undefined;
  if (shape) {
    live.shape = shape;
    if (live.slot >= 0) slots![(live.slot = shape.slot)] = live;
    if (!shape.name) {
      live.attributes = shape.attributes;
      changes.push(() => patchAttributes(live.element, old.attributes, shape.attributes));
    }
    if (live.content === undefined && !live.hasRows) {
      const entries = convertParts(live.entries, old.body, shape.body, live.element.ownerDocument, changes);
      live.rearranged ||= !sameValues(entries, live.entries);
      live.entries = entries;
    }
  }
  for (const entry of live.entries)
    if (entry instanceof Live) convert(entry, twins, changes, live.children ?? slots);
}

function convertParts(
  shown: Entry[],
  olds: Part[],
  parts: Part[],
  document: Document,
  changes: Change[],
): Entry[] {
  return counterparts(olds, parts).map((from, index) => {
    const entry = shown[from];
    if (!entry) return importNode(document, parts[index] as Node, true);
    if (!(entry instanceof Live))
      changes.push(() => convertNode(entry, olds[from] as Node, parts[index] as Node));
    return entry;
  });
}

/** Makes only those changes to a node in the page by which the two editions differ. */
function convertNode(shown: Node, old: Node, node: Node): void {
  if (!isElement(shown)) {
    if (old.nodeValue !== node.nodeValue) shown.nodeValue = node.nodeValue;
    return;
  }
  patchAttributes(shown, attributesOf(old as Element), attributesOf(node as Element));
  const olds = childrenOf(old);
  const children = childrenOf(shown);
  // Content that a script has changed is that script's to translate.
  if (olds.some((child, index) => child.nodeName !== children[index]?.nodeName)) return;
  const changes: Change[] = [];
  const converted = convertParts(children, olds, childrenOf(node), shown.ownerDocument, changes) as Node[];
  for (const change of changes) change();
  const moves: Pick<Pass, 'restoreFocus'> = {};
  arrange(contentOf(shown), [...converted, ...children.slice(olds.length)], moves);
  moves.restoreFocus?.();
}
