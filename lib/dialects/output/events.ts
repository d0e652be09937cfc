// Output as events, made as they are read.
import type { Content } from '../../dom/content.ts';
import type { Position } from '../../dom/errors.ts';
import { holdsCode } from '../../dom/guards.ts';
import { impliedNamespace, isForeign } from '../../dom/html-syntax.ts';
import { isClean } from '../../dom/markup.ts';
import { HTML_NS, isNode, openAt, type Attribute, type NestedTag } from '../../dom/tree.ts';
import { writeNode } from '../../dom/write.ts';
import { collect } from '../../stream/content.ts';
import type { StartEvent, StreamEvent } from '../../stream/events.ts';
import {
  isDeferred,
  OUTPUT,
  type Backend,
  type Compile,
  type Context,
  type Runner,
} from '../engine/types.ts';
import { compileExpression } from '../expression/compile.ts';
import { bind, stateOf } from '../expression/scope.ts';
import { isTrue } from '../expression/values.ts';
import { attempt, attemptEach, fail } from '../source.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import { compileAttributes, guardedTag } from './attributes.ts';
import { placeholderFor } from './clean-content.ts';
import { writeCode, type Hole } from './code.ts';
import { piecesOf } from './content.ts';
import { each, itemsIn, lazily, Sequence, type Lazy } from './lazy.ts';
import { Selection } from './selection.ts';

type Events = Lazy<StreamEvent>;

/** The element around, which decides how `Markup` is parsed and how clean HTML adapts. */
export const PARENT = /* @__PURE__ */ Symbol('parent');
/** Stands for the elements around a part of a string, which are not known yet. */
export const IN_STRING: NestedTag = { localName: '', namespaceURI: HTML_NS };

function textIn(events: Iterable<StreamEvent>): string {
  let text = '';
  for (const event of events) if (event.kind === 'text' || event.kind === 'cdata') text += event.text;
  return text;
}

/** A value where only text can stand. Markup gives its source, and a macro's result its text. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  let text = '';
  for (const piece of piecesOf(value)) {
    text += isDeferred(piece)
      ? textIn(itemsIn(() => piece[OUTPUT](EVENTS)))
      : isNode(piece)
        ? writeNode(piece)
        : String(piece);
  }
  return text;
}

function* eventsOf(value: unknown, scope: Context, pos: Position): Generator<StreamEvent> {
  const parent = stateOf<NestedTag>(scope, PARENT);
  for (const piece of piecesOf(value)) {
    if (typeof piece === 'string') yield { kind: 'text', text: piece };
    else if (isDeferred(piece)) yield* itemsIn(() => piece[OUTPUT](EVENTS, scope));
    else if (isClean(piece) && openAt(parent)[0] === IN_STRING)
      yield { kind: 'comment', text: placeholderFor(piece, pos) };
    else yield* collect(piece as Content, [], parent);
  }
}

export const EVENTS: Backend<Events> = {
  .../* @__PURE__ */ lazily<StreamEvent>(),
  // Each reader gets events of its own, as a filter may change them.
  fixed: (event) => () => ({ ...event }),
  events: each,
  value: (evaluate, pos) => (scope) => {
    const value = evaluate(scope);
    if (typeof value === 'string' || typeof value === 'number')
      return { kind: 'text', text: `${value}`, pos };
    if (isDeferred(value)) return attempt(pos, () => value[OUTPUT](EVENTS, scope));
    return each(attemptEach(pos, () => eventsOf(value, scope, pos)));
  },
  element: (node, compile) => [compileElement(node, compile)],
  cdata({ children, pos }, compile) {
    const body = CHARACTERS.sequence(compile(children, CHARACTERS));
    return [(scope) => ({ kind: 'cdata', text: textIn(itemsIn(() => body(scope))), pos })];
  },
};

