import { TreeloomError } from '../../dom/errors.ts';
import { isNativeForm, isNode, unshadowed } from '../../dom/tree.ts';
import { attributeValue, children, collect, inherited, lineage, parentOf, textOf } from '../../path/nodes.ts';
import {
  choiceOf,
  controlsAround,
  has,
  isCheckable,
  isForm,
  isLive,
  optionsOf,
  tagOf,
  type Control,
} from './controls.ts';
import { initialValue } from './initial-value.ts';

/** What a browser would submit for this form, without a submit button's own entry. */
export function readForm(form: Node): FormData {
  if (!isNode(form) || !isForm(form)) throw new TreeloomError('invalid-node', 'Expected a <form> element.');
  // In a page the browser knows best: custom elements and `formdata` listeners add entries too.
  if (typeof document !== 'undefined' && isNativeForm(form) && unshadowed(form).isConnected)
    return new FormData(form as HTMLFormElement);

  const data = new FormData();
  const controls = controlsAround(form).filter((control) => control.form === form);
  // Of the radio buttons of one name, the last that is checked wins.
  const radios = controls.filter((control) => control.type === 'radio' && isChecked(control));
  const lastRadio = new Map(radios.map((control) => [control.name, control]));
  for (const control of controls) {
    const { element, name, type } = control;
    if (isDisabled(element) || (type === 'radio' && lastRadio.get(name) !== control)) continue;
    for (const value of valuesOf(control)) data.append(name, value);
    const dirname =
      /^(text(area)?|search|tel|url|email|password|hidden|)$/.test(type) &&
      attributeValue(element, 'dirname');
    if (dirname) data.append(dirname, /^rtl$/i.test(inherited(element, 'dir')!) ? 'rtl' : 'ltr');
  }
  return data;
}

const isChecked = ({ element }: Control): boolean =>
  isLive(element) ? element.checked : has(element, 'checked');

function valuesOf(control: Control): (string | File)[] {
  const { element, name, type } = control;
  if (isCheckable(type)) return isChecked(control) ? [choiceOf(element)] : [];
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

function selectedIn(select: Element): Element[] {
  const options = optionsOf(select);
  if (isLive(select)) return options.filter((option) => option.selected);
  const selected = options.filter((option) => has(option, 'selected'));
  if (has(select, 'multiple')) return selected;
  if (selected.length || Number.parseInt(attributeValue(select, 'size')!) > 1) return selected.slice(-1);
  return options.filter((option) => !isOptionDisabled(option)).slice(0, 1);
}

const isOptionDisabled = (option: Node): boolean =>
  [option, parentOf(option)!].some((node) => tagOf(node) !== 'select' && has(node, 'disabled'));

/** A disabled fieldset disables all in it but its first legend. */
function isDisabled(control: Node): boolean {
  const isLegend = (node: Node): boolean => tagOf(node) === 'legend';
  return collect(lineage, control).some(
    (node, index, line) =>
      has(node, 'disabled') &&
      (!index ||
        (tagOf(node) === 'fieldset' &&
          !(isLegend(line[index - 1]) && line[index - 1] === collect(children, node).find(isLegend)))),
  );
}
