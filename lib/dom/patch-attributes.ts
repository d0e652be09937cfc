import { setAttribute } from '#platform';
import { valueIn, type Attribute } from './tree.ts';

export function patchAttributes(
  element: Element,
  old: readonly Attribute[],
  wanted: readonly Attribute[],
): void {
  for (const [name] of old) if (valueIn(wanted, name) === undefined) element.removeAttribute(name);
  for (const [name, value] of wanted) if (valueIn(old, name) !== value) setAttribute(element, name, value);
}
