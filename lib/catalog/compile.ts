import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { isFile } from '../files/exists.ts';
import { Translations } from '../i18n/translations.ts';
import { checkMessages } from './check/check.ts';
import {
  DEFAULT_DOMAIN,
  listCatalogs,
  localeInPath,
  requireCatalogs,
  standardPath,
  type CatalogFile,
} from './layout.ts';
import { completeHeader } from './locales/header.ts';
import { checkOptionTypes, missing, refuse } from './options.ts';
import { isTranslated } from './po/catalog.ts';
import { readPO } from './po/read.ts';
import { writeMO } from './po/write-mo.ts';
import { catalogBytes, forEachCatalog, save, type BatchOptions } from './run.ts';

/** Which catalogs `compile` reads, and what it writes. */
export interface CompileOptions extends BatchOptions<CompileResult> {
  /** The folder of all catalogs. `domain` may name several domains, with spaces between them. */
  directory?: string;
  /** One PO file, in place of `directory`. */
  input?: string;
  /** Where one catalog goes. The default is beside its PO file. */
  output?: string;
  /** `json` is for `Translations.fromJSON`. The default is `mo`, unless `output` ends in `.json`. */
  format?: 'mo' | 'json';
  /** Includes fuzzy translations. */
  useFuzzy?: boolean;
  /** Writes a catalog without its entries that have a wrong placeholder, and gives a warning for each. */
  skipBad?: boolean;
}

/** What `compile` did with one catalog. */
export interface CompileResult {
  /** The PO file. */
  file: string;
  /** The MO or JSON file. */
  output: string;
  /** Whether `output` was missing or out of date. */
  changed: boolean;
  /** Numbers of messages, without the obsolete ones. A fuzzy one does not count as translated. */
  statistics: { total: number; translated: number; fuzzy: number };
  /** What did not stop the run, such as a missing plural form. */
  warnings: string[];
}

/**
 * Writes catalogs as MO or JSON files. One that is broken, or has a wrong placeholder, is not written: it does the
 * rest and throws an `AggregateError`. See also `skipBad`.
 */
export async function compile(options: CompileOptions): Promise<CompileResult[]> {
  checkOptionTypes(options);
  const { cwd = '.', useFuzzy, format = /\.json$/i.test(options.output ?? '') ? 'json' : 'mo' } = options;
  if (format !== 'mo' && format !== 'json') refuse(`The format is "mo" or "json", not "${format}".`);
  const files = await catalogsFor(cwd, options);
  if (options.output !== undefined && files.length > 1) {
    refuse(`${files.length} catalogs cannot go into one file. Choose one with --locale or --input-file.`);
  }

  return forEachCatalog(files, options, async ({ file, locale, domain }) => {
    const output = options.output ?? `${outputStem(file, options)}.${format}`;
    const path = resolve(cwd, output);
    if (path === resolve(cwd, file) || /\.pot?$/i.test(output)) {
      refuse(`${output} is the name of a catalog. Name an MO or JSON file as the output.`);
    }
    const catalog = readPO(await catalogBytes(cwd, file), { file });
    const isEmpty = !catalog.header && !catalog.messages.length;
    completeHeader(catalog, locale);
    const total = catalog.messages.filter(({ obsolete }) => !obsolete).length;
    const { errors, warnings, faulty } = checkMessages(catalog, useFuzzy);
    if (errors.length && !options.skipBad) throw new AggregateError(errors);
    for (const { message } of errors) warnings.push(message.replace(/ Correct it.*$/, ' It is left out.'));
    catalog.messages = catalog.messages.filter((message) => !faulty.has(message));
    const filled = catalog.messages.filter((message) => !message.obsolete && isTranslated(message));
    const sure = filled.filter(({ flags }) => !flags.includes('fuzzy'));
    if (isEmpty) warnings.push(`${file}: This catalog is empty. It may not have been saved whole.`);

    const mo = writeMO(catalog, { useFuzzy });
    // The header of `sr@latin` often says just `sr`.
    const modified = locale?.includes('@') ? locale : undefined;
    const content =
      format === 'mo'
        ? mo
        : `${JSON.stringify(Translations.fromMO(mo, { locale: modified, domain, file }))}\n`;
    const changed = !(await holds(path, content));
    await save(path, changed && content, options);
    const statistics = { total, translated: sure.length, fuzzy: filled.length - sure.length };
    return { file, output, changed, statistics, warnings };
  });
}

async function catalogsFor(cwd: string, options: CompileOptions): Promise<CatalogFile[]> {
  const { input, locale, domain = DEFAULT_DOMAIN } = options;
  if (input !== undefined) return [{ file: input, locale: locale ?? localeInPath(input), domain }];
  const directory = options.directory ?? missing('the folder of the catalogs', 'directory', '--directory');
  const domains = domain.trim().split(/\s+/);
  const all = await listCatalogs(cwd, directory, domains[0]);
  return domains.flatMap((each) => requireCatalogs(all, directory, each, locale));
}

function outputStem(
  file: string,
  { input, directory, locale, domain = DEFAULT_DOMAIN }: CompileOptions,
): string {
  return (input && directory && locale ? standardPath(directory, locale, domain) : file).replace(
    /\.pot?$/i,
    '',
  );
}

/** Whether a file has this content. Git and formatters lay JSON out anew, which changes nothing. */
async function holds(path: string, content: string | Uint8Array): Promise<boolean> {
  try {
    if (!(await isFile(path))) return false;
    const old = await readFile(path);
    if (typeof content !== 'string') return old.equals(content);
    return JSON.stringify(JSON.parse(old.toString().trim())) === content.trim();
  } catch {
    return false;
  }
}
