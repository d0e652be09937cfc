// An event keeps the handlers that its path had when it set out, whatever updates happen on its way.
import type { Setting } from '../setting.ts';
import type { Live } from './record.ts';

interface Flight {
  readonly event: Event;
  readonly path: EventTarget[];
  readonly heard: Set<Setting>;
  /** The functions, or `UNSET`, that listeners on the path had before an update changed them. */
  readonly earlier: Map<Setting, unknown>;
}

let flights: Flight[] = [];
/** All that they pass, for the thousands of handlers elsewhere to see at a glance that none concerns them. */
const onPaths = new Set<EventTarget>();

function forgetLanded(): void {
  flights = flights.filter(({ event }) => event.eventPhase);
  if (!flights.length) onPaths.clear();
}

/** Notes an event that is being dispatched, if there is one. */
export function noteFlight(event: Event | undefined): Flight | undefined {
  if (flights.length) forgetLanded();
  if (!event?.eventPhase) return undefined;
  const known = flights.find((flight) => flight.event === event);
  if (known) return known;
  setTimeout(forgetLanded);
  const flight: Flight = { event, path: event.composedPath(), heard: new Set(), earlier: new Map() };
  flights.push(flight);
  for (const target of flight.path) onPaths.add(target);
  return flight;
}

/** Notes that a listener has an event. Gives the flight, in which `heard.size` is 1 for the first listener. */
export function arrive(event: Event, listener: Setting): Flight {
  let flight = noteFlight(event)!;
  // A program may dispatch one event object several times.
  if (flight.heard.has(listener) || !flight.path.includes(event.currentTarget!)) {
    flights.splice(flights.indexOf(flight), 1);
    flight = noteFlight(event)!;
  }
  flight.heard.add(listener);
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
      event.type === listener.name && path.includes(element) && !heard.has(listener),
  );
  for (const { earlier } of awaiting) if (!earlier.has(listener)) earlier.set(listener, listener.shown);
  return awaiting.length > 0;
}

export const isInput = ({ type }: Event): boolean => type === 'input' || type === 'change';

export const isInputInFlight = (): boolean => flights.some(({ event }) => event.eventPhase && isInput(event));
