// Names and namespaces. Not every DOM splits `atom:link` or records its namespace, so declarations count too.
import { qualifiedName as tagNameOf } from '../dom/html-syntax.ts';
import { ATTRIBUTE, HTML_NS, INSTRUCTION, unshadowed, XLINK_NS } from '../dom/tree.ts';
import { attributeNode, inherited, isElementNode, typeOf } from './nodes.ts';

export const XML_NS = 'http://www.w3.org/XML/1998/namespace';

export const isHTML = (node: Node): boolean => unshadowed(node as Element).namespaceURI === HTML_NS;
export const isDeclaration = ({ name }: Attr): boolean => /^xmlns(:|$)/.test(name);

/** The name as it was written, with its prefix. */
export function qualifiedName(node: Node): string {
  if (isElementNode(node)) return tagNameOf(unshadowed(node));
  if (typeOf(node) === INSTRUCTION) return (node as ProcessingInstruction).target;
  return typeOf(node) === ATTRIBUTE ? (node as Attr).name.replace(/^xmlns(:|$)/, '') : '';
}

/** The namespace that a prefix has at this node. */
export function declared(node: Node, prefix: string): string | undefined {
  if (prefix === 'xml') return XML_NS;
  return inherited(node, prefix ? `xmlns:${prefix}` : 'xmlns') ?? (prefix === 'xlink' ? XLINK_NS : undefined);
}

export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

/** The namespace URI, or `''`. */
export function namespaceOf(node: Node): string {
  const prefix = prefixOf(qualifiedName(node));
  if (isElementNode(node)) return unshadowed(node).namespaceURI ?? declared(node, prefix) ?? '';
  return (prefix && ((node as Attr).namespaceURI ?? declared(node, prefix))) || '';
}

export function localNameOf(node: Node): string {
  const name = isElementNode(node) ? unshadowed(node).localName : qualifiedName(node);
  const prefix = prefixOf(name);
  // In HTML, a colon is a letter like any other: `<o:p>` has no prefix.
  const isPrefixed = prefix && namespaceOf(node) && (!isHTML(node) || declared(node, prefix) === HTML_NS);
  return isPrefixed ? name.slice(prefix.length + 1) : name;
}

/** Tests the local name of an element or attribute. HTML elements match in any letter case. */
export function hasName(name: string): (node: Node) => boolean {
  if (name === '*') return () => true;
  const lowerName = name.toLowerCase();
  return (node) => {
    let own = unshadowed(node as Element).localName;
    if (own.includes(':')) own = localNameOf(node);
    return own === name || (own === lowerName && isHTML(node));
  };
}

/** Finds the attribute that is written with this name, on HTML elements in any letter case. */
export function attributeNamed(name: string): (node: Node) => Attr | null {
  const lowerName = name.toLowerCase();
  return (node) =>
    attributeNode(node, name) ?? (name !== lowerName && isHTML(node) ? attributeNode(node, lowerName) : null);
}
