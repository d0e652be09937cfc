// The platform in a page. `platform.server.ts` has the same exports, and documents them.
import { TreeloomError } from './errors.ts';
import { keepingHead } from './head.ts';
import { qualifiedName, type PrefixedTag } from './html-syntax.ts';
import {
  childrenOf,
  DOCTYPE,
  HTML_NS,
  INSTRUCTION,
  isElement,
  XLINK_NS,
  type Attribute,
  type Tag,
} from './tree.ts';
import { trustedAttribute, trustedPolicy } from './trusted-types.ts';
import { walkTree } from './walk.ts';

const DIV = { localName: 'div', namespaceURI: HTML_NS };

let inert: Document | undefined;

export function inertDocument(): Document {
  return (inert ??= parsePage('<!doctype html>'));
}

function parsePage(html: string): Document {
  if (typeof DOMParser === 'undefined') {
    throw new TreeloomError('no-dom', 'There is no DOM here. Import "treeloom/worker".');
  }
  return new DOMParser().parseFromString(trustedPolicy().createHTML(html), 'text/html');
}

export function parseDocument(html: string): Document {
  return asOnServer(keepingHead(html, parsePage, takeAttributes), html);
}

export function parseFragment(html: string, context: Tag): DocumentFragment {
  const parse = (source: string): DocumentFragment => parseContent(source, context);
  return asOnServer(
    context.localName === 'html' ? keepingHead(html, parse, takeAttributes) : parse(html),
    html,
  );
}

function takeAttributes(old: Element, element: Element): void {
  for (const attribute of old.attributes) element.setAttributeNode(attribute.cloneNode() as Attr);
}

/** Undoes what only the newest parsers do. */
function asOnServer<Tree extends Node>(tree: Tree, html: string): Tree {
  if (!/<(\?|selectedcontent)/i.test(html)) return tree;
  walkTree(tree, (node) => {
    const { nodeType, target, data } = node as ProcessingInstruction;
    if (nodeType === INSTRUCTION)
      node.replaceWith(inertDocument().createComment(`?${target}${data && ' '}${data}?`));
    // It holds a copy of the chosen option, which the browser makes anew in the page.
    else if ((node as Element).localName === 'selectedcontent') node.textContent = '';
  });
  return tree;
}

function parseContent(html: string, context: Tag, nested?: boolean): DocumentFragment {
  const element = createElement(inertDocument(), context);
  element.innerHTML = trustedPolicy().createHTML(html);
  const fragment = inertDocument().createDocumentFragment();
  for (const child of childrenOf(element)) fragment.appendChild(child);
  // Firefox parses a fragment as with scripting on, which leaves the content of a `<noscript>` as text.
  if (!nested && /<noscript/i.test(html) && parseContent('<noscript><p>', DIV, true).textContent) {
    walkTree(fragment, (node) => {
      if (!isElement(node) || node.localName !== 'noscript' || node.namespaceURI !== HTML_NS) return true;
      node.replaceChildren(parseContent(node.textContent, DIV, true));
      return false;
    });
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

export function forApp<Tree extends Document | DocumentFragment>(
  tree: Tree,
  change?: (tree: Tree) => void,
  _places?: unknown,
): Tree {
  change?.(tree);
  return tree;
}

export function importNode<T extends Node>(document: Document, node: T, deep: boolean): T {
  // WebKit imports no doctype. A clone will do, since it is adopted where it is put.
  return node.nodeType === DOCTYPE ? (node.cloneNode() as T) : document.importNode(node, deep);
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
    // Asking the browser is slow, and a link's address is the commonest attribute that a model sets.
    const isSink = name === 'href' ? element.localName === 'script' : /^(on|src|data$|codebase)/.test(name);
    element.setAttribute(name, isSink ? trustedAttribute(element, name, value) : value);
  }
}
