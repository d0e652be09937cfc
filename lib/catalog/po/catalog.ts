import { CatalogError } from '../../dom/errors.ts';

/** What a program asks for. */
export interface MessageKey {
  /** The source text, `msgid`. */
  id: string;
  /** The source text's plural, `msgid_plural`. */
  plural?: string;
  /** Tells apart messages of the same text, `msgctxt`. */
  context?: string;
}

/** One entry of a PO file. */
export interface Message extends MessageKey {
  /** The translation, or one for each plural form. */
  strings: string[];
  /** The translators' own, `# `. */
  comments: string[];
  /** From the source code, `#. `. */
  extractedComments: string[];
  /** Such as `app.js:12`. */
  locations: string[];
  /** Such as `fuzzy`, `#, `. */
  flags: string[];
  /** The source text that a fuzzy translation was made for, `#| `. */
  previous?: Partial<MessageKey>;
  /** No longer in the template, `#~ `. */
  obsolete: boolean;
  /** Where its `msgid` stands in the file that was read. */
  line?: number;
}

export function createMessage(fields: Partial<Message> & MessageKey): Message {
  const strings = fields.plural === undefined ? [''] : ['', ''];
  return {
    strings,
    comments: [],
    extractedComments: [],
    locations: [],
    flags: [],
    obsolete: false,
    ...fields,
  };
}

/** The messages to write. One that a program has added may lack the fields that it has no use for. */
export function messagesOf(catalog: Catalog): Message[] {
  if (Array.isArray(catalog?.messages)) return catalog.messages.map(createMessage);
  throw new CatalogError('invalid-argument', 'Expected a Catalog, as readPO() gives.');
}

/** Two entries with the same key are the same message. MO files spell it this way too. */
export function keyOf({ id, context }: MessageKey): string {
  return context === undefined ? id : `${context}\x04${id}`;
}

/** As in gettext, the first form decides. */
export function isTranslated({ strings }: Message): boolean {
  return Boolean(strings[0]);
}

/** The content of a PO file, in the file's order. */
export class Catalog {
  /** The entry with the empty id, whose translation holds the header fields. */
  header: Message | undefined;
  /** All other entries, the obsolete ones included. */
  messages: Message[] = [];
  /** Comments after the last entry, as whole lines. */
  trailer: string[] = [];
  /** The name that errors give. */
  file: string | undefined;

  /** The value of a header field. Its name may be in any letter case. */
  getHeader(name: string): string | undefined {
    const field = this.#fields().find((line) => isField(line, name));
    return field?.slice(field.indexOf(':') + 1).trim();
  }

  /** Sets a header field, in the place that it has. */
  setHeader(name: string, value: string): void {
    const fields = this.#fields();
    const index = fields.findIndex((line) => isField(line, name));
    fields[index < 0 ? fields.length : index] = `${name}: ${value.replaceAll(/[\r\n]+/g, ' ')}`;
    (this.header ??= createMessage({ id: '' })).strings = [`${fields.join('\n')}\n`];
  }

  #fields(): string[] {
    return this.header?.strings[0].split('\n').filter(Boolean) ?? [];
  }
}

const isField = (line: string, name: string): boolean =>
  line.split(':', 1)[0].trim().toLowerCase() === name.toLowerCase();

/** The header entry for output, which is always in UTF-8. */
export function utf8Header({ header }: Catalog): Message | undefined {
  const declare = (text: string): string =>
    text.replace(/^([ \t]*content-type:.*?charset=)(?!utf-8\b)[^\s;]*/im, '$1UTF-8');
  return header && { ...header, strings: header.strings.map(declare) };
}
