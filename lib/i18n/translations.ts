import { CatalogError, TreeloomError, type Position } from '../dom/errors.ts';
import { localeTag } from './locale.ts';
import { headerField, readMO, type Messages } from './mo.ts';
import { fillPlaceholders, type Values } from './placeholders.ts';
import { pluralRule, sourceForm, type PluralRule } from './plural-forms.ts';

/** What a new `Translations` holds. */
export interface TranslationsOptions {
  /** Such as `de` or `pt_BR`. */
  locale?: string;
  /** The default is `messages`. */
  domain?: string;
  /** The `Plural-Forms` header. The default is that of English. */
  pluralForms?: string;
  /** A translation, or its plural forms, by message. A context stands before its message, ended by U+0004. */
  messages?: Readonly<Record<string, string | readonly string[]>>;
  /** The name that errors give. */
  file?: string;
}

/** The stored form of `Translations`. */
export interface TranslationsJSON extends Omit<TranslationsOptions, 'file'> {
  version: 1;
  /** Merged catalogs, which win over `messages`; the last wins over all. */
  merged?: TranslationsJSON[];
  /** Those of `addFallback`, in their order. */
  fallbacks?: TranslationsJSON[];
  /** Those of `add`. */
  domains?: TranslationsJSON[];
}

/** The messages of one file. Each keeps its own rule, as two files of one language may order their forms differently. */
interface Layer {
  pluralForms: string | undefined;
  rule: PluralRule;
  messages: Messages;
  revision?: number;
}

/** The key of a number that grows whenever a lookup may give something new. */
export const REVISION: unique symbol = Symbol.for('treeloom.revision');
/** The key of the method by which a hot update puts a file's new messages in the place of its old ones. */
export const RELOAD: unique symbol = Symbol.for('treeloom.reload');

/** How plain messages become a catalog, for errors. */
export const USAGE = "new Translations({ messages: { Yes: 'Ja' } })";

/** Whether messages stand in place of the options, or in a list or a `Map`, where none would be found. */
function hasMisplacedMessages(options: TranslationsOptions): boolean {
  const names = Object.keys(options);
  if (options.messages === undefined)
    return (
      names.length > 0 && !names.some((name) => /^(locale|domain|pluralForms|messages|file)$/.test(name))
    );
  const { length, size } = Object(options.messages);
  return !options.messages || (Symbol.iterator in Object(options.messages) && (length ?? size) !== 0);
}

let clock = 0;

/** The translations of one locale. What it lacks comes from its fallbacks, and then from the source text. */
export class Translations {
  /** The BCP 47 tag, where the catalog or the options name a locale. */
  readonly locale: string | undefined;
  /** The name under which `add` files it. */
  readonly domain: string;
  /** The last one wins. */
  #layers: Layer[];
  #fallbacks: Translations[] = [];
  #domains = new Map<string, Translations>();
  #revision = 0;

  constructor(options: TranslationsOptions = {}) {
    const { locale, domain = 'messages', pluralForms, messages, file } = options;
    if (hasMisplacedMessages(options)) refuse(`Give the messages as a plain object: ${USAGE}.`, { file });
    if (pluralForms && typeof pluralForms !== 'string')
      refuse('Give pluralForms as a header, like "nplurals=2; plural=n != 1;".', { file });
    const entries = Object.entries(messages ?? {});
    const [bad] = entries.find(([, texts]) => [texts].flat().some((text) => typeof text !== 'string')) ?? [];
    if (bad !== undefined) refuse(`The translation of "${bad}" is not text.`, { file });
    this.locale = localeTag(locale);
    this.domain = domain;
    this.#layers = [{ pluralForms, rule: pluralRule(pluralForms, { file }), messages: new Map(entries) }];
  }

  /** Reads an MO file, in either byte order and in the charset that it declares. */
  static fromMO(
    bytes: ArrayBuffer | ArrayBufferView,
    { locale, domain, file }: Pick<TranslationsOptions, 'locale' | 'domain' | 'file'> = {},
  ): Translations {
    const messages = readMO(bytes, { file });
    const header = String(messages.get(''));
    messages.delete('');
    locale ??= headerField(header, 'language');
    const translations = new Translations({
      locale,
      domain,
      file,
      pluralForms: headerField(header, 'plural-forms'),
    });
    translations.#layers[0].messages = messages;
    return translations;
  }

  /** Reads what `toJSON` gave, as an object or as text. */
  static fromJSON(json: TranslationsJSON | string | object, { file }: { file?: string } = {}): Translations {
    function read(data: TranslationsJSON): Translations {
      if (data?.version === undefined)
        refuse(
          `This JSON does not come from "treeloom compile" or toJSON(). For plain messages, write ${USAGE}.`,
          {
            file,
          },
        );
      if (data.version !== 1 || data.messages?.constructor === Array || typeof data.messages !== 'object')
        refuse(
          `Expected a catalog of version 1, with messages; its version is ${JSON.stringify(data.version)}.`,
          { file },
        );
      const translations = new Translations({ ...data, file });
      for (const each of data.merged ?? []) translations.merge(read(each));
      for (const each of data.fallbacks ?? []) translations.addFallback(read(each));
      for (const each of data.domains ?? []) translations.add(read(each));
      return translations;
    }
    try {
      return read(typeof json === 'string' ? JSON.parse(json.trim()) : json);
    } catch (error) {
      if (error instanceof CatalogError) throw error;
      return refuse(`This JSON is damaged: ${(error as Error).message}.`, { file });
    }
  }

