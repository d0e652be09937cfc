// The platform wherever there is no DOM: parse5 builds linkedom nodes. Other code calls these functions in
// place of the DOM members that linkedom gets wrong, and may use the remaining members directly.
import type { ParserOptions, TreeAdapter } from 'parse5';
import { keepingHead } from './head.ts';
import type { PrefixedTag } from './html-syntax.ts';
import { PARSE_LIMITS, type TreeLimits } from './limits.ts';
import {
  createCDATA,
  createDoctype,
  createDocument,
  createElement,
  createInstruction,
  createXMLElement,
} from './linkedom.ts';
import { nodeBuilder } from './node-builder.ts';
import { PlainNode } from './plain-tree.ts';
import { globalDocument, withoutLoading } from './test-dom.ts';
import { readContent, readPage } from './tokenizer.ts';
import { locatingAdapter, treeAdapter, type Nodes, type Places } from './tree-adapter.ts';
import { linkedomMaker, type TreeMaker } from './tree-makers.ts';
import {
  CDATA,
  childrenOf,
  COMMENT,
  contentOf,
  DOCTYPE,
  DOCUMENT,
  FRAGMENT,
  HTML_NS,
  INSTRUCTION,
  isElement,
  type Attribute,
  type Tag,
} from './tree.ts';

export { createCDATA, createElement, createInstruction, getAttribute } from './linkedom.ts';

let inert: Document | undefined;

/** A document in which nothing loads or runs, to own nodes that are in no page. */
export function inertDocument(): Document {
  return (inert ??= createDocument());
}

/** Parses a whole page. Both parsers run as they do with scripting off, so `<noscript>` holds elements. */
export function parseDocument(html: string): Document {
  const document = createDocument();
  const options = optionsFor(treeAdapter(linkedomMaker(document), html.length, PARSE_LIMITS, document));
  return keepingHead(html, (source) => readPage(source, options), takeOver);
}

/** Parses the content of an element of the given kind. */
export function parseFragment(html: string, context: Tag): DocumentFragment {
  const parse = (source: string): DocumentFragment =>
    parseContent(linkedomMaker(inertDocument()), source, context, PARSE_LIMITS, true) as DocumentFragment;
  return context.localName === 'html' ? keepingHead(html, parse, takeOver) : parse(html);
}

/** The same, in any kind of tree. Without `asFragment`, the nodes stay in the element that the parser made. */
export function parseContent(
  make: TreeMaker,
  html: string,
  context: Tag,
  limits: TreeLimits,
  asFragment?: boolean,
): Node {
  const options = optionsFor(treeAdapter(make, html.length, limits));
  return readContent(html, make.element(context.localName, context.namespaceURI!, []), options, asFragment);
}

/** Gives an element the attributes and the position of the one that it replaces. */
function takeOver(old: Element, element: Element): void {
  for (const [name, value] of attributesOf(old)) setAttribute(element, name, value);
  const positions = recording?.[0].get(old);
  if (positions) recording![0].set(element, positions);
}

let recording: [places: Places, file?: string] | undefined;

/** Runs a parse, and notes where each node and each end tag starts. Not every platform can. */
export const locating: (<T>(parse: () => T, places: Places, file?: string) => T) | undefined = (
  parse,
  places,
  file,
) => {
  recording = [places, file];
  try {
    return parse();
  } finally {
    recording = undefined;
  }
};

function optionsFor(adapter: TreeAdapter<Nodes>): ParserOptions<Nodes> {
  return {
    treeAdapter: recording ? locatingAdapter(adapter, ...recording) : adapter,
    sourceCodeLocationInfo: !!recording,
    scriptingEnabled: false,
  };
}

/** An element's attributes, in order. */
export function attributesOf(element: Element): readonly Attribute[] {
  return element instanceof PlainNode ? element.pairs : nodeBuilder().attributesOf(element);
}

/** Sets an attribute in its place, or else last. */
export function setAttribute(element: Element, name: string, value: string): void {
  if (element instanceof PlainNode) element.setAttribute(name, value);
  else nodeBuilder().setAttribute(element, name, value);
}

let scratch: Element | undefined;

/** Creates a text node, in less time than linkedom does. */
export function createText(document: Document, data: string): Node {
  if (document !== inert) return document.createTextNode(data);
  nodeBuilder().appendText((scratch ??= document.createElement('p')), data);
  return scratch.removeChild(scratch.firstChild!);
}

/** Creates an element of HTML or XML, in less time than linkedom does. */
export function createAnyElement(document: Document, tag: PrefixedTag): Element {
  if (tag.prefix || tag.namespaceURI !== HTML_NS)
    return document === inert ? nodeBuilder().xmlElement(document, tag) : createXMLElement(document, tag);
  return document === inert
    ? nodeBuilder().element(document, tag.localName, HTML_NS)
    : createElement(document, tag);
}

/**
 * A tree for the app's own code, after `change`. Where a test runner has put a DOM into the globals, it is a copy in
 * that DOM.
 */
export function forApp<Tree extends Document | DocumentFragment>(
  tree: Tree,
  change?: (tree: Tree) => void,
  places?: Places,
): Tree {
  const owner = globalDocument();
  if (!owner) {
    change?.(tree);
    return tree;
  }
  const isPage = tree.nodeType === DOCUMENT;
  const copy = (isPage ? owner.implementation.createHTMLDocument() : owner.createDocumentFragment()) as Tree;
  while (copy.firstChild) copy.removeChild(copy.firstChild);
  withoutLoading(() => {
    copyChildren(isPage ? (copy as Document) : owner, tree, copy, places);
    change?.(copy);
  });
  return copy;
}

function copyChildren(document: Document, from: Node, to: Node, places?: Places): void {
  for (const child of childrenOf(from)) {
    const copy = shallowCopy(document, child);
    const positions = places?.get(child);
    if (positions) places!.set(copy, positions);
    copyChildren(document, child, copy, places);
    contentOf(to).appendChild(copy);
  }
}

/** Copies a node into a document. linkedom's own copy loses MathML's namespace and a template's content. */
export function importNode<T extends Node>(document: Document, node: T, deep: boolean): T {
  const copy = shallowCopy(document, node);
  if (deep) copyChildren(document, node, copy);
  return copy as T;
}

function shallowCopy(document: Document, node: Node): Node {
  if (isElement(node)) {
    const element = node.prefix ? createXMLElement(document, node) : createElement(document, node);
    for (const [name, value] of attributesOf(node)) setAttribute(element, name, value);
    return element;
  }
  if (node.nodeType === FRAGMENT) return document.createDocumentFragment();
  if (node.nodeType === DOCTYPE) return createDoctype(document, node as DocumentType);
  const { data, target } = node as ProcessingInstruction;
  if (node.nodeType === CDATA) return createCDATA(document, data);
  if (node.nodeType === INSTRUCTION) return createInstruction(document, target, data);
  return node.nodeType === COMMENT ? document.createComment(data) : document.createTextNode(data);
}
