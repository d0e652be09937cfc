// The encodings of catalogs and sources, by the names that gettext and Python have for them.
import { createRequire } from 'node:module';
import { decodeAs } from '../dom/decode.ts';

/** Names that browsers do not know. */
const CODE_PAGES = /* @__PURE__ */ new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['cp874', 'tis-620'],
]);

/** Python spells a name in more ways than browsers do: `latin_1`, `utf-8-sig`, `cp932`. */
export function browserName(label: string): string | undefined {
  const name = label
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/-(sig|unix|dos)$/, '');
  return [CODE_PAGES.get(name) ?? name, name.replaceAll('-', ''), label].find((candidate) => {
    try {
      return new TextDecoder(candidate);
    } catch {
      return false;
    }
  });
}

/** The text, and the first line that is not in this encoding, if any. For an unknown encoding it gives nothing. */
export function decodeNamed(
  label: string,
  bytes: Uint8Array,
): { text: string; badLine?: number } | undefined {
  const name = browserName(label);
  const encoding = name && new TextDecoder(name).encoding;
  let text: string;
  // Node's own decoders garble what Windows has added to Korean, and Hong Kong to Big5.
  if (name && encoding !== 'euc-kr' && encoding !== 'big5') {
    try {
      return { text: decodeAs(name, bytes, true) };
    } catch {
      text = decodeAs(name, bytes);
    }
  } else {
    const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
    const known: string = encoding ?? label;
    if (!iconv.encodingExists(known)) return undefined;
    text = iconv.decode(Buffer.from(bytes), known);
  }
  const bad = text.indexOf('\ufffd');
  return bad < 0 ? { text } : { text, badLine: text.slice(0, bad).split('\n').length };
}
