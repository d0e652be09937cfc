import { createElement, inertDocument } from '#platform';
import { HTML_NS } from '../../dom/tree.ts';
import { isScriptUrl } from '../../dom/url.ts';
import { UNSET, type Setting } from '../setting.ts';
import { disturb, writeAttribute } from './attributes.ts';
import { defaultOf, isControlState, showSelection, showState } from './controls.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

type Bag = Record<string, unknown>;

/** The parts of a link's address. `protocol` never gets this far. */
const LINK_PART = /^(username|password|host(name)?|port|pathname|search|hash)$/;

const IMAGE_SOURCES = ['src', 'srcset', 'poster'];

/** Writes the properties that have changed. The state of a control comes last, since its limits may cut it short. */
export function patchProperties(record: Live, pass: Pass): void {
  for (const phase of ['unset', 'set', 'state']) {
    for (let each = record.settings; each; each = each.next) {
      if (each.kind !== 'property') continue;
      const due = each.value === UNSET ? 'unset' : isControlState(each.name) ? 'state' : 'set';
      if (due === phase) patchProperty(record, each, pass);
    }
  }
}

export function patchProperty(record: Live, setting: Setting, pass: Pass): void {
  if (Object.is(setting.value, setting.shown)) return;
  try {
    if (setting.value === UNSET) unset(record, setting);
    else set(record, setting, pass);
  } catch (error) {
    pass.noteError(error, record);
  }
}

/** WebKit fetches an image as soon as it leaves the workshop, which is before it gets its properties. */
export function replaceSampleImages({ element, settings, shape }: Live): void {
  if (shape.isCustom) return;
  for (let setting = settings; setting; setting = setting.next) {
    const { kind, name, value } = setting;
    if (kind === 'property' && value !== UNSET && IMAGE_SOURCES.includes(name) && element!.hasAttribute(name))
      writeAttribute(element!, name, String(value));
  }
}

function set(record: Live, setting: Setting, pass: Pass): void {
  const element = record.element as unknown as Bag;
  const { name, value, shown } = setting;
  const { tag, isCustom } = record.shape;
  if (name === 'value' && tag.localName === 'select') {
    setting.shown = value;
    pass.selects.add(record);
    return;
  }
  if (shown === UNSET) {
    setting.detail = name in element ? element[name] : UNSET;
    if (isCustom && tag.namespaceURI === HTML_NS) setAgainOnceDefined(record.element!, setting);
  }
  if (isControlState(name)) {
    setting.shown = value;
    showState(record, setting, shown === UNSET);
  } else {
    if (element[name] !== value && !wouldAddCode(element, name)) element[name] = value;
    disturb(record, name);
    setting.shown = value;
  }
}

/** In an address such as `javascript:void(0)`, each part is code. */
function wouldAddCode(element: Bag, name: string): boolean {
  return LINK_PART.test(name) && isScriptUrl(String(element.href));
}

/** Writing the old value back would leave a trace, such as `href=""`, where the property reflects an attribute. */
function unset(record: Live, setting: Setting): void {
  const element = record.element as Element & Bag;
  const { name, shown, detail } = setting;
  const { tag, isCustom } = record.shape;
  setting.shown = UNSET;
  if (name === 'value' && tag.localName === 'select') return showSelection(record, true);
  if (name.startsWith('valueAs') || (name === 'value' && tag.localName === 'textarea')) {
    element.value = element.defaultValue ?? element.textContent;
    return;
  }

  const probe = createElement(inertDocument(), tag);
  try {
    Reflect.set(probe, name, shown);
  } catch {
    // A bare element may refuse the value, which is then no attribute's.
  }
  const reflected = probe.getAttributeNames();
  if (!reflected.length) {
    element[name] = defaultOf(element, name) ?? (detail === UNSET ? undefined : detail);
    if (detail === UNSET) delete element[name];
    if (!isCustom) reflected.push(name.toLowerCase());
  }
  for (const attribute of reflected) writeAttribute(element, attribute, record.attribute(attribute));
}

/** A property that an element gets before its class is defined hides the setter of that class. */
function setAgainOnceDefined(element: Element, setting: Setting): void {
  const registry = element.ownerDocument.defaultView?.customElements;
  if (!registry || registry.get(element.localName)) return;
  // The class may never come, and must not keep the element alive.
  registry.whenDefined(element.localName).then(settingAgain(new WeakRef(setting), registry), () => {});
}

function settingAgain(reference: WeakRef<Setting>, registry: CustomElementRegistry): () => void {
  return () => {
    const setting = reference.deref();
    const element = (setting?.owner as Live | undefined)?.element as (Element & Bag) | undefined;
    if (!setting || !element || setting.shown === UNSET) return;
    registry.upgrade(element);
    if (setting.name in Object.getPrototypeOf(element)) delete element[setting.name];
    if (element[setting.name] === setting.shown) return;
    setting.detail = element[setting.name];
    element[setting.name] = setting.shown;
  };
}
