import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { checkDepth } from './limits.ts';
import { attributesOf, createDoctype, createElement, getAttribute, setAttribute } from './linkedom.ts';
import { COMMENT, DOCTYPE, isElement, TEXT } from './tree.ts';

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

/** Lets parse5 build the nodes of a linkedom document directly, for one parse. */
export function treeAdapter(document: Document, maxDepth: number): TreeAdapter<Nodes> {
  let mode = html.DOCUMENT_MODE.NO_QUIRKS;
  let depth = 0;

  function insertText(parent: Node, text: string, before: ChildNode | null = null): void {
    const previous = before ? before.previousSibling : parent.lastChild;
    if (previous?.nodeType === TEXT) (previous as Text).data += text;
    else parent.insertBefore(document.createTextNode(text), before);
  }

  return {
    createDocument: () => document,
    createDocumentFragment: () => document.createDocumentFragment(),
    createCommentNode: (data) => document.createComment(data),
    createTextNode: (data) => document.createTextNode(data),
    createElement(localName, namespaceURI, attributes) {
      const element = createElement(document, { localName, namespaceURI });
      for (const attribute of attributes) setAttribute(element, qualifiedName(attribute), attribute.value);
      return element;
    },
    adoptAttributes(element, attributes) {
      for (const { name, value } of attributes) {
        if (getAttribute(element, name) === null) setAttribute(element, name, value);
      }
    },
    appendChild: (parent, child) => void parent.appendChild(child),
    insertBefore: (parent, child, before) => void parent.insertBefore(child, before),
    insertText,
    insertTextBefore: insertText,
    detachNode: (node) => node.remove(),
    setDocumentType(_, name, publicId, systemId) {
      document.appendChild(createDoctype(document, { name, publicId, systemId }));
    },
    setDocumentMode: (_, value) => void (mode = value),
    getDocumentMode: () => mode,
    // A linkedom template makes its own content.
    setTemplateContent() {},
    getTemplateContent: (template) => template.content,

    getFirstChild: (node) => node.firstChild,
    getChildNodes: (node) => [...node.childNodes],
    getParentNode: (node) => node.parentNode,
    getAttrList: (element) => attributesOf(element).map(([name, value]) => ({ name, value })),
    getTagName: (element) => element.localName,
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
    onItemPush: () => checkDepth(++depth, maxDepth),
    onItemPop: () => void depth--,
  };
}
