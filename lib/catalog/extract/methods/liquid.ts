import { matchAt, stringEnd } from '../../../dom/scanning.ts';
import { trimLines } from '../../../i18n/translator/lines.ts';
import type { Argument, ExtractorContext, Found } from '../extractor.ts';
import { Blocks } from '../scan/blocks.ts';
import { Scan } from '../scan/scan.ts';
import { is, wordsOf, type Word } from '../scan/tag-words.ts';

const OPENING = /\{[{%]-?/g;
/** An opener and, if that is all there is to it, a name and the closer. */
const IN_TRANSLATE = /(\{[{%]-?)(?:\s*([\p{L}_][\p{L}\p{N}_-]*?)\s*(-?[}%]\}))?/gu;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Where each filter of `registerI18n` has a context and a plural: among its positional arguments, or by name. */
const FILTERS = /* @__PURE__ */ new Map<string, { context?: number; plural?: number | string }>([
  ['t', { context: 0, plural: 'plural' }],
  ['gettext', {}],
  ['ngettext', { plural: 0 }],
  ['pgettext', { context: 0 }],
  ['npgettext', { context: 0, plural: 1 }],
]);

export function extract(source: string, context: ExtractorContext): Found[] {
  const scan: Scan = new Scan(source, context);
  const blocks = new Blocks(scan, 'if unless case for tablerow capture');
  // Jekyll's plugins have a `translate` that is no block.
  const lastEnd = source.lastIndexOf('endtranslate');
  for (let match, at = 0; (match = matchAt(OPENING, source, at));) {
    const { 0: opener, index } = match;
    const isOutput = opener[1] === '{';
    const start = index + opener.length;
    const end = isOutput ? outputEnd(source, start) : source.indexOf('%}', start);
    if (end < 0)
      scan.fail(`This tag has no "${isOutput ? '}}' : '%}'}", or a string in it is never closed.`, index);
    const text = source.slice(start, end).replace(/-$/, '');
    const name = isOutput ? '' : nameOf(text);
    at = end + 2;
    if (name === 'raw' || name === 'comment' || name === 'doc') {
      const last = matchAt(RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, 'g'), source, at);
      if (!last) scan.fail(`This "${name}" has no "end${name}".`, index);
      if (name === 'comment') scan.comment(source.slice(at, last.index), index, last.index);
      at = last.index + last[0].length;
    } else if (name === 'translate' && start < lastEnd) at = readTranslate(scan, text, index, at);
    else if (isOutput) readFilter(scan, wordsOf(text, start));
    else if (name !== 'liquid') readTag(scan, blocks, text, start);
    else readLines(scan, blocks, text.replace('liquid', '      '), start);
  }
  blocks.end();
  return scan.found;
}

const nameOf = (text: string): string => /^(#|\w*)/.exec(text.trimStart())![0];

/** Reads a `{% translate %}` whose body starts at `at`. Returns where the block ends. */
function readTranslate(scan: Scan, head: string, offset: number, at: number): number {
  const forms = [''];
  for (let stripsNext = scan.source[at - 3] === '-'; ;) {
    const match =
      matchAt(IN_TRANSLATE, scan.source, at) ?? scan.fail('This "translate" has no "endtranslate".', offset);
    const [written, opener, name, closer] = match;
    let text = scan.source.slice(at, match.index).replaceAll('%', '%%');
    if (stripsNext) text = text.trimStart();
    forms[forms.length - 1] += opener.endsWith('-') ? text.trimEnd() : text;
    [at, stripsNext] = [match.index + written.length, closer?.[0] === '-'];
    if (name && opener[1] === '{') forms[forms.length - 1] += `%(${name})s`;
    else if (name === 'plural' && forms.length === 1) forms.push('');
    else if (name === 'endtranslate') break;
    else {
      const rule = 'A "translate" block holds only text, plain names and one "plural".';
      scan.fail(`${rule} Name a value first, as in {% translate you: user.name %}.`, match.index);
    }
  }
  const words = wordsOf(head, offset);
  const colon = words.findIndex((word, index) => is(word, ':') && is(words[index - 1], 'context'));
  const [context] = colon < 0 ? [] : argumentsOf(words.slice(colon + 1, colon + 2)).positional;
  const [id, plural] = forms.map(trimLines);
  addMessage(scan, id, context === '' ? undefined : context, plural, offset);
  return at;
}

/** An output may have `}}` in its strings. */
function outputEnd(source: string, start: number): number {
  for (let match, at = start; at >= 0 && (match = matchAt(/["']|\}\}/g, source, at));) {
    if (match[0] === '}}') return match.index;
    at = stringEnd(source, match.index);
  }
  return -1;
}

/** `{% liquid %}` has one tag on each line. */
function readLines(scan: Scan, blocks: Blocks, text: string, start: number): void {
  let inComment = false;
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const name = nameOf(line);
    if (name === 'comment' || name === 'endcomment') inComment = name === 'comment';
    if (inComment || name === 'endcomment')
      scan.comment(/^(end)?comment$/.test(name) ? '' : line, start + index);
    else readTag(scan, blocks, line, start + index);
  }
}

function readTag(scan: Scan, blocks: Blocks, text: string, start: number): void {
  const name = nameOf(text);
  if (name === '#') return scan.comment(text.replace(/^[ \t]*#/gm, ''), start, start + text.length);
  blocks.tag(name, start);
  readFilter(scan, wordsOf(text, start));
}

/** Only the first filter gets a string as it is written. */
function readFilter(scan: Scan, words: Word[]): void {
  const bar = words.findIndex((word) => is(word, '|'));
  const [input, filter] = [words[bar - 1], words[bar + 1]];
  if (!input?.isString || !filter) return;
  const id = valueOf(input);
  const { positional, named } = argumentsOf(is(words[bar + 2], ':') ? words.slice(bar + 3) : []);
  const places = FILTERS.get(filter.text);
  if (!places) {
    if (scan.context.keywords.has(filter.text))
      scan.add({ keyword: filter.text, args: [id, ...positional] }, input.offset);
    return;
  }
  const [context, plural] = [places.context, places.plural].map((place = Infinity) =>
    typeof place === 'string' ? named.get(place) : positional[place],
  );
  addMessage(scan, id, context, plural, input.offset);
}

function addMessage(scan: Scan, id: string, context: Argument, plural: Argument, offset: number): void {
  if (context !== null && plural !== null) scan.add({ id, context, plural }, offset);
  else
    scan.context.warn(
      'The context or plural is a variable, so this message is left out.',
      scan.lineAt(offset),
    );
}

/** An argument that is no string is `null`. */
function argumentsOf(words: Word[]): { positional: Argument[]; named: Map<string, Argument> } {
  const groups: Word[][] = [[]];
  for (const word of words) {
    if (is(word, '|')) break;
    if (is(word, ',')) groups.push([]);
    else groups.at(-1)!.push(word);
  }
  const positional: Argument[] = [];
  const named = new Map<string, Argument>();
  const read = ([word]: Word[]): Argument =>
    word?.isString ? valueOf(word) : is(word, 'nil') ? undefined : null;
  for (const group of groups) {
    if (is(group[1], ':')) named.set(group[0].text, read(group.slice(2)));
    else if (group.length) positional.push(read(group));
  }
  return { positional, named };
}

/** With the escapes of LiquidJS. */
function valueOf({ text }: Word): string {
  return text.replace(/\\(?:u([\da-fA-F]{1,4})|([0-7]{1,3})|([^]))/g, (_, hex, octal, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8)),
  );
}
