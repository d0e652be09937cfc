const CALL =
  /\b(?:_|n?p?gettext)\s*\(((?:\s*(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*')\s*,?){1,3})/g;
const STRING = /"([^"\\]*(?:\\[^][^"\\]*)*)"|'([^'\\]*(?:\\[^][^'\\]*)*)'/g;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

/**
 * The messages that templates spell out. A function cannot tell `_("<b>Hi</b>")` from `_(comment.title)`,
 * and only the first may be markup, so we note the strings as templates are compiled.
 */
export class Literals {
  readonly #texts = new Set<unknown>();

  /** Gives the source back, as a preprocessor must. */
  collect(source: string): string {
    for (const [, strings] of source.matchAll(CALL)) {
      for (const [, double, single] of strings.matchAll(STRING)) {
        const text = (double ?? single).replace(
          /\\([^])/g,
          (_, character) => ESCAPES[character] ?? character,
        );
        // Other text is the same whether it is escaped or not.
        if (/[&<>"'`\\]/.test(text)) this.#texts.add(text);
      }
    }
    return source;
  }

  has(text: unknown): boolean {
    return this.#texts.has(text);
  }
}
