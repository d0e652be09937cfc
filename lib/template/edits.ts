// The changes to a node's element that need a guard, or that show in more than one way.
import { toPieces, type Content } from '../dom/content.ts';
import {
  attributeName,
  guardAttribute,
  INVALID_URL,
  rawAttribute,
  refuseCode,
  type AttributeValue,
} from '../dom/guards.ts';
import { valueIn } from '../dom/tree.ts';
import { runsScript } from '../dom/url.ts';
import { ROOT } from './shape.ts';
import type { State } from './state.ts';

const MARKUP_PROPERTY = /^((inner|outer)(HTML|Text)|textContent|srcdoc|__proto__)$/;

/** A list of pairs with a name's value set, in the place that the name has. */
function withPair<T>(
  pairs: readonly (readonly [string, T])[],
  name: string,
  value: T,
): (readonly [string, T])[] {
  const changed = pairs.slice();
  let index = 0;
  while (index < pairs.length && pairs[index][0] !== name) index++;
  changed[index] = [name, value];
  return changed;
}

export function setAttribute(state: State, spelling: string, value: AttributeValue, trusted?: boolean): void {
  const { tag, blueprint } = state.shape;
  const name = attributeName(tag, spelling);
  const { position } = blueprint;
  const text = trusted ? rawAttribute(name, value, position) : guardAttribute(tag, name, value, position);
  if (text === undefined) removeAttribute(state, name);
  else state.attributes = withPair(state.attributes, name, text);
}

export function removeAttribute(state: State, name: string): void {
  if (valueIn(state.attributes, name) === undefined) return;
  state.attributes = state.attributes.filter((attribute) => attribute[0] !== name);
}

/** Throws where the node is no place for data. */
export function guardContent(state: State): void {
  const { code, end, blueprint } = state.shape;
  if (code) refuseCode(code, blueprint.position);
  if (!end && !state.hidden) state.fail('void-element', 'is a void element. Set an attribute, not content.');
}

export function setContent(state: State, content: Content): void {
  if (content != null && content !== '') guardContent(state);
  if (typeof content === 'string') state.setContent(content);
  else if (typeof content === 'number') state.setContent(String(content));
  else {
    refusePromise(state, content);
    if (ROOT in Object(content)) state.misused('include(template, model)');
    state.setContent(toPieces(content));
  }
}

export function refusePromise(state: State, value: unknown): void {
  if (value instanceof Promise) state.fail('async-model', 'got a promise. Load data before the render.');
}

export function setProperty(state: State, name: string, value: unknown): void {
  const { localName } = state.shape.tag;
  const isCustom = localName.includes('-');
  if (MARKUP_PROPERTY.test(name) || (!isCustom && (name === 'text' || name === 'protocol'))) {
    state.fail('unsafe-property', `cannot take the property ${name}. Use content, raw or setAttribute().`);
  }
  // A custom element takes objects as they are; the built-in ones make text of them.
  if (!isCustom || Object(value) !== value || value instanceof URL) {
    const lowerName = name.toLowerCase();
    const holdsUrl = runsScript(localName, lowerName, 'javascript:');
    if (holdsUrl && runsScript(localName, lowerName, String(value))) value = INVALID_URL;

    // The state of a control shows in its markup too.
    if (name === 'checked' || name === 'selected') setAttribute(state, name, (value = Boolean(value)));
    else if (name === 'value') {
      if (localName === 'select') return state.bind({ selection: [value ?? ''].flat().map(String) });
      const text = String(value ?? '');
      if (localName === 'textarea' || localName === 'output') state.setContent(text);
      else setAttribute(state, name, value == null ? null : text);
      if (!isCustom) value = text;
    }
  }
  state.bind({ properties: withPair(state.bindings?.properties ?? [], name, value) });
}
