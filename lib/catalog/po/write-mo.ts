import { isTranslated, keyOf, messagesOf, utf8Header, type Catalog, type Message } from './catalog.ts';

const MAGIC = 0x950412de;
const HEAD_SIZE = 28;

/** The bytes of an MO file, in UTF-8. It leaves out what is obsolete, untranslated or, unless asked, fuzzy. */
export function writeMO(catalog: Catalog, { useFuzzy = false }: { useFuzzy?: boolean } = {}): Uint8Array {
  const isUsed = (message: Message): boolean =>
    !message.obsolete && (useFuzzy || !message.flags.includes('fuzzy')) && isTranslated(message);
  const pair = (message: Message): Buffer[] => [
    Buffer.from(message.plural === undefined ? keyOf(message) : `${keyOf(message)}\0${message.plural}`),
    Buffer.from(message.strings.join('\0')),
  ];
  const used = messagesOf(catalog).filter(isUsed);
  // Without a declared charset, readers take the file for ASCII.
  let fields = utf8Header(catalog)?.strings[0] ?? '';
  if (!/^[ \t]*content-type:.*charset=/im.test(fields)) {
    fields =
      `${fields.replace(/^[ \t]*content-type:.*\n?/im, '').trimEnd()}\nContent-Type: text/plain; charset=UTF-8\n`.trimStart();
  }
  // Readers search the ids by halves, so they must be sorted as bytes.
  const pairs = [[Buffer.alloc(0), Buffer.from(fields)], ...used.map(pair)].toSorted(([a], [b]) =>
    Buffer.compare(a, b),
  );

  const texts = [...pairs.map(([id]) => id), ...pairs.map(([, translation]) => translation)];
  let offset = HEAD_SIZE + 8 * texts.length;
  const bytes = new Uint8Array(texts.reduce((size, text) => size + text.length + 1, offset));
  const view = new DataView(bytes.buffer);
  const head = [MAGIC, 0, pairs.length, HEAD_SIZE, HEAD_SIZE + 8 * pairs.length, 0, offset];
  head.forEach((value, index) => view.setUint32(4 * index, value, true));
  texts.forEach((text, index) => {
    view.setUint32(HEAD_SIZE + 8 * index, text.length, true);
    view.setUint32(HEAD_SIZE + 8 * index + 4, offset, true);
    bytes.set(text, offset);
    offset += text.length + 1;
  });
  return bytes;
}
