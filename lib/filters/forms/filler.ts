import { setAttribute } from '#platform';
import { TreeloomError } from '../../dom/errors.ts';
import { checkNode, type TreeFilter } from '../../dom/tree.ts';
import { attributeValue, collect, subtree } from '../../path/nodes.ts';
import { cached } from '../../path/program.ts';
import {
  choiceOf,
  controlsAround,
  has,
  isCheckable,
  isForm,
  isLive,
  optionsOf,
  type Control,
} from './controls.ts';
import { spell, valueNamed, type FormValues } from './data.ts';

/** Which form is filled, and with what. */
export interface FormFillerOptions {
  data?: FormValues;
  /** Fills only the form of this name. */
  name?: string;
  /** Fills only the form of this id. */
  id?: string;
  /** Fills password inputs too. */
  passwords?: boolean;
  /** Empties the controls whose names the data lacks. */
  clear?: boolean;
}

/** A tree filter that puts data into form controls: into their markup and, in a page, into what the user sees. */
export class HTMLFormFiller implements TreeFilter {
  readonly #options: FormFillerOptions;

  constructor(options: FormFillerOptions = {}) {
    if (options === null || typeof (options.data ?? {}) !== 'object' || isBareData(options)) {
      throw new TreeloomError(
        'invalid-option',
        'Give { data }, with an object, Map, FormData or URLSearchParams.',
      );
    }
    this.#options = { ...options };
  }

  /** Fills the controls in `node`, and those that `form="…"` ties to a form in it. */
  run<T extends Node>(node: T): T {
    const { data = {}, name, id, passwords, clear } = this.#options;
    const nodes = collect(subtree, checkNode(node));
    const inside = new Set<unknown>(nodes);
    const hasForms = nodes.some(isForm);
    const isChosen = (form: Control['form']): unknown =>
      name || id
        ? form &&
          ((name && attributeValue(form, 'name') === name) || (id && attributeValue(form, 'id') === id))
        : form || !hasForms;

    const forms = new Map<unknown, Map<string, Control[]>>();
    for (const control of controlsAround(node)) {
      const { element, type, form } = control;
      if (type === 'file' || (type === 'password' && !passwords)) continue;
      if ((inside.has(element) || inside.has(form)) && isChosen(form)) {
        const groups = cached(forms, form, () => new Map<string, Control[]>());
        cached(groups, control.name, () => []).push(control);
      }
    }
    for (const groups of forms.values()) {
      for (const [key, group] of groups) {
        const value = valueNamed(data, key);
        if (value != null || clear) fillGroup(group, value);
      }
    }
    return node;
  }
}

/** Whether the data was given in place of the options, which would fill nothing. */
const isBareData = (options: FormFillerOptions): boolean =>
  Symbol.iterator in Object(options) ||
  (!('data' in Object(options)) &&
    !options.clear &&
    Object.keys(options).some((key) => !/^(name|id|passwords|clear)$/.test(key)));

/** Fills the controls that share a name in one form. Those that hold one value take a list's items in turn. */
function fillGroup(group: Control[], value: unknown): void {
  const values = [value].flat();
  const chosen = new Set(values.map((item) => spell(item)));
  const checkboxes = group.filter(({ type }) => type === 'checkbox').length;
  let taken = 0;
  const take = (type: string): string | undefined =>
    spell(Array.isArray(value) ? value[taken++] : value, type);

  for (const { element, type } of group) {
    if (isCheckable(type)) {
      const isSwitch = type === 'checkbox' && checkboxes === 1;
      const isOn = isSwitch && (has(element, 'value') ? values.includes(true) : values.some(Boolean));
      setState(element, 'checked', isOn || chosen.has(choiceOf(element)));
    } else if (type === 'select') {
      const isMultiple = has(element, 'multiple');
      const wanted = isMultiple ? chosen : new Set([take(type)]);
      for (const option of optionsOf(element)) {
        setState(option, 'selected', wanted[isMultiple ? 'has' : 'delete'](choiceOf(option)));
      }
    } else if (type !== 'hidden' || !checkboxes) {
      // A hidden input that shares a checkbox's name holds what to send when that is off, and so stays.
      const text = take(type);
      if (type === 'textarea') element.textContent = text ?? '';
      else setOrRemove(element, 'value', text);
      if (isLive(element) && type !== 'hidden') element.value = text ?? '';
    }
  }
}

function setState(element: Element, state: 'checked' | 'selected', isOn: boolean): void {
  setOrRemove(element, state, isOn ? '' : undefined);
  const live = element as HTMLInputElement & HTMLOptionElement;
  if (isLive(live) && live[state] !== isOn) live[state] = isOn;
}

function setOrRemove(element: Element, name: string, value?: string): void {
  if (value === undefined) element.removeAttribute(name);
  else setAttribute(element, name, value);
}
