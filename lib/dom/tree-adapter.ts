import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { boundedCache } from './cache.ts';
import type { Position } from './errors.ts';
import {
  bulkOf,
  checkAttributeCount,
  checkBulk,
  checkDepth,
  checkNodeCount,
  type TreeLimits,
} from './limits.ts';
import { createDoctype } from './linkedom.ts';
import type { TreeMaker } from './tree-makers.ts';
import { COMMENT, DOCTYPE, isElement, SVG_NS, TEXT, type Attribute } from './tree.ts';

export type Nodes = TreeAdapterTypeMap<
  Node,
  Node,
  ChildNode,
  Document,
  DocumentFragment,
  Element,
  Comment,
  Text,
  HTMLTemplateElement,
  DocumentType
>;

const qualifiedName = ({ prefix, name }: Token.Attribute): string => (prefix ? `${prefix}:${name}` : name);

const knownNames = /* @__PURE__ */ boundedCache<string>();

/**
 * The engine's one copy of a short name, in one byte a character. A name cut from a source is a new string, which each
 * table must hash again, and which is slow to put in lower case if the source has any wide character.
 */
function interned(name: string): string {
  return name.length > 30
    ? name
    : knownNames(name, () => Object.keys({ [Array.from(name).join('')]: true })[0]);
}

/** parse5's table lacks one name of https://html.spec.whatwg.org/#parsing-main-inforeign */
const spelt = (name: string, namespaceURI: string): string =>
  name === 'fedropshadow' && namespaceURI === SVG_NS ? 'feDropShadow' : name;

/** Lets parse5 build a tree within limits: a whole page in `document`, or without one a fragment. */
export function treeAdapter(
  make: TreeMaker,
  sourceLength: number,
  limits: TreeLimits,
  document?: Document,
): TreeAdapter<Nodes> {
  const isFragment = !document;
  let mode = html.DOCUMENT_MODE.NO_QUIRKS;
  // For a fragment, the parser makes two elements of its own, and keeps one of them open.
  let nodes = isFragment ? -2 : 0;
  let bulk = nodes;
  let depth = isFragment ? -1 : 0;
  const adopted = new Map<Element, Set<string>>();

  function insertTextBefore(parent: Node, text: string, before: ChildNode): void {
    const previous = before.previousSibling;
    if (previous?.nodeType === TEXT) (previous as Text).data += text;
    else parent.insertBefore(make.text(text), before);
  }

  return {
    createDocument: () => document!,
    createDocumentFragment: make.fragment,
    createCommentNode(data) {
      checkNodeCount(++nodes, limits.nodes);
      return make.comment(data);
    },
    createTextNode: make.text,
    createElement(localName, namespaceURI, attributes) {
      checkAttributeCount(attributes.length);
      checkNodeCount((nodes += 1 + attributes.length), limits.nodes);
      const pairs: Attribute[] = [];
      for (const attribute of attributes) {
        const name = interned(qualifiedName(attribute));
        pairs.push([name, attribute.value]);
        bulk += bulkOf(name, attribute.value);
      }
      checkBulk(++bulk, sourceLength);
      return make.element(interned(spelt(localName, namespaceURI)), namespaceURI, pairs);
    },
    adoptAttributes(element, attributes) {
      const names = adopted.get(element) ?? new Set(element.getAttributeNames());
      adopted.set(element, names);
      for (const { name, value } of attributes) {
        if (!names.has(name)) make.setAttribute(element, name, value);
        checkAttributeCount(names.add(name).size);
      }
    },
    appendChild: (parent, child) =>
      child.parentNode ? void parent.appendChild(child) : make.append(parent, child),
    insertBefore: (parent, child, before) => void parent.insertBefore(child, before),
    insertText: make.appendText,
    insertTextBefore,
    detachNode: (node) => node.remove(),
    setDocumentType(page, name, publicId, systemId) {
      page.appendChild(createDoctype(page, { name, publicId, systemId }));
    },
    setDocumentMode: (_, value) => void (mode = value),
    getDocumentMode: () => mode,
    // A template makes its own content.
    setTemplateContent() {},
    getTemplateContent: (template) => template.content,

    getFirstChild: (node) => node.firstChild,
    getChildNodes: (node) => [...node.childNodes],
    getParentNode: (node) => node.parentNode,
    getAttrList: (element) => make.attributesOf(element).map(([name, value]) => ({ name, value })),
    // The parser looks for the end tag under its own spelling.
    getTagName: ({ localName }) => (localName === 'feDropShadow' ? 'fedropshadow' : localName),
    getNamespaceURI: (element) => element.namespaceURI as html.NS,
    getTextNodeContent: (node) => node.data,
    getCommentNodeContent: (node) => node.data,
    getDocumentTypeNodeName: (node) => node.name,
    getDocumentTypeNodePublicId: (node) => node.publicId,
    getDocumentTypeNodeSystemId: (node) => node.systemId,
    isElementNode: isElement,
    isTextNode: (node): node is Text => node.nodeType === TEXT,
    isCommentNode: (node): node is Comment => node.nodeType === COMMENT,
    isDocumentTypeNode: (node): node is DocumentType => node.nodeType === DOCTYPE,

    getNodeSourceCodeLocation: () => undefined,
    setNodeSourceCodeLocation() {},
    updateNodeSourceCodeLocation() {},

    // Parsing slows with the square of the depth, so the limit must hold while it runs.
    onItemPush: () => checkDepth(++depth, limits.depth),
    onItemPop: () => void depth--,
  };
}

export interface Places {
  get(node: Node): Position[] | undefined;
  set(node: Node, positions: Position[]): void;
}

/** Makes an adapter note where each node starts, and where its end tag does. */
export function locatingAdapter(
  adapter: TreeAdapter<Nodes>,
  places: Places,
  file?: string,
): TreeAdapter<Nodes> {
  const positionOf = ({ startLine, startCol }: Token.Location): Position => ({
    file,
    line: startLine,
    column: startCol,
  });
  // After each text, the parser asks for all children, only to find the node that it has just filled. Listing
  // them would take time with the square of their number.
  const justFilled: ChildNode[][] = [];
  return {
    ...adapter,
    insertText(parent, text) {
      adapter.insertText(parent, text);
      justFilled.push([parent.lastChild!]);
    },
    insertTextBefore(parent, text, before) {
      adapter.insertTextBefore(parent, text, before);
      justFilled.push([before.previousSibling!, before]);
    },
    getChildNodes: (parent) => justFilled.pop() ?? adapter.getChildNodes(parent),
    // The parser asks only whether there is one.
    getNodeSourceCodeLocation: (node) => (places.get(node) ? ({} as Token.ElementLocation) : undefined),
    setNodeSourceCodeLocation(node, location) {
      if (node && location) places.set(node, [positionOf(location)]);
    },
    updateNodeSourceCodeLocation(node, { endTag }) {
      if (endTag) places.get(node)![1] = positionOf(endTag);
    },
  };
}
