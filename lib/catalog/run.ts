// What init, update and compile share.
import { resolve } from 'node:path';
import { CatalogError, TreeloomError } from '../dom/errors.ts';
import { removeDraftsBeside } from '../files/drafts.ts';
import { readBytes } from '../files/read.ts';
import { writeAtomically } from '../files/write.ts';
import { missing } from './options.ts';
import type { Catalog } from './po/catalog.ts';
import { readPO } from './po/read.ts';

export interface CommonOptions {
  /** What all paths are relative to. The default is the process's. */
  cwd?: string;
  /** The name of the catalogs' files. The default is `messages`. */
  domain?: string;
  /** Writes nothing. */
  dryRun?: boolean;
}

export interface BatchOptions<Result> extends CommonOptions {
  /** One locale, in place of all that are in the folder. */
  locale?: string;
  /** Writes nothing either: look at each result's `changed`. */
  check?: boolean;
  /** Called after each catalog that did not fail. */
  onProgress?(progress: { result: Result; done: number; total: number }): void;
}

export function catalogBytes(cwd: string, file: string): Promise<Uint8Array> {
  return readBytes(resolve(cwd, file), file, 'Check the path, or run "treeloom init" first.');
}

/** An empty file is more often the remains of a failed run than a project without messages. */
export async function loadTemplate(cwd: string, input: string | undefined): Promise<Catalog> {
  const file = input ?? missing('the POT file that "treeloom extract" writes', 'input', '--input-file');
  const bytes = await readBytes(resolve(cwd, file), file, 'Run "treeloom extract" first, or check the path.');
  const template = readPO(bytes, { file });
  if (template.header || template.messages.length) return template;
  throw new CatalogError('empty-template', 'This template is empty. Run "treeloom extract" again.', { file });
}

/** Writes the new content, if there is any. Either way, what an interrupted run has left there goes. */
export async function save(
  path: string,
  content: string | Uint8Array | false,
  { dryRun, check }: { dryRun?: boolean; check?: boolean },
): Promise<void> {
  if (dryRun || check) return;
  await (content === false ? removeDraftsBeside(path) : writeAtomically(path, content));
}

/** One broken catalog does not hold up the others. All errors come at the end, as an `AggregateError`. */
export async function forEachCatalog<File, Result>(
  files: File[],
  { onProgress }: BatchOptions<Result>,
  work: (file: File) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: Error[][] = [];
  for (const [index, file] of files.entries()) {
    try {
      results.push(await work(file));
    } catch (error) {
      if (!(error instanceof TreeloomError || error instanceof AggregateError)) throw error;
      failures.push(error instanceof AggregateError ? error.errors : [error]);
      continue;
    }
    onProgress?.({ result: results.at(-1)!, done: index + 1, total: files.length });
  }
  const errors = failures.flat();
  if (errors.length) throw new AggregateError(errors, errors.map(({ message }) => message).join('\n'));
  return results;
}
