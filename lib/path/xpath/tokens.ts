import { fail, type PathSource } from '../program.ts';

// A literal, a number, a name (with its `$` or prefix), an operator of two characters, or any other character.
const TOKEN =
  /"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\$?[a-z_\xc0-\uffff][\w.\xb7-\uffff-]*(:(\*|[a-z_\xc0-\uffff][\w.\xb7-\uffff-]*))?|::|\/\/|\.\.|[!<>]=|[^ \t\r\n]/gi;

export const isName = (token: string): boolean => /^[*a-z_\xc0-\uffff]/i.test(token);
export const isLiteral = (token: string): boolean => /^["']./s.test(token);

/** A cursor over the tokens of an expression. Past the end, each token is `''`. */
export class Tokens {
  readonly #source: PathSource;
  readonly #tokens: RegExpExecArray[];
  #index = 0;

  constructor(source: PathSource) {
    this.#source = source;
    this.#tokens = [...source.text.matchAll(TOKEN)];
  }

  /** Where the next token starts in the text. */
  get at(): number {
    return this.#tokens[this.#index]?.index ?? this.#source.text.length;
  }

  peek(ahead = 0): string {
    return this.#tokens[this.#index + ahead]?.[0] ?? '';
  }

  take(): string {
    return this.#tokens[this.#index++][0];
  }

  accept(token: string): boolean {
    return this.peek() === token && !!++this.#index;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.refuse(token ? `"${token}"` : 'an operator');
  }

  refuse(wanted: string): never {
    const token = this.peek();
    const found = /^["']$/.test(token) ? 'an unclosed quote' : token ? `"${token.slice(0, 40)}"` : 'the end';
    return fail(
      this.#source,
      this.at,
      `Expected ${wanted}, found ${found}. A string is XPath; for CSS, use css().`,
    );
  }
}
