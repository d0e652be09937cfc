import { languageOf, loadMarkup } from '../../../dialects/markup/load.ts';
import { Mirror } from '../../../dialects/translation/mirror.ts';
import { nodesIn, type TemplateNode } from '../../../dialects/tree.ts';
import { scriptKind } from '../../../script/elements.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { expressionCalls } from '../scan/expression-calls.ts';
import { Scan } from '../scan/scan.ts';
import { HOLE, HTML_COMMENT, scriptCalls, textsIn, withComments } from '../scan/tree-messages.ts';
import { extract as extractText } from './text.ts';

export function extract(source: string, context: ExtractorContext): Found[] {
  const { file, options } = context;
  const isText = options.template_class ? /text/i.test(options.template_class) : /\.te?xt$/i.test(file);
  if (isText) return extractText(source, context);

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
  const parts = nodesIn(node.children).filter(({ kind }) => kind === 'text' || kind === 'value');
  if (!parts.length) return [];
  let code = '';
  let line = parts[0].pos.line!;
  for (const part of parts) {
    // An expression may span lines that its hole does not.
    for (; line < part.pos.line!; line++) code += '\n';
    const text = part.kind === 'text' ? part.text : HOLE;
    code += text;
    line += text.split('\n').length - 1;
  }
  const kind = scriptKind(type?.kind === 'text' ? type.text : null);
  return scriptCalls({ code, kind, start: parts[0].pos, isWhole: parts.length === 1 }, context);
}
