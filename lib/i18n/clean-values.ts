// Clean HTML as the value of a message. Only once the message is whole is it known where the value stands in it.
import { escapeAnywhere } from '../dom/escape.ts';
import { guardAttribute, holdsCode } from '../dom/guards.ts';
import { impliedNamespace, isForeign, isVoid } from '../dom/html-syntax.ts';
import { FIT, TO_HTML, type Around, type CleanContent } from '../dom/markup.ts';
import type { Tag } from '../dom/tree.ts';

const TAG_OR_COMMENT = /(<!--[^]*?(?:-->|$)|<\/?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?)/i;
const ATTRIBUTE = /([^\s"'/=]+)\s*=\s*("[^"]*"|'[^']*'|\S*)/g;

/** Keeps the clean values of one message. */
export class CleanValues {
  readonly #values: CleanContent[] = [];
  /** No other value can guess it. */
  readonly #mark = `clean${Math.random().toString(36).slice(2)}x`;

  get isEmpty(): boolean {
    return !this.#values.length;
  }

  /** Gives the word that stands for a value until `place`. */
  hold(value: CleanContent): string {
    return `${this.#mark}${this.#values.push(value) - 1}x`;
  }

  /** Between tags a value adapts to the elements around it, and in a tag or a comment it is text. */
  place(html: string, around?: Around): string {
    if (this.isEmpty) return html;
    const marks = RegExp(`${this.#mark}(\\d+)x`, 'g');
    const open = [...(around?.() ?? [])];
    const outside = open.length;
    const pieces = html.split(TAG_OR_COMMENT).map((piece, index) => {
      const fill = (write: (value: CleanContent) => string): string =>
        piece.replace(marks, (_, number) => write(this.#values[number]));
      const parent = open.at(-1);
      const [, slash, spelt = ''] = /^<(\/?)([a-z][^\s/>]*)/i.exec(piece) ?? [];
      const localName = spelt.toLowerCase();
      const inText = parent && (holdsCode(parent) || /^(textarea|title)$/.test(parent.localName));
      if (index % 2 === 0 || (inText && !(slash && localName === parent.localName)))
        return fill((value) => value[FIT](open));

      const tag: Tag = { localName, namespaceURI: impliedNamespace(localName, parent) };
      if (slash) {
        const start = open.findLastIndex((each) => each.localName === localName);
        if (start >= outside) open.length = start;
      } else if (spelt) {
        // This throws for an attribute that holds code.
        for (const [, name, value] of piece.matchAll(ATTRIBUTE))
          if (value.includes(this.#mark)) guardAttribute(tag, name, '');
        if (!isVoid(tag) && !(isForeign(tag) && piece.endsWith('/>'))) open.push(tag);
      }
      return fill((value) => escapeAnywhere(value[TO_HTML]()));
    });
    return pieces.join('');
  }
}
