import { getAttribute, setAttribute } from '#platform';
import { unshadowed, valueIn } from '../../dom/tree.ts';
import { classesIn } from '../classes.ts';
import { UNSET, type Setting } from '../setting.ts';
import { showsDefault, stepOutOfGroup } from './controls.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

/** The value of a property that must be written again, although the model has not changed it. */
const DISTURBED: unique symbol = Symbol();

const RANGE_LIMITS = new Set(['min', 'max', 'step', 'type']);
/** Documents whose Content Security Policy refuses the attribute `style`. */
const strictDocuments = new WeakSet<Document>();

/** Shows one attribute on an element that has those of the template. */
export function showNewAttribute({ element, shape }: Live, setting: Setting, pass: Pass): void {
  const { name, value } = setting;
  setting.shown = value;
  if (value === UNSET || value === (valueIn(shape.attributes, name) ?? null)) return;
  try {
    writeAttribute(element!, name, value as string | null);
  } catch (error) {
    pass.errors.push(error);
  }
}

/** Brings the attributes of an element in the page to what the model wants. */
export function patchAttributes(record: Live, pass: Pass): void {
  const { attributes, tag } = record.shape;
  if (tag.localName === 'input') stepOutOfGroup(record, pass);
  for (let each = record.settings; each; each = each.next) {
    const { name, value, shown } = each;
    if (each.kind !== 'attribute' || value === shown) continue;
    const fixed = valueIn(attributes, name) ?? null;
    const old = shown === UNSET ? fixed : (shown as string | null);
    const text = value === UNSET ? fixed : (value as string | null);
    each.shown = value;
    try {
      if (value === UNSET || showsDefault(record, name)) changeAttribute(record, name, old, text);
    } catch (error) {
      pass.errors.push(error);
    }
  }
}

export function changeAttribute(record: Live, name: string, old: string | null, text: string | null): void {
  const element = record.element!;
  const present = getAttribute(unshadowed(element), name);
  if (name === 'class' && present !== old) text = mergeClasses(present, old, text);
  // Writing the same `src` again would load a frame again.
  if (text === present || (text === old && name !== 'value' && name !== 'checked')) return;
  writeAttribute(element, name, text);
  disturb(record, name);
}

/** Applies the change from `old` to `wanted` to a list that other code has changed too. */
export function mergeClasses(
  present: string | null,
  old: string | null,
  wanted: string | null,
): string | null {
  const [before, after] = [classesIn(old), classesIn(wanted)];
  const kept = classesIn(present).filter((name) => after.includes(name) || !before.includes(name));
  const added = after.filter((name) => !before.includes(name) && !kept.includes(name));
  return [...kept, ...added].join(' ') || (wanted && '');
}

export function writeAttribute(target: Element, name: string, text: string | null): void {
  const element = unshadowed(target);
  if (text === null) element.removeAttribute(name);
  else if (name === 'style') writeStyle(element as HTMLElement, text);
  else setAttribute(element, name, text);
  // A browser heeds this attribute only while it parses.
  if (name === 'muted' && /^(video|audio)$/.test(element.localName)) {
    (target as HTMLMediaElement).muted = text !== null;
  }
}

/** The attribute keeps the text as a string has it. Where the page forbids it, the style object still works. */
function writeStyle(element: HTMLElement, text: string): void {
  const { ownerDocument, style } = element;
  if (!style || !strictDocuments.has(ownerDocument)) {
    const before = style?.cssText;
    setAttribute(element, 'style', text);
    if (!style || (style.cssText && style.cssText !== before)) return;
  }
  const ignored = style.cssText;
  style.cssText = text;
  if (style.cssText !== ignored) strictDocuments.add(ownerDocument);
  else if (!strictDocuments.has(ownerDocument)) setAttribute(element, 'style', text);
}

/** Marks the properties that a change to this attribute or property has overwritten, or may have cut short. */
export function disturb(record: Live, name: string): void {
  const isLimit = RANGE_LIMITS.has(name) && (record.element as HTMLInputElement).type === 'range';
  for (let each = record.settings; each; each = each.next) {
    if (each.kind !== 'property' || each.shown === UNSET || each.value === UNSET) continue;
    const attribute = each.name === 'className' ? 'class' : each.name.toLowerCase();
    if (attribute === name || (isLimit && attribute === 'value')) each.shown = DISTURBED;
  }
}
