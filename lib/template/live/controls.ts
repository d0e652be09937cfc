// The state of form controls, which the user and the model both change.
import { sameValues } from '../edits.ts';
import { markOptions, optionsWith } from '../options.ts';
import { UNSET, type Setting } from '../setting.ts';
import { caretIn } from './caret.ts';
import { isBusy, isCorrecting, wasEdited, whenFree } from './editing.ts';
import { isInputInFlight } from './flights.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

type Field = HTMLInputElement & Record<string, unknown>;

/** The properties that a user can change, each with the one that holds its default, which is its markup. */
const DEFAULTS = new Map([
  ['value', 'defaultValue'],
  ['checked', 'defaultChecked'],
  ['selected', 'defaultSelected'],
  ['valueAsNumber', ''],
  ['valueAsDate', ''],
  ['selectedIndex', ''],
  ['indeterminate', ''],
]);

/** The `checked` of each radio button that a model sets, since a click on one changes the others. */
const radios = new WeakMap<Element, Setting>();
/** For each `<select>` that a model sets: the options that were marked before, and those that it chose last. */
const selections = new WeakMap<Element, { initial: Element[]; chosen?: Element[] }>();

export const isControlState = (name: string): boolean => DEFAULTS.has(name);

export const defaultOf = (element: Element, name: string): unknown =>
  (element as Field)[DEFAULTS.get(name) ?? ''];

/**
 * Whether the markup may follow this attribute's property. It may only while the control shows its default: what a
 * user types must not become the value that a reset restores, that `step` counts from, or that a style can read.
 */
export function showsDefault(record: Live, name: string): boolean {
  if (!DEFAULTS.has(name) || record.wanted('property', name) === UNSET) return true;
  const field = record.element as Field;
  if (isInputInFlight() || isBusy(field) || field.type === 'password') return false;
  if (record.shape.isCustom) return !wasEdited(field);
  if (field.type === 'radio' && groupOf(field).some(wasEdited)) return false;
  const initial = defaultOf(field, name);
  return initial === undefined || initial === field[name];
}

/** Writes a control's state, once the user's edit is over. */
export function showState(record: Live, setting: Setting, isFirst: boolean): void {
  const field = record.element as Field;
  const { name, shown } = setting;
  if (name === 'checked' && field.type === 'radio') radios.set(field, setting);
  if (isFirst && name === 'value' && !record.shape.isCustom && field.value && field.value === String(shown)) {
    // Only a value that is assigned puts the caret at its end.
    if (field.type !== 'file') field.value = '';
    if (field.type === 'password') field.removeAttribute('value');
  }
  whenFree(field, setting, () => writeState(setting));
}

/** Takes it that the element which hydration has found shows this property already. */
export function adoptState(record: Live, setting: Setting): void {
  const element = record.element as Field;
  setting.shown = setting.value;
  setting.detail = false;
  if (element.type === 'radio' && setting.name === 'checked') radios.set(element, setting);
  if (element.localName === 'select') {
    selections.set(element, { initial: [], chosen: optionsWith(element, setting.value as string[]) });
  }
}

function writeState({ owner, name, shown }: Setting): void {
  const { element, shape } = owner as Live;
  const field = element as Field | undefined;
  if (!field || typeof shown === 'symbol') return;
  if (name === 'value' && !shape.isCustom) writeValue(field, shown as string | number);
  else if (!Object.is(field[name], shown)) field[name] = shown;
}

function writeValue(field: Field, value: string | number): void {
  const { value: typed, selectionStart, selectionEnd, selectionDirection } = field;
  const text = String(value);
  if (typed === text) return;
  const hasFocus = (field.getRootNode() as Document).activeElement === field;
  // A lone minus sign has no value yet, and reads as an empty field.
  if (hasFocus && field.validity?.badInput && isCorrecting()) return;
  // On the way to 1.05 a user types 1.0, which is no mistake for a model that holds 1.
  if (typeof value === 'number' || (hasFocus && field.type === 'number')) {
    if (Number.isNaN(value) ? hasFocus : typed && text && Number(typed) === Number(text)) return;
  }
  field.value = text;
  if (!hasFocus || selectionStart == null) return;
  const [start, end] = [selectionStart, selectionEnd!].map((caret) => caretIn(text, typed, caret));
  field.setSelectionRange(start, end, selectionDirection!);
}

/** Makes a control show the model's state again, whatever the user has entered. */
export function reassert(record: Live): void {
  const field = record.element as Field | undefined;
  if (!field) return;
  const isSelect = record.shape.tag.localName === 'select';
  if (isSelect) showSelection(record, true);
  for (let each = record.settings; each; each = each.next) {
    const { kind, name } = each;
    if (kind !== 'property' || (isSelect && name === 'value')) continue;
    if (DEFAULTS.has(name) || record.shape.isCustom) writeState(each);
  }
  for (const other of field.type === 'radio' ? groupOf(field) : []) {
    const checked = radios.get(other);
    if (checked) writeState(checked);
  }
}

function groupOf(radio: HTMLInputElement): HTMLInputElement[] {
  const all = radio.name ? (radio.getRootNode() as ParentNode).querySelectorAll('input') : [];
  return [...all].filter(({ name, form }) => name === radio.name && form === radio.form);
}

/** A checked radio button that takes another name unchecks its new group, whose own names may be about to change. */
export function stepOutOfGroup(record: Live, pass: Pass): void {
  const field = record.element as Field;
  const name = record.find('attribute', 'name') ?? record.find('property', 'name');
  if (!name || name.value === name.shown || field.type !== 'radio') return;
  const { checked } = field;
  field.checked = false;
  pass.afterwards.unshift(() => {
    const wanted = record.find('property', 'checked')?.shown ?? UNSET;
    const attribute = record.find('attribute', 'checked');
    field.checked = wanted !== UNSET ? Boolean(wanted) : attribute ? field.defaultChecked : checked;
  });
}

/** Chooses a `<select>`'s options. It leaves the user's choice alone while the model's means the same options. */
export function showSelection(record: Live, force: boolean): void {
  const select = record.element as HTMLSelectElement | undefined;
  const setting = record.find('property', 'value');
  if (!select || !setting) return;
  const values = setting.shown === UNSET ? setting.value : setting.shown;
  const options = [...select.querySelectorAll('option')];
  const marked = options.filter((option) => option.hasAttribute('selected'));
  const memory = selections.get(select) ?? { initial: marked };
  const chosen = values === UNSET ? memory.initial : optionsWith(select, values as string[]);
  if (!force && sameValues(memory.chosen, chosen)) return;

  const selected = options.filter((option) => option.selected);
  const isUntouched = marked.length ? sameValues(marked, selected) : !wasEdited(select);
  if (!memory.chosen || values === UNSET || (isUntouched && !isInputInFlight())) markOptions(select, chosen);
  selections.set(select, { ...memory, chosen });
  for (const option of options) {
    if (option.selected !== chosen.includes(option)) option.selected = !option.selected;
  }
}
