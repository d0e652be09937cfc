// From events to text.
import { GUARDED_CONTENT, VOID_ELEMENTS, type Syntax } from '../dom/html-syntax.ts';
import { outputFor, type SerializeOptions } from '../dom/serialize.ts';
import { writeNode } from '../dom/write.ts';
import type { Charset } from './charset.ts';
import { isDeclaration, type StreamEvent } from './events.ts';
import { checkEvents, EventReader, readAll, type Consumer, type OpenTag } from './read.ts';
import { prologs, walk } from './walk.ts';

export interface Output extends SerializeOptions {
  charset?: Charset;
  /** A template's option: the output is a part of a document, and so gets no XML declaration. */
  fragment?: boolean;
}

export function writeEvents(events: Iterable<StreamEvent>, output: Output): string {
  const writer = createWriter(output);
  readAll(events, writer.write);
  return writer.finish();
}

/** Writes a tree without making its events, where it can. */
export function writeTree(tree: Node, output: Output): string {
  // Only events join neighbouring texts, such as a filter leaves where it removes an element.
  if (output.stripWhitespace) return writeEvents(walk(tree), output);
  const writer = createWriter(output);
  readAll(prologs.get(tree) ?? [], writer.write);
  return writer.finish() + writeNode(tree, writer.syntax);
}

/** Writes events as they come. Only content that a syntax must see in one piece is held back. */
export function* writeChunks(events: Iterable<StreamEvent>, output: Output): Generator<string> {
  const writer = createWriter(output);
  const reader = new EventReader(writer.write);
  for (const event of checkEvents(events)) {
    reader.read(event);
    const chunk = writer.take();
    if (chunk) yield chunk;
  }
  reader.finish();
  const last = writer.finish();
  if (last) yield last;
}

interface Writer {
  syntax: Syntax;
  write: Consumer;
  /** Hands over the output that can no longer change. */
  take(): string;
  /** Hands over all the rest. */
  finish(): string;
}

function createWriter(output: Output): Writer {
  const { method, charset, stripWhitespace } = output;
  const { prolog, syntax: plain } = outputFor(output);
  const syntax = charset?.adapt(plain) ?? plain;
  /** The open elements whose content is held back, each with the output up to its content. */
  const held: { tag: OpenTag; before: string }[] = [];
  // Where the events bring a declaration, it takes the place of this one.
  const isDeclared = method === 'xml' && charset?.needsDeclaration && !output.fragment;
  let written = isDeclared ? declaration('version="1.0"') + prolog : prolog;
  let text = '';
  let isFirst = true;
  // A start tag waits for the next event, which tells whether the element is empty.
  let opening: OpenTag | undefined;

  function declaration(given: string): string {
    return `${syntax.instruction!('xml', declaring(given, charset?.name))}\n`;
  }

  function open(tag: OpenTag, empty: boolean): void {
    written += syntax.start(tag, tag.attributes, empty);
    opening = undefined;
    if (!isHeld(tag)) return;
    held.push({ tag, before: written });
    written = '';
  }

  function write(event: StreamEvent, tag: OpenTag): void {
    const { kind } = event;
    if (kind === 'text' && !event.text) return;
    const empty = !!opening && kind === 'end';
    if (opening) open(opening, empty);
    if (kind === 'text') text += event.text;
    // White space can be stripped only from a whole run of text.
    if (text && (kind !== 'text' || !stripWhitespace)) {
      written += syntax.text(text);
      text = '';
    }

    if (kind === 'start') opening = tag;
    else if (kind === 'end') {
      if (held.at(-1)?.tag === tag) written = held.pop()!.before + syntax.content(tag, written);
      written += syntax.end(tag, empty);
    } else if (kind === 'comment') written += syntax.comment(event.text);
    else if (kind === 'cdata') written += syntax.cdata?.(event.text) ?? syntax.text(event.text);
    else if (kind === 'doctype') {
      written += syntax.doctype({
        name: String(event.name),
        publicId: event.publicId ?? '',
        systemId: event.systemId ?? '',
      });
    } else if (kind === 'instruction') {
      if (!isDeclaration(event)) written += syntax.instruction?.(String(event.target), event.text) ?? '';
      else if (isFirst && method === 'xml') written = declaration(event.text) + prolog;
    }
    isFirst = false;
  }

  function take(): string {
    // An XML declaration may yet have to go before the prolog.
    if (held.length || isFirst) return '';
    const ready = written;
    written = '';
    return ready;
  }

  return { syntax, write, take, finish: () => written + syntax.text(text) };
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
