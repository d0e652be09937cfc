import { inertDocument } from '#platform';
import { checkDelimiters } from '../../../dialects/delimiters.ts';
import { sourceOf } from '../../../dialects/source.ts';
import { parseText, TEXT_DELIMITERS } from '../../../dialects/text/parse.ts';
import { escapeRegExp } from '../../../dom/scanning.ts';
import { places } from '../../../stream/walk.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { expressionCalls } from '../scan/expression-calls.ts';
import { Scan } from '../scan/scan.ts';
import { textsIn, withComments } from '../scan/tree-messages.ts';

export function extract(source: string, context: ExtractorContext): Found[] {
  const delimiters = checkDelimiters(context.options.delimiters?.split(/\s+/), TEXT_DELIMITERS);
  const nodes = parseText(sourceOf(source, context.file), delimiters);
  const texts = nodes.flatMap((node) => (node.kind === 'text' ? [node.text] : []));
  let finds = expressionCalls(nodes, context);
  // To a `Translator` all the output is one text, which is known only if nothing in it varies.
  if (texts.length && texts.length === nodes.length) {
    const tree = inertDocument().createDocumentFragment();
    places.set(tree.appendChild(inertDocument().createTextNode(texts.join(''))), [nodes[0].pos]);
    finds = textsIn(tree, context);
  }
  const [open, close] = delimiters.slice(2).map(escapeRegExp);
  return withComments(new Scan(source, context), finds, RegExp(`${open}([^]*?)(?:${close}|$)`, 'g'));
}
