// Decides what each control of a form is to show. Nothing changes here, so bad data leaves the form whole.
import { refusePromise } from '../../dom/guards.ts';
import {
  choiceOf,
  has,
  isCheckable,
  isDisabled,
  isOptionDisabled,
  optionsOf,
  type Control,
} from '../../path/controls.ts';
import { attributeValue } from '../../path/nodes.ts';
import { indexed, isSubmission, spell, valueAt, type FormValues } from './data.ts';
import { fieldsOf } from './fields.ts';
import { trace, type Entry, type Sent } from './trace.ts';

/** Whether a checkbox, a radio button or an option is on, and the text of any other control. */
export type Plan = Map<Element, boolean | string | undefined>;

/** The controls that share a value. */
interface Group {
  readonly controls: Control[];
  readonly enabled: Control[];
  readonly value: unknown;
  /** The items of the value, without files. */
  readonly items: unknown[];
}

const isMultiple = ({ element, type }: Control): boolean => type === 'select' && has(element, 'multiple');
const isChoice = (control: Control): boolean => isCheckable(control.type) || isMultiple(control);
const choicesIn = (control: Control): Element[] =>
  isMultiple(control) ? optionsOf(control.element) : [control.element];
const isFile = (item: unknown): boolean => Object.prototype.toString.call(item) === '[object File]';

/** The plan for the controls of one form. It covers passwords, which take their turn even if they stay empty. */
export function planForm(all: readonly Control[], data: FormValues, clear?: boolean): Plan {
  const groups: Group[] = [];
  const byName = indexed(data);
  for (const field of fieldsOf(all, byName)) {
    const value = valueAt(byName, field.name, field.path);
    const controls = field.controls.filter(({ type }) => type !== 'file');
    const items = [value ?? []].flat().filter((item) => !isFile(item));
    for (const item of items) refusePromise(item);
    const enabled = controls.filter(({ element }) => !isDisabled(element));
    if (value != null || clear) groups.push({ controls, enabled, value, items });
  }

  const plan: Plan = new Map();
  const twins = new Set(groups.flatMap(twinsIn));
  const wasSent = isSubmission(data);
  const whole = wasSent ? traceWhole(all, groups, data, twins) : undefined;
  for (const group of groups) {
    const { enabled, value } = group;
    const sent = enabled.length ? (whole ?? traceGroup(group, twins, wasSent)) : undefined;
    // A submission says nothing about disabled controls.
    if (!sent || !wasSent || value == null) planByValue(plan, group, twins);
    if (sent) planAsSent(plan, group, sent, twins);
  }
  return plan;
}

/** A hidden input with the name of a choice holds what to send when that is off, and so stays. */
function twinsIn({ controls, enabled }: Group): Control[] {
  const hasChoice = enabled.some(isChoice) || controls.some(({ type }) => type === 'checkbox');
  return hasChoice ? controls.filter(({ type }) => type === 'hidden') : [];
}

/** Only the order of all entries tells, say, to which row a checkbox belongs. */
function traceWhole(
  all: readonly Control[],
  groups: Group[],
  data: FormData,
  twins: Set<Control>,
): Sent | undefined {
  const senders = new Set(groups.flatMap(({ enabled, items }) => (items.length ? enabled : [])));
  const names = new Set(Array.from(senders, ({ name }) => name));
  const entries = [...data].filter(([name, value]) => names.has(name) && typeof value === 'string');
  return trace(
    all.filter((control) => senders.has(control)),
    entries as Entry[],
    twins,
  );
}

function traceGroup({ enabled, items }: Group, twins: Set<Control>, wasSent: boolean): Sent | undefined {
  if (!items.every((item) => typeof item === 'string')) return undefined;
  if (!wasSent && items.length) {
    // A record that lists only choices means those, and not the text of a field beside them.
    const choices = choicesOf(enabled);
    if (items.every((item) => choices.has(item))) return undefined;
  }
  return trace(
    enabled,
    items.map((item) => [enabled[0].name, item]),
    twins,
  );
}

const choicesOf = (controls: Control[]): Set<string | undefined> =>
  new Set(controls.filter(isChoice).flatMap(choicesIn).map(choiceOf));

function planAsSent(plan: Plan, { controls, enabled }: Group, sent: Sent, twins: Set<Control>): void {
  // Of two radio buttons that are checked in the markup, the later would win.
  if (enabled.some(({ element, type }) => type === 'radio' && sent.has(element)))
    for (const { element, type } of controls) if (type === 'radio') plan.set(element, false);
  for (const control of enabled) {
    const { element } = control;
    if (!isChoice(control)) {
      if (!twins.has(control)) planSingle(plan, control, sent.get(element), !sent.has(element));
    } else
      for (const each of choicesIn(control))
        if (sent.has(each) || each === element || !isOptionDisabled(each)) plan.set(each, sent.has(each));
  }
}

/** Choices go by their values. The other controls take the items that are left, in turn. */
function planByValue(plan: Plan, { controls, enabled, value, items }: Group, twins: Set<Control>): void {
  const chosen = new Set(items.map((item) => spell(item)));
  const twinValues = new Set(
    controls.filter((each) => twins.has(each)).map(({ element }) => attributeValue(element, 'value') ?? ''),
  );
  const own = items.filter((item) => !twinValues.has(spell(item)!));
  const hasSwitch = controls.filter(({ type }) => type === 'checkbox').length === 1;
  for (const control of controls.filter(isChoice)) {
    const { element, type } = control;
    const isOn =
      hasSwitch && type === 'checkbox' && (has(element, 'value') ? items.includes(true) : own.some(Boolean));
    for (const each of choicesIn(control)) plan.set(each, isOn || chosen.has(choiceOf(each)));
  }

  const choices = choicesOf(enabled);
  const left = own.filter((item) => !choices.has(spell(item)));
  const takes = (control: Control): boolean => !isChoice(control) && !twins.has(control);
  const [takers, enabledTakers] = [controls.filter(takes), enabled.filter(takes)];
  const isList = Array.isArray(value);
  // A list has items for disabled controls only if it is too long for the others.
  const skipsDisabled = isList && left.length && left.length <= enabledTakers.length;
  (skipsDisabled ? enabledTakers : takers).forEach((control, index) =>
    planSingle(plan, control, spell(left[isList ? index : 0], control.type)),
  );
}

/** A select that is to be silent shows a disabled option, such as "Choose one". */
function planSingle(
  plan: Plan,
  { element, type }: Control,
  text: string | undefined,
  isSilent?: boolean,
): void {
  if (type !== 'select') return void plan.set(element, text);
  const options = optionsOf(element);
  const fitting = options.filter((option) =>
    isSilent ? isOptionDisabled(option) : choiceOf(option) === text,
  );
  const best =
    fitting.find((option) => (isSilent ? has(option, 'selected') : !isOptionDisabled(option))) ?? fitting[0];
  for (const option of options) plan.set(option, option === best);
}
