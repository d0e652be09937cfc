// A tree for work that goes from string to string on a server. It has only the standard members that parse5, the
// sanitizer, DOMPurify and the serializer use, and so costs a fraction of linkedom's. It never leaves the package.
import { htmlSyntax } from './html-syntax.ts';
import { COMMENT, ELEMENT, FRAGMENT, HTML_NS, TEXT, valueIn, type Attribute } from './tree.ts';

const NO_ATTRIBUTES: readonly Attribute[] = [];

/** One class for all kinds of node, so that a walk meets only one shape of object. */
export class PlainNode {
  readonly nodeType: number;
  readonly localName: string;
  readonly namespaceURI: string | null;
  data: string;
  /** A change makes a new list, so a reader may keep the old one. */
  pairs: readonly Attribute[] = NO_ATTRIBUTES;
  parentNode: PlainNode | null = null;
  firstChild: PlainNode | null = null;
  lastChild: PlainNode | null = null;
  previousSibling: PlainNode | null = null;
  nextSibling: PlainNode | null = null;
  readonly content: PlainNode | undefined;

  constructor(nodeType: number, localName: string, namespaceURI: string | null = null, data: string = '') {
    this.nodeType = nodeType;
    this.localName = localName;
    this.namespaceURI = namespaceURI;
    this.data = data;
    this.content = localName === 'template' && namespaceURI === HTML_NS ? plainFragment() : undefined;
  }

  get nodeName(): string {
    return this.localName;
  }

  get childNodes(): PlainNode[] {
    const children = [];
    for (let child = this.firstChild; child; child = child.nextSibling) children.push(child);
    return children;
  }

  get firstElementChild(): PlainNode | null {
    let child = this.firstChild;
    while (child && child.nodeType !== ELEMENT) child = child.nextSibling;
    return child;
  }

  get textContent(): string {
    let text = this.data;
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (child.nodeType !== COMMENT) text += child.textContent;
    }
    return text;
  }

  /** DOMPurify reads this only of an element that has no child elements. */
  get innerHTML(): string {
    const write = ({ nodeType, data }: PlainNode): string =>
      nodeType === COMMENT ? htmlSyntax.comment(data) : htmlSyntax.text(data, this);
    return this.childNodes.map(write).join('');
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  insertBefore(child: PlainNode, next: PlainNode | null): PlainNode {
    child.remove();
    const previous = next ? next.previousSibling : this.lastChild;
    child.parentNode = this;
    child.previousSibling = previous;
    child.nextSibling = next;
    if (previous) previous.nextSibling = child;
    else this.firstChild = child;
    if (next) next.previousSibling = child;
    else this.lastChild = child;
    return child;
  }

  appendChild(child: PlainNode): PlainNode {
    return this.insertBefore(child, null);
  }

  removeChild(child: PlainNode): PlainNode {
    child.remove();
    return child;
  }

  replaceChildren(...children: PlainNode[]): void {
    while (this.firstChild) this.firstChild.remove();
    for (const child of children) this.appendChild(child);
  }

  remove(): void {
    const { parentNode, previousSibling, nextSibling } = this;
    if (!parentNode) return;
    if (previousSibling) previousSibling.nextSibling = nextSibling;
    else parentNode.firstChild = nextSibling;
    if (nextSibling) nextSibling.previousSibling = previousSibling;
    else parentNode.lastChild = previousSibling;
    this.parentNode = this.previousSibling = this.nextSibling = null;
  }

  getAttributeNames(): string[] {
    return this.pairs.map(([name]) => name);
  }

  getAttribute(name: string): string | null {
    return valueIn(this.pairs, name) ?? null;
  }

  getAttributeNode(name: string): { name: string; value: string } | null {
    const value = this.getAttribute(name);
    return value === null ? null : { name, value };
  }

  setAttribute(name: string, value: string): void {
    const index = this.pairs.findIndex((pair) => pair[0] === name);
    const pairs = this.pairs.slice();
    pairs[index < 0 ? pairs.length : index] = [name, value];
    this.pairs = pairs;
  }

  removeAttribute(name: string): void {
    this.pairs = this.pairs.filter((pair) => pair[0] !== name);
  }

  removeAttributeNode({ name }: { name: string }): void {
    this.removeAttribute(name);
  }
}

export const plainFragment = (): PlainNode => new PlainNode(FRAGMENT, '#document-fragment');
export const plainText = (data: string): PlainNode => new PlainNode(TEXT, '#text', null, data);
export const plainComment = (data: string): PlainNode => new PlainNode(COMMENT, '#comment', null, data);
