// Shows error messages in a form. What it adds is noted in the markup, so that any later run can take it back,
// even one in a browser after a server's.
import { createElement, setAttribute } from '#platform';
import { childrenOf, documentOf, HTML_NS, unshadowed } from '../../dom/tree.ts';
import { has, isCheckable, tagOf, type Control } from '../../path/controls.ts';
import {
  attributeValue,
  collect,
  isElementNode,
  lineage,
  nextOf,
  parentOf,
  textOf,
} from '../../path/nodes.ts';
import { words } from '../../path/xpath/values.ts';
import { splice } from '../../stream/build.ts';
import { setOrRemove } from './show.ts';

export const ERROR_FOR = 'data-error-for';
/** On a holder of messages, these words tell what to undo: `element` if it was added, `id`, and `hidden`. */
const HOLDER_NOTE = 'data-error-shown';
/** On a control, the id that was added to its `aria-describedby`, or `''` for none. */
const CONTROL_NOTE = 'data-error-id';
/** On a control, the `aria-invalid` that it had. */
const FORMER_STATE = 'data-was-invalid';

const notesOn = (holder: Element): string[] => words(attributeValue(holder, HOLDER_NOTE) ?? '');
export const isAdded = (holder: Element): boolean => notesOn(holder).includes('element');
export const isShown = (holder: Element): boolean => has(holder, HOLDER_NOTE);
export const addedIdOf = (control: Element): string | undefined => attributeValue(control, CONTROL_NOTE);

const create = (near: Node, localName: string): Element =>
  createElement(documentOf(near), { localName, namespaceURI: HTML_NS });

export function markInvalid(control: Element, id?: string): void {
  const described = words(attributeValue(control, 'aria-describedby') ?? '');
  const isNew = id && !described.includes(id);
  setOrRemove(control, FORMER_STATE, attributeValue(control, 'aria-invalid'));
  setAttribute(control, 'aria-invalid', 'true');
  if (isNew) setAttribute(control, 'aria-describedby', [...described, id].join(' '));
  setAttribute(control, CONTROL_NOTE, isNew ? id : '');
}

/** Undoes `markInvalid`. */
export function unmark(control: Element): void {
  const id = addedIdOf(control);
  if (id === undefined) return;
  const described = words(attributeValue(control, 'aria-describedby') ?? '').filter((each) => each !== id);
  setOrRemove(control, 'aria-describedby', described.join(' ') || undefined);
  setOrRemove(control, 'aria-invalid', attributeValue(control, FORMER_STATE));
  control.removeAttribute(FORMER_STATE);
  control.removeAttribute(CONTROL_NOTE);
}

/** The holder that follows a control, which is added if need be. A control without a parent can have none. */
export function holderAfter(control: Control): Element | undefined {
  const last = endOf(control);
  const [parent, next] = [parentOf(last), nextOf(last)];
  if (next && isElementNode(next) && isAdded(next) && attributeValue(next, ERROR_FOR) === control.name)
    return next;
  if (!parent) return undefined;
  const holder = create(last, 'span');
  setAttribute(holder, ERROR_FOR, control.name);
  setAttribute(holder, HOLDER_NOTE, 'element');
  splice(parent, [holder], [], next);
  return holder;
}

/** The control or its label. In a label, a message would become part of the control's name. */
function endOf({ element, type }: Control): Node {
  const around = collect(lineage, element).find((node) => tagOf(node) === 'label');
  if (around) return parentOf(around) ? around : element;
  const next = element.nextElementSibling;
  const id = attributeValue(element, 'id');
  return isCheckable(type) && id && next && attributeValue(next, 'for') === id ? next : element;
}

/** Writes messages as text. */
export function showMessages(holder: Element, messages: string[], newId: () => string): void {
  const notes = new Set(notesOn(holder));
  if (!attributeValue(holder, 'id')) {
    setAttribute(holder, 'id', newId());
    notes.add('id');
  }
  if (has(holder, 'hidden')) {
    holder.removeAttribute('hidden');
    notes.add('hidden');
  }
  setAttribute(holder, HOLDER_NOTE, [...notes].join(' '));

  const isList = /^[ou]l$/.test(tagOf(holder));
  const document = documentOf(holder);
  const nodes = messages.flatMap((message, index): Node[] => {
    if (isList) return [Object.assign(create(holder, 'li'), { textContent: message })];
    // The space keeps messages apart for what reads only the text.
    return index
      ? [create(holder, 'br'), document.createTextNode(` ${message}`)]
      : [document.createTextNode(message)];
  });
  // A live region would announce the same text again.
  if (textOf(holder) !== nodes.map(textOf).join('')) splice(holder, nodes, childrenOf(holder));
}

export function clearMessages(holder: Element): void {
  const notes = notesOn(holder);
  if (notes.includes('element')) return unshadowed(holder).remove();
  splice(holder, [], childrenOf(holder));
  if (notes.includes('id')) holder.removeAttribute('id');
  if (notes.includes('hidden')) setAttribute(holder, 'hidden', '');
  holder.removeAttribute(HOLDER_NOTE);
}
