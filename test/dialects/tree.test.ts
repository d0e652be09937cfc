import { expect, test } from 'vitest';
import { UNIT } from '../../lib/dialects/engine/types.ts';
import { expressionsIn } from '../../lib/dialects/expression/ast.ts';
import { MarkupTemplate, TextTemplate, ViewTemplate } from '../../lib/dialects/index.ts';
import { expressionsOf, nodesIn } from '../../lib/dialects/tree.ts';

test.each([
  [MarkupTemplate, '<p t:if="a()"\ntitle="${1 + b()}">text\n${[x => c()]}</p>'],
  [TextTemplate, '{% for x in a() %}{% def m(y=\nb()) %}text\n${{k: c()}}{% end %}{% end %}'],
  [TextTemplate, '${[a() for x in\nb() if 1 < 2 < 3]}text\n${{k: lambda y=f[::c()]: 1 for k in l}}'],
  [ViewTemplate, '{{d[a()] = [*\nb()]}}text\n{{={1, c()} }}'],
  [ViewTemplate, '{{if a():\nx = b()}}text{{else:\n=1 ? c() : 0}}{{pass}}'],
])('the tree of %o lists its text, and its calls with their lines', (Class, source) => {
  const nodes = nodesIn(new Class(source)[UNIT].nodes);
  const calls = nodes
    .flatMap(expressionsOf)
    .flatMap((each) => [...expressionsIn(each)])
    .filter(({ kind }) => kind === 'call');
  expect(calls.map(({ callee, pos }) => callee.name + pos.line)).toEqual(['a1', 'b2', 'c3']);
  expect(nodes.filter(({ kind }) => kind === 'text').map(({ text }) => text.trim())).toEqual(['text']);
});
