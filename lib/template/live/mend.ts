// Which attributes hydration repairs, and which it leaves to the user, the browser and other scripts.
import { attributesOf, getAttribute } from '#platform';
import { unshadowed } from '../../dom/tree.ts';
import { hasClass, toggled } from '../classes.ts';
import { UNSET } from '../setting.ts';
import { mergeClasses, writeAttribute } from './attributes.ts';
import { canOpen } from './missed.ts';
import type { Live } from './record.ts';

/** Whether this is a custom element whose code has run. */
export function isAwake(node: Element): boolean {
  const element = unshadowed(node);
  const definition = element.ownerDocument.defaultView?.customElements?.get(
    element.getAttribute('is') ?? element.localName,
  );
  return !!definition && node instanceof definition;
}

/** Gives the server's element the attributes of the new one. */
export function mendAttributes(target: Element, source: Element, record: Live | undefined): void {
  const [element, fresh] = [target, source].map(unshadowed);
  // A custom element owns its attributes, and any script those of `<html>` and `<body>`, unless the model sets them.
  const isShared = isAwake(target) || element.localName === 'html' || element.localName === 'body';
  for (const name of new Set([...attributesOf(fresh), ...attributesOf(element)].map(([each]) => each))) {
    const isTheModels = !!record && record.wanted('attribute', name) !== UNSET;
    if (isUsers(element, name, isTheModels) || (isShared && !isTheModels)) continue;
    const present = getAttribute(element, name);
    const given = getAttribute(fresh, name);
    const wanted = isShared && name === 'class' ? mergeClasses(present, record!.shape.classes, given) : given;
    // Under `style-src 'self'`, a browser has ignored the server's style.
    const isIgnored = name === 'style' && isTheModels && (element as HTMLElement).style?.cssText === '';
    if (wanted !== present || isIgnored) writeAttribute(target, name, wanted);
  }
  for (let each = record?.settings; each; each = each.next) {
    const { kind, name } = each;
    if (kind !== 'class' || hasClass(getAttribute(fresh, 'class') ?? '', name)) continue;
    const present = getAttribute(element, 'class') ?? '';
    if (hasClass(present, name)) writeAttribute(target, 'class', toggled(present, name) || null);
  }
}

/** A user opens dialogs and drags a `<textarea>` larger, and a browser hides a nonce. */
function isUsers(element: Element, name: string, isTheModels: boolean): boolean {
  if (name === 'style') return element.localName === 'textarea' && !isTheModels;
  return name === 'nonce' || (name === 'open' && canOpen(element));
}
