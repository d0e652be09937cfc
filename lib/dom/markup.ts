import { escapeAnywhere } from './escape.ts';
import type { Tag } from './tree.ts';

/** The method by which trusted content gives its HTML. JSON cannot hold a symbol, so data never has it. */
export const TO_HTML: unique symbol = Symbol.for('treeloom.html');

/** Lists the elements that are open around a place, from the outermost. */
export type Around = () => readonly Tag[];

export interface TrustedContent {
  /** `around` serves the clean HTML that this may hold. */
  [TO_HTML](around?: Around): string;
}

export function isTrusted(value: unknown): value is TrustedContent {
  return typeof (value as TrustedContent | null)?.[TO_HTML] === 'function';
}

/** The method by which clean HTML adapts to its place. Only what a sanitizer gives has it. */
export const FIT: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.fit');

/** HTML from a stranger that a sanitizer has cleaned. It may be an element's content, but never code. */
export interface CleanContent extends TrustedContent {
  /** HTML that closes none of these open elements and stays inside the last, which is the innermost. */
  [FIT](open: readonly Tag[]): string;
}

export function isClean(value: unknown): value is CleanContent {
  return typeof (value as CleanContent | null)?.[FIT] === 'function';
}

/** HTML that is trusted, and so is written as markup where a string would be written as text. */
export class Markup implements TrustedContent {
  readonly #html: string;

  constructor(html: string | Markup = '') {
    this.#html = String(html);
  }

  /** Makes text safe between tags and in a quoted attribute. Markup passes unchanged. */
  static escape(text: unknown): Markup {
    // A copy would be trusted as code.
    if (text instanceof Markup && isClean(text)) return text;
    return new Markup(isTrusted(text) ? text[TO_HTML]() : escapeAnywhere(String(text ?? '')));
  }

  [TO_HTML](): string {
    return this.#html;
  }

  toString(): string {
    return this.#html;
  }

  /** In JSON it is a plain string, and so comes back as text. */
  toJSON(): string {
    return this.#html;
  }
}
