import { matchAt } from '../../../dom/scanning.ts';
import { trimLines } from '../../../i18n/translator/lines.ts';
import type { MessageKey } from '../../po/catalog.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { Blocks } from '../scan/blocks.ts';
import { Scan } from '../scan/scan.ts';
import { is, wordsOf, type Word } from '../scan/tag-words.ts';

interface Tag {
  /** `%`, `{` or `#`. */
  kind: string;
  text: string;
  start: number;
  end: number;
}

/** As in Django, a tag that does not close on its line is text. */
const OPENING = /\{[%{#]/g;
const CLOSERS: Record<string, string> = { '%': '%}', '{': '}}', '#': '#}' };

export function extract(source: string, context: ExtractorContext): Found[] {
  const scan = new Scan(source, context);
  const blocks = new Blocks(scan, 'if for block with filter autoescape spaceless blocktrans blocktranslate');
  const tags = tagsOf(scan);
  for (const tag of tags) {
    if (tag.kind === '#') {
      scan.comment(tag.text, tag.start);
      continue;
    }
    const words = wordsOf(tag.text, tag.start);
    const name = tag.kind === '%' && !words[0]?.isString ? (words[0]?.text ?? '') : '';
    if (name === 'comment') {
      const last = skipTo(scan, tag, tags, 'endcomment');
      scan.comment(source.slice(tag.end, last.start), tag.start, last.start);
    } else if (name === 'verbatim') skipTo(scan, tag, tags, `end${tag.text}`);
    else if (name === 'trans' || name === 'translate') readTrans(scan, tag, words);
    else if (name === 'blocktrans' || name === 'blocktranslate') readBlock(scan, tag, words, tags);
    else {
      blocks.tag(name, tag.start);
      readCalls(scan, words);
    }
  }
  blocks.end();
  return scan.found;
}

function* tagsOf(scan: Scan): Generator<Tag> {
  const { source } = scan;
  // Each search goes on from the last one, which keeps a line of unclosed tags linear.
  const next: Record<string, number> = {};
  const find = (text: string, from: number): number =>
    next[text] >= from ? next[text] : (next[text] = source.indexOf(text, from) >>> 0);
  for (let match, at = 0; (match = matchAt(OPENING, source, at));) {
    const {
      index: start,
      0: [, kind],
    } = match;
    const close = find(CLOSERS[kind], start + 2);
    const isTag = close < find('\n', start);
    at = isTag ? close + 2 : start + 1;
    if (isTag) yield { kind, text: source.slice(start + 2, close).trim(), start, end: at };
    else if (matchAt(/\{%\s*(block)?trans/y, source, start)) {
      scan.fail('This tag needs its "%}" on the same line. Django takes it for text.', start);
    }
  }
}

function skipTo(scan: Scan, from: Tag, tags: Iterator<Tag>, end: string): Tag {
  for (;;) {
    const tag: Tag = tags.next().value ?? scan.fail(`This tag has no "${end}".`, from.start);
    if (tag.kind === '%' && tag.text === end) return tag;
  }
}

const valueOf = ({ text }: Word): string => text.replace(/\\([\\"'])/g, '$1');
/** Django doubles the percent signs of a template's message before it looks it up. */
const idOf = (text: string): string => text.replaceAll('%', '%%');

/** Adds the message of a tag, unless its context is a variable. */
function addMessage(scan: Scan, tag: Tag, words: Word[], id: string): MessageKey {
  const context = words.find((word, index) => is(words[index - 1], 'context') && !is(word, '='));
  if (!context || context.isString) return scan.add({ id, context: context && valueOf(context) }, tag.start);
  scan.context.warn('The context is a variable, so this message is left out.', scan.lineAt(tag.start));
  return { id };
}

function readTrans(scan: Scan, tag: Tag, words: Word[]): void {
  const [, first] = words;
  if (!first || is(first, '"') || is(first, "'"))
    scan.fail('Expected a closed string, or a variable.', tag.start);
  if (first.isString) addMessage(scan, tag, words, idOf(valueOf(first)));
  readCalls(scan, words);
}

function readBlock(scan: Scan, head: Tag, words: Word[], tags: Iterator<Tag>): void {
  readCalls(scan, words);
  const message = addMessage(scan, head, words, '');
  const name = words[0].text;
  const forms = [''];
  for (let at = head.end; ;) {
    const tag: Tag = tags.next().value ?? scan.fail(`This "${name}" has no "end${name}".`, head.start);
    forms[forms.length - 1] += idOf(scan.source.slice(at, tag.start));
    at = tag.end;
    if (tag.kind === '{') forms[forms.length - 1] += `%(${tag.text})s`;
    else if (/^endblocktrans(late)?$/.test(tag.text)) break;
    else if (tag.text === 'plural' && forms.length === 1) forms.push('');
    else scan.fail(`A "${name}" block holds only text, variables and one "plural".`, tag.start);
  }
  [message.id, message.plural] = words.some((word) => is(word, 'trimmed')) ? forms.map(trimLines) : forms;
}

/** Such as `_("Name")`, as a value or as a filter's argument. */
function readCalls(scan: Scan, words: Word[]): void {
  for (const [index, { text: keyword, isString, offset }] of words.entries()) {
    if (isString || !scan.context.keywords.has(keyword) || !is(words[index + 1], '(')) continue;
    const args: string[] = [];
    for (let at = index + 2; words[at]?.isString; at += 2) {
      args.push(idOf(valueOf(words[at])));
      if (!is(words[at + 1], ',')) break;
    }
    scan.add({ keyword, args }, offset);
  }
}
