// What the sanitizer needs where there is no DOM. A string is parsed into plain nodes, and `run` gets linkedom's.
import { checkDepth, checkNodeCount, type TreeLimits } from '../dom/limits.ts';
import { PlainNode } from '../dom/plain-tree.ts';
import {
  attributesOf,
  createElement as createIn,
  forApp,
  inertDocument,
  parseContent,
} from '../dom/platform.server.ts';
import { linkedomMaker, PLAIN_MAKER, type TreeMaker } from '../dom/tree-makers.ts';
import {
  childrenOf,
  COMMENT,
  contentOf,
  documentOf,
  ELEMENT,
  HTML_NS,
  INSTRUCTION,
  isElement,
  type Tag,
} from '../dom/tree.ts';
import { writeChildren } from '../dom/write.ts';
import { DOM_MEMBERS } from './dom-members.ts';

// In a page, the platform's own would pass an untrusted value through the Trusted Types policy.
export { setAttribute } from '../dom/platform.server.ts';

/** An inert node that holds the source, parsed as the content of `context`. Stops early past a limit. */
export function parseInto(context: Tag, html: string, limits: TreeLimits): Node {
  const parsed = parseContent(PLAIN_MAKER, html, context, limits);
  if (context.namespaceURI === HTML_NS) return parsed;
  // DOMPurify judges an element's namespace by its parent's.
  const root = createElement(parsed, context);
  while (parsed.firstChild) root.appendChild(parsed.firstChild);
  return root;
}

/** Checks what the parser could not while it ran: it counts no texts, and may nest deeper than its stack. */
export function checkParsed(root: Node, limits: TreeLimits, _sourceLength: number): void {
  function countInside(parent: Node, depth: number): number {
    let count = 0;
    for (let node = contentOf(parent).firstChild; node; node = node.nextSibling) {
      count++;
      if (!isElement(node)) continue;
      checkDepth(depth, limits.depth);
      count += attributesOf(node).length + countInside(node, depth + 1);
    }
    return count;
  }
  checkNodeCount(countInside(root, 1), limits.nodes);
}

/** A new element, for the tree that `neighbour` is in. */
export function createElement(neighbour: Node, tag: Tag): Element {
  if (neighbour instanceof PlainNode) return PLAIN_MAKER.element(tag.localName, tag.namespaceURI!, []);
  return createIn(documentOf(neighbour), tag);
}

export function createText(neighbour: Node, data: string): Node {
  return neighbour instanceof PlainNode ? PLAIN_MAKER.text(data) : documentOf(neighbour).createTextNode(data);
}

/** The content of a clean tree that `parseInto` gave, as nodes for the app. */
export function toFragment(root: Node): DocumentFragment {
  const make = linkedomMaker(inertDocument());
  return forApp(copyChildren(make, root, make.fragment()));
}

function copyChildren<T extends Node>(make: TreeMaker, from: Node, to: T): T {
  for (let node = from.firstChild; node; node = node.nextSibling) {
    if (!isElement(node)) make.appendText(to, (node as Text).data);
    else
      make.append(
        to,
        copyChildren(make, node, make.element(node.localName, node.namespaceURI!, attributesOf(node))),
      );
  }
  return to;
}

/** The elements and comments for DOMPurify to judge. All else is text, to which it does nothing. */
export function nodesToJudge(root: Node): Pick<NodeIterator, 'nextNode'> {
  const nodes = collect(root, []);
  let index = 0;
  let mended: ReturnType<Mend> | undefined;
  return {
    nextNode() {
      if (mended) for (const [name] of mended) Reflect.deleteProperty(nodes[index - 1], name);
      const node = nodes[index++] as Element | undefined;
      mended = node && MENDED_MEMBERS.get(node.localName)?.(node);
      if (mended)
        for (const [name, value] of mended) Object.defineProperty(node, name, { value, configurable: true });
      return node ?? null;
    },
  };
}

function collect(parent: Node, nodes: Node[]): Node[] {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const type = node.nodeType;
    if (type === ELEMENT || type === COMMENT || type === INSTRUCTION) nodes.push(node);
    if (type === ELEMENT) collect(node, nodes);
  }
  return nodes;
}

type Mend = (element: Element) => [name: string, value: unknown][];

const escapedContent: Mend = (element) => [['innerHTML', writeChildren(element)]];

/** Members that differ from the standard's in a way that DOMPurify takes for an attack. They are mended for its visit. */
const MENDED_MEMBERS = /* @__PURE__ */ new Map<string, Mend>([
  // These must be the same object on each read.
  [
    'form',
    (form) => [
      ['attributes', attributeList(form)],
      ['childNodes', childrenOf(form)],
    ],
  ],
  ['textarea', escapedContent],
  ['title', escapedContent],
]);

const attributeList = (element: Element): object[] =>
  attributesOf(element).map(([name, value]) => ({ name, value }));

/**
 * DOMPurify takes its getters and methods from `Node` and `Element`. linkedom spreads them over many classes.
 * Where it finds no getter for `namespaceURI` it reads the member, which is faster.
 */
export function interfaces(): object {
  const getters: Record<string, (this: Element) => unknown> = {
    nodeType() {
      return this.nodeType;
    },
    nodeName() {
      return this.localName ?? this.nodeName;
    },
    ownerDocument() {
      return this.ownerDocument;
    },
    parentNode() {
      return this.parentNode;
    },
    nextSibling() {
      return this.nextSibling;
    },
    childNodes() {
      return Object.hasOwn(this, 'childNodes') ? this.childNodes : childrenOf(this);
    },
    shadowRoot() {
      return this.shadowRoot;
    },
    attributes() {
      return this.localName === 'form' && Object.hasOwn(this, 'attributes')
        ? this.attributes
        : attributeList(this);
    },
  };
  const prototype = {
    remove(this: Element): void {
      this.remove();
    },
    removeChild(this: Element, child: Node): void {
      this.removeChild(child);
    },
    removeAttributeNode(this: Element, { name }: Attr): void {
      this.removeAttribute(name);
    },
  };
  for (const [name, get] of Object.entries(getters)) Object.defineProperty(prototype, name, { get });
  return { Node: { prototype }, Element: { prototype } };
}

let members: object | undefined;

/** An object that has each name that an id or name must not have. */
export function reserved(): object {
  return (members ??= Object.fromEntries(DOM_MEMBERS.match(/\S+/g)!.map((name) => [name, true])));
}
