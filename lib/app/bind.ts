import { Computed, type Signal } from '@preact/signals-core';
import { TemplateError } from '../dom/errors.ts';
import { sameValues } from '../template/edits.ts';
import { SHAPE } from '../template/keys.ts';
import { isSignal } from '../template/signals.ts';
import type { Shape } from '../template/shape.ts';
import type { NodeMembers } from '../template/types.ts';

type Choice = string | number;
type Bindable = Choice | boolean | null | undefined | readonly Choice[];
type Control = Pick<NodeMembers<unknown>, 'getAttribute' | 'on' | 'ref' | 'setProperty'>;
type Field = HTMLInputElement & HTMLSelectElement;
type Reader = (field: Field) => Bindable;
/** Makes one kind of control show the signal's value, and gives the function that reads the control. */
type Binder = (node: Control, signal: Signal<Bindable>) => Reader;

/** A reset fires no event at its fields, so `bind` sends each of them this one. */
const WAS_RESET = 'treeloom:reset';

/** The signals that have held a number. Values in markup are text, but these go on getting numbers. */
const numeric = new WeakSet<object>();

/**
 * Ties a form control to a signal, both ways. Set the control's `type` and `value` attributes before you call it.
 *
 * | Control | The signal holds |
 * |---|---|
 * | text field, `<textarea>`, `<select>` | the text |
 * | number, range | a number, or `null` while the field is empty |
 * | checkbox | a boolean, or the list of the checked boxes' values |
 * | radio button | the checked button's value |
 * | `<select multiple>` | the list of the chosen values |
 *
 * @example
 * render_query: (node) => bind(node, query)
 */
export function bind<Value extends Bindable>(node: Control, bound: Signal<Value>): void {
  const shape = (node as { [SHAPE]?: Shape } | undefined)?.[SHAPE];
  if (!shape || !isSignal(bound)) {
    refuse('bind() needs a node and a signal. Pass the signal itself, without ".value".', shape);
  }
  if (bound instanceof Computed)
    refuse('bind() needs a signal that can be set, which a computed cannot.', shape);
  const signal = bound as Signal<Bindable>;
  if ([signal.peek()].flat().some((each) => typeof each === 'number')) numeric.add(signal);
  const read = binderFor(node, shape)(node, signal);
  function follow(event: Event): void {
    const value = read(event.currentTarget as Field);
    if (!isSame(value, signal.peek())) signal.value = value;
  }
  for (const type of ['input', 'change', WAS_RESET]) node.on(type, follow);
  node.ref(watchReset);
}

function refuse(message: string, shape: Shape | undefined): never {
  throw new TemplateError('invalid-argument', message, shape?.blueprint.position);
}

function binderFor(node: Control, shape: Shape): Binder {
  const { localName } = shape.tag;
  if (localName === 'select') return bindSelect;
  if (localName === 'textarea' || shape.isCustom) return bindText;
  if (localName !== 'input') {
    refuse(
      `bind() needs a form control, and this is a <${localName}>. Put the node on the control itself.`,
      shape,
    );
  }
  const type = node.getAttribute('type')?.toLowerCase();
  if (type === 'file')
    refuse('bind() cannot set a file input. Read its "files" in a "change" handler.', shape);
  if (type === 'checkbox') return bindCheckbox;
  if (type === 'radio') return bindRadio;
  return type === 'number' || type === 'range' ? bindNumber : bindText;
}

function bindText(node: Control, signal: Signal<Bindable>): Reader {
  node.setProperty('value', signal.value);
  return ({ value }) => value;
}

function bindNumber(node: Control, signal: Signal<Bindable>): Reader {
  node.setProperty('value', signal.value);
  return ({ value }) => (value === '' ? null : Number(value));
}

function bindSelect(node: Control, signal: Signal<Bindable>): Reader {
  node.setProperty('value', signal.value);
  return (select) => {
    if (!select.hasAttribute('multiple')) return choiceOf(select.value, signal);
    const chosen = [...select.querySelectorAll('option')].filter(({ selected }) => selected);
    return chosen.map(({ value }) => choiceOf(value, signal));
  };
}

function bindCheckbox(node: Control, signal: Signal<Bindable>): Reader {
  if (!Array.isArray(signal.value)) {
    node.setProperty('checked', Boolean(signal.value));
    return ({ checked }) => checked;
  }
  const own = ownValue(node);
  const isOwn = (choice: Choice): boolean => String(choice) === own;
  node.setProperty('checked', signal.value.some(isOwn));
  return ({ checked }) => {
    const list = signal.peek() as Choice[];
    if (checked === list.some(isOwn)) return list;
    return checked ? [...list, choiceOf(own, signal)] : list.filter((choice) => !isOwn(choice));
  };
}

function bindRadio(node: Control, signal: Signal<Bindable>): Reader {
  const own = ownValue(node);
  node.setProperty('checked', signal.value != null && String(signal.value) === own);
  return (button) => {
    if (button.checked) return choiceOf(own, signal);
    // Only a reset gets here. If it has checked another button, that one tells.
    return String(signal.peek()) === own && isBlankGroup(button) ? null : signal.peek();
  };
}

/** HTML gives a box or a button without a value this one. */
const ownValue = (node: Control): string => node.getAttribute('value') ?? 'on';

function choiceOf(text: string, signal: Signal<Bindable>): Choice {
  return numeric.has(signal) && String(Number(text)) === text ? Number(text) : text;
}

function isBlankGroup({ form, name }: Field): boolean {
  const fields = [...(form?.elements ?? [])] as Field[];
  return !fields.some((other) => other.name === name && other.checked);
}

function isSame(a: Bindable, b: Bindable): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameValues(a, b) : a === b;
}

function watchReset(field: Element): (() => void) | undefined {
  const { form } = field as Field;
  if (!form) return undefined;
  function onReset(reset: Event): void {
    // The fields change only once the event is over.
    setTimeout(() => reset.defaultPrevented || field.dispatchEvent(new Event(WAS_RESET)));
  }
  form.addEventListener('reset', onReset);
  return () => form.removeEventListener('reset', onReset);
}
