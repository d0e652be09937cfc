import { DOCUMENT } from '../../dom/tree.ts';
import { localNameOf } from '../names.ts';
import {
  attributeNode,
  attributeValue,
  children,
  isElementNode,
  isText,
  parentOf,
  typeOf,
} from '../nodes.ts';
import type { Test } from '../program.ts';

export const isScope: Test = (node, { given, context }) =>
  node === given || (context[0] !== given && parentOf(node) === given);

/** Pseudo-classes without an argument: a test, or the selector that one stands for. */
export const PSEUDO_CLASSES: Record<string, Test | string> = {
  scope: isScope,
  root: (node) => typeOf(parentOf(node) ?? node) === DOCUMENT,
  empty: (node) => !children(node, (child) => isElementNode(child) || (isText(child) && child.data)),
  'first-child': ':nth-child(1)',
  'last-child': ':nth-last-child(1)',
  'only-child': ':first-child:last-child',
  'first-of-type': ':nth-of-type(1)',
  'last-of-type': ':nth-last-of-type(1)',
  'only-of-type': ':first-of-type:last-of-type',
  'any-link': 'a[*|href],area[href]',
  checked(node) {
    const isOption = localNameOf(node) === 'option';
    const state = isOption ? 'selected' : 'checked';
    const canBeOn =
      isOption ||
      (localNameOf(node) === 'input' && /^(checkbox|radio)$/i.test(attributeValue(node, 'type')!));
    return canBeOn && ((node as HTMLOptionElement & HTMLInputElement)[state] ?? attributeNode(node, state));
  },
  required: ':is(input,select,textarea)[required]',
  disabled:
    ':is(button,input,select,textarea,fieldset):is([disabled],fieldset[disabled]>:not(legend:first-of-type),fieldset[disabled]>:not(legend:first-of-type) *),:is(option,optgroup)[disabled],optgroup[disabled]>option',
  enabled: ':is(button,input,select,textarea,fieldset,option,optgroup):not(:disabled)',
};
