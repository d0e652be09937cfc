// The changes to a node's element that need a guard, or that show in more than one way.
import { toPieces, type Content } from '../dom/content.ts';
import {
  attributeName,
  guardAttribute,
  INVALID_URL,
  isPromise,
  rawAttribute,
  refuseCode,
  type AttributeValue,
} from '../dom/guards.ts';
import { runsScript } from '../dom/url.ts';
import { around } from './around.ts';
import { hasClass, toggled } from './classes.ts';
import { guardMeta, metaOf } from './meta.ts';
import { UNSET } from './setting.ts';
import { ROOT } from './shape.ts';
import type { State } from './state.ts';

const MARKUP_PROPERTY = /^((inner|outer)(HTML|Text)|textContent|srcdoc|__proto__)$/;
/** In these, the markup is all that there is to the value. A `<progress>` without one is indeterminate. */
const VALUE_IN_MARKUP = new Set(['progress', 'meter', 'output', 'option', 'button', 'data', 'li']);
const GOT_PROMISE = 'got a promise. Load data before the render.';
const MAX_PLAIN_NAMES = 200;
/** Names in lower case that have passed the guards. Only a URL in their text can do harm. */
const plainNames = new Set<string>();

export function setAttribute(state: State, spelling: string, value: AttributeValue, trusted?: boolean): void {
  const { tag, blueprint } = state.shape;
  const isMeta = tag.localName === 'meta';
  const known = state.find('attribute', spelling);
  if (known?.detail === tag && isShownAs(value, known.shown) && !isMeta) {
    known.value = known.shown;
    return;
  }
  const isPlain = typeof value === 'string' && plainNames.has(spelling) && !isMeta;
  const name = known || isPlain ? spelling : attributeName(tag, spelling);
  let text: string | undefined;
  if (trusted) text = rawAttribute(name, value, blueprint.position);
  else if (isPlain) text = runsScript(tag.localName, name, value) ? INVALID_URL : value;
  else {
    text = guardAttribute(isMeta ? metaOf(state) : tag, name, value, blueprint.position);
    if (plainNames.size < MAX_PLAIN_NAMES) plainNames.add(name.toLowerCase());
  }
  if (text === undefined && !known) return removeAttribute(state, name);
  const setting = known ?? state.setting('attribute', name);
  setting.value = text ?? null;
  setting.detail = trusted ? undefined : tag;
  if (isMeta) guardMeta(state);
}

/** Whether a value is plainly the one that the page has, which has passed the guards already. */
function isShownAs(value: AttributeValue, shown: unknown): boolean {
  return value === shown || (value === undefined && shown === null);
}

export function removeAttribute(state: State, name: string): void {
  // Hydration leaves a custom element the attributes that the model says nothing about.
  if (state.attribute(name) !== null || state.shape.isCustom) state.setting('attribute', name).value = null;
}

/** Adds or removes a class. Without `wanted`, it does whichever makes a change. */
export function toggleClass(state: State, name: string, wanted: boolean | undefined): boolean {
  const set = state.wanted('attribute', 'class');
  const list = set === UNSET ? state.shape.classes : ((set as string | null) ?? '');
  const present = hasClass(list, name);
  if (wanted === present) {
    // Hydration leaves a custom element the classes that the model says nothing about.
    if (!present && state.shape.isCustom) state.setting('class', name).value = false;
    return present;
  }
  state.setting('attribute', 'class').value = toggled(list, name);
  return !present;
}

/** Throws where the node is no place for data. */
export function guardContent(state: State): void {
  const { code, end } = state.shape;
  if (code) refuseCode(code, state.shape.blueprint.position);
  if (!end && (state.repetition ?? state).shows === 'element') {
    state.fail('void-element', 'is a void element. Set an attribute, not content.');
  }
}

export function setContent(state: State, content: Content): void {
  if (content != null && content !== '') guardContent(state);
  if (typeof content === 'string' || typeof content === 'number') state.setContent(content);
  else if (content == null) state.setContent('');
  else {
    refusePromise(state, content);
    if (ROOT in Object(content)) state.misused('include(template, model)');
    state.setContent(toPieces(content, around(state)));
  }
}

export function refusePromise(state: State, value: unknown): void {
  if (value instanceof Promise) state.fail('async-model', GOT_PROMISE);
}

export function setProperty(state: State, name: string, value: unknown): void {
  const { isCustom, tag } = state.shape;
  const isKnown = state.find('property', name) && state.shape === state.origin;
  if (!isKnown && (MARKUP_PROPERTY.test(name) || (!isCustom && (name === 'text' || name === 'protocol')))) {
    state.fail('unsafe-property', `cannot take the property ${name}. Use content, raw or setAttribute().`);
  }
  if (!isCustom && isPromise(value) && isBuiltIn(state, name)) state.fail('async-model', GOT_PROMISE);
  // A custom element takes objects as they are; the built-in ones make text of them.
  if (isCustom && Object(value) === value && !(value instanceof URL)) {
    state.setting('property', name).value = value;
  } else if (name === 'checked' || name === 'selected') {
    // The state of a control shows in its markup too.
    state.setting('property', name).value = Boolean(value);
    if (value || state.find('attribute', name)) state.setting('attribute', name).value = value ? '' : null;
    else removeAttribute(state, name);
  } else if (name === 'value') {
    setValue(state, value);
  } else {
    const lowerName = name.toLowerCase();
    const holdsUrl = typeof value !== 'boolean' && runsScript(tag.localName, lowerName, 'javascript:');
    const isUnsafe = holdsUrl && runsScript(tag.localName, lowerName, String(value));
    state.setting('property', name).value = isUnsafe ? INVALID_URL : value;
    if (tag.localName === 'meta') guardMeta(state);
  }
}

/** A property of the program's own may hold anything. */
function isBuiltIn(state: State, property: string): boolean {
  return /^(value|checked|selected)$/.test(property) || property in state.shape.blueprint.element;
}

function setValue(state: State, value: unknown): void {
  const { isCustom, tag } = state.shape;
  const { localName } = tag;
  if (localName === 'select') {
    const values = Array.isArray(value) ? value.map(String) : [String(value ?? '')];
    const setting = state.setting('property', 'value');
    setting.value = sameValues(setting.shown, values) ? setting.shown : values;
    return;
  }
  const text = String(value ?? '');
  if (localName === 'textarea' || localName === 'output') state.setContent(text);
  else state.setting('attribute', 'value').value = value == null ? null : text;
  if (!VALUE_IN_MARKUP.has(localName)) {
    state.setting('property', 'value').value = isCustom || typeof value === 'number' ? value : text;
  }
}

export function sameValues(a: unknown, b: readonly unknown[]): boolean {
  if (!Array.isArray(a) || a.length !== b.length) return false;
  for (let index = 0; index < b.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
