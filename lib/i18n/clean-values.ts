// Clean HTML as the value of a message. Only once the message is whole is it known where the value stands in it.
import { escapeAnywhere } from '../dom/escape.ts';
import { guardAttribute, holdsCode } from '../dom/guards.ts';
import { impliedNamespace, isForeign, isVoid } from '../dom/html-syntax.ts';
import { FIT, TO_HTML, type Around, type CleanContent } from '../dom/markup.ts';
import { attributesIn, isSelfClosed, nextMarkup, type Scanned } from '../dom/scan-tags.ts';
import type { Tag } from '../dom/tree.ts';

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
    const fill = (piece: string, write: (value: CleanContent) => string): string =>
      piece.replace(marks, (_, number) => write(this.#values[number]));
    const asContent = (piece: string): string => fill(piece, (value) => value[FIT](open));

    let placed = '';
    let copied = 0;
    for (let markup = nextMarkup(html, 0); markup; markup = nextMarkup(html, markup.end)) {
      const parent = open.at(-1);
      const isInText = parent && (holdsCode(parent) || ['textarea', 'title'].includes(parent.localName));
      if (isInText && !(markup.isEnd && markup.name === parent.localName)) continue;
      if (markup.name && !markup.isFinished) markup.end = html.length;
      placed += asContent(html.slice(copied, markup.start));
      placed += fill(html.slice(markup.start, markup.end), (value) => escapeAnywhere(value[TO_HTML]()));
      copied = markup.end;
      if (markup.isEnd) {
        const start = open.findLastIndex(({ localName }) => localName === markup.name);
        if (start >= outside) open.length = start;
      } else if (markup.name && markup.name !== '!doctype') this.#enter(markup, open);
    }
    return placed + asContent(html.slice(copied));
  }

  #enter(markup: Scanned, open: Tag[]): void {
    const tag: Tag = { localName: markup.name, namespaceURI: impliedNamespace(markup.name, open.at(-1)) };
    // This throws for an attribute that holds code.
    for (const { name, value } of attributesIn(markup))
      if (value.includes(this.#mark)) guardAttribute(tag, name, '');
    if (!isVoid(tag) && !(isForeign(tag) && isSelfClosed(markup))) open.push(tag);
  }
}
