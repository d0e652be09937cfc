import { TreeloomError } from './errors.ts';

/** Text, or the bytes of a file. */
export type Source = string | ArrayBuffer | ArrayBufferView;
type Bytes = Exclude<Source, string>;

const META_CHARSET = /<!--[^]*?-->|<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/gi;
/** For a file that may be HTML or XML. */
export const MARKUP_ENCODING =
  /(?:^\s*<\?xml[^>]*encoding|<meta\s[^>]*?charset)\s*=\s*["']?\s*([\w:.-]+)|<!--[^]*?-->/gi;
const LONGEST_HEAD = 32_768;
/** For a format that has no way to declare its encoding. */
export const NO_DECLARATION = /$^/g;

/** Decodes by BOM, then by a declared encoding, then as UTF-8 if it is valid, else as windows-1252. */
export function decode(source: Source, declaration: RegExp = META_CHARSET): string {
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  if (source?.byteLength === undefined) {
    throw new TreeloomError('invalid-source', `Expected a string or bytes, not ${source && typeof source}.`);
  }
  const label = markedEncoding(source, declaration);
  try {
    return decodeAs(label ?? 'utf-8', source, !label);
  } catch {
    return decodeAs('latin1', source);
  }
}

/** The encoding of a whole page, whose `<meta>` may follow long comments or styles. A browser starts over when it meets one. */
export const pageEncoding = (bytes: Bytes): string | undefined =>
  markedEncoding(bytes, MARKUP_ENCODING) ?? markedEncoding(bytes, META_CHARSET, LONGEST_HEAD);

/** Like `decode`, but it neither guesses nor replaces a byte: that is an error, with its line. */
export function decodeStrictly(source: Source, file?: string, declaration: RegExp = NO_DECLARATION): string {
  if (typeof source === 'string' || !source?.byteLength) return decode(source);
  const label = markedEncoding(source, declaration) ?? 'utf-8';
  try {
    return decodeAs(label, source, true);
  } catch {
    const message = `This line is not in ${label}. Save the file as UTF-8.`;
    throw new TreeloomError('wrong-encoding', message, { file, line: undecodableLine(label, source) });
  }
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
export function markedEncoding(bytes: Bytes, declaration: RegExp, within: number = 1024): string | undefined {
  const head = decodeAs('latin1', bytes).slice(0, within);
  // Without a BOM, UTF-16 shows by the zero byte in an opening ASCII character.
  if (/^(\xff\xfe|[^\0]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0])/.test(head)) return 'utf-16be';
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  for (const [, label] of head.matchAll(declaration)) {
    try {
      // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
      if (label && !/^(utf-16|ucs|unicode$)/i.test(label)) return new TextDecoder(label).encoding;
    } catch {
      // Like a browser, pass over an encoding that is unknown.
    }
  }
  return undefined;
}

export const undecodableLine = (label: string, bytes: Bytes): number =>
  decodeAs(label, bytes).split('\ufffd', 1)[0].split('\n').length;

export function decodeAs(label: string, bytes: Bytes, fatal?: boolean): string {
  const decoder = new TextDecoder(label, { fatal });
  // `latin1` means windows-1252, but Node 20 reads its bytes 0x80 to 0x9f rightly only when it streams.
  return decoder.decode(bytes as BufferSource, { stream: true }) + decoder.decode();
}
