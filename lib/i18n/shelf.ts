import { boundedCache } from '../dom/cache.ts';
import { CatalogError, TreeloomError } from '../dom/errors.ts';
import { normalizeLocale } from './locale.ts';
import { fallbackTags } from './negotiate.ts';
import { REVISION, Translations, USAGE, type TranslationsJSON } from './translations.ts';

type Stored = Translations | TranslationsJSON;

/** Catalogs by locale; catalogs that know their locale; or a function that gives the catalog for a BCP 47 tag. */
export type TranslationsByLocale =
  | Readonly<Record<string, Stored>>
  | Iterable<Translations | readonly [string, Stored]>
  | Translations
  | ((locale: string) => Stored | null | undefined);

interface Loaded {
  byLocale: Map<string, Translations>;
  revision: number;
}

/** For what `loadTranslations` has chained together: each locale's own catalog. */
export const loadedLocales = /* @__PURE__ */ new WeakMap<Translations, Loaded>();

function localesIn(translations: Translations): Iterable<Translations | [string, Translations]> {
  const loaded = loadedLocales.get(translations);
  if (loaded?.revision === translations[REVISION]) return loaded.byLocale;
  const languages = new Set([...(loaded?.byLocale.keys() ?? [])].map((tag) => tag.split('-')[0]));
  if (languages.size < 2) return [translations];
  const message =
    'These translations of several languages were changed. Give loadTranslations() lists instead.';
  throw new TreeloomError('invalid-option', message);
}

/** A catalog that asks each of these in turn, in every domain, and changes none of them. */
function chain(catalogs: Translations[], locale: string | undefined): Translations {
  const chained = new Translations({ locale, domain: catalogs[0]?.domain });
  for (const catalog of catalogs) chained.addFallback(catalog);
  return chained;
}

function revived(catalog: Stored, locale?: string): Translations {
  const given = Object(catalog);
  if ('lookup' in given) return given;
  if (typeof catalog === 'string' ? /^\s*\{/.test(catalog) : 'version' in given)
    return Translations.fromJSON(catalog);
  let remedy = `Pass ${USAGE}, an imported PO file, or the JSON that "treeloom compile" writes.`;
  if (given instanceof Promise) remedy = 'Await the promise first.';
  else if (typeof given.default === 'object') remedy = "Pass the module's .default.";
  throw new CatalogError(
    'invalid-catalog',
    `What is given${locale ? ` for "${locale}"` : ''} is not a catalog. ${remedy}`,
  );
}

/** The catalogs of all locales. However many locales are asked for, it holds a bounded number of objects. */
export class Shelf {
  readonly #catalogs = new Map<string, Translations[]>();
  readonly #load: ((locale: string) => Stored | null | undefined) | undefined;
  #byLocale = boundedCache<Translations>(200);
  /** Locales with the same catalogs share one object, and so one edition of each template. */
  #byChain = boundedCache<Translations>(500);
  readonly #loaded = boundedCache<Translations[]>(500);

  constructor(source: TranslationsByLocale = []) {
    source ||= [];
    if (source !== Object(source) || source instanceof Promise) {
      const remedy =
        source instanceof Promise ? 'Await the promise first.' : 'loadTranslations() reads a folder.';
      throw new TreeloomError('invalid-option', `Give the translations like { de: catalog }. ${remedy}`);
    }
    if (typeof source === 'function') this.#load = source;
    else if (source instanceof Translations) this.#addAll(localesIn(source));
    else
      this.#addAll(Symbol.iterator in Object(source) ? (source as Translations[]) : Object.entries(source));
  }

  get locales(): string[] {
    return [...this.#catalogs.keys()];
  }

  add(catalog: Stored, locale: string | undefined = catalog?.locale): void {
    const translations = revived(catalog, locale);
    if (locale === undefined) {
      const message = 'A catalog names no locale. Give the translations by locale, like { de: catalog }.';
      throw new TreeloomError('invalid-option', message);
    }
    const tag = normalizeLocale(locale);
    this.#catalogs.set(tag, [translations, ...(this.#catalogs.get(tag) ?? [])]);
    this.#byLocale = boundedCache(200);
    this.#byChain = boundedCache(500);
  }

  /** The catalog of a locale, with those of the broader ones behind it. */
  get(locale: string): Translations {
    return this.#byLocale(locale, () => {
      const tags = fallbackTags(locale).filter((tag) => this.#own(tag).length);
      return this.#byChain(tags.join(), () =>
        chain(
          tags.flatMap((tag) => this.#own(tag)),
          tags[0],
        ),
      );
    });
  }

  #addAll(entries: Iterable<Translations | readonly [string, Stored]>): void {
    for (const entry of entries) {
      if (Array.isArray(entry)) this.add(entry[1], entry[0]);
      else this.add(entry as Translations);
    }
  }

  #own(tag: string): Translations[] {
    return (
      this.#catalogs.get(tag) ??
      this.#loaded(tag, () => {
        const catalog = this.#load?.(tag);
        return catalog ? [revived(catalog, tag)] : [];
      })
    );
  }
}
