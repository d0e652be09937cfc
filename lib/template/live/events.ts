// What happens when an event reaches one of the model's handlers.
import { unshadowed } from '../../dom/tree.ts';
import { UNSET, type Setting } from '../setting.ts';
import type { ListenerOptions } from '../types.ts';
import { reassert } from './controls.ts';
import { beginEdit, giveLastWord, hold, moveOn, whenOver } from './editing.ts';
import { arrive, isInput } from './flights.ts';
import type { Live } from './record.ts';
import { refresh, trackerOf } from './resolve.ts';

type Release = () => void;
type Handle = (event: Event) => unknown;

/** For each `input` or `change` event: the fields that wait for it to end. */
const heldFor = new WeakMap<object, Map<EventTarget, Release>>();

export function hear(record: Live, listener: Setting, event: Event): void {
  const flight = arrive(event, listener);
  const element = event.currentTarget as Element;
  const current = element === record.element ? listener.shown : UNSET;
  const handle = flight.earlier?.get(listener) ?? current;
  if (typeof handle !== 'function') return;
  const options = listener.detail as ListenerOptions | undefined;
  if (options?.once) unshadowed(element).removeEventListener(listener.name, listener, options);

  moveOn(event);
  const held = isInput(event) ? watchInput(record, event, flight) : undefined;
  // In a component a handler updates nothing, so only a field has anything to wait for.
  if (!held && record.run.isReactive) handle(event);
  else callAndFinish(record, listener, event, handle as Handle, held);
}

function callAndFinish(
  record: Live,
  listener: Setting,
  event: Event,
  handle: Handle,
  held: Map<EventTarget, Release> | undefined,
): void {
  const options = listener.detail as ListenerOptions | undefined;
  const holdFields = (): Release[] => (held ? Array.from(held.keys(), hold) : []);
  const isStopping = (): boolean => (event.cancelBubble || !event.bubbles) && !hasLaterHandler(listener);

  /** The fields stay the user's until the model has rendered what the handler did. */
  function finish(releases: Release[]): void {
    const { isReactive } = record.run;
    for (const release of releases) {
      if (isReactive) trackerOf(record)!.afterDraw(release);
      else record.view.afterUpdate.push(release);
    }
    if (!isReactive && options?.update !== false) refresh(record);
  }

  const releases = holdFields();
  try {
    const result = handle(event) as PromiseLike<unknown> | undefined;
    if (result?.then) {
      const later = holdFields();
      void Promise.resolve(result).finally(() => finish(later));
    }
  } finally {
    if (held && isStopping()) for (const release of held.values()) release();
    finish(releases);
  }
}

/** Holds the field that was edited, and the handler's own element, which may be a custom one around it. */
function watchInput(record: Live, event: Event, flight: object): Map<EventTarget, Release> {
  const held = heldFor.get(flight) ?? new Map<EventTarget, Release>();
  heldFor.set(flight, held);
  const element = event.currentTarget as Element;
  const isOwn = element === event.target || record.shape.isCustom;
  for (const field of isOwn ? [event.target!, element] : [event.target!]) {
    if (held.has(field)) continue;
    beginEdit(field, event);
    held.set(field, hold(field));
    whenOver(event, changeFollows(event, record), held.get(field)!);
  }
  if (isOwn) giveLastWord(element, () => reassert(record), event.type === 'input' && hearsChange(record));
  return held;
}

/** A click or a choice brings `change` right after `input`. A script may not, so only a handler waits for that. */
function changeFollows({ target, isTrusted }: Event, record: Live): boolean {
  if (!/^(checkbox|radio|select-)/.test((target as HTMLInputElement).type)) return false;
  let outer: Live | undefined = record;
  while (outer && !hearsChange(outer)) outer = outer.parent;
  return isTrusted || !!outer;
}

function hearsChange(record: Live): boolean {
  return typeof record.find('handler', 'change')?.shown === 'function';
}

function hasLaterHandler({ name, next }: Setting): boolean {
  for (let each = next; each; each = each.next)
    if (each.kind === 'handler' && each.name === name) return true;
  return false;
}
