import { RAW_TEXT_ELEMENTS } from './html-syntax.ts';

/** A start tag or an end tag, as it stands in a source. */
export interface ScannedTag {
  start: number;
  end: number;
  /** `/` in an end tag. */
  slash: string;
  /** In lower case. */
  name: string;
  /** All between the name and the `>`. */
  rest: string;
  /** Whether it ends in `/>`, where that counts. */
  closed: boolean;
}

// A tag may also end with the source, so that no match fails and backtracks.
const COMMENT_OR_TAG =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][^\s/>]*)((?:=\s*("[^"]*"|'[^']*')|[^>=]+|=+)*)>?/gi;

/**
 * Finds the tags of a source without building a tree, and passes over comments, scripts and other raw text. With
 * `selfClosing`, as in a template, `<script/>` has no content.
 */
export function* scanTags(text: string, selfClosing?: boolean): Generator<ScannedTag> {
  const tags = new RegExp(COMMENT_OR_TAG);
  for (let match; (match = tags.exec(text));) {
    const [, slash, spelling, rest] = match;
    if (!spelling) continue;
    const name = spelling.toLowerCase();
    const end = tags.lastIndex;
    const closed = !!selfClosing && rest.endsWith('/') && !/=[^\s"'=]*$/.test(rest);
    yield { start: match.index, end, slash, name, rest, closed };
    if (!slash && !closed && (RAW_TEXT_ELEMENTS.has(name) || name === 'title' || name === 'textarea'))
      tags.lastIndex += text.slice(end).search(RegExp(`</${name}[\\s/>]|$`, 'i'));
  }
}
