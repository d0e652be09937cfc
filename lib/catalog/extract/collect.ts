import { hasBraceFields } from '../check/placeholders.ts';
import { createMessage, keyOf, type Message, type MessageKey } from '../po/catalog.ts';
import type { Found } from './extractor.ts';
import { messageOf } from './keywords.ts';
import type { ExtractOptions } from './options.ts';
import type { SourceFile } from './sources.ts';

/** Without the flag that is a space, so that `30% off` has no placeholder. */
const PERCENT = /%%|(%(?:\(\w+\))?[-#0+]?(?:\*|[1-9]\d*)?(?:\.(?:\*|\d+))?[hlL]?[diouxXeEfFgGcrs])/g;

interface Entry extends MessageKey {
  places: { file: string; line?: number }[];
  comments: Set<string>;
}

/** Gathers finds into messages, one for each id and context. */
export class Collector {
  readonly warnings: string[] = [];
  readonly #entries = new Map<string, Entry>();
  readonly #options: ExtractOptions;

  constructor(options: ExtractOptions) {
    this.#options = options;
  }

  warn(text: string, file: string, line?: number): void {
    this.warnings.push(`${line ? `${file}:${line}` : file}: ${text}`);
  }

  add(find: Found, { file, keywords, commentTags }: SourceFile): void {
    const { line, comments = [] } = find;
    const key = 'keyword' in find ? messageOf(find, keywords) : find;
    if (key === null)
      this.warn('A part of this message is not a fixed string, so it is left out.', file, line);
    if (!key) return;
    const { id, plural, context } = key;
    if (typeof id !== 'string') throw new TypeError('one of its results has neither an id nor a keyword');
    if (!id) return this.warn('The empty message is left out: gettext keeps its header there.', file, line);

    let entry = this.#entries.get(keyOf(key));
    if (!entry) this.#entries.set(keyOf(key), (entry = { id, context, places: [], comments: new Set() }));
    entry.plural ??= plural;
    if (plural !== undefined && plural !== entry.plural) {
      this.warn(`"${id}" has the plural "${entry.plural}" elsewhere, which is kept.`, file, line);
    }
    entry.places.push({ file, line });
    const comment = comments
      .map((text) => this.#withoutTag(text, commentTags))
      .join('\n')
      .trim();
    if (comment) entry.comments.add(comment);
  }

  messages(): Message[] {
    const { sortOutput, sortByFile, addLocation = 'full' } = this.#options;
    const entries = [...this.#entries.values()];
    if (sortOutput) entries.sort((a, b) => compare(a.id, b.id) || compare(a.context, b.context));
    if (sortByFile) {
      for (const { places } of entries) places.sort(comparePlaces);
      entries.sort((a, b) => comparePlaces(a.places[0], b.places[0]));
    }
    return entries.map(({ id, plural, context, places, comments }) => {
      const locations = places.map(({ file, line }) =>
        line && addLocation === 'full' ? `${file}:${line}` : file,
      );
      return createMessage({
        id,
        plural,
        context,
        locations: addLocation === 'never' ? [] : [...new Set(locations)],
        extractedComments: [...comments].flatMap((comment) => comment.split('\n')),
        flags: flagsOf([id, plural ?? '']),
      });
    });
  }

  #withoutTag(comment: string, commentTags: string[]): string {
    const tag = this.#options.stripCommentTags && commentTags.find((each) => comment.startsWith(each));
    return tag ? comment.slice(tag.length).replace(/^:?\s*/, '') : comment;
  }
}

function flagsOf(texts: string[]): string[] {
  const hasPercent = texts.some((text) => [...text.matchAll(PERCENT)].some((match) => match[1]));
  return [
    ...(texts.some(hasBraceFields) ? ['python-brace-format'] : []),
    ...(hasPercent ? ['python-format'] : []),
  ];
}

const compare = (a = '', b = ''): number => Number(a > b) - Number(a < b);

const comparePlaces = (a: Entry['places'][0], b: Entry['places'][0]): number =>
  compare(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0);
