import type { Source } from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';
import { stringEnd } from '../../dom/scanning.ts';
import { Catalog, createMessage, keyOf, type Message, type MessageKey } from './catalog.ts';
import { decodePO } from './decode.ts';
import { unescape } from './strings.ts';

const KEYWORD = /^(?:(msgctxt|msgid_plural|msgid)|msgstr\s*(?:\[\s*(\d+)\s*\])?)\s*(?=")/;
const KEY_FIELDS: Record<string, keyof MessageKey> = {
  msgctxt: 'context',
  msgid: 'id',
  msgid_plural: 'plural',
};
/** gettext puts a path with spaces between these two isolates. */
const LOCATION = /\u2068[^\u2068\u2069]*\u2069\S*|\S+/g;

/** Reads a PO or POT file, from text or from bytes in its declared encoding. `file` is the name that errors give. */
export function readPO(source: Source, { file }: { file?: string } = {}): Catalog {
  const { text, charset } = decodePO(source, file);
  const reader = new Reader(file, charset);
  for (const line of text.split(/\r\n?|\n/)) reader.read(line);
  return reader.finish();
}

class Reader {
  readonly #catalog = new Catalog();
  readonly #charset: string;
  readonly #linesByKey = new Map<string, number | undefined>();
  #line = 0;
  #message = blank();
  /** The comment lines of an entry that has no keyword yet. */
  #leading: string[] = [];
  /** Adds to the string that a line of quotes would continue. */
  #append: ((text: string) => void) | undefined;

  constructor(file: string | undefined, charset: string) {
    this.#catalog.file = file;
    this.#charset = charset;
  }

  read(written: string): void {
    this.#line++;
    const line = written.trim();
    if (!line) return;
    const [prefix, obsolete, previous] = /^(?:#(~)?(\|)?\s*)?/.exec(line)!;
    const rest = line.slice(prefix.length);
    const isCode = KEYWORD.test(rest) || (rest[0] === '"' && this.#append);
    if (!prefix || ((obsolete || previous) && isCode)) this.#readCode(rest, !!obsolete, !!previous);
    else this.#readComment(obsolete && rest[0] === '#' ? rest : written.trimStart());
    if (prefix && !this.#message.line) this.#leading.push(line);
  }

  finish(): Catalog {
    this.#endEntry();
    if (this.#message.line)
      this.#fail('This message has no msgstr. The file may be cut short.', this.#message.line);
    if (this.#message.context !== undefined)
      this.#fail('The last msgctxt has no msgid. The file may be cut short.');
    this.#catalog.trailer = this.#leading;
    return this.#catalog;
  }

  #readComment(line: string): void {
    this.#endEntry();
    this.#append = undefined;
    const message = this.#message;
    const text = line.slice(2).trim();
    if (line[1] === ',') message.flags = message.flags.concat(text.split(/\s*,\s*/).filter(Boolean));
    else if (line[1] === '.') message.extractedComments.push(line.slice(2).replace(/^ /, ''));
    else if (line[1] !== ':') message.comments.push(line.slice(1).replace(/^ /, ''));
    else
      for (const [location] of text.matchAll(LOCATION))
        message.locations.push(location.replace(/[\u2068\u2069]/g, ''));
  }

  #readCode(code: string, obsolete: boolean, previous: boolean): void {
    const [keyword = '', name, index] = KEYWORD.exec(code) ?? [];
    if (!keyword && (code[0] !== '"' || !this.#append)) {
      if (/^([<=>])\1{6}/.test(code)) this.#fail('This is a merge conflict. Resolve it first.');
      this.#fail(
        `Expected msgid, msgstr or a comment, and a string in double quotes, but found: ${code.slice(0, 40)}`,
      );
    }
    if (name && (name !== 'msgid_plural' || previous)) this.#endEntry();
    if (name) this.#startKey(KEY_FIELDS[name], previous);
    else if (keyword) this.#startTranslation(index);
    if (name === 'msgid' && !previous) Object.assign(this.#message, { line: this.#line, obsolete });
    this.#append!(this.#unquote(code.slice(keyword.length)));
  }

  #startKey(field: keyof MessageKey, previous: boolean): void {
    const message = this.#message;
    if (!previous) {
      const misplaced = field === 'plural' && (!message.line || message.strings.length > 0);
      if (misplaced) this.#fail('A msgid_plural must follow its msgid.');
      if (field !== 'plural' && message.line)
        this.#fail('This message has no msgstr. Add one.', message.line);
    }
    const key = previous ? (message.previous ??= {}) : message;
    key[field] = '';
    this.#append = (text) => void (key[field] += text);
  }

  #startTranslation(index: string | undefined): void {
    const { line, plural, strings } = this.#message;
    const { length } = strings;
    if (!line || (plural === undefined && length)) this.#fail('This msgstr has no msgid. Add one.');
    if (plural === undefined ? index !== undefined : index !== String(length)) {
      this.#fail(
        plural === undefined ? 'A msgstr with an index needs a msgid_plural.' : `Expected msgstr[${length}].`,
      );
    }
    strings.push('');
    this.#append = (text) => void (strings[length] += text);
  }

  #unquote(code: string): string {
    let text = '';
    for (let rest = code; rest && rest[0] !== '#';) {
      if (rest[0] !== '"') this.#fail('Text follows the string. Write a quote inside it as \\".');
      const end = stringEnd(rest, 0);
      if (end < 0) this.#fail('This string has no closing quote.');
      text += unescape(rest.slice(1, end - 1), this.#charset);
      rest = rest.slice(end).trimStart();
    }
    return text;
  }

  /** Files the entry, if it is whole. */
  #endEntry(): void {
    const message = this.#message;
    if (!message.strings.length) return;
    const key = keyOf(message);
    if (!message.obsolete) {
      if (this.#linesByKey.has(key)) {
        this.#fail(
          `This message stands at line ${this.#linesByKey.get(key)} too. Merge the two.`,
          message.line,
          'duplicate-message',
        );
      }
      this.#linesByKey.set(key, message.line);
    }
    if (key || message.obsolete) this.#catalog.messages.push(message);
    else this.#catalog.header = message;
    this.#message = blank();
    this.#leading = [];
  }

  #fail(message: string, line: number = this.#line, code: string = 'invalid-po'): never {
    throw new CatalogError(code, message, { file: this.#catalog.file, line });
  }
}

const blank = (): Message => createMessage({ id: '', strings: [] });
