/** A message that is translated each time it is turned into a string. */
export class LazyString implements Iterable<string> {
  readonly #translate: () => string;

  constructor(translate: () => string) {
    this.#translate = translate;
  }

  toString(): string {
    return this.#translate();
  }

  toJSON(): string {
    return this.#translate();
  }

  /** Yields the whole text, which makes it content for templates and the tag builder. */
  *[Symbol.iterator](): Generator<string> {
    yield this.#translate();
  }
}
