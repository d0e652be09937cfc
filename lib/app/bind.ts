import type { Signal } from '@preact/signals-core';
import { TemplateError } from '../dom/errors.ts';
import { SHAPE } from '../template/keys.ts';
import { isSignal } from '../template/rows.ts';
import type { Shape } from '../template/shape.ts';
import type { NodeMembers } from '../template/types.ts';

type Bindable = string | number | boolean | null | undefined | readonly (string | number)[];
type Control = Pick<NodeMembers<unknown>, 'getAttribute' | 'on' | 'ref' | 'setProperty'>;
type Field = HTMLInputElement & HTMLSelectElement;

/** A reset fires no event at its fields, so `bind` sends each of them this one. */
const WAS_RESET = 'treeloom:reset';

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
    const message = 'bind() needs a node and a signal. Pass the signal itself, without ".value".';
    throw new TemplateError('invalid-argument', message, shape?.blueprint.position);
  }
  const signal = bound as Signal<Bindable>;
  const read = show(node, shape, signal);
  const follow = (event: Event): void => {
    const value = read(event.currentTarget as Field);
    if (!isSame(value, signal.peek())) signal.value = value;
  };
  for (const type of ['input', 'change', WAS_RESET]) node.on(type, follow);
  node.ref(watchReset);
}

/** Makes the control show the signal's value. Gives the function that reads the control. */
function show(node: Control, { tag }: Shape, signal: Signal<Bindable>): (field: Field) => Bindable {
  const { value } = signal;
  const type = tag.localName === 'input' ? node.getAttribute('type')?.toLowerCase() : tag.localName;
  const own = node.getAttribute('value') ?? 'on';
  // Values in markup are text, but a signal that holds numbers should go on doing so.
  const typed = (text: string): string | number =>
    typeof [signal.peek()].flat()[0] === 'number' && text !== '' && Number.isFinite(Number(text))
      ? Number(text)
      : text;

  if (type === 'radio') {
    node.setProperty('checked', value != null && String(value) === own);
    return (field) =>
      field.checked
        ? typed(own)
        : String(signal.peek()) === own && isBlankGroup(field)
          ? null
          : signal.peek();
  }
  if (type === 'checkbox' && Array.isArray(value)) {
    node.setProperty('checked', value.map(String).includes(own));
    return ({ checked }) => {
      const list = signal.peek() as (string | number)[];
      if (checked === list.map(String).includes(own)) return list;
      return checked ? [...list, typed(own)] : list.filter((each) => String(each) !== own);
    };
  }
  node.setProperty(type === 'checkbox' ? 'checked' : 'value', value);
  if (type === 'checkbox') return ({ checked }) => checked;
  if (type === 'number' || type === 'range')
    return (field) => (field.value === '' ? null : Number(field.value));
  if (type !== 'select') return (field) => field.value;
  return (field) => {
    if (!field.hasAttribute('multiple')) return typed(field.value);
    return [...field.querySelectorAll('option')]
      .filter(({ selected }) => selected)
      .map((option) => typed(option.value));
  };
}

function isBlankGroup({ form, name }: Field): boolean {
  return ![...(form?.querySelectorAll('input') ?? [])].some((other) => other.name === name && other.checked);
}

function isSame(a: Bindable, b: Bindable): boolean {
  return Array.isArray(a) && Array.isArray(b) ? JSON.stringify(a) === JSON.stringify(b) : a === b;
}

function watchReset(field: Element): (() => void) | undefined {
  const { form } = field as Field;
  // The fields change only once the event is over.
  const tell = (): unknown => setTimeout(() => field.dispatchEvent(new Event(WAS_RESET)));
  form?.addEventListener?.('reset', tell);
  return () => form?.removeEventListener?.('reset', tell);
}
