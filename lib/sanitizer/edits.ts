// Changes to a tree that is being cleaned, in the few members that every kind of tree has.
import { attributesOf } from '#platform';
import { createElement, createText, setAttribute } from '#sanitizer-host';
import { HTML_NS, type Attribute } from '../dom/tree.ts';

/** Puts a new node before or after an element, and gives it. */
export function putBeside<T extends Node>(element: Node, node: T, side: 'before' | 'after'): T {
  element.parentNode!.insertBefore(node, side === 'before' ? element : element.nextSibling);
  return node;
}

export const putText = (element: Node, text: string, side: 'before' | 'after'): Node =>
  putBeside(element, createText(element, text), side);

/** A new element of HTML, for the tree that `neighbour` is in. */
export const createHTML = (neighbour: Node, localName: string): Element =>
  createElement(neighbour, { localName, namespaceURI: HTML_NS });

export function moveChildren(from: Node, to: Node, before: Node | null = null): void {
  while (from.firstChild) to.insertBefore(from.firstChild, before);
}

/** Replaces an element by its children. */
export function unwrap(element: Element): void {
  moveChildren(element, element.parentNode!, element);
  element.remove();
}

/** Replaces an element by another, which takes over its children and the attributes that `keeps` picks. */
export function replace(element: Element, heir: Element, keeps?: (attribute: Attribute) => boolean): Element {
  if (keeps) for (const [name, value] of attributesOf(element).filter(keeps)) setAttribute(heir, name, value);
  moveChildren(element, putBeside(element, heir, 'before'));
  element.remove();
  return heir;
}

export function writeAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else setAttribute(element, name, value);
}
