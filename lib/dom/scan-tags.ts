// Finds the markup of a source as it was typed, without building a tree: https://html.spec.whatwg.org/#tokenization
import { RAW_TEXT_ELEMENTS } from './html-syntax.ts';

/** A tag, a doctype or a comment, as it stands in a source. */
export interface Scanned {
  /** A tag's name in lower case, `!doctype`, or `''` for a comment. */
  name: string;
  start: number;
  end: number;
  isEnd: boolean;
  /** Whether a tag has its `>`. Only the last one of a source can lack it. */
  isFinished: boolean;
  /** Whether a tag ends in a `/>` that is no part of a value. */
  isSelfClosed: boolean;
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

const OPENING =
  /<(?:(\/?)([a-z][^\t\n\f\r />]*)|!--(?:-?>|[^]*?(?:--!?>|$))|(!doctype)[^>]*>?|[!?/][^>]*>?)/gi;
/** What parts two attributes, and the next one unless the tag ends there. One match at a time keeps the stack small. */
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:([^>][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)?/y;

function attributeAt(text: string, position: number): RegExpExecArray {
  ATTRIBUTE.lastIndex = position;
  return ATTRIBUTE.exec(text)!;
}

/** The first markup from `position` on. It is for the caller to pass over the content of a script. */
export function nextMarkup(html: string, position: number): Scanned | undefined {
  OPENING.lastIndex = position;
  const opening = OPENING.exec(html);
  if (!opening) return undefined;
  const { index: start, 1: slash, 2: spelling, 3: doctype = '' } = opening;
  const afterName = OPENING.lastIndex;
  if (!spelling) {
    const name = doctype.toLowerCase();
    return { name, start, end: afterName, isEnd: false, isFinished: true, isSelfClosed: false, rest: '' };
  }

  let attribute = attributeAt(html, afterName);
  while (attribute[1]) attribute = attributeAt(html, ATTRIBUTE.lastIndex);
  const bracket = ATTRIBUTE.lastIndex;
  const isFinished = bracket < html.length;
  return {
    name: spelling.toLowerCase(),
    start,
    end: isFinished ? bracket + 1 : bracket,
    isEnd: slash === '/',
    isFinished,
    isSelfClosed: attribute[0].endsWith('/'),
    rest: html.slice(afterName, bracket),
  };
}

export function attributesIn({ rest }: Scanned): ScannedAttribute[] {
  const attributes: ScannedAttribute[] = [];
  for (let match = attributeAt(rest, 0); match[1]; match = attributeAt(rest, ATTRIBUTE.lastIndex)) {
    const { 1: name, 2: typed = '' } = match;
    const quotes = /^["']/.test(typed) ? 1 : 0;
    attributes.push({
      name: name.toLowerCase(),
      value: typed.slice(quotes, typed.length - quotes),
      valueStart: ATTRIBUTE.lastIndex - typed.length + quotes,
    });
  }
  return attributes;
}

/** Where the text ends that a tag such as `<script>` starts, or `html.length` if it never does. Other tags start none. */
export function endOfText(html: string, { name, isEnd, end }: Scanned): number {
  if (isEnd || !(RAW_TEXT_ELEMENTS.has(name) || name === 'title' || name === 'textarea')) return end;
  if (name === 'script') return endOfScript(html, end);
  const closing = RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi');
  closing.lastIndex = end;
  return (name !== 'plaintext' && closing.exec(html)?.index) || html.length;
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
    tag = nextMarkup(html, selfClosing && tag.isSelfClosed ? tag.end : endOfText(html, tag));
  }
}
