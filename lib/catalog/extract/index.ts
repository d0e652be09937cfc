import { CatalogError } from '../../dom/errors.ts';
import type { ExtractOptions, ExtractResult } from './options.ts';

export type { Extractor, ExtractorContext, Found, FoundCall } from './extractor.ts';
export type { ExtractOptions, ExtractProgress, ExtractResult, Mapping, MappingRule } from './options.ts';

/** Collects the messages of source files in a POT file. If files do not parse, it throws an `AggregateError`. */
export async function extract(_options: ExtractOptions = {}): Promise<ExtractResult> {
  throw new CatalogError('unknown-method', 'There is no extraction method yet.');
}
