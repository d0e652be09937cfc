// What the sanitizer needs where there is no DOM, and what DOMPurify needs to work on linkedom's nodes.
import { attributesOf, createElement, inertDocument, parseUnderRoot } from '../dom/platform.server.ts';
import type { TreeLimits } from '../dom/limits.ts';
import { childrenOf, HTML_NS, isElement, type Tag } from '../dom/tree.ts';
import { writeChildren } from '../dom/write.ts';
import { DOM_MEMBERS } from './dom-members.ts';

// In a page, the platform's own would pass an untrusted value through the Trusted Types policy.
export { setAttribute } from '../dom/platform.server.ts';

/** An inert node that holds the source, parsed as the content of `context`. Stops early past a limit. */
export function parseInto(context: Tag, html: string, limits: TreeLimits): Node {
  const parsed = parseUnderRoot(html, context, limits);
  if (context.namespaceURI === HTML_NS) return parsed;
  // DOMPurify judges an element's namespace by its parent's.
  const root = createElement(inertDocument(), context);
  while (parsed.firstChild) root.appendChild(parsed.firstChild);
  return root;
}

/** The elements for DOMPurify to judge. All else that is left is text, to which it does nothing. */
export function* descendantsOf(root: Node): Iterator<Node> {
  for (const node of collect(root, [])) {
    const mended = MENDED_MEMBERS.get(node.localName)?.(node);
    if (!mended) {
      yield node;
      continue;
    }
    for (const [name, value] of mended) Object.defineProperty(node, name, { value, configurable: true });
    yield node;
    for (const [name] of mended) Reflect.deleteProperty(node, name);
  }
}

function collect(parent: Node, elements: Element[]): Element[] {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (!isElement(node)) continue;
    elements.push(node);
    collect(node, elements);
  }
  return elements;
}

type Mend = (element: Element) => [name: string, value: unknown][];

const escapedContent: Mend = (element) => [['innerHTML', writeChildren(element)]];

/** Members that linkedom gets wrong in a way that DOMPurify takes for an attack. They are mended for its visit. */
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

/** DOMPurify takes its getters and methods from `Node` and `Element`. linkedom spreads them over many classes. */
export function interfaces(): object {
  const getters: Record<string, (this: Element) => unknown> = {
    nodeType() {
      return this.nodeType;
    },
    nodeName() {
      return this.localName ?? this.nodeName;
    },
    namespaceURI() {
      return this.namespaceURI;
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
      return Object.hasOwn(this, 'attributes') ? this.attributes : attributeList(this);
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
