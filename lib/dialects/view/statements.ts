// Splits a view into text and the statements in its tags.
import { endOfCode } from '../expression/scanner.ts';
import { cut, fail, trim, type Slice } from '../source.ts';

export interface Piece extends Slice {
  /** Only code has it. Statements in one line of one tag share it. */
  line?: symbol;
}

/** After the colon of these, another statement may follow in the same line. */
const HEAD = /\s*(for|while|if|elif|else|def)\b/y;

export function* piecesOfView(source: Slice, [start, end]: readonly string[]): Generator<Piece> {
  const { text } = source;
  let index = 0;
  for (let at; (at = text.indexOf(start, index)) >= 0; index += end.length) {
    if (at > index) yield cut(source, index, at);
    const unclosed = (): never =>
      fail(
        'unclosed-tag',
        `This "${start}" never ends. Add "${end}", or close the bracket in it.`,
        source.at(at),
      );
    index = at + start.length;
    for (let line = Symbol(); !text.startsWith(end, index);) {
      const stop = endOfCode(text, index, [end, '\n', ';', '#']);
      if (stop < 0) unclosed();
      yield* statementsIn(trim(cut(source, index, stop)), line);
      index = stop;
      if (text.startsWith(end, index)) break;
      if (text[index] !== ';') line = Symbol();
      if (text[index++] !== '#') continue;
      for (; text[index] !== '\n' && !text.startsWith(end, index); index++)
        if (index >= text.length) unclosed();
    }
  }
  if (index < text.length) yield cut(source, index);
}

function* statementsIn(code: Slice, line: symbol): Generator<Piece> {
  let start = 0;
  for (;;) {
    HEAD.lastIndex = start;
    const colon = HEAD.test(code.text) ? endOfHead(code.text, start) : -1;
    const statement = trim(cut(code, start, colon < 0 ? undefined : colon));
    if (statement.text) yield { ...statement, line };
    if (colon < 0) return;
    start = colon + 1;
  }
}

/** The first colon that belongs to no `?`. */
function endOfHead(text: string, start: number): number {
  let questions = 0;
  for (let index = start; (index = endOfCode(text, index, [':', '?'])) >= 0; index++) {
    if (text[index] === ':' && !questions--) return index;
    if (text[index] !== '?') continue;
    if (/^(\?|\.\D)/.test(text.slice(index + 1, index + 3))) index++;
    else questions++;
  }
  return -1;
}
