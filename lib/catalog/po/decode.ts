import { isUtf8 } from 'node:buffer';
import { decode, isMostlyUtf8, markedEncoding, NO_DECLARATION, type Source } from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';
import { decodeNamed } from '../charsets.ts';

const DECLARATION = /^[ \t]*(?:msgstr[ \t]*)?"(?:.*\\n)?content-type:[^"\n]*charset=([\w.:-]+)/im;
const LATIN_1 = /^(iso.?8859.15?|(windows-|cp)1252|latin.?1)$/;
const DOUBLE_BYTE = /^(euc|gb|big5|s(hift)?.?jis|(cp|ms|windows-)(9|31j)|uhc|ks)/;

/** The text of a PO file and its encoding. It never guesses, since `update` would write a wrong guess back. */
export function decodePO(source: Source, file: string | undefined): { text: string; charset: string } {
  if (typeof source === 'string' || !source?.byteLength) return { text: decode(source), charset: 'utf-8' };
  const bytes = ArrayBuffer.isView(source)
    ? Buffer.from(source.buffer, source.byteOffset, source.byteLength)
    : Buffer.from(source);
  const ascii = bytes.toString('latin1');
  if (/^(\xde\x12\x04\x95|\x95\x04\x12\xde)/.test(ascii)) {
    throw new CatalogError(
      'invalid-po',
      'This is a compiled MO file. Give the PO file that it was made from.',
      { file },
    );
  }
  const marked = markedEncoding(bytes.subarray(0, 3), NO_DECLARATION);
  if (marked?.startsWith('utf-16')) return { text: decode(source), charset: 'utf-8' };

  const declared = marked ? undefined : DECLARATION.exec(ascii)?.[1].toLowerCase();
  const isLegacy = declared && !/^(charset|utf|(us-)?ascii)/.test(declared);
  const legacy = isLegacy ? decodeNamed(declared, bytes) : undefined;
  if (isLegacy && !legacy) {
    const message = `The charset "${declared}" is unknown. Save the file as UTF-8, and say so in its Content-Type.`;
    throw new CatalogError('unknown-charset', message, { file });
  }
  const charset = isLegacy && !isSavedAsUtf8(bytes, declared) ? declared : 'utf-8';
  const { text, badLine: line } = charset === 'utf-8' ? decodeNamed(charset, bytes)! : legacy!;
  if (line === undefined) return { text, charset };
  const message = `This line is not in the encoding ${charset}. Save the file as UTF-8, or name its charset in the Content-Type header.`;
  throw new CatalogError('wrong-encoding', message, { file, line });
}

/** Editors save as UTF-8 without changing the header. */
function isSavedAsUtf8(bytes: Buffer, declared: string): boolean {
  // Latin-1 never looks like UTF-8 by chance, so such a file with a stray byte is damaged.
  if (LATIN_1.test(declared)) return isMostlyUtf8(bytes);
  // A few Chinese, Japanese or Korean characters may be valid UTF-8, but are then letters of other scripts.
  return isUtf8(bytes) && (!DOUBLE_BYTE.test(declared) || /[\u3000-\ud7ff]{2}/.test(bytes.toString()));
}
