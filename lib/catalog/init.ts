import { resolve } from 'node:path';
import { CatalogError } from '../dom/errors.ts';
import { isFile } from '../files/exists.ts';
import { writeAtomically } from '../files/write.ts';
import { DEFAULT_DOMAIN, listCatalogs, newPath, selectCatalogs } from './layout.ts';
import { completeHeader, formCount, headerDate } from './locales/header.ts';
import { checkLocale, ENGLISH_PLURAL_FORMS, pluralFormsOf } from './locales/locales.ts';
import { untranslated } from './merge/merge.ts';
import { checkOptionTypes, missing } from './options.ts';
import { Catalog, createMessage } from './po/catalog.ts';
import { writePO, type WritePOOptions } from './po/write.ts';
import { loadTemplate, type CommonOptions } from './run.ts';

/** Which catalog `init` starts, and from which template. */
export interface InitOptions extends CommonOptions, WritePOOptions {
  /** The POT file. */
  input?: string;
  /** Such as `de` or `pt_BR`. */
  locale?: string;
  /** The folder of all catalogs. The new one is `LOCALE/LC_MESSAGES/DOMAIN.po`, or `LOCALE.po` if all others are so. */
  directory?: string;
  /** The new PO file, in place of `directory`. */
  output?: string;
}

/** The catalog that `init` made. */
export interface InitResult {
  /** The new PO file. */
  file: string;
  /** Its content. */
  catalog: Catalog;
  /** What did not stop the run, such as an unknown plural rule. */
  warnings: string[];
}

/** Starts the catalog of a locale from a POT file. It never overwrites one. */
export async function init(options: InitOptions): Promise<InitResult> {
  checkOptionTypes(options);
  const { cwd = '.' } = options;
  const locale = options.locale?.toString().trim() ?? missing('the locale', 'locale', '--locale');
  checkLocale(locale);
  const file = options.output ?? (await fileInFolder(cwd, options, locale));
  const catalog = startCatalog(await loadTemplate(cwd, options.input), locale);
  if (await isFile(resolve(cwd, file))) {
    const message = 'This catalog exists already. Run "treeloom update" to bring it up to date.';
    throw new CatalogError('catalog-exists', message, { file });
  }
  if (!options.dryRun) await writeAtomically(resolve(cwd, file), writePO(catalog, options));
  const warning = `${file}: The plural rule of "${locale}" is unknown. Check the Plural-Forms in the header.`;
  return { file, catalog, warnings: pluralFormsOf(locale) ? [] : [warning] };
}

/** The catalog of a locale, in any spelling, or else the place for one. */
async function fileInFolder(cwd: string, options: InitOptions, locale: string): Promise<string> {
  const { domain = DEFAULT_DOMAIN } = options;
  const directory = options.directory ?? missing('the folder of the catalogs', 'directory', '--output-dir');
  const all = await listCatalogs(cwd, directory, domain, options.input);
  return selectCatalogs(all, domain, locale)[0]?.file ?? newPath(all, directory, locale, domain);
}

/** A template's messages, untranslated, under the header of a locale. */
export function startCatalog(template: Catalog, locale: string): Catalog {
  const title = `${checkLocale(locale)} translations`;
  const catalog = new Catalog();
  catalog.header = createMessage({
    id: '',
    strings: template.header?.strings ?? [''],
    comments: template.header?.comments.map((line) => line.replace(/^Translations template/, title)) ?? [],
  });
  const language = locale.replace(/\.[^@]*/, '').replaceAll('-', '_');
  catalog.setHeader('PO-Revision-Date', headerDate());
  catalog.setHeader('Language', language);
  catalog.setHeader('Plural-Forms', pluralFormsOf(locale) ?? ENGLISH_PLURAL_FORMS);
  const team = catalog.getHeader('Language-Team');
  if (team?.startsWith('LANGUAGE')) catalog.setHeader('Language-Team', team.replace('LANGUAGE', language));
  completeHeader(catalog, language);
  catalog.messages = template.messages
    .filter(({ obsolete }) => !obsolete)
    .map((message) => untranslated(message, formCount(catalog)!));
  return catalog;
}
