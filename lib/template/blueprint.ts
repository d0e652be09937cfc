import { attributesOf, createElement } from '#platform';
import { TemplateError, type Position } from '../dom/errors.ts';
import { isVoid } from '../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { tagNamed } from '../dom/parse.ts';
import { suggest } from '../dom/suggest.ts';
import { childrenOf, isElement, isNode, unshadowed } from '../dom/tree.ts';
import { annotationKind, MARK, NEUTRAL_TAG } from './annotations.ts';
import { positionOf } from './load.ts';

/** An element that has annotations, or holds one that has, as the template's author wrote it. */
export interface Blueprint {
  /** Gives the tag and its attributes; the content is in `parts`. `<tdi>` stands for a neutral container. */
  element: Element;
  parts: BlueprintPart[];
  position: Position;
  hidden: boolean;
  closed?: boolean;
  name?: string;
  /** The flags before the name. */
  flags?: string;
  /** Dotted. It starts with `=` where it starts from the root model. */
  scope?: string;
  /** The overlay's name, after `>` for a place or `<` for a piece. */
  overlay?: string;
  separator?: Blueprint;
  /** On a `<style>` that is to reach only its own component. */
  scoped?: boolean;
  /** For a node that a component adds to its template, such as a slot: fills its state, in place of a model. */
  fill?(state: object): void;
}

export type BlueprintPart = Node | Blueprint;

/** For each annotation: its flags, then its name; and an example. */
const GRAMMAR: Record<string, [RegExp, string]> = {
  '': [/^([-+*:]*)([\p{L}_$][\p{L}\d_$-]*)$/u, '-name'],
  scope: [/^([-+=]*)((?:[\p{L}_$][\p{L}\d_$-]*(?:\.(?!$)|$))*)$/u, '=a.b'],
  overlay: [/^([-+<>]*)([\p{L}_$][\p{L}\d_$-]*)$/u, '>name'],
};

/** The blueprint of a template that consists of these nodes. It strips them of all that is not for output. */
export function readRoot(nodes: ChildNode[], document: Document, file: string): Blueprint {
  const position = { file };
  return { element: container(document), parts: readAll(nodes, position, 1), position, hidden: true };
}

export const container = (document: Document): Element => createElement(document, tagNamed(NEUTRAL_TAG));

function readAll(nodes: ChildNode[], outer: Position, depth: number): BlueprintPart[] {
  const parts: BlueprintPart[] = [];
  const separators: Blueprint[] = [];
  const named = new Map<string, Blueprint>();
  for (const node of nodes) {
    const part = isElement(node) ? read(node, outer, depth) : node;
    if (!part) unshadowed(node).remove();
    else if (isNode(part)) parts.push(part);
    else if (part.flags?.includes(':')) separators.push(part);
    else {
      parts.push(part);
      if (part.name && !named.has(part.name)) named.set(part.name, part);
    }
  }
  for (const separator of separators) {
    const name = separator.name!;
    const owner = named.get(name);
    if (!owner) {
      const message = `This separator has no sibling "${name}".${suggest(name, named.keys())}`;
      throw new TemplateError('unknown-node', message, separator.position);
    }
    owner.separator = separator;
    separator.element.remove();
  }
  return parts;
}

/** Gives the element itself where nothing in it is annotated, and nothing for mock-up content. */
function read(element: Element, outer: Position, depth: number): BlueprintPart | undefined {
  const mark = element.getAttribute(MARK) ?? '';
  const position = mark ? positionOf(mark, outer.file!) : outer;
  const hidden = mark.includes('-') || element.localName === NEUTRAL_TAG;
  const blueprint: Blueprint = {
    element,
    parts: [],
    position,
    hidden,
    closed: mark.includes('/') || isVoid(element),
  };
  let annotated = hidden;
  checkDepth(depth, MAX_DEPTH, position);
  element.removeAttribute(MARK);

  for (const [attribute, written] of attributesOf(element)) {
    const kind = annotationKind(attribute);
    if (kind === undefined) continue;
    const value = written.trim();
    if (!kind && value === '-') return undefined;
    annotated = true;
    element.removeAttribute(attribute);
    if (kind === 'scoped' && element.localName === 'style') {
      blueprint.scoped = true;
      continue;
    }
    const [pattern, example] = Object.hasOwn(GRAMMAR, kind) ? GRAMMAR[kind] : [];
    const [, flags, name] = pattern?.exec(value) ?? [];
    if (!value || flags === undefined || /-.*\+|\+.*-/.test(flags)) {
      const hint = pattern
        ? ` Write flags and a name, like "${example}".`
        : suggest(kind, ['scope', 'overlay']);
      throw new TemplateError(
        'invalid-annotation',
        `${attribute}="${value}" is not an annotation.${hint}`,
        position,
      );
    }
    if (kind) blueprint[kind as 'scope' | 'overlay'] = flags.replace(/[-+]|<>|></g, '') + name;
    else Object.assign(blueprint, { name, flags });
    blueprint.hidden ||= flags.includes('-');
  }

  if (element.localName === 'table') implyTableBody(element);
  if (blueprint.hidden && element.localName === 'template') {
    blueprint.element = container(element.ownerDocument);
    if (element.hasAttribute('slot')) blueprint.element.setAttribute('slot', element.getAttribute('slot')!);
    for (const child of childrenOf(element)) blueprint.element.append(child);
    element.replaceWith(blueprint.element);
  }
  blueprint.parts = readAll(childrenOf(blueprint.element), position, depth + 1);
  return annotated || !blueprint.parts.every(isNode) ? blueprint : element;
}

/** Rows in a neutral container get the `<tbody>` that a parser would put around them in the output. */
function implyTableBody(table: Element): void {
  let body: Element | undefined;
  for (const child of childrenOf(table) as Element[]) {
    if (/^t(body|head|foot)$/.test(child.localName)) body = undefined;
    else if (!body && holdsRows(child))
      child.before((body = createElement(table.ownerDocument, tagNamed('tbody'))));
    body?.append(child);
  }
}

function holdsRows(element: Element): boolean {
  const { localName } = element;
  return (
    localName === 'tr' || (localName === 'template' && (childrenOf(element) as Element[]).some(holdsRows))
  );
}
