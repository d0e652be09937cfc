// When a field is the user's, and when the model may write to it again.

/** What is going on in one field, from the first event that a view has heard of it. */
interface Edit {
  /** What must end before anything is written: the latest event, its handlers' promises and their updates. */
  readonly waits: Set<object>;
  /** The same for all events. An earlier handler may still read the field, so a refusal waits for these too. */
  pending: number;
  isComposing: boolean;
  /** Whether a `change` handler has yet to hear of the input. */
  awaitsChange: boolean;
  /** Whether the model has shown that it follows `input`, so that it need not wait for `change`. */
  follows: boolean;
  /** The model's changes that had to wait, by what they change. */
  readonly writes: Map<object, () => void>;
  /** Makes the field show the model's state again, changed or not. */
  lastWord?: () => void;
}

const edits = new WeakMap<EventTarget, Edit>();

export const wasEdited = (element: Element): boolean => edits.has(element);

/** Whether the user is in the middle of an edit. */
export function isBusy(field: Element): boolean {
  const edit = edits.get(field);
  return !!edit && (edit.isComposing || edit.waits.size > 0);
}

function editOf(field: EventTarget): Edit {
  if (!edits.has(field)) {
    const flags = { isComposing: false, awaitsChange: false, follows: false };
    edits.set(field, { waits: new Set(), pending: 0, writes: new Map(), ...flags });
  }
  return edits.get(field)!;
}

/** Writes now or, if the user is busy with the field, afterwards. A later write of the same subject replaces it. */
export function whenFree(field: Element, subject: object, write: () => void): void {
  if (!isBusy(field)) return write();
  const edit = editOf(field);
  edit.follows ||= edit.awaitsChange;
  edit.writes.set(subject, write);
}

/** Keeps the model out of a field until the function that it returns is called. */
export function hold(field: EventTarget): () => void {
  const edit = editOf(field);
  const token = {};
  let isOver = false;
  edit.waits.add(token);
  edit.pending++;
  return () => {
    if (isOver) return;
    isOver = true;
    edit.waits.delete(token);
    edit.pending--;
    settle(edit);
  };
}

/** Notes a new `input` or `change` event, before any of a view's handlers get it. */
export function beginEdit(field: EventTarget, event: Event): void {
  const edit = editOf(field);
  // A debounced handler's promise may never settle, so new input ends the wait for the old.
  if (event.type === 'input') edit.waits.clear();
  edit.awaitsChange = false;
  if ((event as InputEvent).isComposing) beginComposition(event);
  else edit.isComposing = false;
}

export function giveLastWord(field: Element, lastWord: () => void, awaitsChange: boolean): void {
  Object.assign(editOf(field), { lastWord, awaitsChange });
}

/** Writing to a field would end the word that an input method is building in it. */
export function beginComposition({ target }: Event): void {
  const edit = editOf(target!);
  if (edit.isComposing) return;
  edit.isComposing = true;
  const end = (): void => {
    edit.isComposing = false;
    // Some browsers send the last `input` after this event.
    setTimeout(hold(target!));
  };
  target!.addEventListener('compositionend', end, { once: true });
}

function settle(edit: Edit): void {
  const { writes, lastWord } = edit;
  if (edit.isComposing || edit.waits.size) return;
  for (const write of writes.values()) write();
  writes.clear();
  if (edit.pending || (edit.awaitsChange && !edit.follows)) return;
  edit.lastWord = undefined;
  lastWord?.();
}

/** Calls back once all listeners have had an event, and the `change` that comes with a click or a choice. */
export function whenOver(event: Event, callback: () => void): void {
  const { type: kind = '' } = event.target as HTMLInputElement;
  const type = /^(checkbox|radio|select-)/.test(kind) ? 'change' : event.type;
  const last = event.composedPath().at(-1)!;
  const finish = (heard?: Event): void => {
    if (heard?.type === event.type && heard !== event) return;
    last.removeEventListener(type, finish);
    clearTimeout(timer);
    callback();
  };
  last.addEventListener(type, finish);
  // The event may be stopped on its way.
  const timer = setTimeout(() => finish());
}
