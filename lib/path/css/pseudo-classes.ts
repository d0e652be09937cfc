import { DOCUMENT } from '../../dom/tree.ts';
import { isHTML } from '../names.ts';
import { children, isElementNode, isText, parentOf, typeOf } from '../nodes.ts';
import type { Test } from '../program.ts';
import { isOn, isTarget, isWritable } from './states.ts';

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
  // A selector cannot know which links were visited.
  link: ':any-link',
  checked: isOn,
  required:
    ':is(input:not([type=hidden],[type=range],[type=color],[type=submit],[type=image],[type=reset],[type=button]),select,textarea)[required]',
  optional: ':is(input,select,textarea):not(:required)',
  'read-write': isWritable,
  'read-only': (node, run) => isHTML(node) && !isWritable(node, run),
  target: isTarget,
  disabled:
    ':is(button,input,select,textarea,fieldset):is([disabled],fieldset[disabled]>:not(legend:first-of-type),fieldset[disabled]>:not(legend:first-of-type) *),:is(option,optgroup)[disabled],optgroup[disabled]>option',
  enabled: ':is(button,input,select,textarea,fieldset,option,optgroup):not(:disabled)',
};
