import { documentChildren, templateContent, unshadowed } from '#shadowing';
import { TreeloomError } from './errors.ts';

export { isNativeForm, unshadowed } from '#shadowing';

export const HTML_NS = 'http://www.w3.org/1999/xhtml';
export const SVG_NS = 'http://www.w3.org/2000/svg';
export const MATHML_NS = 'http://www.w3.org/1998/Math/MathML';
export const XLINK_NS = 'http://www.w3.org/1999/xlink';

// Servers have no global `Node` to take these from.
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export const FRAGMENT = 11;

export type Attribute = readonly [name: string, value: string];

/** What identifies a kind of element. Every `Element` is one. */
export interface Tag {
  readonly localName: string;
  readonly namespaceURI: string | null;
}

/** Changes a tree in place, and keeps the nodes that it does not touch. */
export interface TreeFilter {
  run(node: Node): unknown;
}

/** True for nodes of any DOM and any frame, and never for data from JSON. */
export function isNode(value: unknown): value is Node {
  return !!value && typeof unshadowed(value as Node).cloneNode === 'function';
}

export function checkNode(node: Node): Node {
  if (isNode(node)) return node;
  throw new TreeloomError('invalid-node', 'Expected a DOM node. For a string, parse it first.');
}

export function isElement(node: Node): node is Element {
  return unshadowed(node).nodeType === ELEMENT;
}

export const documentOf = (node: Node): Document =>
  unshadowed(unshadowed(node).ownerDocument ?? (node as Document));

/** The node that holds the children written between this node's tags: `content`, for a `<template>`. */
export function contentOf(node: Node): Node & ParentNode {
  const template = node as HTMLTemplateElement;
  return (template.localName === 'template' && templateContent(template)) || template;
}

/** A snapshot of a node's children, or of a `<template>`'s content. */
export function childrenOf(node: Node): ChildNode[] {
  node = unshadowed(node);
  if (node.nodeType === DOCUMENT) return documentChildren(node as Document);
  const children = [];
  for (let child = contentOf(node).firstChild; child; child = unshadowed(child).nextSibling)
    children.push(child);
  return children;
}

/** A kind of element that may know the one around it, as an `Element` does. */
export interface NestedTag extends Tag {
  readonly parentElement?: NestedTag | null;
}

/** The elements that are open inside this one: those around it, from the outermost, and then itself. */
export function openAt(innermost: NestedTag | null | undefined): Tag[] {
  const open: Tag[] = [];
  for (let tag = innermost; tag; tag = tag.parentElement) open.push((tag = unshadowed(tag as Element)));
  return open.reverse();
}

/** The value of a name in a list of attributes, or of other pairs. */
export function valueIn<T>(pairs: readonly (readonly [string, T])[], name: string): T | undefined {
  for (let index = 0; index < pairs.length; index++) if (pairs[index][0] === name) return pairs[index][1];
  return undefined;
}
