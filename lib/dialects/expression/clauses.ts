// What directives say beside plain expressions.
import type { Slice } from '../source.ts';
import type { Assignment, Expression, Signature, Target } from './ast.ts';
import { parseAll, type Parser } from './parser.ts';

export const ASSIGNS =
  /[\p{ID_Continue}$\s,]+(?:\*\*|\/\/|[-+*/%])?=(?![=>])|[([][\p{ID_Continue}$\s,]+[)\]]\s*=(?![=>])/uy;

/** `item in items` */
export function parseLoop(slice: Slice): { target: Target; items: Expression } {
  return parseAll(slice, (parser) => {
    const target = parser.targets();
    if (!parser.accept('of')) parser.expect('in');
    return { target, items: parser.expressions() };
  });
}

/** `a = 1; b, c = pair; a += 1` */
export function parseAssignments(slice: Slice): Assignment[] {
  return parseAll(slice, (parser) => {
    const assignments: Assignment[] = [];
    do assignments.push(assignment(parser));
    while (parser.accept(';') && parser.token);
    return assignments;
  });
}

function assignment(parser: Parser): Assignment {
  const { pos } = parser;
  const name = parser.targets();
  if (typeof name === 'string' && /^[-+*/%]+=$/.test(parser.token)) {
    const operator = parser.take().slice(0, -1);
    const left: Expression = { kind: 'name', name, pos };
    return { targets: [name], value: { kind: 'binary', operator, left, right: parser.expressions(), pos } };
  }
  const targets = [name];
  for (parser.expect('='); parser.sees(ASSIGNS); parser.expect('=')) targets.push(parser.targets());
  return { targets, value: parser.expressions() };
}

/** `name(a, b=1)`, or the name alone. */
export function parseSignature(slice: Slice): Signature {
  return parseAll(slice, (parser) => {
    const param = (): Signature['params'][number] => ({
      name: parser.name(),
      fallback: parser.accept('=') ? parser.expression() : undefined,
    });
    return { name: parser.name(), params: parser.accept('(') ? parser.listUpTo(')', param) : [] };
  });
}
