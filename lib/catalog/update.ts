import { resolve } from 'node:path';
import { isFile } from '../files/exists.ts';
import { startCatalog } from './init.ts';
import {
  DEFAULT_DOMAIN,
  listCatalogs,
  localeInPath,
  newPath,
  requireCatalogs,
  selectCatalogs,
  type CatalogFile,
} from './layout.ts';
import { completeHeader, formCount } from './locales/header.ts';
import { mergeMessages, type MergeCounts, type MergeOptions } from './merge/merge.ts';
import { checkOptionTypes, missing, refuse } from './options.ts';
import { Catalog } from './po/catalog.ts';
import { readPO } from './po/read.ts';
import { writePO, type WritePOOptions } from './po/write.ts';
import { catalogBytes, forEachCatalog, loadTemplate, save, type BatchOptions } from './run.ts';

/** Which catalogs `update` merges with the template, and how. */
export interface UpdateOptions extends BatchOptions<UpdateResult>, MergeOptions, WritePOOptions {
  /** The POT file. */
  input?: string;
  /** The folder of all catalogs. */
  directory?: string;
  /** One PO file, in place of `directory`. */
  output?: string;
  /** Starts the catalog of `locale` if there is none. */
  initMissing?: boolean;
  /** Takes the comment above the header from the template. */
  updateHeaderComment?: boolean;
  /** Drops the header. */
  omitHeader?: boolean;
}

/** What `update` did with one catalog. */
export interface UpdateResult extends MergeCounts {
  /** The PO file. */
  file: string;
  /** Its content after the update. */
  catalog: Catalog;
  /** Whether the file was out of date. One that was not is left as it is, byte for byte. */
  changed: boolean;
}

/** Brings catalogs in line with a POT file. If some are broken, it does the rest and throws an `AggregateError`. */
export async function update(options: UpdateOptions): Promise<UpdateResult[]> {
  checkOptionTypes(options);
  const { cwd = '.' } = options;
  const template = await loadTemplate(cwd, options.input);
  return forEachCatalog(await catalogsFor(cwd, options), options, async ({ file, locale }) => {
    const path = resolve(cwd, file);
    const isNew = options.initMissing && !(await isFile(path));
    const bytes = isNew ? undefined : await catalogBytes(cwd, file);
    const catalog = bytes
      ? readPO(bytes, { file })
      : startCatalog(template, locale ?? missing('the locale', 'locale', '--locale'));

    const result = { file, catalog, ...refresh(catalog, template, locale, options) };
    if (isNew) Object.assign(result, { changed: true, added: catalog.messages.length });
    const text = result.changed && writePO(catalog, options);
    await save(path, text && bytes && hasCRLF(bytes) ? text.replaceAll('\n', '\r\n') : text, options);
    return result;
  });
}

async function catalogsFor(cwd: string, options: UpdateOptions): Promise<CatalogFile[]> {
  const { domain = DEFAULT_DOMAIN, locale, output, input } = options;
  if (output !== undefined) {
    if (resolve(cwd, output) === resolve(cwd, input!))
      refuse('This is the template itself. Name a PO file.', { file: output });
    return [{ file: output, locale: locale ?? localeInPath(output), domain }];
  }
  const directory = options.directory ?? missing('the folder of the catalogs', 'directory', '--output-dir');
  const all = await listCatalogs(cwd, directory, domain, input);
  if (options.initMissing && locale && !selectCatalogs(all, domain, locale).length) {
    return [{ file: newPath(all, directory, locale, domain), locale, domain }];
  }
  return requireCatalogs(all, directory, domain, locale);
}

/** Changes a catalog in place. Its layout, its encoding and a newer date in the template are no change. */
function refresh(
  catalog: Catalog,
  template: Catalog,
  locale: string | undefined,
  options: UpdateOptions,
): MergeCounts & { changed: boolean } {
  const { header } = catalog;
  const before = writePO(catalog, { width: 0 });
  const completed = Object.assign(new Catalog(), { header: header && { ...header } });
  completeHeader(completed, locale);

  const { messages, counts } = mergeMessages(
    catalog.messages,
    template.messages,
    formCount(completed) ?? 2,
    options,
  );
  catalog.messages = messages;
  if (options.omitHeader) catalog.header = undefined;
  else if (options.updateHeaderComment && header && template.header) {
    header.comments = completed.header!.comments = template.header.comments;
  }

  const changed = writePO(catalog, { width: 0 }) !== before;
  if (changed && !options.omitHeader) {
    catalog.header = completed.header;
    const date = template.getHeader('POT-Creation-Date');
    if (date) catalog.setHeader('POT-Creation-Date', date);
  }
  return { ...counts, changed };
}

/** Whether the first line ends as on Windows, in UTF-16 too. */
function hasCRLF(bytes: Uint8Array): boolean {
  const end = bytes.indexOf(0x0a);
  return bytes[bytes[end - 1] ? end - 1 : end - 2] === 0x0d;
}
