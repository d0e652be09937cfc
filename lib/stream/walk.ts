// From nodes to events.
import { attributesOf } from '#platform';
import type { Position } from '../dom/errors.ts';
import { impliedNamespace, qualifiedName } from '../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import {
  ATTRIBUTE,
  CDATA,
  childrenOf,
  COMMENT,
  DOCTYPE,
  HTML_NS,
  INSTRUCTION,
  isElement,
  TEXT,
  unshadowed,
} from '../dom/tree.ts';
import { prefixOf } from '../path/names.ts';
import type { StreamEvent } from './events.ts';
import { declared } from './read.ts';

// On the node itself, since a WeakMap of all nodes slows the garbage collector.
const PLACES = /* @__PURE__ */ Symbol('places');
type Placed = Node & { [PLACES]?: Position[] };

/** Where a node starts in its source, and where its end tag does. */
export const places = {
  get: (node: Placed): Position[] | undefined => node[PLACES],
  set: (node: Placed, positions: Position[]): void => void (node[PLACES] = positions),
};

/** The doctype and the XML declaration of a fragment, which cannot hold them as nodes. */
export const prologs = /* @__PURE__ */ new WeakMap<Node, StreamEvent[]>();

/**
 * The events of a node, its own tags included. `note` sees each with the node that it comes from.
 * Unlike `walkTree`, this goes only as far as it is read.
 */
export function* walk(root: Node, note?: (event: StreamEvent, node: Node) => void): Generator<StreamEvent> {
  yield* prologs.get(root) ?? [];
  const open: Node[] = [];
  // `null` stands for the end of the innermost open element.
  const pending: (Node | null)[] = [root];
  while (pending.length) {
    const next = pending.pop();
    const node = next ?? open.pop()!;
    const event: StreamEvent | undefined = next
      ? eventOf(node)
      : { kind: 'end', name: qualifiedName(unshadowed(node as Element)) };
    if (event?.kind === 'start') {
      checkDepth(open.push(node), 2 * MAX_DEPTH);
      pending.push(null);
    }
    if (!event || event.kind === 'start') for (const child of childrenOf(node).reverse()) pending.push(child);
    if (event) {
      const pos = places.get(node)?.[next ? 0 : 1];
      if (pos) event.pos = pos;
      note?.(event, node);
      yield event;
    }
  }
}

/** The event that a node starts with. A document or a fragment has none. */
export function eventOf(node: Node): StreamEvent | undefined {
  node = unshadowed(node);
  if (isElement(node)) {
    const name = qualifiedName(node);
    const attrs = Object.fromEntries(attributesOf(node));
    const namespace = node.namespaceURI;
    const parent = node.parentNode as Element | null;
    const isImplied =
      namespace === HTML_NS &&
      !('xmlns' in attrs) &&
      !name.includes(':') &&
      impliedNamespace(name, parent ? unshadowed(parent) : undefined) === HTML_NS;
    return isImplied ? { kind: 'start', name, attrs } : { kind: 'start', name, attrs, namespace };
  }
  const { nodeType, data: text, target } = node as ProcessingInstruction & { nodeType: number };
  if (nodeType === TEXT) return { kind: 'text', text };
  if (nodeType === COMMENT) return { kind: 'comment', text };
  if (nodeType === CDATA) return { kind: 'cdata', text };
  if (nodeType === INSTRUCTION) return { kind: 'instruction', target, text };
  if (nodeType === ATTRIBUTE) return { kind: 'text', text: (node as Attr).value };
  const { name, publicId, systemId } = node as DocumentType;
  return nodeType === DOCTYPE ? { kind: 'doctype', name, publicId, systemId } : undefined;
}

/** The events of a node that is taken out of its tree, with the declarations of the prefixes that it uses. */
export function excerpt(node: Node): StreamEvent[] {
  const events = [...walk(node)];
  const starts = isElement(node) ? events.filter((event) => event.kind === 'start') : [];
  const names = starts.flatMap(({ name, attrs }) => [name, ...Object.keys(attrs)]);
  for (const prefix of new Set(names.map(prefixOf))) {
    const namespace = prefix && declared(`xmlns:${prefix}`, node);
    if (namespace) starts[0].attrs[`xmlns:${prefix}`] = namespace;
  }
  return events;
}
