import { TreeloomError } from '../../dom/errors.ts';
import { isPromise } from '../../dom/guards.ts';
import { checkNode, type TreeFilter } from '../../dom/tree.ts';
import { controlsAround, isForm, type Control } from '../../path/controls.ts';
import { attributeValue, collect, subtree } from '../../path/nodes.ts';
import type { FormValues } from './data.ts';
import { planErrors } from './errors.ts';
import { groupBy } from './group-by.ts';
import { planForm } from './plan.ts';
import { show } from './show.ts';

/** Which form is filled, and with what. */
export interface FormFillerOptions {
  data?: FormValues;
  /** Shaped like `data`, with a message or a list of them for each name that is wrong. */
  errors?: FormValues;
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
    if (typeof (options.errors ?? {}) !== 'object' || Array.isArray(options.errors)) {
      const message = "Give errors by the names of their controls, like { errors: { email: 'Required' } }.";
      throw new TreeloomError('invalid-option', message);
    }
    if ([options, options.data, options.errors].some(isPromise))
      throw new TreeloomError('invalid-option', 'A promise cannot fill a form. Await it first.');
    this.#options = { ...options, data: options.data ?? {} };
  }

  /** Fills the controls in `node`, and those that `form="…"` ties to a form in it. */
  run<T extends Node>(node: T): T {
    const { data = {}, errors, name, id, passwords, clear } = this.#options;
    const nodes = collect(subtree, checkNode(node));
    const inside = new Set<unknown>(nodes);
    const hasForms = nodes.some(isForm);
    const isChosen = (form: Control['form']): unknown =>
      name || id
        ? form &&
          ((name && attributeValue(form, 'name') === name) || (id && attributeValue(form, 'id') === id))
        : form || !hasForms;

    const covers = (element: Node, form: Control['form']): boolean =>
      (inside.has(element) || inside.has(form)) && !!isChosen(form);

    const covered = controlsAround(node).filter(({ element, form }) => covers(element, form));
    const forms = groupBy(covered, ({ form }) => form);
    // All data is read before anything changes.
    const plans = new Map(Array.from(forms, ([form, controls]) => [form, planForm(controls, data, clear)]));
    const showErrors = planErrors({ node, forms, covers }, errors ?? undefined);
    for (const control of covered)
      if (control.type !== 'password' || passwords) show(control, plans.get(control.form)!);
    showErrors();
    return node;
  }
}

/** Whether the data was given in place of the options, which would fill nothing. */
const isBareData = (options: FormFillerOptions): boolean =>
  Symbol.iterator in Object(options) ||
  (!('data' in Object(options)) &&
    !options.clear &&
    Object.keys(options).some((key) => !/^(errors|name|id|passwords|clear)$/.test(key)));
