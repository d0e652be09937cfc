import jsTokens, { type JSXToken, type Token } from 'js-tokens';
import { LimitError, type Position } from '../dom/errors.ts';

/** The tokens of js-tokens. Its patterns overflow the engine's stack on a token of some millions of characters. */
export function* rawTokens(
  source: string,
  positionAt: (offset: number) => Position,
  jsx: boolean = false,
): Generator<Token | JSXToken> {
  let offset = 0;
  try {
    for (const token of jsx ? jsTokens(source, { jsx }) : jsTokens(source)) {
      yield token;
      offset += token.value.length;
    }
  } catch (cause) {
    const message = 'This string or comment is too long to read. Split it, or move it to a file of its own.';
    throw new LimitError('too-long', message, positionAt(offset), { cause });
  }
}
