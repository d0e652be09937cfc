// Finds the markup of a source as it was typed, without building a tree: https://html.spec.whatwg.org/#tokenization
import { RAW_TEXT_ELEMENTS, SPACE } from './html-syntax.ts';

/** A tag, a doctype or a comment, as it stands in a source. */
export interface Scanned {
  /** A tag's name in lower case, `!doctype`, or `''` for a comment. */
  name: string;
  start: number;
  end: number;
  isEnd: boolean;
  /** Whether a tag has its `>`. Only the last one of a source can lack it. */
  isFinished: boolean;
  /** All between a tag's name and its `>`. */
  rest: string;
}

export interface ScannedAttribute {
  /** In lower case. */
  name: string;
  /** Without its quotes, and with character references as they were typed. */
  value: string;
  /** Where the value starts in the tag's `rest`. */
  valueStart: number;
}

const NAME = `[^${SPACE}/>][^${SPACE}/>=]*`;
const EQUALS = `[${SPACE}]*=[${SPACE}]*`;
const VALUE = `"[^"]*"?|'[^']*'?|[^${SPACE}>]*`;
/** The bound keeps the pattern's stack small. It is far past the limit on a tag's attributes. */
const ATTRIBUTES = `(?:[${SPACE}/]*${NAME}(?:${EQUALS}(?:${VALUE}))?){0,9999}`;
const TAG = `(/?)([a-z][^${SPACE}/>]*)(${ATTRIBUTES}[${SPACE}/]*)`;
const COMMENT = '!--(?:-?>|[^]*?(?:--!?>|$))';
/** Each part may end with the source, so that no match fails and backtracks. */
const MARKUP = /* @__PURE__ */ RegExp(`<(?:${COMMENT}|(?:${TAG}|(?:(!doctype)|[!?/])[^>]*)(>?))`, 'gi');

/** The first markup from `position` on. It is for the caller to pass over the content of a script. */
export function nextMarkup(html: string, position: number): Scanned | undefined {
  MARKUP.lastIndex = position;
  const match = MARKUP.exec(html);
  if (!match) return undefined;
  const [, slash, spelling, rest = '', doctype = '', bracket] = match;
  return {
    name: (spelling ?? doctype).toLowerCase(),
    start: match.index,
    end: MARKUP.lastIndex,
    isEnd: !!slash,
    isFinished: !!bracket,
    rest,
  };
}

export function attributesIn({ rest }: Scanned): ScannedAttribute[] {
  return Array.from(rest.matchAll(RegExp(`(${NAME})(?:${EQUALS}(${VALUE}))?`, 'g')), (match) => {
    const [whole, name, typed = ''] = match;
    const quotes = /^["']/.test(typed) ? 1 : 0;
    return {
      name: name.toLowerCase(),
      value: typed.slice(quotes, typed.length - quotes),
      valueStart: match.index + whole.length - typed.length + quotes,
    };
  });
}

/** Whether a tag ends in a `/>` that is no part of a value, as it is in `<a href=b/>`. */
export function isSelfClosed(tag: Scanned): boolean {
  if (!tag.rest.endsWith('/')) return false;
  const last = attributesIn(tag).at(-1);
  return !last || last.valueStart + last.value.length < tag.rest.length;
}

/** Where the text ends that a tag such as `<script>` starts, or `html.length` if it never does. Other tags start none. */
export function endOfText(html: string, { name, isEnd, end }: Scanned): number {
  if (isEnd || !(RAW_TEXT_ELEMENTS.has(name) || name === 'title' || name === 'textarea')) return end;
  const closing = RegExp(`</${name}[${SPACE}/>]`, 'gi');
  closing.lastIndex = end;
  return closing.exec(html)?.index ?? html.length;
}

/** After `<!--`, a `<script>` takes the next end tag for itself: https://html.spec.whatwg.org/#script-data-escaped-state */
function endOfScript(html: string, start: number): number {
  const marks = /<!(?=--)|-->|<(\/?)script(?=[\t\n\f\r />])/gi;
  marks.lastIndex = start;
  let state: 'plain' | 'comment' | 'nested' = 'plain';
  for (let mark; (mark = marks.exec(html));) {
    if (mark[0] === '-->') state = 'plain';
    else if (mark[1] === '/') {
      if (state !== 'nested') return mark.index;
      state = 'comment';
    } else if (mark[0] === '<!') {
      if (state === 'plain') state = 'comment';
    } else if (state === 'comment') state = 'nested';
  }
  return html.length;
}

/**
 * The tags and doctypes of a source, outside its comments, scripts and other text. With `selfClosing`, as in a
 * template, `<script/>` has no content.
 */
export function* scanTags(html: string, selfClosing?: boolean): Generator<Scanned> {
  let tag = nextMarkup(html, 0);
  while (tag) {
    if (tag.name) yield tag;
    if (tag.isEnd || (selfClosing && isSelfClosed(tag))) tag = nextMarkup(html, tag.end);
    else if (tag.name === 'plaintext') return;
    else tag = nextMarkup(html, tag.name === 'script' ? endOfScript(html, tag.end) : endOfText(html, tag));
  }
}
