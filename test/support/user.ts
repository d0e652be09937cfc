import { commands } from 'vitest/browser';

/** Presses real keys, in any browser. The command is defined in vite.config.ts. */
export const press = (keys: string): Promise<void> => commands.typeKeys(keys);

/** Presses a key that has a name, such as `Backspace`. */
export const pressKey = (key: string): Promise<void> => commands.pressKey(key);

/** Clicks with the real mouse. */
export function click(element: Element): Promise<void> {
  const mark = `clicked-${Math.random().toString(36).slice(2)}`;
  element.setAttribute(mark, '');
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return commands.clickOn(`[${mark}]`).finally(() => element.removeAttribute(mark));
}

export const pause = (time: number = 20): Promise<void> => new Promise((done) => setTimeout(done, time));

/** Types at the end of a field. */
export async function type(field: HTMLInputElement, keys: string): Promise<void> {
  field.focus();
  if (field.selectionStart !== null) field.setSelectionRange(field.value.length, field.value.length);
  await press(keys);
}

export function choose(select: HTMLSelectElement, value: string): void {
  select.value = value;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}
