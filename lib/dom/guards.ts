// What data may become, wherever a program puts it into an element.
import { TemplateError, type Position } from './errors.ts';
import { isRawText } from './html-syntax.ts';
import { HTML_NS, type Tag } from './tree.ts';
import { runsScript } from './url.ts';

/** `true` is a bare attribute; `false`, `null` and `undefined` are none. */
export type AttributeValue = string | number | bigint | boolean | null | undefined | { toString(): string };

export const INVALID_URL = 'about:invalid';
const ORDINARY_WORD =
  /^on((ce|e|ly|to|set)$|line|board|going|ward|ion|tolog|site|sale|hold|duty|stage|time$|top$|air$)/;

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
  tag: Tag,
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
  return text && runsScript(tag.localName, lowerName, text) ? INVALID_URL : text;
}

/** Whether escaping cannot keep text inert in this element. SVG has `script` and `style` too. */
export function holdsCode(tag: Tag): boolean {
  return tag.localName === 'script' || tag.localName === 'style' || isRawText(tag);
}

export function refuseCode(tag: Tag, position?: Position): never {
  const message = `Text in <${tag.localName}> cannot be escaped. Use fill() for data or raw.content for trusted code.`;
  throw new TemplateError('unsafe-content', message, position);
}
