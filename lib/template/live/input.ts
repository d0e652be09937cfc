// What the user has done to a server's form before its handlers were attached.
import { parseHTML } from '../../dom/parse.ts';
import { writeNode } from '../../dom/write.ts';

export const isField = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);

/** Whether this is a field that shows something else than its markup says. */
export function isEdited(element: Element): boolean {
  const field = element as HTMLInputElement;
  // Of a group of radio buttons, only the chosen one has events.
  if (!isField(field) || (field.type === 'radio' && !field.checked)) return false;
  return inputOf(field) !== inputOf(parseHTML(writeNode(field)).firstChild!);
}

/** All that a user can change in a field, as one value. */
function inputOf(field: Node): string {
  const { value, checked } = field as HTMLInputElement;
  const chosen = Array.from((field as HTMLSelectElement).options ?? [], (option) => option.selected);
  return [value, checked, chosen].join();
}

export function replayInput(field: Element): void {
  const { Event } = field.ownerDocument.defaultView ?? globalThis;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}
