import {
  decode,
  decodeAs,
  markedEncoding,
  NO_DECLARATION,
  undecodableLine,
  type Source,
} from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';

const DECLARATION = /^[ \t]*(?:msgstr[ \t]*)?"(?:.*\\n)?content-type:[^"\n]*charset=([\w.:-]+)/im;
/** Names that gettext and Python know, and browsers do not. */
export const CODE_PAGES = /* @__PURE__ */ new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['cp874', 'tis-620'],
]);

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
  // Editors save as UTF-8 without changing the header, and text in Latin-1 is never valid UTF-8 by chance.
  const mayBeUtf8 =
    !declared ||
    /^(charset|utf-?(8|16.*)|(us-)?ascii|iso.?8859.15?|(windows-|cp)1252|latin.?1)$/.test(declared);
  const charsets = mayBeUtf8 ? ['utf-8'] : [];
  if (declared && !/^(charset|utf|(us-)?ascii)/.test(declared))
    charsets.push(CODE_PAGES.get(declared) ?? declared);

  for (const charset of charsets) {
    try {
      return { text: decodeAs(charset, bytes, true), charset };
    } catch (error) {
      if (!(error instanceof RangeError)) continue;
      const message = `The charset "${declared}" is unknown. Save the file as UTF-8, and say so in its Content-Type.`;
      throw new CatalogError('unknown-charset', message, { file });
    }
  }
  const charset = charsets.at(-1) ?? 'utf-8';
  const line = undecodableLine(charset, bytes);
  const message = `This line is not in the encoding ${charset}. Save the file as UTF-8, or name its charset in the Content-Type header.`;
  throw new CatalogError('wrong-encoding', message, { file, line });
}
