import { GUARDED_CONTENT, VOID_ELEMENTS, type Syntax } from '../dom/html-syntax.ts';
import { outputFor, type SerializeOptions } from '../dom/serialize.ts';
import { writeNode } from '../dom/write.ts';
import type { Charset } from './charset.ts';
import { isDeclaration, type StreamEvent } from './events.ts';
import { read, type OpenTag } from './read.ts';

export interface Output extends SerializeOptions {
  charset?: Charset;
}

function prepare(output: Output): { prolog: string; syntax: Syntax } {
  const { prolog, syntax } = outputFor(output);
  return { prolog, syntax: output.charset?.adapt(syntax) ?? syntax };
}

/** Gives what `writeEvents` would for the tree's events, without making them. */
export function writeTree(tree: Node, output: Output): string {
  const { prolog, syntax } = prepare(output);
  return prolog + writeNode(tree, syntax);
}

/** Writes events as they come. Only content that a syntax must see in one piece is held back. */
export function* writeEvents(events: Iterable<StreamEvent>, output: Output): Generator<string> {
  const { prolog, syntax } = prepare(output);
  const held: string[] = [];
  let chunk = prolog;
  let text = '';
  let isFirst = true;
  // A start tag waits for the next event, which tells whether the element is empty.
  let opening: OpenTag | undefined;

  for (const [event, tag] of read(events)) {
    const { kind } = event;
    if (kind === 'text' && !event.text) continue;
    const empty = opening && kind === 'end';
    if (opening) {
      chunk += syntax.start(opening, opening.attributes, empty);
      if (isHeld(opening)) {
        held.push(chunk);
        chunk = '';
      }
      opening = undefined;
    }
    if (kind === 'text') text += event.text;
    // White space can be stripped only from a whole run of text.
    if (text && (kind !== 'text' || !output.stripWhitespace)) {
      chunk += syntax.text(text);
      text = '';
    }

    if (kind === 'start') opening = tag;
    else if (kind === 'end') {
      if (isHeld(tag)) chunk = held.pop() + syntax.content(tag, chunk);
      chunk += syntax.end(tag, empty);
    } else if (kind === 'comment') chunk += syntax.comment(event.text);
    else if (kind === 'cdata') chunk += syntax.cdata?.(event.text) ?? syntax.text(event.text);
    else if (kind === 'doctype') {
      chunk += syntax.doctype({
        name: String(event.name),
        publicId: event.publicId ?? '',
        systemId: event.systemId ?? '',
      });
    } else if (kind === 'instruction') {
      if (!isDeclaration(event)) chunk += syntax.instruction?.(String(event.target), event.text) ?? '';
      else if (isFirst && output.method === 'xml') {
        chunk = `${syntax.instruction!('xml', declaring(event.text, output.charset?.name))}\n${chunk}`;
      }
    }
    isFirst = false;
    if (chunk && !held.length) {
      yield chunk;
      chunk = '';
    }
  }
  chunk += syntax.text(text);
  if (chunk) yield chunk;
}

function isHeld({ localName }: OpenTag): boolean {
  const name = localName.toLowerCase();
  return GUARDED_CONTENT.has(name) || VOID_ELEMENTS.has(name);
}

/** An XML declaration must name the encoding of the output, not that of the source. */
function declaring(declaration: string, encoding = 'utf-8'): string {
  return declaration.replace(
    /(version\s*=\s*\S+)(?:\s+encoding\s*=\s*.(\S+)\S)?/,
    (all, version, old = 'utf-8') =>
      old.toLowerCase() === encoding ? all : `${version} encoding="${encoding}"`,
  );
}
