import { interpolate } from '../../../dialects/interpolate.ts';
import { languageOf, loadMarkup } from '../../../dialects/markup/load.ts';
import { readTags, type WrittenNode } from '../../../dialects/markup/tags.ts';
import { sourceOf, type Slice } from '../../../dialects/source.ts';
import { TreeloomError } from '../../../dom/errors.ts';
import { childrenOf } from '../../../dom/tree.ts';
import { places } from '../../../stream/walk.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { expressionCalls } from '../scan/expression-calls.ts';
import { Scan } from '../scan/scan.ts';
import { HOLE, HTML_COMMENT, scriptCallsIn, textsIn, withComments } from '../scan/tree-messages.ts';
import { extract as extractText } from './text.ts';

export function extract(source: string, context: ExtractorContext): Found[] {
  const { file, options } = context;
  const isText = options.template_class ? /text/i.test(options.template_class) : /\.te?xt$/i.test(file);
  if (isText) return extractText(source, context);

  const language = languageOf(source, file);
  // This comes first, so that a broken expression is reported in its place.
  let finds = expressionCalls(loadMarkup(source, file, language), context);
  // A `Translator` is one of a template's filters, and so this sees the very tree that it would.
  const run = (tree: Node): void => {
    notePlaces(tree, writtenNodes(sourceOf(source, file), language === 'xml'));
    const texts = textsIn(tree, context).filter(({ id }) => hasWords(id));
    finds = [...texts, ...finds, ...scriptCallsIn(tree, context, withHoles)];
  };
  loadMarkup(source, file, language, [{ run }]);
  return withComments(new Scan(source, context), finds, HTML_COMMENT);
}

/** Text that is nothing but expressions has nothing to translate. */
function hasWords(id: string): boolean {
  try {
    return /\p{L}/u.test(withHoles(id).replaceAll(HOLE, ''));
  } catch {
    // A sentence has its brackets escaped, in its expressions too.
    return true;
  }
}

function withHoles(text: string): string {
  const parts = interpolate(sourceOf(text, ''));
  const linesAfter = (index: number): number =>
    (parts[index + 1] ?? parts[index]).pos.line! - parts[index].pos.line!;
  return parts
    .map((part, index) => (part.kind === 'text' ? part.text : HOLE + '\n'.repeat(linesAfter(index))))
    .join('');
}

/** A page that declares Genshi's or Kid's namespace is read as XML, if it can be. */
function writtenNodes(source: Slice, isXML: boolean): WrittenNode[] {
  try {
    return readTags(source, isXML || /genshi\.edgewall\.org\/["']|purl\.org\/kid\/ns#/.test(source.text));
  } catch (error) {
    if (error instanceof TreeloomError) return readTags(source, false);
    throw error;
  }
}

/** The tree of a filter has no positions, but it has the shape of the source, less the doctype. */
function notePlaces(parent: Node, written: WrittenNode[]): void {
  const children = childrenOf(parent);
  for (const [index, child] of children.entries()) {
    const node = written[written.length - children.length + index];
    if (!node || node.kind === 'event') continue;
    places.set(child, [node.kind === 'tag' ? node.pos : node.slice.at(0)]);
    if (node.kind === 'tag') notePlaces(child, node.children);
  }
}
