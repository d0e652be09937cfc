// What only live DOM has: properties, listeners and refs.
import { unshadowed } from '../../dom/tree.ts';
import { warn } from '../complaints.ts';
import { UNSET, type Setting } from '../setting.ts';
import type { ListenerOptions } from '../types.ts';
import { showNewAttribute } from './attributes.ts';
import { replaceHandler } from './flights.ts';
import type { Pass } from './pass.ts';
import { patchProperties, patchProperty } from './properties.ts';
import type { Live, LiveOutput } from './record.ts';

/** What `ref` takes. With `leave`, it removes its element itself, unless that goes with one around it. */
export interface Ref {
  (element: Element): unknown;
  leave?(element: Element): void;
}

/** Brings an element's listeners, refs and properties to what the model wants. */
export function bind(record: Live, pass: Pass): void {
  let property: Setting | undefined;
  let propertyCount = 0;
  let hasUnused = false;
  for (let each = record.settings; each; each = each.next) {
    if (each.value === UNSET) hasUnused = true;
    if (each.kind === 'property') propertyCount++;
    if (each.value === each.shown) continue;
    if (each.kind === 'handler') patchListener(record, each);
    else if (each.kind === 'ref') patchRefs(record, each, pass);
    else if (each.kind === 'property') property = each;
    else if (each.kind === 'class') each.shown = each.value;
  }
  // A lone property needs no order.
  if (property && propertyCount === 1) patchProperty(record, property, pass);
  else if (property) patchProperties(record, pass);
  if (hasUnused) dropUnused(record);
}

/** Gives a new element its attributes, and its handlers if all are plain. Returns whether that leaves `bind` nothing. */
export function equipAtOnce(record: Live, pass: Pass): boolean {
  const { element, settings, shape, run } = record;
  let mayListen = !pass.isHydrating && !shape.isSpecial;
  let isAll = true;
  for (let each = settings; each; each = each.next) {
    if (each.kind === 'attribute') showNewAttribute(record, each, pass);
    else if (each.kind !== 'handler') isAll = false;
    else if (each.detail !== undefined || typeof each.value !== 'function') mayListen = false;
  }
  if (!mayListen) return false;
  for (let each = settings; each; each = each.next) {
    if (each.kind !== 'handler') continue;
    each.shown = each.value;
    element!.addEventListener(each.name, each);
    if (each.name !== pass.lastEventType) (run.output as LiveOutput).expect((pass.lastEventType = each.name));
  }
  return isAll;
}

/** Ends what `bind` began, for an element that leaves the page. Its listeners stay, deaf, as removing them is slow. */
export function unbind(record: Live, pass: Pass): void {
  const { element } = record;
  if (!element) return;
  for (let each = record.settings; each; each = each.next) {
    if (each.kind === 'handler') {
      const isAwaited = replaceHandler(each, element, UNSET);
      if (pass.leavesMarkup && !isAwaited)
        unshadowed(element).removeEventListener(each.name, each, each.detail as ListenerOptions);
    } else if (each.kind === 'ref' && each.shown !== UNSET) {
      const leaving = (each.shown as Ref[]).find((ref) => ref?.leave);
      if (leaving) pass.arranger.spared.set(element, () => leaving.leave!(element));
      cleanUp(each, pass.afterwards);
    }
    each.shown = UNSET;
  }
}

export function warnOfIdleRef(record: Live): void {
  if (!record.settings || record.shows === 'rows' || record.wanted('ref', '') === UNSET) return;
  warn(
    record,
    'has a ref, but no element, since its tags are hidden. Put the ref on a node that shows its tags.',
  );
}

function patchListener(record: Live, listener: Setting): void {
  const element = record.element!;
  const target = record.shape.isSpecial ? unshadowed(element) : element;
  const { name, value, shown } = listener;
  const options = listener.detail as ListenerOptions | undefined;
  const isAwaited = replaceHandler(listener, element, value);
  // The browser would spend a `once` even on an event that the handler must not hear, so `hear` sees to it.
  if (shown === UNSET) {
    target.addEventListener(name, listener, options && { ...options, once: false });
    record.view.expect(name);
  } else if (value === UNSET && !isAwaited) target.removeEventListener(name, listener, options);
}

/** Refs run once for each element, so new functions in a later update change nothing. */
function patchRefs(record: Live, refs: Setting, pass: Pass): void {
  const { element } = record;
  if (refs.value === UNSET) return cleanUp(refs, pass.afterwards);
  if (refs.shown !== UNSET) return;
  const results: unknown[] = (refs.detail = []);
  for (const ref of (refs.shown = refs.value) as Ref[]) {
    pass.afterwards.push(() => pass.attempt(() => results.push(ref(element!)), record));
  }
}

export function cleanUp(refs: Setting, calls: (() => void)[]): void {
  for (const result of refs.detail as unknown[])
    if (typeof result === 'function') calls.push(result as () => void);
  refs.shown = UNSET;
  refs.detail = undefined;
}

/** A model may make its names from data, so the list would grow without end. */
function dropUnused(record: Live): void {
  let last: Setting | undefined;
  for (let each = record.settings; each; each = each.next) {
    if (each.value !== UNSET || each.shown !== UNSET) last = each;
    else if (last) last.next = each.next;
    else record.settings = each.next;
  }
}
