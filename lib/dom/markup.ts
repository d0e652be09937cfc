import { escapeAnywhere } from './escape.ts';

/** The method by which trusted content gives its HTML. JSON cannot hold a symbol, so data never has it. */
export const TO_HTML: unique symbol = Symbol.for('treeloom.html');

export interface TrustedContent {
  [TO_HTML](): string;
}

export function isTrusted(value: unknown): value is TrustedContent {
  return typeof (value as TrustedContent | null)?.[TO_HTML] === 'function';
}

/** HTML that is trusted, and so is written as markup where a string would be written as text. */
export class Markup implements TrustedContent {
  readonly #html: string;

  constructor(html: string | Markup = '') {
    this.#html = String(html);
  }

  /** Makes text safe between tags and in a quoted attribute. Markup passes unchanged. */
  static escape(text: unknown): Markup {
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
