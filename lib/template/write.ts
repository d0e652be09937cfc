// String output.
import { parseFragment } from '#platform';
import { writePieces } from '../dom/content.ts';
import { escapeText } from '../dom/escape.ts';
import { htmlSyntax } from '../dom/html-syntax.ts';
import { writeNode } from '../dom/write.ts';
import { markOptions } from './options.ts';
import { Rows } from './rows.ts';
import type { Shape } from './shape.ts';
import type { Repetition, State } from './state.ts';
import { visit } from './visit.ts';

export function write(state: State, doneAbove: boolean = false): string {
  return writeVisited(state, visit(state, doneAbove));
}

function writeVisited(state: State, done: boolean): string {
  if (state.removed) return '';
  return state.repetition ? writeRows(state, state.repetition) : writeElement(state, done);
}

function writeRows(state: State, repetition: Repetition): string {
  const { shape } = state;
  const rows = new Rows(state, repetition);
  let html = '';
  let batch = '';
  // Joining takes a third of the time, piece by piece. So an end tag waits, to go out with the next start tag.
  let end = '';
  for (const item of repetition.items) {
    const separator = rows.separator(item);
    if (separator) {
      batch += end + write(separator);
      end = '';
    }
    const row = rows.row(item);
    const done = visit(row, false);
    if (hasOwnTags(row, shape)) {
      batch += end ? shape.seam : shape.start;
      batch += writeInside(row, done);
      end = shape.end;
    } else {
      batch += end + writeVisited(row, done);
      end = '';
    }
    // Reading a character makes the engine join the pieces, which it can then collect while they are young.
    if (batch.length > 8192 && batch.charCodeAt(0) >= 0) {
      html += batch;
      batch = '';
    }
  }
  return html + batch + end;
}

/** Whether a row is written once, between the shape's own tags. */
function hasOwnTags(row: State, shape: Shape): boolean {
  const isShown = !(row.hidden || row.masked || row.removed || row.repetition);
  return isShown && row.attributes === shape.attributes && !shape.guarded;
}

/** The same in chunks. Each row ends a chunk, which goes out before the next item is asked for. */
export function* generate(state: State): Generator<string, void> {
  let chunk = '';
  for (const html of fragments(state, false)) {
    if (html !== undefined) chunk += html;
    else if (chunk) {
      yield chunk;
      chunk = '';
    }
  }
  if (chunk) yield chunk;
}

/** Yields `undefined` after each row. */
function* fragments(state: State, doneAbove: boolean): Generator<string | undefined> {
  const done = visit(state, doneAbove);
  const { shape } = state;
  if (state.removed) return;
  if (state.repetition) {
    for (const row of new Rows(state, state.repetition)) {
      yield* fragments(row, false);
      yield undefined;
    }
  } else if (state.content !== undefined || shape.guarded || state.bindings?.selection) {
    yield writeElement(state, done);
  } else {
    const shown = !state.hidden && !state.masked;
    if (shown) yield startTag(state);
    if (state.rows) for (const row of state.rows) yield* fragments(row, done);
    else {
      yield shape.strings[0];
      for (const child of shape.children) {
        yield* fragments(state.child(child), done);
        yield shape.strings[child.slot + 1];
      }
    }
    if (shown) yield shape.end;
  }
}

function startTag({ shape, attributes }: State): string {
  return attributes === shape.attributes ? shape.start : htmlSyntax.start(shape.tag, attributes);
}

function writeElement(state: State, done: boolean): string {
  const { shape } = state;
  const inside = writeInside(state, done);
  if (state.hidden || state.masked) return inside;
  return startTag(state) + (shape.guarded ? htmlSyntax.content(shape.tag, inside) : inside) + shape.end;
}

export function writeInside(state: State, done: boolean): string {
  const { content, rows, shape } = state;
  if (typeof content === 'string') return escapeText(content);
  let html = '';
  if (content) html = writePieces(content);
  else if (rows) for (const row of rows) html += write(row, done);
  else {
    html = shape.strings[0];
    for (const child of shape.children)
      html += write(state.child(child), done) + shape.strings[child.slot + 1];
  }
  const selection = state.bindings?.selection;
  if (!selection) return html;
  // Options may be fixed, repeated or raw, so only a parser finds them all.
  const options = parseFragment(html, shape.tag);
  markOptions(options, selection);
  return writeNode(options);
}
