import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { completeHeader } from '../../catalog/locales/header.ts';
import { readPO } from '../../catalog/po/read.ts';
import { writeMO } from '../../catalog/po/write-mo.ts';
import { decode, NO_DECLARATION } from '../../dom/decode.ts';
import { CatalogError, TreeloomError } from '../../dom/errors.ts';
import { fileError, missingFolder } from '../../files/errors.ts';
import { statOf } from '../../files/paths.ts';
import { localeTag } from '../../i18n/locale.ts';
import { fallbackTags } from '../../i18n/negotiate.ts';
import { loadedLocales } from '../../i18n/shelf.ts';
import { REVISION, Translations } from '../../i18n/translations.ts';
import { pathOf } from './directories.ts';

/** One folder or several, of which the later win. A string may list several, with `;` between them. */
export type Directories = string | URL | readonly (string | URL)[];

/** A catalog's extensions. Of two files with the same age, the earlier here is read. */
const EXTENSIONS = ['mo', 'json', 'po', 'MO', 'JSON', 'PO'];

/**
 * Reads `<directory>/<locale>/LC_MESSAGES/<domain>.mo`, `.po` or `.json`. The result asks the locales in their order, each
 * followed by the broader ones. Without `locales` it holds all that there are, for an `I18n` to choose from.
 */
export function loadTranslations(
  directory: Directories,
  locales?: string | Iterable<string> | null,
  domain: string | readonly string[] = 'messages',
): Translations {
  const domains = [domain].flat();
  const bad = domains.find((name) => typeof name !== 'string' || /^$|[/\\\0]/.test(name));
  if (bad !== undefined)
    throw new TreeloomError(
      'invalid-domain',
      `"${bad}" is not a domain. Give a file's name, like "messages".`,
    );

  if (locales != null && !(Symbol.iterator in Object(locales))) {
    const message =
      'Give the locales as a name or a list, like loadTranslations("locale", ["de"], "messages").';
    throw new TreeloomError('invalid-option', message);
  }

  const folders = [directory]
    .flat()
    .flatMap((each) => (hasText(each) ? String(each).split(';') : pathOf(each)));
  const found = folders.flatMap((folder) => localesIn(folder, locales == null ? domains : []));
  const asked = (typeof locales === 'string' ? [locales] : [...(locales ?? [])]).flatMap(
    (name) => localeTag(name) ?? [],
  );
  // A locale only picks among the names that the folder lists, and never becomes a part of a path.
  const tags = locales == null ? found.map(({ tag }) => tag) : asked.flatMap(fallbackTags);

  const byLocale = new Map<string, Translations>();
  for (const tag of new Set(tags)) {
    for (const { path, isFile } of found.filter((each) => each.tag === tag)) {
      // A file that is named for its locale is of the default domain.
      for (const name of isFile ? domains.filter((each) => each === 'messages') : domains) {
        const file = newest(isFile ? [path] : stemsIn(path, name));
        if (!file) continue;
        const catalog = readCatalog(file, tag, name);
        if (!byLocale.has(tag)) byLocale.set(tag, new Translations({ locale: tag, domain: domains[0] }));
        byLocale.get(tag)!.merge(catalog);
      }
    }
  }
  const [first, ...others] = byLocale.values();
  const translations = new Translations({ locale: first?.locale ?? asked[0], domain: domains[0] });
  if (first) translations.merge(first);
  for (const other of others) translations.addFallback(other);
  loadedLocales.set(translations, { byLocale, revision: translations[REVISION] });
  return translations;
}

/**
 * The folders, and the files without their extensions, that are named for a locale. It warns of any other
 * folder that has a catalog of these domains.
 */
function localesIn(folder: string, domains: string[]): { tag: string; path: string; isFile: boolean }[] {
  let names: string[];
  try {
    names = readdirSync(folder).sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw fileError('unreadable-file', folder, error);
    throw missingFolder(folder);
  }
  // Later ones win, and `de@euro` must not win over `de`.
  names.sort((a, b) => Number(b.includes('@')) - Number(a.includes('@')));
  const entries = names.map((name) => name.replace(/\.(mo|json|po)$/i, '/'));
  return [...new Set(entries)].flatMap((entry) => {
    const name = entry.replace('/', '');
    const tag = localeTag(name);
    const path = join(folder, name);
    if (tag) return [{ tag, path, isFile: name !== entry }];
    const stems = domains.flatMap((domain) => stemsIn(path, domain));
    if (stems.some((stem) => EXTENSIONS.some((extension) => statOf(`${stem}.${extension}`))))
      process.emitWarning(
        `${path} is left out, since its name is not a locale. Name it like "de" or "pt_BR".`,
      );
    return [];
  });
}

const stemsIn = (folder: string, domain: string): string[] =>
  ['LC_MESSAGES', 'lc_messages', '.'].map((inner) => join(folder, inner, domain));

/** A string, or an object that stands for one. */
const hasText = (value: string | URL): boolean =>
  value != null && !(value instanceof URL) && value.toString !== Object.prototype.toString;

/** Of a catalog's source and its compiled forms, the one that was written last. */
function newest(stems: string[]): string | undefined {
  const files = stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`));
  return files
    .map((file) => ({ file, stats: catalogStats(file) }))
    .filter(({ stats }) => stats?.isFile())
    .sort((a, b) => b.stats!.mtimeMs - a.stats!.mtimeMs)[0]?.file;
}

/** A catalog that may not be read is an error, where one that is not there is none. */
function catalogStats(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw fileError('unreadable-file', file, error);
  }
}

function readCatalog(file: string, locale: string, domain: string): Translations {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw fileError('unreadable-file', file, error);
  }
  if (/\.po$/i.test(file)) {
    const catalog = readPO(bytes, { file });
    completeHeader(catalog, locale);
    bytes = writeMO(catalog);
  }
  if (!/\.json$/i.test(file)) return Translations.fromMO(bytes, { locale, domain, file });
  // JSON declares no encoding, so a legacy one could only be guessed. UTF-16 shows by its zero bytes.
  if (!isUtf8(bytes) && !bytes.includes(0))
    throw new CatalogError('invalid-catalog', 'This JSON is not in UTF-8. Save it in that encoding.', {
      file,
    });
  return Translations.fromJSON(decode(bytes, NO_DECLARATION), { file });
}
