// What has happened to a server's markup before its handlers were attached.
import { parseHTML } from '../../dom/parse.ts';
import { writeNode } from '../../dom/write.ts';
import type { Live } from './record.ts';

/** The elements with a ref that were in the page before their view was. */
export const served = new WeakSet<Element>();

export const isField = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);

export const canOpen = (element: Element): boolean => /^(details|dialog)$/.test(element.localName);

const isOpen = (element: Element): boolean =>
  canOpen(element)
    ? element.hasAttribute('open')
    : 'showPopover' in element && element.matches(':popover-open');

/** Whether the user has opened or closed this `<details>`, dialog or popover. */
export const isToggled = (element: Element, fresh: Element): boolean => isOpen(element) !== isOpen(fresh);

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

/** Fires the events that the handlers would have heard. */
export function catchUp(adopted: Live[], edited: Element[], toggled: Set<Element>): void {
  for (const field of edited) for (const type of ['input', 'change']) fire(field, type, true);
  for (const element of toggled) {
    const [newState, oldState] = isOpen(element) ? ['open', 'closed'] : ['closed', 'open'];
    fire(element, 'toggle', false, { newState, oldState });
  }
  const told = new Set<Element>();
  for (const record of adopted) {
    for (const type of ['load', 'error']) {
      const listener = record.element && record.find('handler', type);
      if (!listener) continue;
      // These events do not bubble, but a listener that captures hears those of all elements inside.
      const inner = (listener.detail as AddEventListenerOptions | undefined)?.capture
        ? record.element!.querySelectorAll('*')
        : [];
      for (const element of [record.element!, ...inner])
        if (loadingOutcome(element) === type) told.add(element);
    }
  }
  for (const element of told) fire(element, loadingOutcome(element)!, false);
}

function loadingOutcome(element: Element): 'load' | 'error' | undefined {
  switch (element.localName) {
    case 'img': {
      const { complete, currentSrc, naturalWidth } = element as HTMLImageElement;
      return !complete || !currentSrc ? undefined : naturalWidth ? 'load' : 'error';
    }
    case 'video':
    case 'audio':
      return (element as HTMLMediaElement).error ? 'error' : undefined;
    case 'source': {
      const media = element.parentNode as HTMLMediaElement;
      return media.networkState && media.networkState === media.NETWORK_NO_SOURCE ? 'error' : undefined;
    }
    case 'link': {
      const { sheet, href } = element as HTMLLinkElement;
      const [entry] = sheet ? (performance.getEntriesByName(href) as PerformanceResourceTiming[]) : [];
      return !sheet ? undefined : entry?.responseStatus >= 400 ? 'error' : 'load';
    }
    case 'iframe': {
      // A frame of another origin tells nothing, but its page's own load has waited for it.
      const { contentDocument, loading, ownerDocument } = element as HTMLIFrameElement;
      const page = contentDocument ?? (loading === 'lazy' ? undefined : ownerDocument);
      return page?.readyState === 'complete' && contentDocument?.URL !== 'about:blank' ? 'load' : undefined;
    }
    default:
      return undefined;
  }
}

function fire(element: Element, type: string, bubbles: boolean, details?: object): void {
  const { Event } = element.ownerDocument.defaultView ?? globalThis;
  element.dispatchEvent(Object.assign(new Event(type, { bubbles }), details));
}
