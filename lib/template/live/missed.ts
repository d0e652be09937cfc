// What has happened to a server's markup before its handlers were attached.
import { parseHTML } from '../../dom/parse.ts';
import { writeNode } from '../../dom/write.ts';
import type { Live } from './record.ts';

/** The elements with a ref that were in the page before their view was. */
export const served = new WeakSet<Element>();

export const isField = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);

export const isToggle = (element: Element): boolean => /^(details|dialog)$/.test(element.localName);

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
    const [newState, oldState] = element.hasAttribute('open') ? ['open', 'closed'] : ['closed', 'open'];
    fire(element, 'toggle', false, { newState, oldState });
  }
  for (const record of adopted) {
    const type = record.element && loadingOutcome(record.element);
    if (type && record.find('handler', type)) fire(record.element!, type, false);
  }
}

function loadingOutcome(element: Element): 'load' | 'error' | undefined {
  const { complete, currentSrc, naturalWidth } = element as HTMLImageElement;
  if (element.localName === 'img' && complete && currentSrc) return naturalWidth ? 'load' : 'error';
  if (element.localName === 'link' && (element as HTMLLinkElement).sheet) return 'load';
  if (/^(video|audio)$/.test(element.localName) && (element as HTMLMediaElement).error) return 'error';
  if (element.localName !== 'iframe') return undefined;
  const page = (element as HTMLIFrameElement).contentDocument;
  return page?.readyState === 'complete' && page.URL !== 'about:blank' ? 'load' : undefined;
}

function fire(element: Element, type: string, bubbles: boolean, details?: object): void {
  const { Event } = element.ownerDocument.defaultView ?? globalThis;
  element.dispatchEvent(Object.assign(new Event(type, { bubbles }), details));
}
