// Ways through a tree that hold in every DOM. None recurses, and none enters a template's content or a shadow root.
import { TreeloomError } from '../dom/errors.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { ATTRIBUTE, CDATA, childrenOf, DOCTYPE, DOCUMENT, ELEMENT, TEXT } from '../dom/tree.ts';
import { tableOf, type Run } from './program.ts';

export type Move = (node: Node) => Node | null;
/** Is shown one node after another, until it returns something truthy. */
export type Visit = (node: Node) => unknown;
/** Returns something truthy if `visit` stopped it. */
export type Walk = (node: Node, visit: Visit) => unknown;

/** Reads a member past the named elements that can hide it on a browser's forms and documents. */
export function member<T extends Node, K extends keyof T>(node: T, key: K): T[K] {
  const kind = (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return kind === 'HTMLFormElement' || kind === 'HTMLDocument'
    ? Reflect.get(Object.getPrototypeOf(node), key, node)
    : node[key];
}

export const isDomNode = (value: unknown): value is Node =>
  !!value && typeof member(value as Node, 'cloneNode') === 'function';

export function checkNode(node: Node): Node {
  if (isDomNode(node)) return node;
  throw new TreeloomError('invalid-node', 'Expected a DOM node. For a string, parse it first.');
}

export const typeOf = (node: Node): number => member(node, 'nodeType');
export const isElementNode = (node: Node): node is Element => typeOf(node) === ELEMENT;
export const isText = (node: Node): node is Text => typeOf(node) === TEXT || typeOf(node) === CDATA;

export const parentOf: Move = (node) =>
  member(node, 'parentNode') ?? (typeOf(node) === ATTRIBUTE ? (node as Attr).ownerElement : null);

// linkedom finds no sibling after a doctype, and neither a doctype nor an instruction before a node.
export const nextOf: Move = (node) =>
  member(node, 'nextSibling') ?? (typeOf(node) === DOCTYPE ? neighbour(node, 1) : null);
export const previousOf: Move = (node) => member(node, 'previousSibling') ?? neighbour(node, -1);

function neighbour(node: Node, offset: number): Node | null {
  const parent = member(node, 'parentNode');
  if (!parent || member(parent, offset < 0 ? 'firstChild' : 'lastChild') === node) return null;
  const siblings: Node[] = childrenOf(parent);
  return siblings[siblings.indexOf(node) + offset] ?? null;
}

/** Visits `node`, and each node that `move` then leads to. */
export function follow(node: Node | null, move: Move, visit: Visit): boolean {
  while (node && !visit(node)) node = move(node);
  return !!node;
}

export const children: Walk = (node, visit) => follow(member(node, 'firstChild'), nextOf, visit);

export const descendants: Walk = (node, visit) => {
  for (let depth = 0; ;) {
    let next: Node | null = member(node, 'firstChild');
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
  return isElementNode(node) ? member(node, 'getAttributeNode').call(node, name) : null;
}

export const attributeValue = (node: Node, name: string): string | undefined =>
  attributeNode(node, name)?.value;

export function attributeNodes(node: Node): Attr[] {
  return isElementNode(node) ? [...member(node, 'attributes')] : [];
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
export function inDocumentOrder(nodes: Node[], run: Run): Node[] {
  if (nodes.length < 2) return nodes;
  const ranks = tableOf<number>(run, inDocumentOrder);
  function rankOf(node: Node): number {
    if (!ranks.has(node)) {
      const parent = parentOf(node);
      const family = parent ? [...attributeNodes(parent), ...collect(children, parent)] : [node];
      for (const relative of family) ranks.set(relative, ranks.size);
    }
    return ranks.get(node)!;
  }
  const lines = Array.from(new Set(nodes), (node) => collect(lineage, node).reverse());
  lines.sort((a, b) => {
    let depth = 0;
    while (a[depth] === b[depth]) depth++;
    return a[depth] && b[depth] ? rankOf(a[depth]) - rankOf(b[depth]) : a.length - b.length;
  });
  return lines.map((line) => line.at(-1)!);
}
