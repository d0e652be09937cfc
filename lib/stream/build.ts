// From events to nodes.
import {
  createCDATA,
  createAnyElement,
  createInstruction,
  createText,
  getAttribute,
  inertDocument,
  setAttribute,
} from '#platform';
import { attributeName } from '../dom/guards.ts';
import { qualifiedName } from '../dom/html-syntax.ts';
import { parseHTML } from '../dom/parse.ts';
import { childrenOf, contentOf, documentOf, HTML_NS, unshadowed } from '../dom/tree.ts';
import { isDeclaration, type StreamEvent } from './events.ts';
import { readAll, type OpenTag } from './read.ts';
import { places, prologs } from './walk.ts';

/** Gives the node for an event other than an end, if it has one. */
type NodeMaker = (document: Document, event: StreamEvent, tag: OpenTag) => Node | undefined;

export function buildFragment(events: Iterable<StreamEvent>, located: boolean): DocumentFragment {
  const fragment = inertDocument().createDocumentFragment();
  const prolog: StreamEvent[] = [];
  const make: NodeMaker = (document, event, tag) =>
    event.kind === 'doctype' || isDeclaration(event)
      ? void prolog.push({ ...event })
      : createNode(document, event, tag);
  splice(fragment, buildNodes(events, fragment, make, located));
  if (prolog.length) prologs.set(fragment, prolog);
  return fragment;
}

/** The outermost nodes of these events, made to stand in `parent` but not yet put there. */
export function buildNodes(
  events: Iterable<StreamEvent>,
  parent: Node,
  make: NodeMaker = createNode,
  located?: boolean,
): Node[] {
  const document = documentOf(parent);
  const levels: Node[][] = [[]];
  function add(event: StreamEvent, tag: OpenTag): void {
    const pos = located && event.pos;
    if (event.kind === 'end') {
      const children = levels.pop()!;
      const element = levels.at(-1)!.at(-1)!;
      // `make` may have given an element that has children already.
      splice(contentOf(element), children, childrenOf(element));
      if (pos) places.get(element)?.push(pos);
      return;
    }
    const node = make(document, event, tag);
    if (!node) return;
    levels.at(-1)!.push(node);
    if (event.kind === 'start') levels.push([]);
    if (pos) places.set(node, [pos]);
  }
  readAll(events, add, parent);
  return levels[0];
}

/** Puts `nodes` in the place of `old`, before `next`. A node that is in its place already stays untouched. */
export function splice(parent: Node, nodes: Node[], old: Node[] = [], next: Node | null = null): void {
  const kept = old.length ? new Set(nodes) : undefined;
  for (const node of old) {
    const child = unshadowed(node as ChildNode);
    if (!kept!.has(node) && child.parentNode === parent) child.remove();
  }
  for (let index = nodes.length; index--; next = nodes[index]) {
    const child = unshadowed(nodes[index] as ChildNode);
    if (child.parentNode === parent && child.nextSibling === next) continue;
    // linkedom does not take an instruction from its old place.
    if (child.parentNode) child.remove();
    unshadowed(parent).insertBefore(nodes[index], next);
  }
}

export function createNode(document: Document, event: StreamEvent, tag: OpenTag): Node | undefined {
  if (event.kind === 'text') return createText(document, event.text);
  if (event.kind === 'comment') return document.createComment(event.text);
  if (event.kind === 'cdata') return createCDATA(document, event.text);
  if (event.kind === 'start') return withAttributes(elementFor(document, tag), tag);
  return event.kind === 'instruction' && !isDeclaration(event)
    ? createInstruction(document, event.target, event.text)
    : undefined;
}

// The DOM's methods refuse some names that its parser accepts, so the parser makes those.
const parsed = (tag: string): Element => parseHTML(`<${tag}>`).firstChild as Element;

function elementFor(document: Document, tag: OpenTag): Element {
  try {
    const { localName, namespaceURI, prefix } = tag;
    const isHTML = namespaceURI === HTML_NS && !prefix;
    return createAnyElement(document, isHTML ? { localName: localName.toLowerCase(), namespaceURI } : tag);
  } catch {
    return parsed(qualifiedName(tag).replace(/^[^a-z]/i, 'x$&'));
  }
}

/** Sets those of the tag's attributes that differ. */
export function withAttributes(node: Element, { attributes }: OpenTag): Element {
  const element = unshadowed(node);
  for (const [spelt, value] of attributes) {
    const name = attributeName(element, spelt);
    try {
      if (getAttribute(element, name) !== value) setAttribute(element, name, value);
    } catch {
      element.setAttributeNode(
        Object.assign(parsed(`p ${name}`).attributes[0].cloneNode() as Attr, { value }),
      );
    }
  }
  return node;
}
