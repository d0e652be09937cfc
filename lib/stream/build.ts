// From events to nodes.
import {
  createCDATA,
  createAnyElement,
  createInstruction,
  createText,
  inertDocument,
  setAttribute,
} from '#platform';
import { qualifiedName } from '../dom/html-syntax.ts';
import { parseHTML } from '../dom/parse.ts';
import { childrenOf, contentOf, HTML_NS } from '../dom/tree.ts';
import { isDeclaration, type StreamEvent } from './events.ts';
import { read, type OpenTag } from './read.ts';
import { places, prologs } from './walk.ts';

/** Gives the node for an event other than an end, if it has one. */
type NodeMaker = (document: Document, event: StreamEvent, tag: OpenTag) => Node | undefined;

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export function buildFragment(events: Iterable<StreamEvent>, located: boolean): DocumentFragment {
  const fragment = inertDocument().createDocumentFragment();
  const prolog: StreamEvent[] = [];
  const make: NodeMaker = (document, event, tag) =>
    event.kind === 'doctype' || isDeclaration(event)
      ? void prolog.push({ ...event })
      : createNode(document, event, tag);
  arrange(fragment, buildNodes(events, fragment, make, located));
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
  for (const [event, tag] of read(events, parent)) {
    const children = event.kind === 'end' && levels.pop();
    const siblings = levels.at(-1)!;
    const node = children ? siblings.at(-1)! : make(document, event, tag);
    if (!node) continue;
    if (children) arrange(contentOf(node), children, childrenOf(node));
    else siblings.push(node);
    if (event.kind === 'start') levels.push([]);
    if (located && event.pos) {
      if (children) places.get(node)?.push(event.pos);
      else places.set(node, [event.pos]);
    }
  }
  return levels[0];
}

/** Puts `nodes` in the place of `old`, before `next`. A node that is in its place already stays untouched. */
export function arrange(parent: Node, nodes: Node[], old: Node[] = [], next: Node | null = null): void {
  const kept = old.length ? new Set(nodes) : undefined;
  for (const node of old) if (!kept!.has(node) && node.parentNode === parent) (node as ChildNode).remove();
  for (let index = nodes.length; index--; next = nodes[index]) {
    const node = nodes[index] as ChildNode;
    if (node.parentNode === parent && node.nextSibling === next) continue;
    // linkedom does not take an instruction from its old place.
    if (node.parentNode) node.remove();
    parent.insertBefore(node, next);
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
    const isHTML = tag.namespaceURI === HTML_NS && !tag.prefix;
    return createAnyElement(document, isHTML ? { ...tag, localName: tag.localName.toLowerCase() } : tag);
  } catch {
    return parsed(qualifiedName(tag).replace(/^[^a-z]/i, 'x$&'));
  }
}

/** Sets those of the tag's attributes that differ. */
export function withAttributes(element: Element, { attributes }: OpenTag): Element {
  for (const [spelt, value] of attributes) {
    const name = element.namespaceURI === HTML_NS ? spelt.toLowerCase() : spelt;
    try {
      if (element.getAttributeNode(name)?.value !== value) setAttribute(element, name, value);
    } catch {
      element.setAttributeNode(
        Object.assign(parsed(`p ${name}`).attributes[0].cloneNode() as Attr, { value }),
      );
    }
  }
  return element;
}
