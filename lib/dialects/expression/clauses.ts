// What directives say beside plain expressions.
import { fail, type Slice } from '../source.ts';
import {
  leavesOf,
  type Assignee,
  type Assignment,
  type Expression,
  type Signature,
  type Target,
} from './ast.ts';
import { parseAll, type Parser } from './parser.ts';

const AUGMENTED = /^[-+*/%]+=$/;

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
    do {
      const each = assignment(parser, parser.expressions());
      const member = leavesOf(each.targets).find((leaf) => typeof leaf !== 'string');
      if (member) fail('invalid-expression', 'Only a view can assign to a member. Use a name.', member.pos);
      assignments.push(each as Assignment);
    } while (parser.accept(';') && parser.token);
    return assignments;
  });
}

/** A view's `a.b = 1`, or an expression. */
export function parseStatement(slice: Slice): Assignment<Assignee> | Expression {
  return parseAll(slice, (parser) => {
    const first = parser.expressions();
    return parser.token === '=' || AUGMENTED.test(parser.token) ? assignment(parser, first) : first;
  });
}

function assignment(parser: Parser, left: Expression): Assignment<Assignee> {
  const targets = [targetOf(left)];
  if (left.kind !== 'list' && AUGMENTED.test(parser.token)) {
    const operator = parser.take().slice(0, -1);
    const value: Expression = { kind: 'binary', operator, left, right: parser.expressions(), pos: left.pos };
    return { targets, value, isUpdate: true };
  }
  parser.expect('=');
  let value = parser.expressions();
  for (; parser.accept('='); value = parser.expressions()) targets.push(targetOf(value));
  return { targets, value };
}

function targetOf(node: Expression): Target<Assignee> {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'list') return node.items.map(targetOf);
  return node.kind === 'member'
    ? node
    : fail('invalid-expression', 'Expected a name to assign to.', node.pos);
}

/** `name(a, b=1)`, or the name alone. */
export function parseSignature(slice: Slice): Signature {
  return parseAll(slice, (parser) => ({
    name: parser.name(),
    params: parser.accept('(') ? parser.parametersUpTo(')') : [],
  }));
}
