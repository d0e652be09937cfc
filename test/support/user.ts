import { commands } from 'vitest/browser';

/** Presses real keys, in any browser. The command is defined in vite.config.ts. */
export const press = (keys: string): Promise<void> => commands.typeKeys(keys);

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
