// PO files quote strings as C does.
import { decodeAs } from '../../dom/decode.ts';

const LETTERS = 'abtnvfr';
/** The code of `\a`; the other letters follow in order. */
const BELL = 7;
/** A byte, and whether another follows that may be of the same character; or any other escape. */
const ESCAPE = /\\(?:([0-7]{1,3}|x[\da-fA-F]{1,2})(?=(\\(?:[0-7]|x[\da-fA-F]))?)|(.))/g;

/** The value of what stands between quotes. An unknown escape stays as it is. */
export function unescape(quoted: string, charset: string): string {
  const bytes: number[] = [];
  return quoted.replace(ESCAPE, (escape, digits?: string, moreFollow?: string, character: string = '') => {
    if (digits) {
      bytes.push(digits[0] === 'x' ? parseInt(digits.slice(1), 16) : parseInt(digits, 8));
      return moreFollow ? '' : decodeAs(charset, new Uint8Array(bytes.splice(0)));
    }
    if (LETTERS.includes(character)) return String.fromCharCode(BELL + LETTERS.indexOf(character));
    return `\\"'?`.includes(character) ? character : escape;
  });
}

export function escape(text: string): string {
  return text.replace(/[\\"\0-\x1f]/g, (character) => {
    const code = character.charCodeAt(0);
    return `\\${code >= 0x20 ? character : (LETTERS[code - BELL] ?? code.toString(8).padStart(3, '0'))}`;
  });
}
