import { escapeText } from '../dom/escape.ts';
import { holdsCode, refuseCode } from '../dom/guards.ts';
import { isForeign } from '../dom/html-syntax.ts';
import { FIT, Markup, type CleanContent } from '../dom/markup.ts';
import { tagNamed } from '../dom/parse.ts';
import { HTML_NS, type Tag } from '../dom/tree.ts';
import { clean, writeContent, type Cleaner } from './clean.ts';
import { isPicky, placeIn, takes, type Surroundings } from './fit.ts';
import { ruleName, TABLE_PARTS } from './nesting.ts';
import { forOwnResult } from './policy.ts';

/** In what the serializer has written, a `<` always starts a tag. */
const START_TAG = /<([^\s/>]+)/g;

/** What `toMarkup` gives. */
export class CleanMarkup extends Markup implements CleanContent {
  readonly #cleaner: Cleaner;
  /** The element for which it was cleaned. */
  readonly #context: Tag;
  /** The latest adaptation, since a live view asks again on each update. */
  #fitted?: { key: string; html: string };

  constructor(html: string, cleaner: Cleaner, { localName, namespaceURI }: Tag) {
    super(html);
    this.#cleaner = cleaner;
    this.#context = { localName, namespaceURI };
  }

  [FIT](around: readonly Tag[]): string {
    const html = this.toString();
    // HTML's rules say nothing of the elements of other XML.
    const start = around.findLastIndex((tag) => tag.namespaceURI !== HTML_NS && !isForeign(tag)) + 1;
    const open = around.slice(start).filter(({ localName }) => localName);
    if (!open.length) return html;
    const code = open.find(holdsCode);
    if (code) refuseCode(code);
    const names = open.map(ruleName);
    if (names.includes('textarea') || names.includes('title')) return escapeText(html);

    const key = `${names} ${open.at(-1)!.namespaceURI}`;
    if (this.#fitted?.key !== key) this.#fitted = { key, html: this.#fit(html, placeIn(open)) };
    return this.#fitted.html;
  }

  #fit(html: string, place: Surroundings): string {
    if (!html || this.#surelyFits(html, place)) return html;
    const { policy, judge } = this.#cleaner;
    const again = { policy: forOwnResult(policy), judge };
    const context = isPicky(place) || ruleName(place.parent) === 'template' ? place.parent : tagNamed('div');
    return writeContent(policy, clean(again, html, { context, place, madeFor: this.#context }));
  }

  /** Spares most content a second cleaning: no tag in it could disturb the place, wherever it stood. */
  #surelyFits(html: string, place: Surroundings): boolean {
    if (isPicky(place) || isPicky(placeIn([this.#context])) || this.#context.localName === 'template')
      return false;

    const names = new Set(Array.from(html.matchAll(START_TAG), ([, name]) => name));
    // The parts of a table were cleaned for a place that takes none, so they stand in a table of their own.
    return [...names].every((name) => takes(place, name) || TABLE_PARTS.has(name));
  }
}
