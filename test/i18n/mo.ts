/** The bytes of an MO file with these pairs. Text is written as UTF-8; bytes are taken as they are. */
export function moFile(pairs, littleEndian = true) {
  const texts = [0, 1].flatMap((side) =>
    pairs.map((pair) => (typeof pair[side] === 'string' ? new TextEncoder().encode(pair[side]) : pair[side])),
  );
  let offset = 28 + 8 * texts.length;
  const bytes = new Uint8Array(texts.reduce((size, text) => size + text.length + 1, offset));
  const words = [0x950412de, 0, pairs.length, 28, 28 + 8 * pairs.length, 0, 0];
  for (const text of texts) {
    words.push(text.length, offset);
    bytes.set(text, offset);
    offset += text.length + 1;
  }
  words.forEach((word, index) => new DataView(bytes.buffer).setUint32(4 * index, word, littleEndian));
  return bytes;
}

export const POLISH = 'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';
