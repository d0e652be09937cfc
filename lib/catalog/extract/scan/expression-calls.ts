import { expressionsIn, type Expression } from '../../../dialects/expression/ast.ts';
import { expressionsOf, nodesIn, type TemplateNode } from '../../../dialects/tree.ts';
import type { Argument, ExtractorContext, Found } from '../extractor.ts';
import { combine, keywordIn } from './calls.ts';

/** The calls of keywords in the expressions of a markup template, a text template or a view. */
export function expressionCalls(nodes: TemplateNode[], { keywords }: ExtractorContext): Found[] {
  const expressions = nodesIn(nodes)
    .flatMap(expressionsOf)
    .flatMap((root) => [...expressionsIn(root)]);
  return expressions.flatMap((node) => {
    if (node.kind !== 'call') return [];
    const keyword = keywordIn(nameOf(node.callee), keywords);
    return keyword ? [{ keyword, args: node.args.map(valueOf), line: node.pos.line }] : [];
  });
}

function nameOf(node: Expression): string {
  if (node.kind === 'member') return `${nameOf(node.object)}.${valueOf(node.key) ?? ''}`;
  return node.kind === 'name' ? node.name : '';
}

function valueOf(node: Expression): Argument {
  if (node.kind === 'literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.kind === 'template') return node.items.length === 1 ? valueOf(node.items[0]) : null;
  if (node.kind === 'binary') return combine(valueOf(node.left), valueOf(node.right), node.operator);
  return node.kind === 'conditional' ? combine(valueOf(node.yes), valueOf(node.no), '?') : undefined;
}
