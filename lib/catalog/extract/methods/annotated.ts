import { locating } from '#platform';
import { places } from '../../../stream/walk.ts';
import { load } from '../../../template/load.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { Scan } from '../scan/scan.ts';
import { HTML_COMMENT, scriptCallsIn, textsIn, withComments } from '../scan/tree-messages.ts';

export function extract(source: string, context: ExtractorContext): Found[] {
  const tree = locating!(() => load(source, context.file), places, context.file);
  const finds = [...textsIn(tree, context), ...scriptCallsIn(tree, context)];
  return withComments(new Scan(source, context), finds, HTML_COMMENT);
}
