// Reads a markup template's tags as they are written. An HTML parser would move `${…}` out of tables, drop a `<body>`
// that stands in a match rule, and take the `<` of an expression for a tag.
import type { Position } from '../../dom/errors.ts';
import { RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../../dom/html-syntax.ts';
import { checkAttributeCount, checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { matchAt } from '../../dom/scanning.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { AS_WRITTEN, endOfExpression, type Decoding } from '../interpolate.ts';
import { attempt, cut, fail, type Slice } from '../source.ts';
import { endsImplicitly, mayStayOpen } from './optional-tags.ts';
import { IN_ATTRIBUTE, IN_TEXT } from './references.ts';

/** Characters as they stand in the source, and how to read them. */
export interface Written {
  slice: Slice;
  decoding: Decoding;
}

export interface WrittenAttribute extends Written {
  name: string;
  pos: Position;
}

export interface WrittenTag {
  kind: 'tag';
  name: string;
  attributes: WrittenAttribute[];
  children: WrittenNode[];
  pos: Position;
}

export type WrittenNode =
  | WrittenTag
  | ({ kind: 'text' | 'cdata' } & Written)
  | { kind: 'event'; event: StreamEvent };

const MARK = /\$[${]|<(?:\/?[a-z_\xc0-\uffff]|[!?])/gi;
const TAG = /<(\/?)([^\s/<>\0]+)/y;
const ATTRIBUTE =
  /[\s/]*([^\s/<>="'\0]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>"'][^\s>]*?(?=\s|>|(?<=\})\/>))))?/dy;
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE =
  /<!doctype\s+([^\s>[]+)(?:\s+(?:system|public\s+("[^"]*"|'[^']*')))?\s*("[^"]*"|'[^']*')?\s*>/iy;
const isDirective = (name: string): boolean => /^(t|py|xi):/i.test(name);

class TagReader {
  readonly #source: Slice;
  readonly #xml: boolean;
  readonly #root: WrittenNode[] = [];
  /** `mode` tells how the element's content is read: with names in any case, or as text up to that end tag. */
  readonly #open: { tag: WrittenTag; mode: string }[] = [];
  #index = 0;

  constructor(source: Slice, xml: boolean) {
    this.#source = source;
    this.#xml = xml;
  }

  get #mode(): string {
    return this.#open.at(-1)?.mode ?? (this.#xml ? 'foreign' : '');
  }

  read(): WrittenNode[] {
    const { text } = this.#source;
    while (this.#text() < text.length) {
      if (text[this.#index + 1] === '!' || text[this.#index + 1] === '?') this.#declaration();
      else this.#tag();
    }
    const unclosed = this.#open.findLast(({ tag }) => this.#xml || !mayStayOpen(tag.name))?.tag;
    if (unclosed) this.#fail(`<${unclosed.name}> never ends. Add </${unclosed.name}>.`, unclosed.pos);
    return this.#root;
  }

  #fail(message: string, pos: Position = this.#source.at(this.#index)): never {
    return fail('malformed-markup', message, pos);
  }

  #add(node: WrittenNode): void {
    (this.#open.at(-1)?.tag.children ?? this.#root).push(node);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.#source.text, this.#index);
    if (match) this.#index += match[0].length;
    return match;
  }

  /** Reads up to the next tag, and gives its index. */
  #text(): number {
    const { text } = this.#source;
    const mode = this.#mode;
    const marks =
      mode && mode !== 'foreign' ? RegExp(`\\$[\${]|</${mode}[\\s/>]|</?(?:t|py|xi):[a-z]`, 'gi') : MARK;
    let end = this.#index;
    for (let mark; ;) {
      mark = matchAt(marks, text, end);
      end = mark?.index ?? text.length;
      if (mark?.[0][0] !== '$') break;
      end = mark[0] === '$$' ? end + 2 : endOfExpression(this.#source, end);
    }
    const decoding = RAW_TEXT_ELEMENTS.has(mode) ? AS_WRITTEN : IN_TEXT;
    if (end > this.#index) this.#add({ kind: 'text', slice: cut(this.#source, this.#index, end), decoding });
    return (this.#index = end);
  }

  /** What stands between an opener, if that is next, and its closer. */
  #between(opener: string, closer: string): Slice | undefined {
    if (!this.#source.text.startsWith(opener, this.#index)) return undefined;
    const start = this.#index + opener.length;
    const end = this.#source.text.indexOf(closer, start);
    if (end < 0) this.#fail(`This "${opener}" never ends. Add "${closer}".`);
    this.#index = end + closer.length;
    return cut(this.#source, start, end);
  }

  #declaration(): void {
    const pos = this.#source.at(this.#index);
    let inside;
    if ((inside = this.#between('<!--', '-->'))) {
      this.#add({ kind: 'event', event: { kind: 'comment', text: inside.text, pos } });
    } else if ((inside = this.#between('<![CDATA[', ']]>'))) {
      this.#add({ kind: 'cdata', slice: inside, decoding: AS_WRITTEN });
    } else if ((inside = this.#between('<?', '?>'))) {
      const [, target, text] = /^(\S*)\s*([^]*)/.exec(inside.text)!;
      if (target === 'python')
        fail(
          'unknown-directive',
          'A template cannot hold a <?python block. Name values with py:with, or pass them as data.',
          pos,
        );
      this.#add({ kind: 'event', event: { kind: 'instruction', target, text, pos } });
    } else {
      const [, name, publicId = '', systemId = ''] =
        this.#take(DOCTYPE) ??
        this.#fail('Expected a comment, a CDATA section or a doctype without declarations of its own.');
      const ids = { publicId: publicId.slice(1, -1), systemId: systemId.slice(1, -1) };
      this.#add({
        kind: 'event',
        event: { kind: 'doctype', name: this.#xml ? name : name.toLowerCase(), ...ids, pos },
      });
    }
  }

  #tag(): void {
    const pos = this.#source.at(this.#index);
    const [, slash, spelt] = this.#take(TAG) ?? this.#fail('Write "<" in text as "&lt;".');
    const lower = spelt.toLowerCase();
    const keepsCase =
      this.#xml || (!isDirective(lower) && (this.#mode === 'foreign' || /^(svg|math)$/.test(lower)));
    const name = keepsCase && (this.#xml || !/^(svg|math)$/.test(lower)) ? spelt : lower;
    const attributes = slash ? [] : this.#attributes(name, keepsCase);
    const [, closed] =
      this.#take(TAG_END) ??
      this.#fail(`Expected name="value" or ">" in <${slash}${name}>. Check the quotes.`);
    if (slash) return this.#close(name, pos);

    while (!this.#xml && endsImplicitly(this.#open.at(-1)?.tag.name, name, this.#open.at(-2)?.tag.name))
      this.#open.pop();
    const tag: WrittenTag = { kind: 'tag', name, attributes, children: [], pos };
    this.#add(tag);
    if (closed || (!this.#xml && VOID_ELEMENTS.has(name))) return;
    checkDepth(this.#open.push({ tag, mode: this.#modeIn(name, keepsCase) }), MAX_DEPTH, pos);
  }

  #modeIn(name: string, isForeign: boolean): string {
    if (this.#xml || isDirective(name)) return this.#mode;
    if (isForeign) return /^foreignobject$/i.test(name) ? '' : 'foreign';
    return RAW_TEXT_ELEMENTS.has(name) || name === 'title' || name === 'textarea' ? name : '';
  }

  #attributes(tag: string, keepsCase: boolean): WrittenAttribute[] {
    const attributes = new Map<string, WrittenAttribute>();
    for (let match; (match = this.#take(ATTRIBUTE));) {
      const [, [nameStart], double, single, bare] = match.indices! as [number, number][];
      const [start, end] = double ?? single ?? bare ?? [this.#index, this.#index];
      const name = keepsCase ? match[1] : match[1].toLowerCase();
      const pos = this.#source.at(nameStart);
      if (attributes.has(name)) this.#fail(`<${tag}> has "${name}" twice.`, pos);
      if (name.includes('${')) this.#fail('A value cannot name an attribute. Use t:attrs.', pos);
      attributes.set(name, { name, slice: cut(this.#source, start, end), decoding: IN_ATTRIBUTE, pos });
      attempt(pos, () => checkAttributeCount(attributes.size));
    }
    return [...attributes.values()];
  }

  #close(name: string, pos: Position): void {
    if (!this.#xml && VOID_ELEMENTS.has(name)) {
      const last = (this.#open.at(-1)?.tag.children ?? this.#root).at(-1);
      if (last?.kind === 'tag' && last.name === name) return;
      this.#fail(
        `In HTML, <${name}> has no content and no end tag. For XML, start with <?xml version="1.0"?>.`,
        pos,
      );
    }
    for (;;) {
      const { tag } = this.#open.pop() ?? this.#fail(`</${name}> has no start tag.`, pos);
      if (this.#xml ? tag.name === name : tag.name.toLowerCase() === name.toLowerCase()) return;
      if (this.#xml || !mayStayOpen(tag.name)) {
        this.#fail(`Expected </${tag.name}>, open since line ${tag.pos.line}, not </${name}>.`, pos);
      }
    }
  }
}

export const readTags = (source: Slice, xml: boolean): WrittenNode[] => new TagReader(source, xml).read();
