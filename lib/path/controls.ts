// Finds a tree's controls and their forms by the markup, which is all that a server has.
import { unshadowed } from '../dom/tree.ts';
import { attributeValue, children, collect, lineage, parentOf, rootOf, subtree, textOf } from './nodes.ts';
import { cached } from './program.ts';
import { words } from './xpath/values.ts';

export interface Control {
  element: HTMLInputElement;
  name: string;
  /** An input's type in lower case, or `select` or `textarea`. */
  type: string;
  form?: Node | null;
}

export const tagOf = (node: Node): string => unshadowed(node as Element).localName;
export const has = (node: Node, attribute: string): boolean => attributeValue(node, attribute) !== undefined;
export const isForm = (node: Node): boolean => tagOf(node) === 'form';
export const isCheckable = (type: string): boolean => type === 'checkbox' || type === 'radio';

/** Whether the DOM keeps what the user did apart from the attributes. linkedom does not. */
export const isLive = (element: Node): boolean => 'form' in element;

/** The named controls, buttons aside, in the whole tree that `node` is part of. */
export function controlsAround(node: Node): Control[] {
  const nodes = collect(subtree, rootOf(node));
  const byId = new Map<string | undefined, Node>();
  for (const each of nodes) cached(byId, attributeValue(each, 'id'), () => each);
  return (nodes as HTMLInputElement[]).flatMap((element) => {
    const tag = tagOf(element);
    const name = /^(input|select|textarea)$/.test(tag) && attributeValue(element, 'name');
    if (!name) return [];
    const type = tag === 'input' ? (attributeValue(element, 'type') ?? '').toLowerCase() : tag;
    if (/^(submit|reset|button|image)$/.test(type)) return [];
    const id = attributeValue(element, 'form');
    const form =
      id === undefined ? (element.form ?? collect(lineage, element).find(isForm)) : id && byId.get(id);
    // An input of an unknown type is a text field, even if that type is the name of another control.
    const isMisnamed = tag === 'input' && /^(select|textarea)$/.test(type);
    return { element, name, type: isMisnamed ? '' : type, form: form && isForm(form) ? form : null };
  });
}

export function optionsOf(select: Node): HTMLOptionElement[] {
  return collect(subtree, select).filter((node) => tagOf(node) === 'option') as HTMLOptionElement[];
}

/** What an option, checkbox or radio button submits. */
export function choiceOf(element: Node): string {
  return (
    attributeValue(element, 'value') ??
    (tagOf(element) === 'option' ? words(textOf(element)).join(' ') : 'on')
  );
}

/** linkedom has no `checked`, until a script assigns one. */
export const isChecked = (input: HTMLInputElement): boolean => input.checked ?? has(input, 'checked');

/** Whether a select shows several rows, and so needs no option to be selected. */
export const isListBox = (select: Node): boolean => Number.parseInt(attributeValue(select, 'size')!) > 1;

export function selectedIn(select: Element): Element[] {
  const options = optionsOf(select);
  if (isLive(select)) return options.filter((option) => option.selected);
  const selected = options.filter((option) => has(option, 'selected'));
  if (has(select, 'multiple')) return selected;
  if (selected.length || isListBox(select)) return selected.slice(-1);
  return options.filter((option) => !isOptionDisabled(option)).slice(0, 1);
}

export const isOptionDisabled = (option: Node): boolean =>
  [option, parentOf(option)!].some((node) => tagOf(node) !== 'select' && has(node, 'disabled'));

/** A disabled fieldset disables all in it but its first legend. */
export function isDisabled(control: Node): boolean {
  const isLegend = (node: Node): boolean => tagOf(node) === 'legend';
  return collect(lineage, control).some(
    (node, index, line) =>
      has(node, 'disabled') &&
      (!index ||
        (tagOf(node) === 'fieldset' &&
          !(isLegend(line[index - 1]) && line[index - 1] === collect(children, node).find(isLegend)))),
  );
}
