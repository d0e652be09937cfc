// `TextEncoder` knows only UTF-8. The other encodings come from reading `TextDecoder` backwards.
import { TreeloomError } from '../dom/errors.ts';
import { qualifiedName, type Syntax } from '../dom/html-syntax.ts';
import { metaCharsets, redeclare } from '../dom/meta-charset.ts';
import { scanTags } from '../dom/scan-tags.ts';
import type { Method } from '../dom/serialize.ts';

/** The encoding of one output. */
export interface Charset {
  name: string;
  /** Whether a reader that takes the bytes for UTF-8, or goes by their BOM, would be wrong. */
  needsDeclaration: boolean;
  /** Makes a syntax write missing characters another way where a reference would not be read. */
  adapt(syntax: Syntax): Syntax;
  encode(chunk: string): Uint8Array<ArrayBuffer>;
}

const CDATA_SECTION = /(<!\[CDATA\[[^]*?(?:]]>|$))/;

const tables = /* @__PURE__ */ new Map<string, Map<string, number[]>>();
const hex = (unit: number): string => unit.toString(16).padStart(4, '0');

/** Markup that passes through `encode` is made to declare this encoding in its `<meta>`. */
export function charsetFor(label: string, method: Method = 'html'): Charset {
  const charset = plainCharset(label, method);
  if (method === 'text') return charset;
  let lacksMeta = charset.needsDeclaration && method !== 'xml';

  function declare(chunk: string): string {
    if (lacksMeta) {
      // Only at the end of the head is it known that a stream's page has none.
      const end = endOfHead(chunk);
      const isDeclared = !metaCharsets(chunk.slice(0, end)).next().done;
      lacksMeta = !isDeclared && end === undefined;
      const meta = `<meta charset="${charset.name}"${method === 'xhtml' ? ' /' : ''}>`;
      if (!isDeclared && end !== undefined) chunk = chunk.slice(0, end) + meta + chunk.slice(end);
    }
    return redeclare(chunk, charset.name);
  }

  // What a CDATA section holds is text.
  const parts = (chunk: string): string[] => (method === 'xml' ? chunk.split(CDATA_SECTION) : [chunk]);
  const declared = (chunk: string): string =>
    parts(chunk)
      .map((part, index) => (index % 2 ? part : declare(part)))
      .join('');
  return { ...charset, encode: (chunk) => charset.encode(declared(chunk)) };
}

function endOfHead(html: string): number | undefined {
  for (const { start, isEnd, name } of scanTags(html)) if (name === (isEnd ? 'head' : 'body')) return start;
  return undefined;
}

function plainCharset(label: string, method: Method): Charset {
  const name = String(label).trim().toLowerCase();
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(name);
  } catch {
    throw new TreeloomError('invalid-option', `There is no encoding "${label}". Try "utf-8".`);
  }
  const { encoding } = decoder;
  if (encoding.startsWith('utf')) return unicode(encoding);
  if (!tables.has(name)) tables.set(name, tableOf(decoder, name));
  const table = tables.get(name)!;

  const replacing = (text: string, by: (character: string) => string): string =>
    text.replace(/[^\0-\x7f]/gu, (character) => (table.has(character) ? character : by(character)));
  const reference = (character: string): string => `&#${character.codePointAt(0)};`;
  const refuse = (character: string): never => {
    const message = `${name} has no "${character}", and no reference can stand in a name or in plain text. Use utf-8.`;
    throw new TreeloomError('unencodable', message);
  };
  const escapes: Record<string, (character: string) => string> = {
    script: (character) => character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0))}`),
    style: (character) => `\\${hex(character.codePointAt(0)!)} `,
  };

  return {
    name,
    needsDeclaration: table.size > 0,
    adapt: (syntax) => ({
      ...syntax,
      start(tag, attributes, empty) {
        if (method !== 'text') replacing(qualifiedName(tag) + attributes.map(([key]) => key), refuse);
        return syntax.start(tag, attributes, empty);
      },
      content(tag, written) {
        const language = tag.localName.toLowerCase();
        if (method === 'html' && (language === 'script' || language === 'style')) {
          // A backslash before the character would undo its escape.
          written = written.replace(/\\?([^\0-\x7f])|\\\\/gu, (all, character) =>
            !character || table.has(character) ? all : escapes[language](character),
          );
        }
        return syntax.content(tag, written);
      },
      cdata:
        syntax.cdata &&
        ((data) => (replacing(data, reference) === data ? syntax.cdata!(data) : syntax.text(data))),
    }),
    encode(chunk) {
      const bytes: number[] = [];
      for (const character of replacing(chunk, method === 'text' ? refuse : reference)) {
        if (character < '\x80') bytes.push(character.charCodeAt(0));
        else bytes.push(...table.get(character)!);
      }
      return new Uint8Array(bytes);
    },
  };
}

function unicode(encoding: string): Charset {
  let mark = '\ufeff';
  return {
    name: encoding.slice(0, 6),
    needsDeclaration: false,
    adapt: (syntax) => syntax,
    encode(chunk) {
      if (encoding === 'utf-8') return new TextEncoder().encode(chunk);
      const text = mark + chunk;
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let index = 0; index < text.length; index++)
        view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
      mark = '';
      return new Uint8Array(view.buffer);
    },
  };
}

/** The bytes of each character past ASCII, for encodings of one or two bytes. */
function tableOf(decoder: TextDecoder, label: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  function add(...bytes: number[]): boolean {
    // Streaming, as in `decode`, for Node 20's sake.
    const text = decoder.decode(new Uint8Array(bytes), { stream: true }) + decoder.decode();
    const isCharacter = /^[^\ufffd]$/u.test(text);
    if (isCharacter && !table.has(text)) table.set(text, bytes);
    return isCharacter;
  }
  // Browsers read ASCII and some ISO encodings as the larger ones of Windows, but other programs do not.
  const isSubset = decoder.encoding.startsWith('windows') && !/125|874/.test(label);
  for (let first = /ascii|ansi/.test(label) ? 0x100 : isSubset ? 0xa0 : 0x80; first < 0x100; first++) {
    if (!add(first)) for (let second = 0x40; second < 0xff; second++) add(first, second);
  }
  return table;
}
