// String output.
import { parseFragment } from '#platform';
import { writePieces } from '../dom/content.ts';
import { escapeText } from '../dom/escape.ts';
import { htmlSyntax } from '../dom/html-syntax.ts';
import { writeNode } from '../dom/write.ts';
import { around } from './around.ts';
import { blame } from './complaints.ts';
import { enter, fallBack, leave } from './include.ts';
import { markOptions, optionsWith, selectionOf } from './options.ts';
import { Rows } from './rows.ts';
import type { Shape } from './shape.ts';
import type { Inclusion, Repetition, State } from './state.ts';
import { visit } from './visit.ts';

export function write(state: State, doneAbove: boolean = false): string {
  return writeVisited(state, visit(state, doneAbove));
}

function writeVisited(state: State, done: boolean): string {
  const { repetition, inclusion } = state;
  let html = '';
  if (state.shows !== 'nothing') {
    if (repetition) html = writeRepetition(state, repetition);
    else if (inclusion) html = writeInclusion(state, inclusion);
    else html = withTags(state, writeInside(state, done));
  }
  state.closed = true;
  return html;
}

function writeInclusion(state: State, inclusion: Inclusion): string {
  let root: State | undefined;
  try {
    root = enter(state, inclusion);
    return withTags(state, withSelection(state, write(root)));
  } catch (error) {
    // A string has no second try.
    const done = fallBack(state, error, () => {});
    return writeVisited(state, done);
  } finally {
    if (root) leave(root);
  }
}

function writeRepetition(state: State, repetition: Repetition): string {
  try {
    return writeRows(state, repetition);
  } catch (error) {
    // The items and their keys are the model's code too.
    throw blame(error, state);
  }
}

function writeRows(state: State, repetition: Repetition): string {
  const { shape } = state;
  const rows = new Rows(state, repetition);
  let html = '';
  let batch = '';
  // Joining takes a third of the time, piece by piece. So an end tag waits, to go out with the next start tag.
  let end = '';
  for (const item of rows.items) {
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
      row.closed = true;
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
  const isPlain = row.shows === 'element' && row.shape === shape && !row.inclusion && !shape.guarded;
  return isPlain && (!row.settings || row.attributes === shape.attributes);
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
  const { shape, repetition, inclusion } = state;
  // What a `fallback` may replace cannot go out before it is whole.
  const isOnePiece =
    state.content !== undefined || shape.guarded || selectionOf(state) || inclusion?.fallback;
  if (repetition && state.shows === 'rows') {
    try {
      for (const row of new Rows(state, repetition)) {
        yield* fragments(row, false);
        yield undefined;
      }
    } catch (error) {
      throw blame(error, state);
    }
  } else if (isOnePiece || state.shows === 'nothing') {
    yield writeVisited(state, done);
  } else {
    const hasTags = state.shows === 'element';
    if (hasTags) yield startTag(state);
    yield* innerFragments(state, done);
    if (hasTags) yield shape.end;
  }
  state.closed = true;
}

function* innerFragments(state: State, done: boolean): Generator<string | undefined> {
  const { shape, rows, inclusion } = state;
  if (inclusion) {
    const root = enter(state, inclusion);
    try {
      yield* fragments(root, false);
    } finally {
      leave(root);
    }
  } else if (rows) {
    for (const row of rows) yield* fragments(row, done);
  } else {
    yield shape.strings[0];
    for (const child of shape.children) {
      yield* fragments(state.child(child), done);
      yield shape.strings[child.index + 1];
    }
  }
}

function startTag({ shape, attributes }: State): string {
  return attributes === shape.attributes ? shape.start : htmlSyntax.start(shape.tag, attributes);
}

function withTags(state: State, inside: string): string {
  const { shape } = state;
  if (state.shows !== 'element') return inside;
  return startTag(state) + (shape.guarded ? htmlSyntax.content(shape.tag, inside) : inside) + shape.end;
}

/** The content of a state that includes nothing. */
export function writeInside(state: State, done: boolean): string {
  const { content, rows, shape } = state;
  if (typeof content === 'string') return escapeText(content);
  if (typeof content === 'number') return String(content);
  let html = '';
  if (content) html = writePieces(content, around(state));
  else if (rows) for (const row of rows) html += write(row, done);
  else {
    html = shape.strings[0];
    for (const child of shape.children)
      html += write(state.child(child), done) + shape.strings[child.index + 1];
  }
  return withSelection(state, html);
}

export function withSelection(state: State, html: string): string {
  const selection = selectionOf(state);
  if (!selection) return html;
  // Options may be fixed, repeated or raw, so only a parser finds them all.
  const options = parseFragment(html, state.shape.tag);
  markOptions(options, optionsWith(options, selection));
  return writeNode(options);
}
