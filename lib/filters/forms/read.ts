import { TreeloomError } from '../../dom/errors.ts';
import { isNativeForm, isNode, unshadowed } from '../../dom/tree.ts';
import {
  choiceOf,
  controlsAround,
  isCheckable,
  isChecked,
  isDisabled,
  isForm,
  isLive,
  isOptionDisabled,
  selectedIn,
  type Control,
} from '../../path/controls.ts';
import { attributeValue, textOf } from '../../path/nodes.ts';
import { directionOf } from '../../path/direction.ts';
import { groupBy } from './group-by.ts';
import { initialValue } from './initial-value.ts';
import { keysOf, pathsOf, type DataPath } from './names.ts';
import { nest, type NestedFormData } from './nested.ts';

/** The form in which `readForm` gives its result. */
export interface ReadFormOptions {
  /** Gives a plain object, nested as the names say: `a[b]`, `a.b`, `a[0]` and `a[]`. */
  nested?: boolean;
}

interface Entry {
  readonly name: string;
  readonly value: FormDataEntryValue;
  readonly control: Control;
}

/** What a browser would submit for this form, without a submit button's own entry. */
export function readForm(form: Node, options: { nested: true }): NestedFormData;
export function readForm(form: Node, options?: { nested?: false }): FormData;
export function readForm(form: Node, options?: ReadFormOptions): FormData | NestedFormData;
// This one comes last, so that `forms.map(readForm)` and `ReturnType` see it.
export function readForm(form: Node): FormData;
export function readForm(form: Node, options?: ReadFormOptions): FormData | NestedFormData {
  if (!isNode(form) || !isForm(form)) throw new TreeloomError('invalid-node', 'Expected a <form> element.');
  const data = submissionOf(form);
  return options?.nested ? nested(form, data) : data;
}

const controlsOf = (form: Node): Control[] => controlsAround(form).filter((control) => control.form === form);

function submissionOf(form: Node): FormData {
  // In a page the browser knows best: custom elements and `formdata` listeners add entries too.
  if (typeof document !== 'undefined' && isNativeForm(form) && unshadowed(form).isConnected)
    return new FormData(form as HTMLFormElement);
  const data = new FormData();
  for (const { name, value } of entriesOf(controlsOf(form))) data.append(name, value);
  return data;
}

/** The entries alone do not tell the rows of `rows[][x]` apart, since a checkbox that is off sends nothing. */
function nested(form: Node, data: FormData): NestedFormData {
  const controls = controlsOf(form);
  const paths = pathsOf(controls);
  const ownEntries = [...entriesOf(controls)].filter(({ name, control }) => name === control.name);
  const waiting = groupBy(ownEntries.reverse(), ({ name }) => name);
  const counts = new Map<string, number>();
  /** What no control accounts for, such as a custom element's entry, goes to the rows in turn. */
  function pathInTurn(name: string): DataPath {
    const row = counts.get(name) ?? 0;
    counts.set(name, row + 1);
    return keysOf(name).map((key, at, keys) => key || (at < keys.length - 1 ? row : key));
  }
  return nest(
    Array.from(data, ([name, value]) => {
      const control = waiting.get(name)?.pop()?.control;
      return { name, value, path: control ? paths.get(control)! : pathInTurn(name) };
    }),
  );
}

function* entriesOf(controls: Control[]): Generator<Entry> {
  // Of the radio buttons of one name, the last that is checked wins.
  const radios = controls.filter((control) => control.type === 'radio' && isChecked(control.element));
  const lastRadio = new Map(radios.map((control) => [control.name, control]));
  for (const control of controls) {
    const { element, name, type } = control;
    if (isDisabled(element) || (type === 'radio' && lastRadio.get(name) !== control)) continue;
    for (const value of valuesOf(control)) yield { name, value, control };
    const dirname =
      /^(text(area)?|search|tel|url|email|password|hidden|)$/.test(type) &&
      attributeValue(element, 'dirname');
    if (dirname) yield { name: dirname, value: directionOf(element), control };
  }
}

function valuesOf(control: Control): (string | File)[] {
  const { element, name, type } = control;
  if (isCheckable(type)) return isChecked(element) ? [choiceOf(element)] : [];
  if (type === 'select')
    return selectedIn(element)
      .filter((option) => !isOptionDisabled(option))
      .map(choiceOf);
  if (type === 'file') {
    return element.files?.length
      ? [...element.files]
      : [new File([], '', { type: 'application/octet-stream' })];
  }
  if (type === 'hidden' && /^_charset_$/i.test(name)) return ['UTF-8'];
  if (isLive(element)) return [element.value];
  return [type === 'textarea' ? textOf(element).replace(/\r\n?/g, '\n') : initialValue(element, type)];
}
