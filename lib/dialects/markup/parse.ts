// Finds the directives among a markup template's tags.
import type { Position } from '../../dom/errors.ts';
import { VOID_ELEMENTS } from '../../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { suggest } from '../../dom/suggest.ts';
import { isDeclaration } from '../../stream/events.ts';
import { COMMON_DIRECTIVES } from '../directives.ts';
import { literal } from '../expression/ast.ts';
import { parseExpression } from '../expression/parser.ts';
import { interpolate, joined } from '../interpolate.ts';
import { compileMatch } from '../output/selection.ts';
import { attempt, fail, type Slice } from '../source.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import type { WrittenAttribute, WrittenNode, WrittenTag } from './tags.ts';

export const DIRECTIVE_NAMESPACE = /^http:\/\/(genshi\.edgewall\.org\/|purl\.org\/kid\/ns#)$/;
const XINCLUDE = 'http://www.w3.org/2001/XInclude';

/** In the order in which they apply, from the outside in, each with the attribute that its element takes. */
const DIRECTIVES: Record<string, string> = {
  extends: 'href',
  def: 'function',
  match: 'path',
  when: 'test',
  otherwise: '',
  for: 'each',
  if: 'test',
  choose: 'test',
  with: 'vars',
  replace: 'value',
  content: 'value',
  attrs: 'value',
  strip: 'test',
};

interface TagSurroundings {
  /** The declared namespaces by their prefix; `''` is the default one. */
  namespaces: Record<string, string>;
  xml: boolean;
  /** Whether an element without a namespace has none, as opposed to HTML's. */
  plainXML: boolean;
  nested: boolean;
  /** How many elements and directives stand around it. */
  depth: number;
}

type Directives = Map<string, { value: Slice; pos: Position }>;

const codeOf = ({ slice, decoding }: WrittenAttribute): Slice => decoding.code(slice);
const attributeOf = (tag: WrittenTag, name: string): WrittenAttribute | undefined =>
  tag.attributes.find((each) => each.name === name);

/** Whether a name is a directive's, XInclude's or neither, and its local part. */
function classify(
  name: string,
  { namespaces }: TagSurroundings,
): [family: 't' | 'xi' | undefined, local: string] {
  const [prefix, local] = name.split(':');
  const uri = Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : '';
  if (local === undefined) return [undefined, name];
  if (prefix === 't' || prefix === 'py' || DIRECTIVE_NAMESPACE.test(uri)) return ['t', local];
  return [prefix === 'xi' || uri === XINCLUDE ? 'xi' : undefined, local];
}

function checkDirective(name: string, pos: Position): string {
  if (Object.hasOwn(DIRECTIVES, name)) return name;
  return fail(
    'unknown-directive',
    `There is no directive "${name}".${suggest(name, Object.keys(DIRECTIVES))}`,
    pos,
  );
}

export function parseMarkup(nodes: WrittenNode[], xml: boolean, plainXML: boolean): TemplateNode[] {
  const isSpace = (node: WrittenNode): boolean => node.kind === 'text' && !node.slice.text.trim();
  const parsed = convert(xml ? nodes.filter((node) => !isSpace(node)) : nodes, {
    namespaces: {},
    xml,
    plainXML,
    nested: false,
    depth: 0,
  });
  // The line break after a doctype goes or stays with it.
  parsed.forEach((node, index) => {
    if (node.kind !== 'prolog') return;
    const next = parsed[index + 1];
    const isDoctype = (node.children[0] as NodeOf<'event'>).event.kind === 'doctype';
    const space = next?.kind === 'text' ? /^\s*/.exec(next.text)![0] : '';
    if (next?.kind === 'text') next.text = next.text.slice(space.length);
    if (isDoctype && (xml || space)) node.children.push({ kind: 'text', text: space || '\n', pos: node.pos });
  });
  return parsed;
}

function convert(nodes: WrittenNode[], place: TagSurroundings): TemplateNode[] {
  return nodes.flatMap((node): TemplateNode[] => {
    if (node.kind === 'tag') return convertTag(node, place);
    if (node.kind !== 'event') {
      const parts = interpolate(node.slice, node.decoding);
      return node.kind === 'text' ? parts : [{ kind: 'cdata', children: parts, pos: node.slice.at(0) }];
    }
    const { event } = node;
    const converted: TemplateNode = { kind: 'event', event, pos: event.pos! };
    if (event.kind === 'comment' && /^\s*!/.test(event.text)) return [];
    return event.kind === 'doctype' || isDeclaration(event)
      ? [{ kind: 'prolog', children: [converted], pos: event.pos! }]
      : [converted];
  });
}

function convertTag(tag: WrittenTag, outer: TagSurroundings): TemplateNode[] {
  const declared = tag.attributes
    .filter(({ name }) => /^xmlns(:|$)/.test(name))
    .map((each) => [each.name.slice(6), codeOf(each).text]);
  const namespaces = declared.length
    ? { ...outer.namespaces, ...Object.fromEntries(declared) }
    : outer.namespaces;
  const place = { ...outer, namespaces };
  const [family, local] = classify(tag.name, place);
  const directives: Directives = new Map();
  const attributes: WrittenAttribute[] = [];
  for (const attribute of tag.attributes) {
    const { name, pos } = attribute;
    const [own, directive] = classify(name, place);
    if (own === 't') directives.set(checkDirective(directive, pos), { value: codeOf(attribute), pos });
    else if (!name.startsWith('xmlns:') || !classify(`${directive}:`, place)[0]) attributes.push(attribute);
  }
  if (family === 't')
    directives.set(checkDirective(local, tag.pos), { value: argumentOf(tag, local), pos: tag.pos });

  place.depth += directives.size + Number(family !== 't');
  checkDepth(place.depth, MAX_DEPTH, tag.pos);

  const valueOf = (name: string): TemplateNode[] | undefined => {
    const directive = directives.get(name);
    return directive && [{ kind: 'value', value: parseExpression(directive.value), pos: directive.pos }];
  };
  let nodes = valueOf('replace');
  if (family === 'xi') nodes ??= [include(tag, local, place)];
  nodes ??= valueOf('content') ?? convert(tag.children, family ? place : { ...place, nested: true });
  if (!family && !directives.has('replace'))
    nodes = [element({ ...tag, attributes }, nodes, directives, place)];
  else if (family && directives.has('attrs')) nodes = withAttrs(nodes, directives);

  for (const name of Object.keys(DIRECTIVES).reverse()) {
    const { value, pos } = directives.get(name) ?? {};
    if (!value || !pos) continue;
    if (name === 'extends') nodes = [...imports(value, pos, family === 't' && local === name), ...nodes];
    else if (name === 'match') nodes = [match(value, pos, family ? tag : undefined, nodes, place)];
    else if (Object.hasOwn(COMMON_DIRECTIVES, name)) nodes = [COMMON_DIRECTIVES[name](value, nodes, pos)];
  }
  return nodes;
}

function argumentOf(tag: WrittenTag, directive: string): Slice {
  const name = DIRECTIVES[directive];
  const attribute = attributeOf(tag, name);
  if (attribute) return codeOf(attribute);
  if (/^(otherwise|choose|strip)$/.test(directive)) return { text: '', at: () => tag.pos };
  return fail('invalid-directive', `<${tag.name}> needs the attribute "${name}".`, tag.pos);
}

function element(
  tag: WrittenTag,
  children: TemplateNode[],
  directives: Directives,
  place: TagSurroundings,
): TemplateNode {
  const { name, pos } = tag;
  const [content, attrs, strip] = ['content', 'attrs', 'strip'].map((each) => directives.get(each));
  if (content && !strip && !place.plainXML && VOID_ELEMENTS.has(name)) {
    fail('void-element', `<${name}> is a void element. Set an attribute, not content.`, content.pos);
  }
  const prefix = name.slice(0, Math.max(name.indexOf(':'), 0));
  const uri = Object.hasOwn(place.namespaces, prefix) ? place.namespaces[prefix] : undefined;
  return {
    kind: 'element',
    name,
    namespace: prefix ? uri : place.plainXML && !uri ? null : undefined,
    attributes: tag.attributes.map((each) => ({
      name: each.name,
      parts: interpolate(each.slice, each.decoding),
      pos: each.pos,
    })),
    attrs: attrs && parseExpression(attrs.value),
    strip: strip && (strip.value.text.trim() ? parseExpression(strip.value) : literal(true, strip.pos)),
    children,
    pos,
  };
}

/** With no tags of its own, `attrs` acts on the elements directly in it. */
function withAttrs(nodes: TemplateNode[], directives: Directives): TemplateNode[] {
  const { value, pos } = directives.get('attrs')!;
  if (
    !nodes.some((node) => node.kind === 'element') ||
    nodes.some((node) => node.kind === 'element' && node.attrs)
  ) {
    fail('invalid-directive', '"attrs" needs an element to act on, which has no "attrs" of its own.', pos);
  }
  return nodes.map((node) => (node.kind === 'element' ? { ...node, attrs: parseExpression(value) } : node));
}

function match(
  path: Slice,
  pos: Position,
  tag: WrittenTag | undefined,
  children: TemplateNode[],
  place: TagSurroundings,
): TemplateNode {
  const hint = (name: string): string | undefined => tag && attributeOf(tag, name)?.slice.text.toLowerCase();
  const rule = { path: path.text, namespaces: place.namespaces, pos };
  attempt(path.at(0), () => compileMatch(rule));
  return {
    kind: 'match',
    ...rule,
    once: hint('once') === 'true',
    recursive: hint('recursive') !== 'false',
    children,
  };
}

/** Kid lists expressions. A file's name needs no quotes, where it cannot be taken for one. */
function imports(value: Slice, pos: Position, isHref: boolean): TemplateNode[] {
  const isFile =
    /^[\w./-]+\.(x?html?|xml|kid|svg)$/.test(value.text) || (isHref && !/^['"]/.test(value.text));
  const given = isFile ? joined(interpolate(value), pos) : parseExpression(value);
  return (given.kind === 'list' ? given.items : [given]).map((name) => ({ kind: 'import', name, pos }));
}

function include(tag: WrittenTag, local: string, place: TagSurroundings): TemplateNode {
  const { pos } = tag;
  if (local !== 'include')
    fail(
      'misplaced-directive',
      `Expected <xi:include>, with any <xi:fallback> directly in it, not <${tag.name}>.`,
      pos,
    );
  const href =
    attributeOf(tag, 'href') ?? fail('invalid-directive', `<${tag.name}> needs the attribute "href".`, pos);
  const parse = attributeOf(tag, 'parse')?.slice.text ?? 'xml';
  if (parse !== 'xml' && parse !== 'text')
    fail('invalid-directive', `"parse" is "xml" or "text", not "${parse}".`, pos);
  const fallback = tag.children.find(
    (child): child is WrittenTag =>
      child.kind === 'tag' && classify(child.name, place).join() === 'xi,fallback',
  );
  return {
    kind: 'include',
    name: joined(interpolate(href.slice, href.decoding), pos),
    dialect: parse === 'text' ? 'text' : 'markup',
    optional: !!fallback,
    nested: place.nested,
    children: convert(fallback?.children ?? [], place),
    pos,
  };
}
