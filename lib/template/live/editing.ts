// When a field is the user's, and when the model may write to it again.

/** What is going on in one field, from the first event that a view has heard of it. */
interface Edit {
  event?: Event;
  /** What must end before anything is written: the latest event, its handlers' promises and their updates. */
  readonly waits: Set<object>;
  /** The same for all events. An earlier handler may still read the field, so a refusal waits for these too. */
  readonly pending: Set<object>;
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

let latest: WeakRef<Edit> | undefined;
let isSettling = false;

/** Whether the model's write answers the user's input, and is no change of its own. */
export const isCorrecting = (): boolean => isSettling;

export const wasEdited = (element: Element): boolean => edits.has(element);

/** Whether the user is in the middle of an edit. */
export function isBusy(field: Element): boolean {
  const edit = edits.get(field);
  return !!edit && (edit.isComposing || edit.waits.size > 0);
}

function editOf(field: EventTarget): Edit {
  if (!edits.has(field)) {
    const flags = { isComposing: false, awaitsChange: false, follows: false };
    edits.set(field, { waits: new Set(), pending: new Set(), writes: new Map(), ...flags });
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
  edit.waits.add(token);
  edit.pending.add(token);
  return () => {
    edit.waits.delete(token);
    edit.pending.delete(token);
    settle(edit);
  };
}

/** Notes new input in a field that no handler may hear of, so that nothing which was waiting overwrites it. */
export function noteInput(event: Event): void {
  if (edits.has(event.target!)) beginEdit(event.target!, event);
}

/** The user has sent the form, or turned to something else. What the model makes of that need not wait. */
export function moveOn(event: Event): void {
  const edit = latest?.deref();
  if (!edit?.pending.size || edit.event?.eventPhase) return;
  const { type, key } = event as KeyboardEvent;
  if (!['submit', 'reset', 'click'].includes(type) && key !== 'Enter' && key !== 'Escape') return;
  if (edit.waits.size) edit.lastWord = undefined;
  edit.waits.clear();
  edit.pending.clear();
}

/** Notes a new `input` or `change` event, before any of a view's handlers get it. */
export function beginEdit(field: EventTarget, event: Event): void {
  const edit = editOf(field);
  const isKnown = edit.event === event;
  edit.event = event;
  latest = new WeakRef(edit);
  if (event.type === 'input' && !isKnown) {
    // A debounced handler's promise may never settle, so new input ends the wait for the old.
    edit.waits.clear();
    edit.writes.clear();
    edit.lastWord = undefined;
  }
  if (!isKnown) edit.awaitsChange = false;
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
  const calls = [...writes.values()];
  writes.clear();
  if (lastWord && !edit.pending.size && (!edit.awaitsChange || edit.follows)) {
    edit.lastWord = undefined;
    calls.push(lastWord);
  }
  try {
    isSettling = true;
    for (const call of calls) call();
  } finally {
    isSettling = false;
  }
}

/** Calls back once all listeners have had an event, and the `change` after it if that is to come. */
export function whenOver(event: Event, changeFollows: boolean, callback: () => void): void {
  const type = changeFollows ? 'change' : event.type;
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
