// Where catalogs lie in their folder, as `loadTranslations` has it too: LOCALE/LC_MESSAGES/DOMAIN.po,
// LOCALE/DOMAIN.po or, for the default domain, LOCALE.po.
import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { CatalogError } from '../dom/errors.ts';
import { suggest } from '../dom/suggest.ts';
import { fileError } from '../files/errors.ts';
import { isFolder } from '../files/paths.ts';
import { localeTag } from '../i18n/locale.ts';
import { pluralFormsOf } from './locales/locales.ts';

export const DEFAULT_DOMAIN = 'messages';

export interface CatalogFile {
  file: string;
  locale: string | undefined;
  domain: string;
  /** Whether it is `LOCALE.po`. */
  isFlat?: boolean;
}

export function standardPath(directory: string, locale: string, domain: string): string {
  return join(directory, locale, 'LC_MESSAGES', `${domain}.po`);
}

/** Where a catalog that does not exist yet goes: among flat ones, it is flat too. */
export function newPath(all: CatalogFile[], directory: string, locale: string, domain: string): string {
  const isFlat = domain === DEFAULT_DOMAIN && all.length > 0 && all.every((each) => each.isFlat);
  return isFlat ? join(directory, `${locale}.po`) : standardPath(directory, locale, domain);
}

/** The locale that a path in the usual layout tells. */
export function localeInPath(file: string): string | undefined {
  const folder = /([^\\/]+)[\\/]LC_MESSAGES[\\/][^\\/]+$/i.exec(file)?.[1];
  return localeTag(folder) && folder;
}

/** The catalogs of all domains and locales in a folder, apart from the template. */
export async function listCatalogs(
  cwd: string,
  directory: string,
  domain: string,
  template?: string,
): Promise<CatalogFile[]> {
  const paths = await poFilesIn(resolve(cwd, directory), directory, domain);
  const all = paths.toSorted().flatMap((path): CatalogFile[] => {
    const [file, stem] = [join(directory, path), basename(path).slice(0, -'.po'.length)];
    if (template !== undefined && resolve(cwd, file) === resolve(cwd, template)) return [];
    if (path.includes('/')) return [{ file, locale: path.split('/')[0], domain: stem }];
    // `app.po` has the shape of a locale, and `update` must not merge a template into it.
    return pluralFormsOf(stem) ? [{ file, locale: stem, domain: DEFAULT_DOMAIN, isFlat: true }] : [];
  });
  // Beside catalogs in folders, a loose file is more likely a copy or a compendium.
  const nested = all.filter(({ isFlat }) => !isFlat);
  return selectCatalogs(nested, DEFAULT_DOMAIN).length ? nested : all;
}

/**
 * The paths, with `/`, of the PO files in a folder, in its folders, and in their `LC_MESSAGES`. For a locale's folder
 * that cannot be listed, it gives the catalog that should be there, so that reading it tells the cause.
 */
async function poFilesIn(
  root: string,
  name: string,
  domain: string,
  above: string[] = [],
): Promise<string[]> {
  const entries = await readdir(join(root, ...above), { withFileTypes: true }).catch((error) => {
    if (above.length) return error.code === 'ENOTDIR' || !localeTag(above[0]) ? [] : undefined;
    if (/^(ENOENT|ENOTDIR)$/.test(error.code)) return [];
    throw fileError('unreadable-file', name, error);
  });
  if (!entries) return [`${above[0]}/${above[1] ?? 'LC_MESSAGES'}/${domain}.po`];
  const paths: string[] = [];
  for (const entry of entries) {
    const way = [...above, entry.name];
    if (entry.name.startsWith('.')) continue;
    if (/\.po$/i.test(entry.name) && !isFolder(join(root, ...way))) paths.push(way.join('/'));
    else if (!entry.isFile() && (!above.length || (above.length === 1 && /^LC_MESSAGES$/i.test(entry.name))))
      paths.push(...(await poFilesIn(root, name, domain, way)));
  }
  return paths;
}

/** Those of one domain and, if it is given, one locale, in any spelling. */
export function selectCatalogs(all: CatalogFile[], domain: string, locale?: string): CatalogFile[] {
  const found = all.filter((each) => each.domain === domain);
  if (locale === undefined) return found;
  const exact = found.filter((each) => each.locale === locale);
  const tag = localeTag(locale);
  return exact.length || !tag ? exact : found.filter((each) => localeTag(each.locale) === tag);
}

/** Like `selectCatalogs`, but it throws rather than find none. */
export function requireCatalogs(
  all: CatalogFile[],
  directory: string,
  domain: string,
  locale?: string,
): CatalogFile[] {
  const found = selectCatalogs(all, domain, locale);
  if (found.length) return found;
  const locales = selectCatalogs(all, domain).map((each) => each.locale!);
  const example = locale ?? 'de';
  const examples = [
    standardPath('', example, domain),
    ...(domain === DEFAULT_DOMAIN ? [`${example}.po`] : []),
  ];
  const message = !all.length
    ? `There is no catalog like ${examples.join(' or ')} here. Check the path, or run "treeloom init".`
    : locales.length
      ? `There is no catalog for "${locale}"; "treeloom init" makes one.${suggest(locale!, locales)}`
      : `No catalog has the domain "${domain}".${suggest(domain, new Set(all.map((each) => each.domain)))}`;
  throw new CatalogError('no-catalog', message, { file: directory });
}
