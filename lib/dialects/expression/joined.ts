// `Markup` that an operator has joined with other values.
import { escapeAnywhere } from '../../dom/escape.ts';
import { isClean, isTrusted, TO_HTML, type TrustedContent } from '../../dom/markup.ts';
import { guardUrls, VALUE_MARK } from '../output/url-guard.ts';

/** Whether this is `Markup`, alone or joined. Other trusted content has no text at hand. */
export const isHTML = (value: unknown): value is TrustedContent =>
  typeof value === 'object' && isTrusted(value) && 'toJSON' in value && !isClean(value);

/** Unlike `Markup` it holds data, so it never counts as code. */
export class JoinedHTML implements TrustedContent {
  readonly #pieces: (string | TrustedContent)[];

  /** The strings are text. */
  constructor(pieces: (string | TrustedContent)[]) {
    this.#pieces = pieces.flatMap((piece) => (piece instanceof JoinedHTML ? piece.#pieces : piece));
  }

  [TO_HTML](): string {
    const write = (piece: string | TrustedContent): string =>
      typeof piece === 'string' ? VALUE_MARK + escapeAnywhere(piece) : piece[TO_HTML]();
    return guardUrls(this.#pieces.map(write).join(''));
  }

  /** For a place where only text can stand, and which escapes it. */
  toString(): string {
    return this.#pieces.join('');
  }

  toJSON(): string {
    return this.toString();
  }
}
