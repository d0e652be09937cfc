import {
  decode,
  decodeStrictly,
  isMostlyUtf8,
  markedEncoding,
  MARKUP_ENCODING,
  type Source,
} from '../dom/decode.ts';

/**
 * The text of an HTML template or a view. Where the file names its encoding, a stray byte spoils one character, and
 * gets a warning. In other UTF-8 it is an error: to fall back on windows-1252 would garble every accent.
 */
export function decodeTemplate(source: Source, file: string): string {
  const text = decode(source, MARKUP_ENCODING);
  if (typeof source === 'string') return text;
  try {
    decodeStrictly(source, file, MARKUP_ENCODING);
  } catch (error) {
    if (markedEncoding(source, MARKUP_ENCODING)) console.warn((error as Error).message);
    else if (isMostlyUtf8(source)) throw error;
  }
  return text;
}
