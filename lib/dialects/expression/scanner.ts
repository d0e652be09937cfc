import type { Position } from '../../dom/errors.ts';
import { matchAt } from '../../dom/scanning.ts';
import { fail, type Slice } from '../source.ts';

const TOKEN =
  /u?r?['"]|[\p{ID_Start}_$][\p{ID_Continue}$]*|0[xob][\da-fA-F_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?|\.{3}|[=!]==?|=>|[<>]=|&&|\|\||\?\?|\?\.(?!\d)|(?:\*\*|\/\/|[-+*/%])=?|[^]|$/uy;
const SPACE = /(?:\s|\\\n)*/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|U([\da-fA-F]{8})|([^]))/y;
const PYTHON_ESCAPE = /\\(?:([0-7]{1,3})|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|([^]))/g;
const ESCAPED: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};

export const isName = (token: string): boolean => /^[\p{ID_Start}_$][^'"]*$/u.test(token);

/** Reads the tokens of an expression. Of a string, only the opening quote is a token. */
export class Scanner {
  readonly #slice: Slice;
  #start = 0;
  /** The next token, or `''` at the end. */
  token = '';

  constructor(slice: Slice) {
    this.#slice = slice;
    this.#moveTo(0);
  }

  get pos(): Position {
    return this.#slice.at(this.#start);
  }

  take(): string {
    const { token } = this;
    this.#moveTo(this.#start + token.length);
    return token;
  }

  accept(token: string): boolean {
    return this.token === token && !!this.take();
  }

  expect(token: string): void {
    if (!this.accept(token)) this.expected(`"${token}"`);
  }

  /** Whether a sticky pattern matches the source from the next token on. */
  sees(pattern: RegExp): boolean {
    return !!matchAt(pattern, this.#slice.text, this.#start);
  }

  expected(what: string): never {
    return this.fail(
      `Expected ${what}, not ${this.token ? `"${this.token}"` : 'the end of the expression'}.`,
    );
  }

  fail(message: string, index: number = this.#start): never {
    return fail('invalid-expression', message, this.#slice.at(index));
  }

  /** Reads the characters after the next token up to the first of `ends`, and tells which that was. */
  characters(ends: string[], skip: number = this.token.length, raw?: boolean): [text: string, end: string] {
    const { text } = this.#slice;
    let result = '';
    for (let index = this.#start + skip; index < text.length;) {
      const end = ends.find((each) => text.startsWith(each, index));
      if (end) {
        this.#moveTo(index + end.length);
        return [result, end];
      }
      const escape = matchAt(ESCAPE, text, index);
      result += !escape ? text[index] : raw ? escape[0] : this.#unescape(escape);
      index += escape?.[0].length ?? 1;
    }
    return this.fail(`This string never ends. Add ${ends[0]}.`);
  }

  /** Reads the string that the next token opens. Python keeps the backslash of `\d`, and reads `\33` as octal. */
  string(): [text: string, inPython: string] {
    const { token } = this;
    const start = this.#start;
    const triple = token.at(-1)!.repeat(3);
    const quote = this.#slice.text.startsWith(triple, start + token.length - 1) ? triple : triple[0];
    const skip = token.length - 1 + quote.length;
    const [written] = this.characters([quote], skip, true);
    if (token.includes('r') || !written.includes('\\')) return [written, written];
    this.#start = start;
    const [text] = this.characters([quote], skip);
    return [
      text,
      written.replace(PYTHON_ESCAPE, (all, octal, other) => {
        if (octal) return String.fromCharCode(parseInt(octal, 8));
        if (other === 'a') return '\x07';
        return !other || /[ntrbfv\n\\'"]/.test(other) ? this.#unescape(matchAt(ESCAPE, all, 0)!) : all;
      }),
    ];
  }

  #unescape({ 0: all, 1: x, 2: u, 3: braced, 4: long, 5: other, index }: RegExpExecArray): string {
    if (other && other !== 'x' && other !== 'u') return ESCAPED[other] ?? other;
    const code = parseInt(x ?? u ?? braced ?? long, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : this.fail(`${all} names no character.`, index);
  }

  #moveTo(index: number): void {
    const { text } = this.#slice;
    this.#start = index + matchAt(SPACE, text, index)![0].length;
    this.token = matchAt(TOKEN, text, this.#start)![0];
  }
}

const SKIPPED =
  /\\[^]|('''|"""|`|&quot;)(?:\\[^]|[^\\])*?\1|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/y;

/** The index of the first of `ends` that stands outside strings and brackets, or -1. */
export function endOfCode(text: string, start: number, ends: readonly string[]): number {
  const closers: string[] = [];
  for (let index = start; index < text.length;) {
    const character = text[index];
    const closes = character === closers.at(-1);
    // A bracket that does not fit is left for the parser to explain.
    if (!closes && ')]}'.includes(character)) closers.length = 0;
    if (!closers.length && ends.some((end) => text.startsWith(end, index))) return index;
    if (closes) closers.pop();
    else if ('([{'.includes(character)) closers.push(')]}'['([{'.indexOf(character)]);
    index += matchAt(SKIPPED, text, index)?.[0].length ?? 1;
  }
  return -1;
}
