// Traces the entries of a submission back to the controls that sent them.
import {
  choiceOf,
  has,
  isCheckable,
  isListBox,
  isOptionDisabled,
  optionsOf,
  type Control,
} from '../../path/controls.ts';
import { initialValue } from './initial-value.ts';

export type Entry = readonly [name: string, text: string];

/** What each control, and each option of a multiple select, sent. Those that sent nothing are missing. */
export type Sent = Map<Element, string>;

/** What sends at most one entry. */
interface Sender {
  readonly element: Element;
  readonly name: string;
  readonly isRadio: boolean;
  readonly isOptional: boolean;
  canSend(text: string): boolean;
}

/** Real forms need about one step for each control. The bound keeps the time linear for all others. */
const STEPS_FOR_EACH = 50;

/** Finds a state of these enabled controls in which they send just these entries, in this order. */
export function trace(
  controls: readonly Control[],
  entries: readonly Entry[],
  twins: ReadonlySet<Control>,
): Sent | undefined {
  const senders = controls.flatMap((control) => sendersIn(control, twins.has(control)));
  let spare = entries.length - senders.filter(({ isOptional }) => !isOptional).length;
  /** The senders that have an entry, by their indexes. */
  const taken: number[] = [];
  const radiosOn = new Set<string>();
  const tried = new Set<string>();

  function tryToTake(index: number): boolean {
    const { name, isRadio, isOptional, canSend } = senders[index];
    const entry = entries[taken.length];
    if (entry?.[0] !== name || (isOptional && spare < 1) || (isRadio && radiosOn.has(name))) return false;
    const attempt = `${index} ${taken.length} ${radiosOn.has(name)}`;
    if (tried.has(attempt) || !canSend(entry[1])) return false;
    tried.add(attempt);
    taken.push(index);
    if (isRadio) radiosOn.add(name);
    if (isOptional) spare--;
    return true;
  }

  /** Takes entries back, up to the latest sender that can do without. Gives its index, or -1. */
  function goBack(): number {
    while (taken.length) {
      const index = taken.pop()!;
      const { name, isRadio, isOptional } = senders[index];
      if (isRadio) radiosOn.delete(name);
      if (!isOptional) continue;
      spare++;
      return index;
    }
    return -1;
  }

  for (let index = 0, steps = STEPS_FOR_EACH * (senders.length + 100); steps--; index++) {
    if (index === senders.length && taken.length === entries.length)
      return new Map(taken.map((sender, at) => [senders[sender].element, entries[at][1]]));
    if (index < senders.length && (tryToTake(index) || senders[index].isOptional)) continue;
    index = goBack();
    if (index < 0) break;
  }
  return undefined;
}

function sendersIn({ element, name, type }: Control, isTwin: boolean): Sender[] {
  const choice = (of: Element): Sender => ({
    element: of,
    name,
    isRadio: type === 'radio',
    isOptional: true,
    canSend: (text) => text === choiceOf(of),
  });
  const single = (canSend: Sender['canSend'], isOptional: boolean = false): Sender[] => [
    { element, name, isRadio: false, isOptional, canSend },
  ];
  if (isCheckable(type)) return [choice(element)];
  if (isTwin) return single((text) => text === initialValue(element, type));
  if (type !== 'select')
    return single((text) => type === 'textarea' || text === initialValue(element, type, text));

  const options = optionsOf(element);
  const enabled = options.filter((option) => !isOptionDisabled(option));
  if (has(element, 'multiple')) return enabled.map(choice);
  const values = new Set(enabled.map(choiceOf));
  const canBeSilent = !enabled.length || enabled.length < options.length || isListBox(element);
  return single((text) => values.has(text), canBeSilent);
}
