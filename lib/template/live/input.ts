// What the user has done to a server's form before its handlers were attached.

/** All that a user can change in a field, as one value. */
export function inputOf(element: Element): string | false {
  if (!/^(input|select|textarea)$/.test(element.localName)) return false;
  const { value, checked } = element as HTMLInputElement;
  const chosen = Array.from((element as HTMLSelectElement).options ?? [], (option) => option.selected);
  return [value, checked, chosen].join();
}

export function hasInput(element: Element, untouched: string | false): boolean {
  const field = element as HTMLInputElement;
  // Of a group of radio buttons, only the chosen one has events.
  return inputOf(field) !== untouched && (field.checked || field.type !== 'radio');
}

export function replayInput(field: Element): void {
  const { Event } = field.ownerDocument.defaultView ?? globalThis;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}
