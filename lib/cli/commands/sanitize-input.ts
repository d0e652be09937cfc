// From the bytes of a file to the source for a policy.
import { decodeNamed } from '../../catalog/charsets.ts';
import {
  decode,
  decodePlainText,
  decodeStrictly,
  isMostlyUtf8,
  MARKUP_ENCODING,
  pageEncoding,
} from '../../dom/decode.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { email, svg } from '../../policies/index.ts';
import type { SanitizerOptions } from '../../sanitizer/index.ts';
import { parseXML } from '../../stream/xml-parser.ts';

const GZIP = [0x1f, 0x8b];
/** Header lines, of which one is MIME's: https://www.rfc-editor.org/rfc/rfc2045#section-3 */
const MIME_HEADER = /^(?:(?:[\w-]+:|From |[ \t]).*\r?\n){0,999}(?:MIME-Version|Content-Type):/i;

// A policy of your own may be a built-in one with changes.
export const isForDrawings = ({ confinement }: SanitizerOptions): boolean => confinement === svg.confinement;

export function sourceOf(bytes: Buffer, file: string, options: SanitizerOptions): string {
  if (GZIP.every((byte, index) => bytes[index] === byte)) {
    throw new TreeloomError('invalid-source', 'This is packed with gzip. Unpack it first.', { file });
  }
  if (isForDrawings(options)) return drawingOf(bytes, file);
  const page = pageOf(bytes, file);
  if (options.confinement === email.confinement && MIME_HEADER.test(page)) {
    throw new TreeloomError(
      'invalid-source',
      'This is an e-mail with its headers. Give only its HTML part.',
      { file },
    );
  }
  return page;
}

/** A stray byte costs one character, as in a browser, but not in silence. */
function pageOf(bytes: Buffer, file: string): string {
  const label = pageEncoding(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : 'latin1');
  const { text, badLine } = decodeNamed(label, bytes)!;
  if (badLine !== undefined) {
    const place = `${file}:${badLine}`;
    console.error(`warning: ${place}: This line is not in ${label}. Each stray byte is written as U+FFFD.`);
  }
  return text;
}

/** A damaged file gets an error with its line, where a parser of HTML would give a part of the drawing. */
function drawingOf(bytes: Buffer, file: string): string {
  const isDeclared = /^\s*<(\?xml|!doctype\s+svg)\s/i.test(decode(bytes.subarray(0, 200)));
  const source = isDeclared ? decodeStrictly(bytes, file, MARKUP_ENCODING) : decodePlainText(bytes, file);
  const mayBeCutShort = /^\s*<svg\s[^>]*xmlns=/.test(source) && !/<\/svg/i.test(source);
  if (isDeclared || mayBeCutShort) parseXML(source.trimStart(), file);
  return source;
}
