// Where catalogs lie: DIRECTORY/LOCALE/LC_MESSAGES/DOMAIN.po, or the same without LC_MESSAGES.
import { join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { CatalogError } from '../dom/errors.ts';
import { suggest } from '../dom/suggest.ts';
import { localeTag } from '../i18n/locale.ts';

export interface CatalogFile {
  file: string;
  locale: string | undefined;
  domain: string;
}

export function standardPath(directory: string, locale: string, domain: string): string {
  return join(directory, locale, 'LC_MESSAGES', `${domain}.po`);
}

/** The locale that a path in the usual layout tells. */
export function localeInPath(file: string): string | undefined {
  const name = /([^\\/]+)[\\/]LC_MESSAGES[\\/][^\\/]+$/i.exec(file)?.[1];
  return localeTag(name ?? '') && name;
}

/** The catalogs of all domains and locales in a folder. */
export async function listCatalogs(cwd: string, directory: string): Promise<CatalogFile[]> {
  const paths = await glob(['*/LC_MESSAGES/*.po', '*/*.po'], {
    cwd: resolve(cwd, directory),
    caseSensitiveMatch: false,
    expandDirectories: false,
  });
  return paths.toSorted().map((path) => {
    const parts = path.split('/');
    return { file: join(directory, path), locale: parts[0], domain: parts.at(-1)!.slice(0, -'.po'.length) };
  });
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
  const message = !all.length
    ? `There is no catalog like ${standardPath('', locale ?? 'de', domain)} here. Check the path, or run "treeloom init".`
    : locales.length
      ? `There is no catalog for "${locale}"; "treeloom init" makes one.${suggest(locale!, locales)}`
      : `No catalog has the domain "${domain}".${suggest(domain, new Set(all.map((each) => each.domain)))}`;
  throw new CatalogError('no-catalog', message, { file: directory });
}
