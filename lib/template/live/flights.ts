// An event keeps the handlers that its path had when it set out, whatever updates happen on its way.
import type { Setting } from '../setting.ts';
import type { Live } from './record.ts';

interface Flight {
  readonly event: Event;
  readonly heard: Setting[];
  /** Known from the first update that meets the event. Many events meet none. */
  path: EventTarget[] | undefined;
  /** The functions, or `UNSET`, that listeners on the path had before an update changed them. */
  earlier: Map<Setting, unknown> | undefined;
}

let flights: Flight[] = [];
/** All that they pass, for the thousands of handlers elsewhere to see at a glance that none concerns them. */
const onPaths = new Set<EventTarget>();
const settled = Promise.resolve();

function forgetLanded(): void {
  flights = flights.filter(({ event }) => event.eventPhase);
  if (!flights.length && onPaths.size) onPaths.clear();
}

/** A script's event has landed by the next microtask. A user's has microtasks between its listeners. */
function forgetSoon(): void {
  forgetLanded();
  if (flights.length) setTimeout(forgetLanded);
}

/** Notes an event that is being dispatched. */
export function noteFlight(event: Event): Flight {
  if (flights.length) {
    forgetLanded();
    const known = flights.find((flight) => flight.event === event);
    if (known) return known;
  }
  const flight: Flight = { event, heard: [], path: undefined, earlier: undefined };
  flights.push(flight);
  void settled.then(forgetSoon);
  return flight;
}

/** Call it before an update. Another library's handler may have asked for that, in the middle of `current`. */
export function notePaths(current: Event | undefined): void {
  if (current?.eventPhase) noteFlight(current);
  if (!flights.length) return;
  forgetLanded();
  for (const flight of flights) {
    for (const target of (flight.path ??= flight.event.composedPath())) onPaths.add(target);
  }
}

/** Notes that a listener has an event, and gives the event's flight. */
export function arrive(event: Event, listener: Setting): Flight {
  let flight = noteFlight(event);
  // A program may dispatch one event object several times.
  if (flight.heard.includes(listener) || flight.path?.includes(event.currentTarget!) === false) {
    flights.splice(flights.indexOf(flight), 1);
    flight = noteFlight(event);
  }
  flight.heard.push(listener);
  return flight;
}

/** Gives a listener another function. Returns whether an event is still on its way to the old one. */
export function replaceHandler(listener: Setting, element: Element, handle: unknown): boolean {
  const isAwaited = onPaths.has(element) && keepForFlights(listener, element);
  listener.shown = handle;
  return isAwaited;
}

/** The same for the thousands of handlers that an update of a long list renews. */
export function renewHandlers(listeners: Setting[]): void {
  const isQuiet = !onPaths.size;
  for (let index = 0; index < listeners.length; index++) {
    const listener = listeners[index];
    const element = (listener.owner as Live).element!;
    if (isQuiet || !onPaths.has(element)) listener.shown = listener.value;
    else replaceHandler(listener, element, listener.value);
  }
}

function keepForFlights(listener: Setting, element: Element): boolean {
  const awaiting = flights.filter(
    ({ event, path, heard }) =>
      event.type === listener.name && path?.includes(element) && !heard.includes(listener),
  );
  for (const flight of awaiting) {
    const earlier = (flight.earlier ??= new Map());
    if (!earlier.has(listener)) earlier.set(listener, listener.shown);
  }
  return awaiting.length > 0;
}

export const isInput = ({ type }: Event): boolean => type === 'input' || type === 'change';

export const isInputInFlight = (): boolean => flights.some(({ event }) => event.eventPhase && isInput(event));
