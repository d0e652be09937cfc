import { TreeloomError } from './errors.ts';
import { encodingOf, metaCharsets, redeclare } from './meta-charset.ts';
import { scanTags } from './scan-tags.ts';

/** Text, or the bytes of a file. */
export type Source = string | ArrayBuffer | ArrayBufferView;
type Bytes = Exclude<Source, string>;

/** Finds the label of the encoding that a file declares. It is given the file with one character for each byte. */
type Declaration = (text: string) => string | undefined;

const inMeta: Declaration = (text) => metaCharsets(text).next().value?.[0];
export const XML_ENCODING: Declaration = (text) =>
  /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']?([\w:.-]+)/.exec(text)?.[1];
const HTML_ENCODING: Declaration = (text) => inMeta(text) ?? XML_ENCODING(text);
/** For a file that may be HTML or XML. */
export const MARKUP_ENCODING: Declaration = (text) => XML_ENCODING(text) ?? inMeta(text);
/** For a format that has no way to declare its encoding. */
export const NO_DECLARATION: Declaration = () => undefined;

/**
 * Decodes by BOM, then by a declared encoding, then as UTF-8 if it is valid, else as windows-1252. A page then declares
 * UTF-8, in which a string is saved and sent.
 */
export function decode(source: Source, declaration: Declaration = HTML_ENCODING): string {
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  if (source?.byteLength === undefined) {
    throw new TreeloomError('invalid-source', `Expected a string or bytes, not ${source && typeof source}.`);
  }
  const label = markedEncoding(source, declaration);
  let text;
  try {
    text = decodeAs(label ?? 'utf-8', source, !label);
  } catch {
    text = decodeAs('latin1', source);
  }
  return declaration === NO_DECLARATION ? text : redeclare(text, 'utf-8');
}

/** The encoding that a page shows by its first bytes, or declares. */
export const pageEncoding = (bytes: Bytes): string | undefined => markedEncoding(bytes, MARKUP_ENCODING);

/** Like `decode`, but it neither guesses nor replaces a byte: that is an error, with its line. */
export function decodeStrictly(
  source: Source,
  file?: string,
  declaration: Declaration = NO_DECLARATION,
): string {
  if (typeof source === 'string' || !source?.byteLength) return decode(source);
  const label = markedEncoding(source, declaration) ?? 'utf-8';
  try {
    const text = decodeAs(label, source, true);
    // In other XML, a `<meta>` is data.
    const isPage = declaration !== NO_DECLARATION && rootName(text) === 'html';
    return isPage ? redeclare(text, 'utf-8') : text;
  } catch {
    const message = `This line is not in ${label}. Save the file as UTF-8.`;
    throw new TreeloomError('wrong-encoding', message, { file, line: undecodableLine(label, source) });
  }
}

function rootName(markup: string): string | undefined {
  for (const { name } of scanTags(markup)) if (name !== '!doctype') return name;
  return undefined;
}

/** For plain text, which may be in windows-1252. One that is mostly UTF-8 is damaged, and a guess would garble it. */
export function decodePlainText(source: Source, file?: string): string {
  const text = decode(source, NO_DECLARATION);
  return typeof source !== 'string' && isMostlyUtf8(source) ? decodeStrictly(source, file) : text;
}

export function isMostlyUtf8(bytes: Bytes): boolean {
  const text = decodeAs('utf-8', bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\x80-\ufffc]/g) >= count(/\ufffd/g);
}

/** The encoding that a file shows by its first bytes, or declares. */
export function markedEncoding(bytes: Bytes, declaration: Declaration): string | undefined {
  const text = decodeAs('latin1', bytes);
  // Without a BOM, UTF-16 shows by the zero byte in an opening ASCII character.
  if (/^(\xff\xfe|[^\0]\0)/.test(text)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0])/.test(text)) return 'utf-16be';
  if (text.startsWith('\xef\xbb\xbf')) return 'utf-8';
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return encodingOf(declaration(text) ?? '')?.replace(/^utf-16.*/, 'utf-8');
}

const undecodableLine = (label: string, bytes: Bytes): number =>
  decodeAs(label, bytes).split('\ufffd', 1)[0].split('\n').length;

export function decodeAs(label: string, bytes: Bytes, fatal?: boolean): string {
  // GBK is read as GB18030, which Node's own decoder does not do: https://encoding.spec.whatwg.org/#gbk-decoder
  const decoder = new TextDecoder(encodingOf(label) === 'gbk' ? 'gb18030' : label, { fatal });
  // `latin1` means windows-1252, but Node 20 reads its bytes 0x80 to 0x9f rightly only when it streams.
  return decoder.decode(bytes as BufferSource, { stream: true }) + decoder.decode();
}
