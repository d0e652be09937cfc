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
import type { State } from './state.ts';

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
  else state.setContent(typeof content === 'number' ? String(content) : toPieces(content));
}

export function setProperty(state: State, name: string, value: unknown): void {
  const { tag, code } = state.shape;
  if (/^((inner|outer)(HTML|Text)|textContent|srcdoc|__proto__)$/.test(name) || (code && name === 'text')) {
    state.fail(
      'unsafe-property',
      `cannot take the property ${name}. Use content, or raw for trusted markup.`,
    );
  }
  const { localName } = tag;
  // A custom element may take objects, which stay as they are.
  const isObject = localName.includes('-') && Object(value) === value && !(value instanceof URL);
  const text =
    isObject || (Object(value) === value && !(value as object).toString) ? '' : String(value ?? '');
  if (
    name === 'protocol'
      ? runsScript(localName, 'href', `${text}:`)
      : runsScript(localName, name.toLowerCase(), text)
  ) {
    if (name === 'protocol') return setProperty(state, 'href', INVALID_URL);
    value = INVALID_URL;
  }

  // The state of a control shows in its markup too.
  if (name === 'checked' || name === 'selected') {
    if (!isObject) setAttribute(state, name, Boolean(value));
  } else if (name === 'value' && !isObject) {
    if (localName === 'select') {
      state.selection = [value ?? ''].flat().map(String);
      return;
    }
    if (localName === 'textarea' || localName === 'output') state.setContent(text);
    else setAttribute(state, name, value == null ? null : text);
    if (!localName.includes('-')) value = text;
  }
  state.properties = withPair(state.properties ?? [], name, value);
}
