// Markup that is added to a tree is read in that tree's language.
import { TreeloomError } from '../dom/errors.ts';
import { isForeign, type PrefixedTag } from '../dom/html-syntax.ts';
import { documentOf, HTML_NS, isNode, unshadowed, type NestedTag } from '../dom/tree.ts';
import type { StreamEvent } from './events.ts';
import { declared } from './read.ts';
import { parseXML } from './xml-parser.ts';

/** The roots of the trees that XML streams have built. Their document is one of HTML, and so tells nothing. */
export const xmlRoots = /* @__PURE__ */ new WeakSet<Node>();

/** An element, a fragment or a document, or an element that a builder has yet to make. */
type Parent = NestedTag | Node;

const isKnownToHTML = (tag: NestedTag): boolean => tag.namespaceURI === HTML_NS || isForeign(tag);

/** The parent itself, or the node that a builder's elements will stand in. */
function nearestNode(parent: Parent | null | undefined): Node | undefined {
  while (parent && !isNode(parent)) parent = parent.parentElement;
  return parent ? unshadowed(parent as Node) : undefined;
}

/** linkedom has no `contentType`. Only a document of HTML puts the names of its elements in upper case. */
function isInXMLDocument(node: Node): boolean {
  const document = documentOf(node);
  return document.contentType
    ? document.contentType !== 'text/html'
    : document.createElement('a').tagName === 'a';
}

/** The namespace of an element without a prefix in this parent. */
function defaultNamespace(parent: Parent): string {
  const { localName, prefix, namespaceURI } = parent as PrefixedTag;
  const node = nearestNode(parent);
  // In an XML document of linkedom's, each element claims to be HTML's.
  const isUnknown =
    prefix || localName?.includes(':') || (node && !documentOf(node).contentType && isInXMLDocument(node));
  return (isUnknown ? declared('xmlns', node) : namespaceURI) ?? '';
}

/**
 * The events of trusted markup that is to stand in `parent`, read as XML. There are none where the markup is to be read
 * as HTML: in a tree of HTML, and where it is not well-formed.
 */
export function readAsXML(markup: string, parent: Parent | undefined): StreamEvent[] | undefined {
  if (!parent) return undefined;
  const node = nearestNode(parent);
  const tag = (isNode(parent) ? node : parent) as NestedTag;
  const isPlainXML = tag.namespaceURI !== undefined && !isKnownToHTML(tag);
  if (!isPlainXML && !(node && (xmlRoots.has(node.getRootNode()) || isInXMLDocument(node)))) return undefined;
  try {
    return parseXML(markup, 'markup', (prefix) =>
      prefix ? declared(`xmlns:${prefix}`, node) : defaultNamespace(tag),
    );
  } catch (error) {
    if (!(error instanceof TreeloomError) || error.code !== 'malformed-xml') throw error;
    // In XHTML and SVG, markup in HTML's syntax is no surprise.
    if (!isKnownToHTML(tag))
      console.warn(`treeloom: ${error.message} Since it is not XML, it was read as HTML.`);
    return undefined;
  }
}
