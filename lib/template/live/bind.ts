// What only live DOM has: properties, event listeners and refs.
import { valueIn } from '../../dom/tree.ts';
import type { Bindings, Handler, Property } from '../state.ts';
import { Live, type Listener, type Pass } from './live.ts';

const NO_BINDINGS: Bindings = {};
const LISTENER_OPTIONS = ['capture', 'once', 'passive', 'signal'] as const;

/** Brings an element's bindings up to date. An element that is not shown has none. */
export function bind(live: Live, bindings: Bindings | undefined, pass: Pass): void {
  const old = live.bindings?.properties;
  const { properties, handlers, refs } = (live.bindings = live.hidden ? undefined : bindings) ?? NO_BINDINGS;
  if (pass.hydrating) {
    // A control's markup already shows the model's value, and the user may have changed it since.
    const isCustom = live.shape!.tag.localName.includes('-');
    const shown = properties?.filter(([name]) => !isCustom && /^(value|checked|selected)$/.test(name));
    pass.afterwards.push(() => bindElement(live, shown, properties, handlers, pass));
  } else {
    bindElement(live, old, properties, handlers, pass);
  }
  if (!refs) cleanUp(live, pass);
  else if (!live.cleanups) {
    const cleanups: unknown[] = (live.cleanups = []);
    for (const ref of refs) pass.afterwards.push(() => cleanups.push(ref(live.element)));
  }
}

/** Lets go of all that a part of the page holds. */
export function release(live: Live, pass: Pick<Pass, 'afterwards'>): void {
  if (live.listeners) for (const listener of live.listeners) stopListening(live, listener);
  live.listeners = live.bindings = undefined;
  cleanUp(live, pass);
  for (const entry of live.entries) if (entry instanceof Live) release(entry, pass);
}

function cleanUp(live: Live, { afterwards }: Pick<Pass, 'afterwards'>): void {
  if (!live.cleanups) return;
  for (const cleanup of live.cleanups)
    if (typeof cleanup === 'function') afterwards.push(cleanup as () => void);
  live.cleanups = undefined;
}

function bindElement(
  live: Live,
  old: Bindings['properties'],
  properties: Bindings['properties'],
  handlers: Bindings['handlers'],
  pass: Pass,
): void {
  if (handlers || live.listeners) patchListeners(live, handlers ?? [], pass.update);
  if (properties || old) patchProperties(live, old ?? [], properties ?? []);
  live.edited = false;
}

function patchProperties(live: Live, old: readonly Property[], wanted: readonly Property[]): void {
  const element = live.element as unknown as Record<string, unknown>;
  const set = (name: string, value: unknown): unknown => element[name] === value || (element[name] = value);
  const has = (properties: readonly Property[], name: string): boolean =>
    properties.some(([each]) => each === name);
  // A property that is no longer set goes back to what the template has.
  for (const [name] of old) if (!has(wanted, name)) set(name, Reflect.get(live.shape!.skeleton, name));
  for (const [name, value] of wanted) {
    if (live.edited || !has(old, name) || !Object.is(valueIn(old, name), value)) set(name, value);
  }
}

/** Handlers are new functions in each update. A listener stays on its element, and calls the latest. */
function patchListeners(live: Live, handlers: readonly Handler[], update: () => void): void {
  const listeners = (live.listeners ??= []);
  for (let index = 0; index < handlers.length; index++) {
    const handler = handlers[index];
    const listener = listeners[index];
    if (listener && listensAlike(listener.handler, handler)) {
      listener.handler = handler;
    } else {
      if (listener) stopListening(live, listener);
      live.element.addEventListener(
        handler.type,
        (listeners[index] = new Relay(live, handler, update)),
        handler.options,
      );
    }
  }
  while (listeners.length > handlers.length) stopListening(live, listeners.pop()!);
}

function listensAlike(a: Handler, b: Handler): boolean {
  return (
    a.type === b.type &&
    (a.options === b.options || LISTENER_OPTIONS.every((key) => a.options?.[key] === b.options?.[key]))
  );
}

function stopListening(live: Live, listener: Listener): void {
  live.element.removeEventListener(listener.handler.type, listener, listener.handler.options);
}

class Relay implements Listener {
  handler: Handler;
  readonly #live: Live;
  readonly #update: () => void;

  constructor(live: Live, handler: Handler, update: () => void) {
    this.handler = handler;
    this.#live = live;
    this.#update = update;
  }

  handleEvent(event: Event): void {
    const { handle, options } = this.handler;
    const updates = options?.update !== false;
    if (event.type === 'input' || event.type === 'change') this.#live.edited = true;
    try {
      const result = handle(event) as PromiseLike<unknown> | undefined;
      if (updates && result?.then) void Promise.resolve(result).finally(this.#update);
    } finally {
      if (updates) this.#update();
    }
  }
}
