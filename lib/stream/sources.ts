import { locating } from '#platform';
import { decode, decodeStrictly, XML_ENCODING, type Source } from '../dom/decode.ts';
import { isTrusted, TO_HTML, type TrustedContent } from '../dom/markup.ts';
import { parse, type ParseOptions } from '../dom/parse.ts';
import { isNode } from '../dom/tree.ts';
import type { StreamEvent } from './events.ts';
import { Origin, Stream, treeOrigin, type Tree } from './stream.ts';
import { places, walk } from './walk.ts';
import { parseXML } from './xml-parser.ts';

/** The options of `HTML` and `XML`. */
export interface SourceOptions {
  /** The source's name, for positions and errors. */
  file?: string;
}

/** A stream of HTML, read as `parse` reads it; or a view of a node, which the stream never changes. */
export function HTML(
  source: Source | Node | TrustedContent,
  options: SourceOptions & ParseOptions = {},
): Stream {
  if (isNode(source)) return new Stream(() => walk(source));
  const html = isTrusted(source) ? source[TO_HTML]() : decode(source);
  const parseAgain = (): Tree => parse(html, options);
  // Parsing now reports bad input now. The first reader gets this tree; parsing again is as fast as copying.
  let spare: Tree | undefined = parseAgain();
  function tree(exposed: boolean): Tree {
    const parsed = spare;
    spare = undefined;
    return exposed && locating ? locating(parseAgain, places, options.file) : (parsed ?? parseAgain());
  }
  return new Stream(treeOrigin(tree));
}

/** A stream of a well-formed XML document. Nothing outside the source is ever read. */
export function XML(source: Source, { file }: SourceOptions = {}): Stream {
  const events = parseXML(decodeStrictly(source, file, XML_ENCODING), file);
  return new Stream(new Origin((exposed) => (exposed ? events.map(copyOf) : events)), { method: 'xml' });
}

const copyOf = (event: StreamEvent): StreamEvent =>
  event.kind === 'start' ? { ...event, attrs: { ...event.attrs } } : { ...event };
