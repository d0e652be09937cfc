// Output as events, made as they are read.
import type { Content } from '../../dom/content.ts';
import { holdsCode } from '../../dom/guards.ts';
import { impliedNamespace, isForeign } from '../../dom/html-syntax.ts';
import { isNode, type Tag } from '../../dom/tree.ts';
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
import { attemptEach, fail } from '../source.ts';
import type { NodeOf } from '../tree.ts';
import { compileAttributes, guardedTag } from './attributes.ts';
import { writeCode, type Code, type Hole } from './code.ts';
import { piecesOf } from './content.ts';
import { Selection } from './selection.ts';

type Events = Iterable<StreamEvent>;

/** The element around, where that decides how `Markup` is parsed: in and below SVG and MathML. */
export const PARENT = /* @__PURE__ */ Symbol('parent');

/** The operations that do not depend on what the items are. */
function lazily<Item>(): Pick<Backend<Iterable<Item>>, 'nothing' | 'sequence' | 'loop'> {
  return {
    nothing: [],
    sequence: (parts) =>
      function* (scope) {
        for (const part of parts) yield* typeof part === 'function' ? part(scope) : part;
      },
    loop: (items, enter, body) =>
      function* (scope) {
        for (const item of snapshot(items(scope))) yield* body(enter(scope, item));
      },
  };
}

/** A loop that adds to its own list must end. */
const snapshot = (items: Iterable<unknown>): Iterable<unknown> =>
  Array.isArray(items) ? items.slice() : items;

function textIn(events: Events): string {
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
      ? textIn(piece[OUTPUT](EVENTS))
      : isNode(piece)
        ? writeNode(piece)
        : String(piece);
  }
  return text;
}

function* eventsOf(value: unknown, scope: Context): Generator<StreamEvent> {
  for (const piece of piecesOf(value)) {
    if (typeof piece === 'string') yield { kind: 'text', text: piece };
    else if (isDeferred(piece)) yield* piece[OUTPUT](EVENTS, scope);
    else yield* collect(piece as Content, [], stateOf<Tag>(scope, PARENT));
  }
}

export const EVENTS: Backend<Events> = {
  .../* @__PURE__ */ lazily<StreamEvent>(),
  // Each reader gets events of its own, as a filter may change them.
  fixed: (event) => () => [{ ...event }],
  events: (events) => events,
  value: (evaluate, pos) => (scope) => {
    const value = evaluate(scope);
    if (typeof value !== 'string') return attemptEach(pos, () => eventsOf(value, scope));
    return [{ kind: 'text', text: value, pos }];
  },
  element: (node, compile) => [compileElement(node, compile)],
  cdata({ children, pos }, compile) {
    const body = CHARACTERS.sequence(compile(children, CHARACTERS));
    return [(scope) => [{ kind: 'cdata', text: textIn(body(scope)), pos }]];
  },
};

/** The inside of a CDATA section, or of a text template. */
export const CHARACTERS: Backend<Events> = {
  ...EVENTS,
  value: (evaluate, pos) => (scope) =>
    attemptEach(pos, function* () {
      for (const piece of piecesOf(evaluate(scope))) {
        yield* isDeferred(piece)
          ? piece[OUTPUT](CHARACTERS)
          : [{ kind: 'text' as const, text: textOf(piece), pos }];
      }
    }),
};

/** The inside of a script or a style: the template's own code, and the values that are yet to be written into it. */
const CODE: Backend<Iterable<string | Hole>> = {
  .../* @__PURE__ */ lazily<string | Hole>(),
  fixed: (event) => [event.kind === 'comment' ? `<!--${event.text}-->` : textIn([event])],
  events: (events) => [textIn(events)],
  value: (evaluate, pos) => (scope) => {
    const value = evaluate(scope);
    // What a rule selects may be data, so only a macro's text counts as code.
    return isDeferred(value) && !(value instanceof Selection)
      ? value[OUTPUT](CODE)
      : [{ kind: 'hole', value, pos }];
  },
  element: ({ name, pos }) => [
    () => fail('misplaced-tag', `<${name}> cannot stand in a script or a style.`, pos),
  ],
  cdata: ({ children }, compile) => compile(children, CODE),
};

function compileElement(node: NodeOf<'element'>, compile: Compile): Runner<Events> {
  const { name, namespace, children, pos } = node;
  const tag = guardedTag(node);
  const attributesOf = compileAttributes(node, textOf);
  const strip = node.strip && compileExpression(node.strip);
  const isFixed = (each: (typeof children)[number]): boolean =>
    each.kind === 'text' ||
    each.kind === 'event' ||
    ((each.kind === 'cdata' || each.kind === 'element') && each.children.every(isFixed));
  const code = holdsCode(tag) && !children.every(isFixed) && CODE.sequence(compile(children, CODE));
  const body = EVENTS.sequence(code ? [] : compile(children, EVENTS));

  return function* (scope) {
    const isShown = !strip || !isTrue(strip(scope));
    const attributes = !isShown
      ? []
      : typeof attributesOf === 'function'
        ? attributesOf(scope)
        : attributesOf;
    let inner = scope;
    if (isShown) {
      const start: StartEvent = { kind: 'start', name, attrs: Object.fromEntries(attributes), pos };
      if (namespace !== undefined) start.namespace = namespace;
      scope.env.site = scope;
      yield start;
      const parent = stateOf<Tag>(scope, PARENT);
      const own = { localName: name, namespaceURI: impliedNamespace(name, parent) };
      if (parent || isForeign(own)) inner = bind(scope, PARENT, own);
    }
    if (code)
      yield { kind: 'text', text: writeCode(tag.localName, attributes, [...code(inner)] as Code), pos };
    else yield* body(inner);
    if (isShown) yield { kind: 'end', name, pos };
  };
}
