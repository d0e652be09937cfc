import jsTokens, { type JSXToken, type Token } from 'js-tokens';
import { LimitError, type Position } from '../dom/errors.ts';

export type RawToken = Token | JSXToken;

/** The tokens of js-tokens. Its patterns overflow the engine's stack on a token of some millions of characters. */
export function* rawTokens(
  source: string,
  positionAt: (offset: number) => Position,
  jsx: boolean = false,
): Generator<RawToken> {
  let offset = 0;
  try {
    for (const token of jsx ? jsTokens(source, { jsx }) : jsTokens(source)) {
      yield token;
      offset += token.value.length;
    }
  } catch (cause) {
    // Firefox has an error of its own for a full stack.
    if (!/^(Range|Internal)Error$/.test((cause as Error).name)) throw cause;
    const message = 'This string or comment is too long to read. Split it, or move it to a file of its own.';
    throw new LimitError('too-long', message, positionAt(offset), { cause });
  }
}
