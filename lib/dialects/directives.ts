// The directives that markup and text templates spell alike.
import type { Position } from '../dom/errors.ts';
import { parseAssignments, parseLoop, parseSignature } from './expression/clauses.ts';
import { parseExpression } from './expression/parser.ts';
import type { Slice } from './source.ts';
import type { TemplateNode } from './tree.ts';

type ParseDirective = (value: Slice, children: TemplateNode[], pos: Position) => TemplateNode;

export const COMMON_DIRECTIVES: Record<string, ParseDirective> = {
  def: (value, children, pos) => ({ kind: 'def', signature: parseSignature(value), children, pos }),
  when: (value, children, pos) => ({ kind: 'when', test: parseExpression(value), children, pos }),
  otherwise: (_, children, pos) => ({ kind: 'when', children, pos }),
  for: (value, children, pos) => ({ kind: 'for', ...parseLoop(value), children, pos }),
  if: (value, children, pos) => ({ kind: 'if', test: parseExpression(value), children, otherwise: [], pos }),
  choose: (value, children, pos) => ({
    kind: 'choose',
    test: value.text.trim() ? parseExpression(value) : undefined,
    children,
    pos,
  }),
  with: (value, children, pos) => ({ kind: 'with', assignments: parseAssignments(value), children, pos }),
};
