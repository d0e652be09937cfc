import { CatalogError, type Position } from '../dom/errors.ts';

/** A translation, or its plural forms, by message. A context stands before its message, ended by U+0004. */
export type Messages = Map<string, string | readonly string[]>;

const MAGIC = 0x950412de;

/** The value of one field of a catalog's header. */
export function headerField(header: string, name: string): string | undefined {
  return RegExp(`^${name}:(.*)`, 'im').exec(header)?.[1].trim();
}

/** Reads GNU gettext's binary format. The header is the translation of the empty message. */
export function readMO(source: ArrayBuffer | ArrayBufferView, position: Position): Messages {
  function fail(cause: string): never {
    throw new CatalogError('invalid-mo', `${cause}. Compile it again from its PO file.`, position);
  }

  const { buffer = source, byteOffset, byteLength } = (source ?? {}) as ArrayBufferView;
  const view = byteLength >= 20 && new DataView(buffer as ArrayBuffer, byteOffset, byteLength);
  const littleEndian = view && view.getUint32(0) !== MAGIC;
  const word = (at: number): number => (view as DataView).getUint32(at, littleEndian);
  if (!view || word(0) !== MAGIC) fail('These are not the bytes of an MO file');
  if (word(4) >>> 16 > 1) fail('This MO file has an unknown revision');

  // Strings that overlap could decode to the square of the file's size.
  let allowance = 4 * byteLength;
  function string(entry: number): Uint8Array {
    if (
      entry + 8 > byteLength ||
      word(entry) + word(entry + 4) >= byteLength ||
      (allowance -= word(entry)) < 0
    )
      fail('This MO file is cut short or damaged');
    return new Uint8Array(buffer as ArrayBuffer, (byteOffset ?? 0) + word(entry + 4), word(entry));
  }

  const entries: Uint8Array[][] = [];
  for (let index = 0; index < word(8); index++)
    entries.push([string(word(12) + 8 * index), string(word(16) + 8 * index)]);

  const header = new TextDecoder().decode(entries.find(([id]) => !id.length)?.[1]);
  const charset =
    /charset=(?!charset)([\w.:-]+)/i.exec(headerField(header, 'content-type') ?? '')?.[1] ?? 'utf-8';
  const messages: Messages = new Map();
  try {
    const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    // Node 20 reads windows-1252 rightly only when it streams.
    const forms = (bytes: Uint8Array): string[] =>
      (decoder.decode(bytes, { stream: true }) + decoder.decode()).split('\0');
    for (const [original, translation] of entries) {
      const [id, plural] = forms(original);
      const texts = forms(translation);
      // Node lacks parts of these two encodings, and gives controls or private characters for them.
      if (/kr|big5/.test(decoder.encoding) && /[\x80-\x9f\p{Co}]/u.test(id + texts)) throw new RangeError();
      messages.set(id, plural === undefined ? texts[0] : texts);
    }
  } catch {
    fail(`This MO file cannot be read in its charset, ${charset}`);
  }
  return messages;
}