/** The inside of a CDATA section, or of a text template. */
export const CHARACTERS: Backend<Events> = {
  ...EVENTS,
  value: (evaluate, pos) => (scope) => {
    const value = evaluate(scope);
    if (typeof value === 'string') return { kind: 'text', text: value, pos };
    function* pieces(): Generator<Events> {
      for (const piece of piecesOf(value))
        yield isDeferred(piece) ? piece[OUTPUT](CHARACTERS) : { kind: 'text', text: textOf(piece), pos };
    }
    return each(attemptEach(pos, pieces));
  },
};

/** The inside of a script or a style: the template's own code, and the values that are yet to be written into it. */
const CODE: Backend<Lazy<string | Hole>> = {
  .../* @__PURE__ */ lazily<string | Hole>(),
  fixed: (event) => (event.kind === 'comment' ? `<!--${event.text}-->` : textIn([event])),
  events: textIn,
  value: (evaluate, pos) => (scope) => {
    const value = evaluate(scope);
    // What a rule selects may be data, so only a macro's text counts as code.
    return isDeferred(value) && !(value instanceof Selection)
      ? value[OUTPUT](CODE)
      : { kind: 'hole', value, pos };
  },
  element: ({ name, pos }) => [
    () => fail('misplaced-tag', `<${name}> cannot stand in a script or a style.`, pos),
  ],
  cdata: ({ children }, compile) => compile(children, CODE),
};

const isFixed = (node: TemplateNode): boolean =>
  node.kind === 'text' ||
  node.kind === 'event' ||
  ((node.kind === 'cdata' || node.kind === 'element') && node.children.every(isFixed));

/** Gives the runner of an element's content. How a script's values are written depends on its attributes. */
function compileContent(
  node: NodeOf<'element'>,
  compile: Compile,
): (attributes: Attribute[]) => Runner<Events> {
  const { children, pos } = node;
  const tag = guardedTag(node);
  if (!holdsCode(tag) || children.every(isFixed)) {
    const body = EVENTS.sequence(compile(children, EVENTS));
    return () => body;
  }
  const code = CODE.sequence(compile(children, CODE));
  return (attributes) => (scope) => ({
    kind: 'text',
    text: writeCode(tag.localName, attributes, [...itemsIn(() => code(scope))]),
    pos,
  });
}

/** In another vocabulary, such as a feed's, a `<title>` or an `<a>` is not HTML's. All its elements are this one. */
const OTHER_XML: NestedTag = { localName: 'xml', namespaceURI: HTML_NS };

function nestedTag(
  localName: string,
  declared: string | null | undefined,
  parentElement?: NestedTag,
): NestedTag {
  const namespaceURI = impliedNamespace(localName, parentElement);
  const tag = { localName, namespaceURI, parentElement };
  if (isForeign(tag)) return tag;
  return (declared === undefined ? parentElement === OTHER_XML : declared !== HTML_NS) ? OTHER_XML : tag;
}

function compileElement(node: NodeOf<'element'>, compile: Compile): Runner<Events> {
  const { name, namespace, pos } = node;
  const attributesOf = compileAttributes(node, textOf);
  const fixedAttrs = Array.isArray(attributesOf) && Object.fromEntries(attributesOf);
  const strip = node.strip && compileExpression(node.strip);
  const contentFor = compileContent(node, compile);
  const holdsValues = !node.children.every(isFixed);
  const declared = namespace === undefined && fixedAttrs ? fixedAttrs.xmlns : namespace;

  return (scope) => {
    if (strip && isTrue(strip(scope))) return contentFor([])(scope);
    const attributes = typeof attributesOf === 'function' ? attributesOf(scope) : attributesOf;
    const attrs = fixedAttrs ? { ...fixedAttrs } : Object.fromEntries(attributes);
    const start: StartEvent = { kind: 'start', name, attrs, pos };
    if (namespace !== undefined) start.namespace = namespace;
    scope.env.site = scope;
    const inner = holdsValues
      ? bind(scope, PARENT, nestedTag(name, declared, stateOf(scope, PARENT)))
      : scope;
    return new Sequence<StreamEvent>([start, contentFor(attributes), { kind: 'end', name, pos }], inner);
  };
}
