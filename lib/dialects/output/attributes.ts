// The attributes of an element in a markup template, with each value guarded for its place.
import {
  attributeName,
  guardAttribute,
  guardRefresh,
  INVALID_URL,
  isMetaContent,
  rawAttribute,
  refusePromise,
  type AttributeValue,
} from '../../dom/guards.ts';
import { HTML_NS, type Attribute, type Tag } from '../../dom/tree.ts';
import { runsScript, urlsIn } from '../../dom/url.ts';
import { compileExpression, compileRequired, type Evaluate } from '../expression/compile.ts';
import { describe, isIterable } from '../expression/values.ts';
import { attempt, fail, located } from '../source.ts';
import type { AttributeNode, NodeOf } from '../tree.ts';
import { writeScript, type Code } from './code.ts';
import { isMarkup } from './content.ts';
import { Selection } from './selection.ts';

type ElementNode = NodeOf<'element'>;
type TextOf = (value: unknown) => string;

/** The element that a browser may take this one for, whatever its prefix and the method of output. */
export const guardedTag = ({ name }: ElementNode): Tag => ({
  localName: name.slice(name.indexOf(':') + 1).toLowerCase(),
  namespaceURI: HTML_NS,
});

const isFixed = ({ parts }: AttributeNode): boolean => parts.every(({ kind }) => kind === 'text');
const fixedText = ({ parts }: AttributeNode): string =>
  parts.map((part) => (part as NodeOf<'text'>).text).join('');

/** The attributes, or a function that gives them if any depends on the data. */
export function compileAttributes(node: ElementNode, textOf: TextOf): Attribute[] | Evaluate<Attribute[]> {
  if (!node.attrs && node.attributes.every(isFixed))
    return node.attributes.map((each) => [each.name, fixedText(each)]);
  const tag = guardedTag(node);
  const values = node.attributes.map((each) => compileValue(each, tag, textOf));
  const more = node.attrs && compileExpression(node.attrs);
  const evaluate: Evaluate<Attribute[]> = (scope) => {
    const attributes: Attribute[] = [];
    for (let index = 0; index < values.length; index++) {
      const { name, pos } = node.attributes[index];
      try {
        const value = values[index](scope);
        if (value !== undefined) attributes.push([name, value]);
      } catch (error) {
        throw located(error, pos);
      }
    }
    return more ? attempt(node.attrs!.pos, () => merge(attributes, more(scope), tag, textOf)) : attributes;
  };
  return tag.localName === 'meta' ? (scope) => guardRefresh(evaluate(scope)) : evaluate;
}

function compileValue(node: AttributeNode, tag: Tag, textOf: TextOf): Evaluate<string | undefined> {
  if (isFixed(node)) {
    const text = fixedText(node);
    return () => text;
  }
  const parts = node.parts.map((part): Evaluate =>
    part.kind === 'text' ? () => part.text : compileRequired(part.value),
  );
  const name = node.name.toLowerCase();
  if (name.startsWith('on') || name === 'srcdoc')
    return (scope) =>
      codeValue(
        node,
        parts.map((part) => part(scope)),
      );
  const holdsUrl = urlsIn(tag.localName, name) && !isMetaContent(tag, name);
  return (scope) => {
    let text: string | undefined;
    for (const part of parts) {
      const value = part(scope);
      if (typeof value === 'boolean' && parts.length === 1) return rawAttribute(name, value);
      if (typeof value === 'object') refusePromise(value);
      if (value != null) text = (text ?? '') + textOf(value);
    }
    return holdsUrl && text && runsScript(tag.localName, name, text) ? INVALID_URL : text;
  };
}

function codeValue({ name, parts }: AttributeNode, values: unknown[]): string | undefined {
  for (const value of values) refusePromise(value);
  if (values.length === 1 && (values[0] == null || values[0] === false)) return undefined;
  if (values.length === 1 && isMarkup(values[0])) return String(values[0]);
  if (values.length === 1 || /^srcdoc$/i.test(name)) {
    fail(
      'unsafe-attribute',
      `"${name}" holds code. Put the value into code of the template's own, or pass Markup for trusted code.`,
    );
  }
  const code: Code = parts.map((part, index) =>
    part.kind === 'text' ? part.text : { kind: 'hole', value: values[index], pos: part.pos },
  );
  return writeScript(code, false);
}

/** The attributes after the directive `attrs` has set and removed some. */
function merge(attributes: Attribute[], given: unknown, tag: Tag, textOf: TextOf): Attribute[] {
  const merged = new Map(attributes.map((attribute) => [attributeName(tag, attribute[0]), attribute]));
  for (const [name, value] of given instanceof Selection ? moved(given, tag) : guarded(given, tag, textOf)) {
    if (value === undefined) merged.delete(attributeName(tag, name));
    else merged.set(attributeName(tag, name), [name, value]);
  }
  return [...merged.values()];
}

function guarded(given: unknown, tag: Tag, textOf: TextOf): [string, string | undefined][] {
  if (!given) return [];
  refusePromise(given);
  const pairs = typeof given !== 'object' ? [given] : isIterable(given) ? [...given] : Object.entries(given);
  return pairs.map((pair) => {
    if (!Array.isArray(pair))
      fail('invalid-value', `"attrs" takes an object or a list of pairs, not ${describe(pair)}.`);
    const [name, value] = [String(pair[0]), pair[1] as AttributeValue];
    refusePromise(value);
    const isCode = /^(on|srcdoc$)/i.test(name);
    if (value == null || (isCode && (value === false || isMarkup(value))))
      return [name, rawAttribute(name, value)];
    const text = typeof value === 'boolean' ? value : textOf(value);
    return [name, isMetaContent(tag, name) ? rawAttribute(name, text) : guardAttribute(tag, name, text)];
  });
}

/** Attributes of a matched element have had their guards, but on another element one may be a URL. */
function moved(selection: Selection, tag: Tag): Attribute[] {
  return Selection.attributesIn(selection).map(([name, value, owner]) => {
    const isUnsafe =
      owner !== tag.localName &&
      !isMetaContent(tag, name) &&
      runsScript(tag.localName, name.toLowerCase(), value);
    return [name, isUnsafe ? INVALID_URL : value];
  });
}
