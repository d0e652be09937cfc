// Makes linkedom's nodes behave as the standard's do. Nodes of any other DOM take the standard's own way.
import { loadLinkedom } from '#linkedom';
import { qualifiedName, type PrefixedTag } from './html-syntax.ts';
import { ATTRIBUTE, HTML_NS, INSTRUCTION, SVG_NS, type Attribute, type Tag } from './tree.ts';

/** linkedom keeps all nodes in one linked list, where an element's attributes follow the element. */
interface Linked extends Node {
  [link: symbol]: Linked | null;
}

interface Internals {
  HTMLDocument: new () => Document;
  next: symbol;
}

let found: Internals | undefined;

/** linkedom exports neither its document class nor the symbols of its list, so a sample gives them. */
function internals(): Internals {
  if (found) return found;
  const { DOMParser } = loadLinkedom();
  const sample = new DOMParser().parseFromString('', 'text/html') as unknown as Document;
  const HTMLDocument = sample.constructor as new () => Document;
  return (found = { HTMLDocument, next: symbolOf(sample.createElement('p'), 'next') });
}

export const symbolOf = (owner: object, name: string): symbol =>
  Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === name)!;

export function createDocument(): Document {
  return new (internals().HTMLDocument)();
}

/** Creates an element. linkedom knows only the HTML and SVG namespaces. */
export function createElement(document: Document, { localName, namespaceURI }: Tag): Element {
  if (namespaceURI === HTML_NS) return document.createElement(localName);
  const element = document.createElementNS(namespaceURI, localName);
  const name = { value: localName };
  if (element.namespaceURI !== namespaceURI) {
    Object.defineProperty(element, 'namespaceURI', { value: namespaceURI });
  }
  // linkedom puts every name in upper case.
  return Object.defineProperties(element, { nodeName: name, tagName: name });
}

/** Creates an element that may have a prefix, and that behaves as none of HTML's, whatever its name. */
export function createXMLElement(document: Document, tag: PrefixedTag): Element {
  const name = { value: qualifiedName(tag) };
  if (document.implementation) return document.createElementNS(tag.namespaceURI, name.value);
  return Object.defineProperties(document.createElementNS(SVG_NS, tag.localName), {
    namespaceURI: { value: tag.namespaceURI },
    prefix: { value: tag.prefix || null },
    nodeName: name,
    tagName: name,
  });
}

/** Creates a CDATA section, which the standard lets only an XML document do. */
export function createCDATA(document: Document, data: string): Node {
  const maker = document.implementation?.createDocument(null, '') ?? document;
  return Object.assign(maker.createCDATASection(''), { data });
}

/** Creates a processing instruction. linkedom has none, so a comment stands in. */
export function createInstruction(document: Document, target: string, data: string): Node {
  if (document.implementation)
    return Object.assign(document.createProcessingInstruction(target, ''), { data });
  return Object.defineProperties(document.createComment(data), {
    nodeType: { value: INSTRUCTION },
    nodeName: { value: target },
    target: { value: target },
  });
}

/** Creates a doctype. linkedom's own has no siblings and cannot be removed. */
export function createDoctype(
  document: Document,
  { name, publicId, systemId }: Pick<DocumentType, 'name' | 'publicId' | 'systemId'>,
): DocumentType {
  if (document.implementation) return document.implementation.createDocumentType(name, publicId, systemId);
  const doctype = (document as unknown as DOMImplementation).createDocumentType(name, publicId, systemId);
  const characterData = Object.getPrototypeOf(Object.getPrototypeOf(document.createComment('')));
  const { nextSibling, previousSibling, remove } = Object.getOwnPropertyDescriptors(characterData);
  return Object.defineProperties(doctype, {
    nextSibling,
    previousSibling,
    remove,
    nodeName: { value: name },
  });
}

/** An element's attributes, in order. linkedom's `attributes` builds a proxy on each read. */
export function attributesOf(element: Element): Attribute[] {
  const { next } = internals();
  if (!(next in element)) return Array.from(element.attributes, ({ name, value }) => [name, value]);
  const attributes: Attribute[] = [];
  for (let node = (element as Node as Linked)[next]!; node.nodeType === ATTRIBUTE; node = node[next]!) {
    const { name, value } = node as Node as Attr;
    attributes.push([name, value]);
  }
  return attributes;
}

/** Reads an attribute. linkedom's `getAttribute` rewrites `class`, and gives `''` where there is none. */
export function getAttribute(element: Element, name: string): string | null {
  return element.getAttributeNode(name)?.value ?? null;
}
