// Every escape written here is valid in JSON and in each of JavaScript's three quotes.
import { textFor } from './arguments.ts';

/** Where the escaped string is going to stand. */
export interface EscapeOptions {
  /** Whether the script will stand in a page, where `<`, `>` and `&` need escapes too. The default is `true`. */
  inlined?: boolean;
}

const SHORT: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// A `$` at the end and a `{` at the start could form `${` with the text around them.
const IN_STRING = /[\0-\x1f"'`\\]|\$(?=\{|$)|^\{/g;
const IN_JSON = /[\x7f-\uffff]/;
const IN_INLINED_JSON = /[<>&\x7f-\uffff]/;

/** The escape for the first character of a text. */
export function unicodeEscape(text: string): string {
  return `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

const escapeCharacter = (character: string): string => SHORT[character] ?? unicodeEscape(character);

/** Text as the inside of a JavaScript or JSON string, in ASCII. It suits `'`, `"` and `` ` `` alike. */
export function escapeString(text: string, { inlined = true }: EscapeOptions = {}): string {
  return escapeJSON(textFor('escapeString', text).replace(IN_STRING, escapeCharacter), inlined);
}

const HEX = /* @__PURE__ */ Uint8Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));
const CHUNK = 4096;
let bytes: Uint8Array | undefined;
let decoder: TextDecoder | undefined;

/** Valid JSON, in ASCII. All that this escapes can only stand inside its strings. */
export function escapeJSON(json: string, inlined: boolean): string {
  const special = inlined ? IN_INLINED_JSON : IN_JSON;
  if (!special.test(json)) return json;
  let escaped = '';
  for (let start = 0; start < json.length; start += CHUNK) {
    const chunk = json.slice(start, start + CHUNK);
    escaped += special.test(chunk) ? escapeChunk(chunk, inlined) : chunk;
  }
  return escaped;
}

/** Outside the Latin script nearly every character is escaped, where `replace` is many times slower than bytes. */
function escapeChunk(chunk: string, inlined: boolean): string {
  const output = (bytes ??= new Uint8Array(6 * CHUNK));
  let length = 0;
  for (let index = 0; index < chunk.length; index++) {
    const code = chunk.charCodeAt(index);
    const isMarkup = code === 0x3c || code === 0x3e || code === 0x26; // <, > and &
    if (code < 0x7f && !(isMarkup && inlined)) output[length++] = code;
    else {
      output[length++] = 0x5c; // backslash
      output[length++] = 0x75; // u
      output[length++] = HEX[code >> 12];
      output[length++] = HEX[(code >> 8) & 15];
      output[length++] = HEX[(code >> 4) & 15];
      output[length++] = HEX[code & 15];
    }
  }
  return (decoder ??= new TextDecoder()).decode(output.subarray(0, length));
}
