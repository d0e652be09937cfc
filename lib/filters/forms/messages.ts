// Finds the error messages for the controls of a form.
import { refusePromise } from '../../dom/guards.ts';
import { isCheckable, type Control } from '../../path/controls.ts';
import { entry, spell, valueAt, type FormValues } from './data.ts';
import { fieldsOf } from './fields.ts';
import { keysOf } from './names.ts';

/** Controls that are right or wrong together. There are no messages where they are right. */
export interface Verdict {
  readonly name: string;
  readonly controls: Control[];
  readonly messages: string[];
}

/** The texts of a message or a list of them. An object holds the messages of other names. */
function textsOf(value: unknown): string[] {
  return [value].flat(2).flatMap((item) => {
    refusePromise(item);
    return (item instanceof Error ? item.message : item && spell(item)) || [];
  }) as string[];
}

/** The messages for a name that has no control, such as one for the whole form. */
export const messagesNamed = (errors: FormValues, name: string): string[] =>
  textsOf(valueAt(errors, name, keysOf(name)));

/** A verdict on each field of one form. */
export function verdictsOn(all: readonly Control[], errors: FormValues): Verdict[] {
  return fieldsOf(all, errors).flatMap(({ name, path, controls }) => {
    const value = valueAt(errors, name, path);
    const shown = controls.filter(({ type }) => type !== 'hidden');
    const isRepeated = shown.length > 1 && !shown.some(({ type }) => isCheckable(type));
    if (!isRepeated || !goesByIndex(value))
      return { name, controls: shown.length ? shown : controls, messages: textsOf(value) };
    return shown.map((control, index) => ({
      name,
      controls: [control],
      messages: textsOf(entry(value, String(index))),
    }));
  });
}

/** A list of nothing but messages is for the whole name. With a gap or a list in it, each item is for one control. */
function goesByIndex(value: unknown): boolean {
  if (!Array.isArray(value)) return Object(value) === value && spell(value) === undefined;
  return Array.from(value).some((item) => !item || Array.isArray(item));
}
