import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { CatalogError, LimitError, TreeloomError } from '../../dom/errors.ts';
import { writeAtomically } from '../../files/write.ts';
import { Collector } from './collect.ts';
import { decodeSource } from './decode.ts';
import { readKeywords } from './keywords.ts';
import { readMapping } from './mapping.ts';
import { checkOptions, type ExtractOptions, type ExtractResult } from './options.ts';
import { buildPOT } from './pot.ts';
import { findSources, readSource, type SourceFile } from './sources.ts';

export type { Extractor, ExtractorContext, Found, FoundCall } from './extractor.ts';
export type { ExtractOptions, ExtractProgress, ExtractResult, Mapping, MappingRule } from './options.ts';

/** Collects the messages of source files in a POT file. If files do not parse, it throws an `AggregateError`. */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  checkOptions(options);
  const cwd = resolve(options.cwd ?? '.');
  const keywords = readKeywords(options.keywords ?? [], options.defaultKeywords ?? true);
  const collector = new Collector(keywords, options);
  const { rules, methods } = await readMapping(options, cwd);
  const sources = findSources(options, cwd, rules, (text) => collector.warnings.push(text));
  const shared = { keywords: new Set(keywords.keys()), commentTags: options.commentTags ?? [] };
  const failures: TreeloomError[] = [];

  for (const [index, source] of sources.entries()) {
    const { file, method } = source;
    const extractor = await methods.load(method);
    try {
      const text = decodeSource(readSource(source), source);
      const warn = (warning: string, line?: number): void => collector.warn(warning, file, line);
      for (const find of await extractor(text, { ...shared, file, options: source.options, warn })) {
        collector.add(find, file);
      }
    } catch (error) {
      failures.push(failureOf(error, source));
    }
    options.onProgress?.({ file, method, done: index + 1, total: sources.length });
    // Nothing above waits, so let the program's timers and signals have a turn.
    if (index % 32 === 31) await setImmediate();
  }
  if (failures.length) {
    const summary = `${failures.length} of ${sources.length} files could not be read, so nothing was written.`;
    throw new AggregateError(failures, summary);
  }

  const path = options.output === undefined ? undefined : resolve(cwd, options.output);
  const pot = await buildPOT(collector.messages(), options, path);
  if (path && pot.changed && !options.dryRun && !options.check) await writeAtomically(path, pot.bytes);
  return { ...pot, files: sources.map(({ file }) => file), warnings: collector.warnings };
}

/** Whatever an extractor throws, the error names the file. */
function failureOf(cause: unknown, { file, method }: SourceFile): TreeloomError {
  if (cause instanceof TreeloomError) {
    const Kind = cause instanceof LimitError ? LimitError : CatalogError;
    return cause.file ? cause : new Kind(cause.code, cause.message, { file }, { cause });
  }
  const { message = String(cause), line } = Object(cause);
  return new CatalogError(
    'extractor-failed',
    `The extractor "${method}" failed: ${message}`,
    { file, line },
    { cause },
  );
}
