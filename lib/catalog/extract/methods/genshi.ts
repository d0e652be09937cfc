import { languageOf, loadMarkup } from '../../../dialects/markup/load.ts';
import { Mirror } from '../../../dialects/translation/mirror.ts';
import { nodesIn, type TemplateNode } from '../../../dialects/tree.ts';
import { scriptKind } from '../../../script/elements.ts';
import { isTextTemplate, type ExtractorContext, type Found } from '../extractor.ts';
import { expressionCalls } from '../scan/expression-calls.ts';
import { isOutput, outlineOf } from '../scan/outline.ts';
import { Scan } from '../scan/scan.ts';
import { HTML_COMMENT, scriptCalls, textsIn, withComments } from '../scan/tree-messages.ts';
import { extract as extractText } from './text.ts';

export function extract(source: string, context: ExtractorContext): Found[] {
  const { file, options } = context;
  if (isTextTemplate(file, options)) return extractText(source, context);

  const nodes = loadMarkup(source, file, languageOf(source, file));
  const finds = [
    ...textsIn(new Mirror(nodes).root, context),
    ...expressionCalls(nodes, context),
    ...nodesIn(nodes).flatMap((node) => callsIfScript(node, context)),
  ];
  return withComments(new Scan(source, context), finds, HTML_COMMENT);
}

function callsIfScript(node: TemplateNode, context: ExtractorContext): Found[] {
  if (node.kind !== 'element' || node.name.toLowerCase() !== 'script') return [];
  const type = node.attributes.find(({ name }) => name.toLowerCase() === 'type')?.parts[0];
  const parts = nodesIn(node.children).filter(isOutput);
  if (!parts.length) return [];
  const kind = scriptKind(type?.kind === 'text' ? type.text : null);
  const start = parts[0].pos;
  return scriptCalls(
    { code: outlineOf(parts, start.line!), kind, start, isWhole: parts.length === 1 },
    context,
  );
}
