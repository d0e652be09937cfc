// Output as one string. All that is known ahead is joined when the template is compiled.
import type { Position } from '../../dom/errors.ts';
import { escapeAnywhere, escapeText } from '../../dom/escape.ts';
import { GUARDED_CONTENT, htmlSyntax, isVoid } from '../../dom/html-syntax.ts';
import { holdsCode } from '../../dom/guards.ts';
import { isClean, isTrusted, TO_HTML } from '../../dom/markup.ts';
import { HTML_NS } from '../../dom/tree.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { Stream } from '../../stream/stream.ts';
import {
  isDeferred,
  OUTPUT,
  type Backend,
  type Compile,
  type OutputPart,
  type Runner,
} from '../engine/types.ts';
import { compileExpression } from '../expression/compile.ts';
import { bind } from '../expression/scope.ts';
import { isTrue } from '../expression/values.ts';
import { located } from '../source.ts';
import type { NodeOf } from '../tree.ts';
import { compileAttributes, guardedTag } from './attributes.ts';
import { placeholderFor } from './clean-content.ts';
import { piecesOf } from './content.ts';
import { EVENTS, IN_STRING, PARENT, textOf } from './events.ts';
import { itemsIn, type Lazy } from './lazy.ts';
import { guardUrls, VALUE_MARK } from './url-guard.ts';

type Escape = (text: string) => string;

const asWritten: Escape = (text) => text;

function sequence(parts: OutputPart<string>[]): Runner<string> {
  const strings = [''];
  const runners: Runner<string>[] = [];
  for (const part of parts) {
    if (typeof part === 'string') strings[runners.length] += part;
    else strings[runners.push(part)] = '';
  }
  const [first, second] = strings;
  const [only] = runners;
  if (!only) return () => first;
  if (runners.length === 1) return first || second ? (scope) => first + only(scope) + second : only;
  return (scope) => {
    let text = first;
    for (let index = 0; index < runners.length; index++) text += runners[index](scope) + strings[index + 1];
    return text;
  };
}

const loop: Backend<string>['loop'] = (itemsOf, enter, body) => (scope) => {
  const items = itemsOf(scope);
  let text = '';
  if (!Array.isArray(items)) {
    for (const item of items) text += body(enter(scope, item));
    return text;
  }
  let batch = '';
  for (let index = 0, { length } = items; index < length; index++) {
    batch += body(enter(scope, items[index]));
    // Reading a character makes the engine join the pieces, which it can then collect while they are young.
    if (batch.length > 8192 && batch.charCodeAt(0) >= 0) {
      text += batch;
      batch = '';
    }
  }
  return text + batch;
};

const events: Backend<string>['events'] = (all) => new Stream(all).render();

/** Leaves some parts to the serializer. */
function serialized(parts: OutputPart<Lazy<StreamEvent>>[]): OutputPart<string>[] {
  const run = EVENTS.sequence(parts);
  return [(scope) => events(itemsIn(() => run(bind(scope, PARENT, IN_STRING))))];
}

function asHTML(content: object, pos: Position): string {
  if (isClean(content)) return `<!--${placeholderFor(content, pos)}-->`;
  return isTrusted(content) ? content[TO_HTML]() : textOf(content);
}

interface Spelling {
  /** Escapes the template's own text. */
  escapeOwn: Escape;
  escapeValue: Escape;
  /** Writes a node, or trusted content. */
  writeContent(content: object, pos: Position): string;
  finish?: Escape;
}

function strings({ escapeOwn, escapeValue, writeContent, finish }: Spelling): Backend<string> {
  function write(value: unknown, pos: Position): string {
    let text = '';
    for (const piece of piecesOf(value)) {
      if (typeof piece === 'string') text += escapeValue(piece);
      else if (isDeferred(piece)) text += piece[OUTPUT](backend);
      else text += writeContent(piece, pos);
    }
    return text;
  }

  function element(node: NodeOf<'element'>, compile: Compile): OutputPart<string>[] {
    if (!isOrdinary(node)) return serialized(EVENTS.element(node, compile));
    const tag = guardedTag(node);
    const attributes = compileAttributes(node, textOf);
    const start: OutputPart<string> =
      typeof attributes === 'function'
        ? (scope) => htmlSyntax.start(tag, attributes(scope))
        : htmlSyntax.start(tag, attributes);
    const inside = compile(node.children, backend);
    const parts = [start, ...inside, htmlSyntax.end(tag)];
    if (!node.strip) return parts;
    const [strip, bare, whole] = [compileExpression(node.strip), sequence(inside), sequence(parts)];
    return [(scope) => (isTrue(strip(scope)) ? bare(scope) : whole(scope))];
  }

  const backend: Backend<string> = {
    nothing: '',
    fixed: (event) => (event.kind === 'text' ? escapeOwn(event.text) : events([event])),
    events,
    value: (evaluate, pos) => (scope) => {
      const value = evaluate(scope);
      if (typeof value === 'string') return escapeValue(value);
      if (typeof value === 'number') return `${value}`;
      try {
        return isDeferred(value) ? value[OUTPUT](backend) : write(value, pos);
      } catch (error) {
        throw located(error, pos);
      }
    },
    element,
    cdata: (node, compile) => serialized(EVENTS.cdata(node, compile)),
    sequence,
    loop,
    finish,
  };
  return backend;
}

/** Whether an element is its tags with its content between them. The serializer has rules for all others. */
function isOrdinary(node: NodeOf<'element'>): boolean {
  const tag = guardedTag(node);
  return (
    tag.localName === node.name &&
    (node.namespace ?? HTML_NS) === HTML_NS &&
    !GUARDED_CONTENT.has(node.name) &&
    !holdsCode(tag) &&
    !/^(svg|math|frameset)$/.test(node.name) &&
    !(isVoid(tag) && node.children.length)
  );
}

export const HTML_STRINGS = /* @__PURE__ */ strings({
  escapeOwn: escapeText,
  escapeValue: escapeText,
  writeContent: asHTML,
});

export const TEXT_STRINGS = /* @__PURE__ */ strings({
  escapeOwn: asWritten,
  escapeValue: asWritten,
  writeContent: textOf,
});

/** A view does not know where a value stands, so it escapes for attributes too, and guards its URLs at the end. */
export const VIEW_STRINGS = /* @__PURE__ */ strings({
  escapeOwn: asWritten,
  escapeValue: (text) => VALUE_MARK + escapeAnywhere(text),
  writeContent: (content, pos) => VALUE_MARK + asHTML(content, pos),
  finish: guardUrls,
});
