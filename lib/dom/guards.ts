// What data may become, wherever a program puts it into an element.
import { TemplateError, type Position } from './errors.ts';
import { isRawText } from './html-syntax.ts';
import { HTML_NS, type Attribute, type Tag } from './tree.ts';
import { runsScript, urlsIn, type AttributeOwner } from './url.ts';

/** `true` is a bare attribute; `false`, `null` and `undefined` are none. */
export type AttributeValue = string | number | bigint | boolean | null | undefined | { toString(): string };

export const INVALID_URL = 'about:invalid';
const ORDINARY_WORD =
  /^on((ce|e|ly|to|set)$|line|board|going|ward|ion|tolog|site|sale|hold|duty|stage|time$|top$|air$)/;

/** Also true for the promises of other frames and libraries. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** Throws for a promise, whose text would be `[object Promise]`. */
export function refusePromise(value: unknown, position?: Position): void {
  if (isPromise(value)) {
    throw new TemplateError('invalid-value', 'A promise cannot be written out. Await it first.', position);
  }
}

/** The name as the element stores it. */
export function attributeName(tag: Tag, name: string): string {
  return tag.namespaceURI === HTML_NS ? String(name).toLowerCase() : String(name);
}

/** The text to store for a trusted value, or `undefined` for no attribute. The name must still be valid. */
export function rawAttribute(name: string, value: AttributeValue, position?: Position): string | undefined {
  if (!/^[a-z_:\xc0-\ufffd][\w:.\xb7-\ufffd-]*$/i.test(name)) {
    const message = `"${name}" is not a valid attribute name. Use letters, digits and "-".`;
    throw new TemplateError('invalid-attribute', message, position);
  }
  if (typeof value === 'object') refusePromise(value, position);
  if (typeof value === 'boolean' && !/^(aria-|(contenteditable|draggable|spellcheck)$)/.test(name)) {
    return value ? '' : undefined;
  }
  return value == null ? undefined : String(value);
}

/** Browsers keep adding events, so any `on` with letters after it counts, apart from ordinary words. */
function isHandlerName(lowerName: string): boolean {
  return /^on[a-z]+$/.test(lowerName) && !ORDINARY_WORD.test(lowerName);
}

/** The same for data: a URL that would run script is made harmless, and an attribute that holds code throws. */
export function guardAttribute(
  tag: Tag & AttributeOwner,
  name: string,
  value: AttributeValue,
  position?: Position,
): string | undefined {
  const lowerName = name.toLowerCase();
  const text = rawAttribute(name, value, position);
  if (isHandlerName(lowerName) || lowerName === 'srcdoc') {
    const message = `"${name}" holds code. Use on() for events, fillAttr() for data or raw.setAttribute() for trusted code.`;
    throw new TemplateError('unsafe-attribute', message, position);
  }
  return text && runsScript(tag.localName, lowerName, text, tag) ? INVALID_URL : text;
}

/** Whether the value must wait for `guardRefresh`, since its meaning depends on the element's other attributes. */
export function isMetaContent(tag: Tag, name: string): boolean {
  return urlsIn(tag.localName, name.toLowerCase()) === 'refresh';
}

/** The finished attributes of a `<meta>`, with its content made harmless if it is a refresh that would run script. */
export function guardRefresh(attributes: readonly Attribute[]): Attribute[] {
  const owner: AttributeOwner = {
    getAttribute: (wanted) => attributes.find(([name]) => name.toLowerCase() === wanted)?.[1],
  };
  return attributes.map(([name, value]) => [
    name,
    runsScript('meta', name.toLowerCase(), value, owner) ? INVALID_URL : value,
  ]);
}

/** Whether escaping cannot keep text inert in this element. SVG has `script` and `style` too. */
export function holdsCode(tag: Tag): boolean {
  return tag.localName === 'script' || tag.localName === 'style' || isRawText(tag);
}

export function refuseCode(tag: Tag, position?: Position): never {
  const message = `Text in <${tag.localName}> cannot be escaped. Use fill() for data or raw.content for trusted code.`;
  throw new TemplateError('unsafe-content', message, position);
}
