import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { CatalogError, LimitError, TreeloomError } from '../../dom/errors.ts';
import { save } from '../run.ts';
import { Collector } from './collect.ts';
import { decodeSource } from './decode.ts';
import { readKeywords } from './keywords.ts';
import { readMapping } from './mapping.ts';
import { checkOptions, type ExtractOptions, type ExtractResult } from './options.ts';
import { buildPOT } from './pot.ts';
import { findSources, readSource, type SourceFile } from './sources.ts';

export type { Extractor, ExtractorContext, Found, FoundCall } from './extractor.ts';
export type { ExtractOptions, ExtractProgress, ExtractResult, Mapping, MappingRule } from './options.ts';

/**
 * Collects the messages of source files in a POT file. If files do not parse, it throws an `AggregateError`, unless
 * `keepGoing` is set.
 */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  checkOptions(options);
  const cwd = resolve(options.cwd ?? '.');
  const keywords = readKeywords(options.keywords ?? [], options.defaultKeywords ?? true);
  const collector = new Collector(options);
  const { rules, methods } = await readMapping(options, cwd);
  if (!keywords.size && !rules?.some((rule) => rule.keywords.size))
    throw new CatalogError('invalid-keyword', 'Without the default keywords, name one of your own.');
  const { sources, warnings, failures } = findSources(options, cwd, rules, keywords);
  const files: string[] = [];

  for (const [index, source] of sources.entries()) {
    const { file, method, commentTags } = source;
    const extractor = await methods.load(method);
    try {
      const text = decodeSource(readSource(source), source);
      const warn = (warning: string, line?: number): void => collector.warn(warning, file, line);
      const names = new Set(source.keywords.keys());
      const context = { file, cwd, keywords: names, commentTags, options: source.options, warn };
      // A file that fails half way gives no message at all.
      const finds = [...(await extractor(text, context))];
      for (const find of finds) collector.add(find, source);
      files.push(file);
    } catch (error) {
      failures.push(failureOf(error, source));
    }
    options.onProgress?.({ file, method, done: index + 1, total: sources.length });
    // Nothing above waits, so let the program's timers and signals have a turn.
    if (index % 32 === 31) await setImmediate();
  }
  if (failures.length && !options.keepGoing) {
    const summary = `${failures.length} of ${sources.length} files could not be read, so nothing was written.`;
    throw new AggregateError(failures, summary);
  }

  const path = options.output === undefined ? undefined : resolve(cwd, options.output);
  const pot = await buildPOT(collector.messages(), options, path);
  if (path) await save(path, pot.changed && pot.bytes, options);
  const leftOut = failures.map(({ message }) => `${message} Its messages are left out.`);
  return { ...pot, files, warnings: [...warnings, ...collector.warnings, ...leftOut] };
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
