// What an element's attributes say about its translation.
import { attributesOf, getAttribute } from '#platform';
import { qualifiedName } from '../../dom/html-syntax.ts';
import { childrenOf, isElement } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { isAnnotation, MARK, NEUTRAL_TAG, nodeAnnotation } from '../../template/annotations.ts';

const MARKER =
  /^((data-)?i18n[:-](msg|ignore|comment|context|ctxt|domain|choose|singular|plural)|xmlns:i18n)$/;

/** The value of `i18n:name` or `data-i18n-name`. The element `<i18n:name>` has it in its first attribute. */
export function marker(element: Element, name: string): string | null {
  if (qualifiedName(element) === `i18n:${name}`) return attributesOf(element)[0]?.[1] ?? '';
  return getAttribute(element, `i18n:${name}`) ?? getAttribute(element, `data-i18n-${name}`);
}

/** Takes all markers out of a tree. */
export function stripMarkers(root: Node): void {
  walkTree(root, () => true, unmark);
  if (isElement(root)) unmark(root);
}

function unmark(element: Element): void {
  for (const [name] of attributesOf(element)) if (MARKER.test(name)) element.removeAttribute(name);
  if (MARKER.test(qualifiedName(element))) element.replaceWith(...childrenOf(element));
}

export const isMockUp = (node: Node): boolean => isElement(node) && nodeAnnotation(node) === '-';

export const isAnnotated = (element: Element): boolean =>
  attributesOf(element).some(([name]) => isAnnotation(name));

/** The name of an annotated node whose tags are hidden. In a sentence, it stands for a value. */
export function valueName(element: Element): string | undefined {
  const [, flags, name] = /^([-*]*)([^:+*-].*)/.exec(nodeAnnotation(element)) ?? [];
  // A template's loader notes a `<tdi>` in its mark.
  return `${flags}${getAttribute(element, MARK)}`.includes('-') || element.localName === NEUTRAL_TAG
    ? name
    : undefined;
}

/** Whether the element is to be translated, if it says so itself. */
export function translateFlag(element: Element): boolean | undefined {
  if (marker(element, 'ignore') !== null) return false;
  const value = getAttribute(element, 'translate')?.toLowerCase();
  return value === 'no' ? false : value === 'yes' || value === '' || undefined;
}