  /** All messages, those of fallbacks and other domains included. */
  toJSON(): TranslationsJSON {
    const [own, ...merged] = this.#layers.map(({ pluralForms, messages }): TranslationsJSON => {
      return { version: 1, pluralForms, messages: Object.fromEntries(messages) };
    });
    const listed = (all: Iterable<Translations>): TranslationsJSON[] => [...all].map((each) => each.toJSON());
    const lists = { merged, fallbacks: listed(this.#fallbacks), domains: listed(this.#domains.values()) };
    const filled = Object.entries(lists).filter(([, list]) => list.length);
    return { ...own, locale: this.locale, domain: this.domain, ...Object.fromEntries(filled) };
  }

  /** Takes in the messages of another catalog, which win over those that are here. */
  merge(other: Translations): this {
    checkCatalog(other);
    this.#layers = [...this.#layers.filter((layer) => !other.#layers.includes(layer)), ...other.#layers];
    const fallbacks = other.#fallbacks.filter((fallback) => !fallback.#reaches(this));
    this.#fallbacks = [...new Set([...fallbacks, ...this.#fallbacks])];
    for (const domain of other.#domains.values()) this.add(domain);
    this.#revision = ++clock;
    return this;
  }

  /** Adds a catalog to ask for what this one and its earlier fallbacks lack. */
  addFallback(other: Translations): this {
    checkCatalog(other);
    if (other.#reaches(this)) refuse('A catalog cannot fall back to itself.');
    this.#fallbacks.push(other);
    this.#revision = ++clock;
    return this;
  }

  /** Adds a catalog under its own domain, for `dgettext`, `dngettext` and `i18n:domain`. */
  add(other: Translations): this {
    checkCatalog(other);
    const { domain } = other;
    if (domain !== this.domain && !this.#domains.has(domain))
      this.#domains.set(domain, new Translations({ locale: other.locale, domain }));
    (this.#domains.get(domain) ?? this).merge(other);
    return this;
  }

  /** The translation as it is stored, with nothing filled in; `undefined` if there is none. `n` asks for a plural. */
  lookup(id: string, context?: string, n?: number, domain?: string): string | undefined {
    const key = context == null ? id : `${context}\x04${id}`;
    const own = (domain && this.#domains.get(domain)) || this;
    for (let index = own.#layers.length; index--;) {
      const { messages, rule } = own.#layers[index];
      const entry = messages.get(key);
      const text =
        typeof entry === 'object' ? entry[rule(Math.abs(Number(n ?? 1)))] : n === undefined && entry;
      if (text) return text;
    }
    for (const fallback of own === this ? own.#fallbacks : [...own.#fallbacks, ...this.#fallbacks]) {
      const text = fallback.lookup(id, context, n, domain);
      if (text) return text;
    }
    return undefined;
  }

  /** The translation, or else `id`, with the values filled in. */
  gettext(id: string, values?: Values): string {
    return this.pgettext(undefined, id, values);
  }

  /** The form for `n`, which also fills `%(num)s` and `%(count)s`. */
  ngettext(one: string, many: string, n: number, values?: Values): string {
    return this.npgettext(undefined, one, many, n, values);
  }

  /** `gettext` in a context, which tells apart messages of the same text. */
  pgettext(context: string | undefined, id: string, values?: Values): string {
    return fillPlaceholders(this.lookup(id, context) ?? id, values);
  }

  /** `ngettext` in a context. */
  npgettext(context: string | undefined, one: string, many: string, n: number, values?: Values): string {
    return this.#plural(one, many, n, values, context);
  }

  /** `gettext` in a domain. One that was never added means the main messages. */
  dgettext(domain: string, id: string, values?: Values): string {
    return fillPlaceholders(this.lookup(id, undefined, undefined, domain) ?? id, values);
  }

  /** `ngettext` in a domain. */
  dngettext(domain: string, one: string, many: string, n: number, values?: Values): string {
    return this.#plural(one, many, n, values, undefined, domain);
  }

  get [REVISION](): number {
    let latest = this.#revision;
    for (const { revision = 0 } of this.#layers) latest = Math.max(latest, revision);
    for (const other of this.#fallbacks) latest = Math.max(latest, other[REVISION]);
    for (const other of this.#domains.values()) latest = Math.max(latest, other[REVISION]);
    return latest;
  }

  [RELOAD](fresh: Translations): void {
    // Catalogs into which this one was merged share the layer, and so follow.
    Object.assign(this.#layers[0], fresh.#layers[0], { revision: ++clock });
  }

  #plural(one: string, many: string, n: number, values?: Values, context?: string, domain?: string): string {
    if (typeof n === 'object' && Number.isNaN(Number(n)))
      throw new TreeloomError(
        'invalid-argument',
        `The plural of "${one}" needs a number, and then the values.`,
      );
    const form = this.lookup(one, context, n, domain) ?? [one, many][sourceForm(n)];
    return fillPlaceholders(form, values, n, one + many);
  }

  #reaches(other: Translations): boolean {
    return this === other || this.#fallbacks.some((fallback) => fallback.#reaches(other));
  }
}

function checkCatalog(other: unknown): void {
  if (!(other instanceof Translations))
    refuse(`Expected Translations, from Translations.fromJSON or ${USAGE}.`);
}

function refuse(message: string, position?: Position): never {
  throw new CatalogError('invalid-catalog', message, position);
}
