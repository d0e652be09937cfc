import { TreeloomError } from '../../dom/errors.ts';
import { isNode, type TreeFilter } from '../../dom/tree.ts';
import { EDITION, VARY } from '../../template/keys.ts';
import type { Variation } from '../../template/template.ts';
import { REVISION, Translations } from '../translations.ts';
import { byLanguage, loading } from './editions.ts';
import { extract, type Extractable, type ExtractedMessage, type ExtractOptions } from './extract.ts';
import { stripMarkers } from './markers.ts';
import { translate, type Catalog } from './translate.ts';
import { ATTRIBUTES, unitsOf, type TranslatorOptions } from './units.ts';

/** `Translations`; an `I18n`, whose current locale then counts; or a function like `gettext`. */
export type TranslationSource = Catalog | { readonly translations: Translations };

const editions = /* @__PURE__ */ new WeakMap<Catalog, { revision: number }>();
let untranslated: Translations | undefined;

/** A filter that translates the text and the labelling attributes of a tree, a stream or a template. */
export class Translator implements TreeFilter {
  /** The attributes that are translated by default. */
  static get ATTRIBUTES(): readonly string[] {
    return ATTRIBUTES;
  }

  /** Assign to it to switch the language of all templates that have this filter. */
  translations: TranslationSource;
  readonly [VARY]: Variation = byLanguage;
  readonly #options: TranslatorOptions;

  constructor(translations: TranslationSource = new Translations(), options: TranslatorOptions = {}) {
    const { attributes, ignoreTags = [] } = checked(options);
    this.translations = translations;
    this.#options = { ...options, attributes: attributes && [...attributes], ignoreTags: [...ignoreTags] };
  }

  /** The messages that a `Translator` looks up in a source, in their order. */
  static extract(source: Extractable, options: ExtractOptions = {}): ExtractedMessage[] {
    return extract(source, checked(options));
  }

  /** The same, with this translator's options. */
  extract(source: Extractable, options?: ExtractOptions): ExtractedMessage[] {
    return extract(source, checked({ ...this.#options, ...options }));
  }

  /** Translates a tree in place. */
  run(node: Node): void {
    if (!isNode(node)) throw new TreeloomError('invalid-argument', 'run() needs a node, as parse() gives.');
    translate(unitsOf(node, this.#options), this.#catalog, this.#options);
    stripMarkers(node);
  }

  get [EDITION](): object {
    const catalog = this.#catalog;
    const revision = (catalog as Translations)[REVISION];
    if (!editions.has(catalog) || editions.get(catalog)!.revision !== revision)
      editions.set(catalog, { revision });
    return editions.get(catalog)!;
  }

  get #catalog(): Catalog {
    const source = this.translations;
    if (typeof source === 'function' || (source as Translations)?.lookup) return source as Catalog;
    if ('translations' in Object(source))
      return loading
        ? (untranslated ??= new Translations())
        : (source as { translations: Catalog }).translations;
    throw new TreeloomError('invalid-argument', 'A Translator needs Translations, an I18n or a function.');
  }
}

/** A string is a list too, but of letters. */
function checked(options: TranslatorOptions): TranslatorOptions {
  if (typeof options.attributes !== 'string' && typeof options.ignoreTags !== 'string') return options;
  throw new TreeloomError('invalid-option', 'attributes and ignoreTags each take a list, such as ["title"].');
}
