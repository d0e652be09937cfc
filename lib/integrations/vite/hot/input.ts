type Field = HTMLInputElement & HTMLDetailsElement;

/**
 * Notes what the user has done to the controls in a container, and returns a function that brings it back.
 * Hydration keeps a control that stays in its place; this serves those that an edit has moved or wrapped.
 */
export function saveInput(container: ParentNode): () => void {
  const before = [...fieldsIn(container)].map(([key, field]) => ({
    key,
    field,
    focused: field.matches(':focus'),
    open: field.open,
    caret: [field.selectionStart, field.selectionEnd] as const,
  }));
  return () => {
    const after = fieldsIn(container);
    for (const { key, field: old, focused, open, caret } of before) {
      const field = after.get(key);
      if (field && open !== undefined) field.open = open;
      // An element that is still there has its state, and its key may now be another's.
      if (!field || container.contains(old)) continue;
      copyInput(old, field);
      if (!focused) continue;
      field.focus({ preventScroll: true });
      if (caret[0] != null) field.setSelectionRange(...caret);
    }
  };
}

/** Each by its kind, and by its rank among those of that kind. */
function fieldsIn(container: ParentNode): Map<string, Field> {
  const counts = new Map<string, number>();
  const fields = new Map<string, Field>();
  for (const field of container.querySelectorAll<Field>('input, textarea, select, details, dialog')) {
    const kind = [field.localName, field.type, field.name, field.id].join(' ');
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    fields.set(`${kind} ${counts.get(kind)}`, field);
  }
  return fields;
}

function copyInput(old: Field, field: Field): void {
  if (old instanceof HTMLSelectElement) {
    const chosen = [...old.selectedOptions].map((option) => option.value);
    for (const option of field.querySelectorAll('option')) option.selected = chosen.includes(option.value);
  } else if (old.type === 'file') field.files = old.files;
  else if (old.checked !== old.defaultChecked) field.checked = old.checked;
  else if (old.value !== old.defaultValue && !/^(checkbox|radio)$/.test(old.type)) field.value = old.value;
}
