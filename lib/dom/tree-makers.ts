// The two kinds of tree that parse5 can build.
import { nodeBuilder } from './node-builder.ts';
import { plainComment, plainFragment, PlainNode, plainText } from './plain-tree.ts';
import { ELEMENT, TEXT, type Attribute } from './tree.ts';

/** What a parser needs beyond the standard members of the nodes. */
export interface TreeMaker {
  fragment(): DocumentFragment;
  element(localName: string, namespaceURI: string, attributes: readonly Attribute[]): Element;
  text(data: string): Text;
  comment(data: string): Comment;
  attributesOf(element: Element): readonly Attribute[];
  setAttribute(element: Element, name: string, value: string): void;
  /** For a child that has no parent. */
  append(parent: Node, child: Node): void;
  appendText(parent: Node, text: string): void;
}

export function linkedomMaker(document: Document): TreeMaker {
  const build = nodeBuilder();
  return {
    fragment: () => document.createDocumentFragment(),
    element(localName, namespaceURI, attributes) {
      const element = build.element(document, localName, namespaceURI);
      for (const [name, value] of attributes) build.addAttribute(element, name, value);
      return element;
    },
    text: (data) => document.createTextNode(data),
    comment: (data) => document.createComment(data),
    attributesOf: build.attributesOf,
    setAttribute: build.setAttribute,
    append: build.append,
    appendText: build.appendText,
  };
}

// A plain node stands in for a node of the DOM, with a part of its members.
const asDOM = <T extends Node>(node: PlainNode): T => node as unknown as T;

export const PLAIN_MAKER: TreeMaker = {
  fragment: () => asDOM(plainFragment()),
  element(localName, namespaceURI, attributes) {
    const element = new PlainNode(ELEMENT, localName, namespaceURI);
    element.pairs = attributes;
    return asDOM(element);
  },
  text: (data) => asDOM(plainText(data)),
  comment: (data) => asDOM(plainComment(data)),
  attributesOf: (element) => (element as unknown as PlainNode).pairs,
  setAttribute: (element, name, value) => element.setAttribute(name, value),
  append: (parent, child) => void parent.appendChild(child),
  appendText(parent, text) {
    const last = parent.lastChild;
    if (last?.nodeType === TEXT) (last as Text).data += text;
    else parent.appendChild(asDOM(plainText(text)));
  },
};
