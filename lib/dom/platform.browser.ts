// The platform in a page. `platform.server.ts` has the same exports, and documents them.
import { TreeloomError } from './errors.ts';
import { qualifiedName, type PrefixedTag } from './html-syntax.ts';
import { childrenOf, HTML_NS, XLINK_NS, type Attribute, type Tag } from './tree.ts';
import { trustedAttribute, trustedPolicy } from './trusted-types.ts';

const DIV = { localName: 'div', namespaceURI: HTML_NS };

let inert: Document | undefined;

export function inertDocument(): Document {
  return (inert ??= parseDocument('<!doctype html>'));
}

export function parseDocument(html: string): Document {
  if (typeof DOMParser === 'undefined') {
    throw new TreeloomError('no-dom', 'There is no DOM here. Import "treeloom/worker".');
  }
  return new DOMParser().parseFromString(trustedPolicy().createHTML(html), 'text/html');
}

export function parseFragment(html: string, context: Tag, nested?: boolean): DocumentFragment {
  const element = createElement(inertDocument(), context);
  element.innerHTML = trustedPolicy().createHTML(html);
  const fragment = inertDocument().createDocumentFragment();
  for (const child of childrenOf(element)) fragment.appendChild(child);
  // Firefox parses a fragment as with scripting on, which leaves the content of a `<noscript>` as text.
  if (!nested && /<noscript/i.test(html) && parseFragment('<noscript><p>', DIV, true).textContent) {
    for (const each of fragment.querySelectorAll('noscript')) {
      if (each.namespaceURI === HTML_NS) each.replaceChildren(parseFragment(each.textContent, DIV, true));
    }
  }
  return fragment;
}

export function createElement(document: Document, { localName, namespaceURI }: Tag): Element {
  // `createElementNS` would split a name such as `o:p`, which the HTML parser keeps whole.
  return namespaceURI === HTML_NS
    ? document.createElement(localName)
    : document.createElementNS(namespaceURI, localName);
}

export function createAnyElement(document: Document, tag: PrefixedTag): Element {
  return tag.prefix
    ? document.createElementNS(tag.namespaceURI, qualifiedName(tag))
    : createElement(document, tag);
}

export function createText(document: Document, data: string): Node {
  return document.createTextNode(data);
}

export function createCDATA(document: Document, data: string): Node {
  return Object.assign(document.implementation.createDocument(null, '').createCDATASection(''), { data });
}

export function createInstruction(document: Document, target: string, data: string): Node {
  return Object.assign(document.createProcessingInstruction(target, ''), { data });
}

// A browser's parser tells no positions.
export const locating = undefined;

export function importNode<T extends Node>(document: Document, node: T, deep: boolean): T {
  return document.importNode(node, deep);
}

export function attributesOf(element: Element): Attribute[] {
  return element.getAttributeNames().map((name) => [name, element.getAttribute(name)!]);
}

export function getAttribute(element: Element, name: string): string | null {
  return element.getAttribute(name);
}

export function setAttribute(element: Element, name: string, value: string): void {
  if (name.startsWith('xlink:') && element.namespaceURI !== HTML_NS) {
    element.setAttributeNS(XLINK_NS, name, value);
  } else {
    const isSink = /^(on|src|data$|codebase|href)/.test(name);
    element.setAttribute(name, isSink ? trustedAttribute(element, name, value) : value);
  }
}
