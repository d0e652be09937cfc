// Ways through a tree that hold in every DOM. None recurses, and none enters a template's content or a shadow root.
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { ATTRIBUTE, CDATA, childrenOf, DOCTYPE, DOCUMENT, ELEMENT, TEXT, unshadowed } from '../dom/tree.ts';
import { tableOf, type Evaluation } from './program.ts';

export type Move = (node: Node) => Node | null;
/** Is shown one node after another, until it returns something truthy. */
type Visit = (node: Node) => unknown;
/** Returns something truthy if `visit` stopped it. */
export type Walk = (node: Node, visit: Visit) => unknown;

export function typeOf(node: Node): number {
  const type = node.nodeType;
  return typeof type === 'number' ? type : unshadowed(node).nodeType;
}

export const isElementNode = (node: Node): node is Element => typeOf(node) === ELEMENT;
export const isText = (node: Node): node is Text => typeOf(node) === TEXT || typeOf(node) === CDATA;

export const parentOf: Move = (node) =>
  unshadowed(node).parentNode ?? (typeOf(node) === ATTRIBUTE ? (node as Attr).ownerElement : holderOf(node));

/** linkedom gives the doctype that it parses no parent. */
const holderOf: Move = (node) =>
  typeOf(node) === DOCTYPE && node.ownerDocument?.firstChild === node ? node.ownerDocument : null;

/** In linkedom and happy-dom, a template's content shows as its children. */
function firstOf(node: Node): Node | null {
  const element = unshadowed(node as Element);
  return element.localName === 'template' && 'content' in element ? null : element.firstChild;
}

// linkedom finds no sibling after a doctype, and neither a doctype nor an instruction before a node.
export const nextOf: Move = (node) =>
  unshadowed(node).nextSibling ?? (typeOf(node) === DOCTYPE ? neighbour(node, 1) : null);
export const previousOf: Move = (node) => unshadowed(node).previousSibling ?? neighbour(node, -1);

function neighbour(node: Node, offset: number): Node | null {
  const parent = unshadowed(node).parentNode ?? holderOf(node);
  if (!parent || unshadowed(parent)[offset < 0 ? 'firstChild' : 'lastChild'] === node) return null;
  const siblings: Node[] = childrenOf(parent);
  return siblings[siblings.indexOf(node) + offset] ?? null;
}

/** Visits `node`, and each node that `move` then leads to. */
export function follow(node: Node | null, move: Move, visit: Visit): boolean {
  while (node && !visit(node)) node = move(node);
  return !!node;
}

export const children: Walk = (node, visit) => follow(firstOf(node), nextOf, visit);

export const descendants: Walk = (node, visit) => {
  for (let depth = 0; ;) {
    let next: Node | null = firstOf(node);
    // As in the serializer, there is room for trees that were put inside other trees.
    if (next) checkDepth(depth++, 2 * MAX_DEPTH);
    for (; !next && depth && !(next = nextOf(node)); depth--) node = parentOf(node)!;
    if (!next) return false;
    if (visit((node = next))) return true;
  }
};

export const subtree: Walk = (node, visit) => visit(node) || descendants(node, visit);
export const lineage: Walk = (node, visit) => follow(node, parentOf, visit);

export function collect(walk: Walk, node: Node): Node[] {
  const nodes: Node[] = [];
  walk(node, (found) => void nodes.push(found));
  return nodes;
}

export const rootOf = (node: Node): Node => collect(lineage, node).pop()!;

export function attributeNode(node: Node, name: string): Attr | null {
  return isElementNode(node) ? unshadowed(node).getAttributeNode(name) : null;
}

export const attributeValue = (node: Node, name: string): string | undefined =>
  attributeNode(node, name)?.value;

export function attributeNodes(node: Node): Attr[] {
  return isElementNode(node) ? [...unshadowed(node).attributes] : [];
}

/** The value of an attribute on this node, or on the nearest ancestor that has it. */
export function inherited(node: Node, name: string): string | undefined {
  let value: string | undefined;
  lineage(node, (holder) => (value = attributeValue(holder, name)) !== undefined);
  return value;
}

/** XPath's string-value of a node. */
export function textOf(node: Node): string {
  const type = typeOf(node);
  if (type === ATTRIBUTE) return (node as Attr).value;
  if (type > ELEMENT && type < DOCUMENT) return (node as CharacterData).data;
  let text = '';
  descendants(node, (found) => void (isText(found) && (text += found.data)));
  return text;
}

/** Sorts nodes and drops repeats. It numbers only the siblings that it must tell apart, each once in a run. */
export function inDocumentOrder(nodes: Node[], run: Evaluation): Node[] {
  if (nodes.length < 2) return nodes;
  const ranks = tableOf<number>(run, inDocumentOrder);
  function rankOf(node: Node): number {
    if (!ranks.has(node)) {
      const parent = parentOf(node);
      const isAttribute = typeOf(node) === ATTRIBUTE;
      const siblings = !parent ? [node] : isAttribute ? attributeNodes(parent) : collect(children, parent);
      // An element's attributes come before its children.
      siblings.forEach((sibling, index) =>
        ranks.set(sibling, isAttribute ? index - siblings.length : ranks.size),
      );
    }
    return ranks.get(node)!;
  }
  // The part of the tree that leads to these nodes. Above each root is `null`.
  const wanted = new Set<Node | null>(nodes);
  const branches = new Map<Node | null, Node[]>([[null, []]]);
  for (let node of wanted) {
    let below: Node[] = [];
    for (; !branches.has(node); node = parentOf(node!)) {
      branches.set(node, below);
      below = [node!];
    }
    branches.get(node)!.push(...below);
  }
  const sorted: Node[] = [];
  for (const pending: (Node | null)[] = [null]; pending.length;) {
    const node = pending.pop()!;
    if (wanted.has(node)) sorted.push(node);
    for (const child of branches
      .get(node)!
      .sort((a, b) => rankOf(a) - rankOf(b))
      .reverse())
      pending.push(child);
  }
  return sorted;
}
