import { locating } from '#platform';
import { checkDelimiters } from '../../../dialects/delimiters.ts';
import { sourceOf } from '../../../dialects/source.ts';
import { nodesIn, type TemplateNode } from '../../../dialects/tree.ts';
import { parseView, VIEW_DELIMITERS } from '../../../dialects/view/parse.ts';
import { parse } from '../../../dom/parse.ts';
import { escapeRegExp } from '../../../dom/scanning.ts';
import { leadingBreaks } from '../../../i18n/translator/lines.ts';
import { places } from '../../../stream/walk.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { expressionCalls } from '../scan/expression-calls.ts';
import { HOLE, isOutput, outlineOf } from '../scan/outline.ts';
import { Scan } from '../scan/scan.ts';
import { HTML_COMMENT, scriptCallsIn, textsIn, withComments, type FoundText } from '../scan/tree-messages.ts';

/** Where a statement parts two texts, with the line of the second. In a tag it passes for an attribute. */
const BREAK = / ?\ue000(\d+)\ue000 ?/g;

export function extract(source: string, context: ExtractorContext): Found[] {
  const delimiters = checkDelimiters(context.options.delimiters?.split(/\s+/), VIEW_DELIMITERS);
  const lexers = (context.options.lexers?.match(/\w+/g) ?? []).map((name) => [name, () => '']);
  const nodes = parseView(sourceOf(source, context.file), delimiters, Object.fromEntries(lexers));
  const tree = locating!(() => parse(htmlOf(nodes)), places, context.file);
  const finds = [
    ...textsIn(tree, context).flatMap(fixedParts),
    ...expressionCalls(nodes, context),
    ...scriptCallsIn(tree, context, BREAK),
  ];
  const [open, close] = delimiters.map(escapeRegExp);
  const comments = RegExp(`${HTML_COMMENT.source}|${open}\\s*#([^]*?)(?:${close}|$)`, 'g');
  return withComments(new Scan(source, context), finds, comments);
}

/** The HTML of all branches, each piece on its line. A `Translator` sees a view's output, not its source. */
function htmlOf(nodes: TemplateNode[]): string {
  const all = nodesIn(nodes);
  const pieces = all
    .filter(isOutput)
    .sort(({ pos: a }, { pos: b }) => a.line! - b.line! || a.column! - b.column!);
  const firsts = new Set([nodes, ...all.flatMap(branchesOf)].flatMap(runStarts));
  // Nothing may stand before a doctype.
  let hasBegun = false;
  return outlineOf(pieces, 1, (text, piece, line) => {
    const mark = hasBegun && firsts.has(piece) ? ` \ue000${line + leadingBreaks(text)}\ue000 ` : '';
    hasBegun ||= /\S/.test(text);
    return mark + text;
  });
}

const branchesOf = (node: TemplateNode): TemplateNode[][] =>
  node.kind === 'if' ? [node.children, node.otherwise] : 'children' in node ? [node.children] : [];

/** The texts and values that need not follow the output of what stands before them. */
function runStarts(nodes: TemplateNode[]): TemplateNode[] {
  const written = nodes.filter(({ kind }) => kind !== 'assign' && kind !== 'do');
  return written.filter((_, index) => !index || !isOutput(written[index - 1]));
}

/** A text with a value in it differs from render to render, so no catalog can have it. */
function fixedParts(find: FoundText): FoundText[] {
  if (find.plural !== undefined)
    return [find].filter(({ id, plural }) => !/[\u2118\ue000]/.test(id + plural));
  const parts = [String(find.line), ...find.id.split(BREAK)];
  return parts.flatMap((text, index) =>
    index % 2 && /\p{L}/u.test(text) && !text.includes(HOLE)
      ? [{ ...find, id: text.trim(), line: Number(parts[index - 1]) }]
      : [],
  );
}
