// Browsers' XML parsers differ in what they expand and in how they report errors, so all platforms use this one.
import { TreeloomError, type Position } from '../dom/errors.ts';
import { checkAttributeCount, checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { locator, matchAt } from '../dom/scanning.ts';
import { isLegalDeclaration } from '../dom/xml-namespaces.ts';
import { NAME_REST, NAME_START, NOT_XML } from '../dom/xml-syntax.ts';
import { prefixOf, XML_NS } from '../path/names.ts';
import type { StartEvent, StreamEvent } from './events.ts';
import { createReferences } from './xml-references.ts';

/** Namespaces by their prefix; `''` is the default one. */
type Namespaces = Record<string, string | undefined>;

const PART = `[${NAME_START}][${NAME_START}${NAME_REST}]*`;
const NAME = `${PART}(?::${PART})?`;
const QUOTED = `(?:"[^"]*"|'[^']*')`;
/** In these patterns a space stands for XML's white space. With the flag `u`, long values would overflow the stack. */
const token = (pattern: string): RegExp => RegExp(pattern.replaceAll(' ', '[ \\t\\n]'), 'y');

const TAG_START = /* @__PURE__ */ token(`<(${NAME})`);
const ATTRIBUTE = /* @__PURE__ */ token(`( +)(${NAME}) *= *(?:"([^<"]*)"|'([^<']*)')`);
const TAG_END = /* @__PURE__ */ token(' *(/?>)?');
const END_TAG = /* @__PURE__ */ token(`</(${NAME}) *>`);
const COMMENT = /<!--([^]*?)--(>?)/y;
const CDATA = /<!\[CDATA\[([^]*?)]]>/y;
const INSTRUCTION = /* @__PURE__ */ token(`<\\?(${PART})(?: ([^]*?))??\\?>`);
const DOCTYPE = /* @__PURE__ */ token(
  `<!DOCTYPE +(${NAME})(?: +(?:SYSTEM|PUBLIC +(${QUOTED})) +(${QUOTED}))? *(\\[)?`,
);
const ENTITY = /* @__PURE__ */ token(`<!ENTITY +(${PART}) +(${QUOTED}) *>`);
const OTHER_DECLARATION = /* @__PURE__ */ token(` +|%${PART};|<![A-Z][^"'<>]*(?:${QUOTED}[^"'<>]*){0,9999}>`);
const SUBSET_END = /* @__PURE__ */ token('\\] *>');
const pseudoAttribute = (name: string, value: string): string => `${name} *= *(?:"${value}"|'${value}')`;
/** https://www.w3.org/TR/xml/#NT-XMLDecl */
const DECLARATION = /* @__PURE__ */ token(
  pseudoAttribute('version', '1\\.\\d+') +
    `(?: +${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?: +${pseudoAttribute('standalone', '(?:yes|no)')})? *$`,
);

/**
 * The events of an XML document. With `around`, which gives the namespace of a prefix, the source is an element's
 * content instead: any number of elements and texts.
 */
export function parseXML(
  source: string,
  file?: string,
  around?: (prefix: string) => string | undefined,
): StreamEvent[] {
  const xml = source.replace(/\r\n?/g, '\n');
  const positionOf = locator(xml, file);
  const events: StreamEvent[] = [];
  const open: { start: StartEvent; scope: Namespaces }[] = [];
  const outermost = { __proto__: null, xml: XML_NS } as never;
  const references = createReferences(positionOf);
  const isInside = (): boolean => !!(open.length || around);
  let index = 0;
  let hasRoot = false;
  let hasDoctype = false;

  function fail(problem: string, at: number | Position = index): never {
    throw new TreeloomError('malformed-xml', problem, typeof at === 'number' ? positionOf(at) : at);
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, xml, index);
    if (match) index = pattern.lastIndex;
    return match;
  }

  function attributes(name: string): Record<string, string> {
    if (xml[index] === '>') return {};
    const attrs = new Map<string, string>();
    for (let match; (match = take(ATTRIBUTE));) {
      const [, space, key, double, raw = double] = match;
      if (attrs.has(key)) fail(`<${name}> has "${key}" twice.`, match.index + space.length);
      const value = references.inAttribute(raw, index - raw.length - 1);
      checkAttributeCount(attrs.set(key, value).size);
    }
    return Object.fromEntries(attrs);
  }

  function namespaceOf(name: string, scope: Namespaces, pos: Position): string | null {
    const prefix = prefixOf(name);
    const namespace = scope[prefix] ?? around?.(prefix);
    if (namespace || !prefix) return namespace || null;
    return fail(`The prefix "${prefix}" needs an xmlns:${prefix} attribute.`, pos);
  }

  /** Two prefixes may stand for one namespace. */
  function checkPrefixed(keys: string[], scope: Namespaces, pos: Position): void {
    let seen: Set<string> | undefined;
    for (const key of keys) {
      if (!key.includes(':') || key.startsWith('xmlns:')) continue;
      const expanded = `${key.split(':')[1]} ${namespaceOf(key, scope, pos)}`;
      if (seen?.has(expanded)) fail(`This tag has "${key}" twice, under two prefixes.`, pos);
      (seen ??= new Set()).add(expanded);
    }
  }

  function startTag(name: string, pos: Position): void {
    const attrs = attributes(name);
    const end =
      take(TAG_END)![1] ?? fail(`Expected name="value" or ">" in <${name}>. Write "<" in a value as "&lt;".`);
    const keys = Object.keys(attrs);
    const outer: Namespaces = open.at(-1)?.scope ?? outermost;
    let scope = outer;
    for (const key of keys) {
      if (!/^xmlns(:|$)/.test(key)) continue;
      if (!isLegalDeclaration(key, attrs[key])) fail(`XML does not allow ${key}="${attrs[key]}".`, pos);
      if (scope === outer) scope = Object.create(outer);
      scope[key.slice(6)] = attrs[key];
    }
    checkPrefixed(keys, scope, pos);
    const start: StartEvent = { kind: 'start', name, attrs, namespace: namespaceOf(name, scope, pos), pos };
    if (hasRoot && !isInside())
      fail('XML has only one outermost element. Wrap the content in one element.', pos);
    hasRoot = true;
    checkDepth(open.length + 1, MAX_DEPTH, pos);
    events.push(start);
    if (end === '>') open.push({ start, scope });
    else events.push({ kind: 'end', name, pos });
  }

  function endTag(name: string, pos: Position): void {
    const opened = open.pop()?.start ?? fail(`</${name}> has no start tag.`, pos);
    if (opened.name !== name)
      fail(`Expected </${opened.name}>, open since line ${opened.pos!.line}, not </${name}>.`, pos);
    events.push({ kind: 'end', name: opened.name, pos });
  }

  function characterData(pos: Position): void {
    const start = index;
    const end = xml.indexOf('<', start);
    const text = xml.slice(start, (index = end < 0 ? xml.length : end));
    const stray = isInside() ? text.indexOf(']]>') : text.search(/[^ \t\n]/);
    if (stray >= 0)
      fail(isInside() ? 'Write "]]>" as "]]&gt;".' : 'Text must be inside an element.', start + stray);
    if (isInside()) events.push({ kind: 'text', text: references.inText(text, start), pos });
  }

  function doctype([, name, publicId = '', systemId = '', subset]: string[], pos: Position): void {
    hasDoctype = true;
    events.push({
      kind: 'doctype',
      name,
      publicId: publicId.slice(1, -1),
      systemId: systemId.slice(1, -1),
      pos,
    });
    while (!take(subset ? SUBSET_END : />/y)) {
      const entity = subset && take(ENTITY);
      if (entity)
        references.define(entity[1], entity[2].slice(1, -1), xml.indexOf(entity[2], entity.index) + 1);
      else if (!subset || !(take(COMMENT) ?? take(INSTRUCTION) ?? take(OTHER_DECLARATION)))
        fail('Expected the end of the doctype.');
    }
  }

  const illegal = xml.search(NOT_XML);
  if (illegal >= 0) fail(`XML does not allow the character with code ${xml.charCodeAt(illegal)}.`, illegal);

  while (index < xml.length) {
    const pos = positionOf(index);
    let match;
    if (xml[index] !== '<') {
      characterData(pos);
    } else if (xml[index + 1] === '/' && (match = take(END_TAG))) {
      endTag(match[1], pos);
    } else if ((match = take(TAG_START))) {
      startTag(match[1], pos);
    } else if ((match = take(COMMENT))) {
      if (!match[2]) fail('A comment cannot hold "--".', index - 2);
      events.push({ kind: 'comment', text: match[1], pos });
    } else if (isInside() && (match = take(CDATA))) {
      events.push({ kind: 'cdata', text: match[1], pos });
    } else if ((match = take(INSTRUCTION))) {
      const [, target, text = ''] = match;
      if (/^xml$/i.test(target) && (events.length || target !== 'xml'))
        fail('<?xml must come first, in lower case.', pos);
      if (target === 'xml' && !matchAt(DECLARATION, text.trimStart(), 0))
        fail('Write the declaration like <?xml version="1.0" encoding="utf-8"?>.', pos);
      events.push({ kind: 'instruction', target, text: text.trimStart(), pos });
    } else if (!hasRoot && !hasDoctype && (match = take(DOCTYPE))) {
      doctype(match, pos);
    } else {
      fail('This markup is malformed, unfinished or out of place. Write "<" in text as "&lt;".');
    }
  }
  const unclosed = open.at(-1)?.start;
  if (unclosed) fail(`Expected </${unclosed.name}>, open since line ${unclosed.pos!.line}.`);
  if (!hasRoot && !around) fail('Expected an element.');
  return events;
}
