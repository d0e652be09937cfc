// Genshi's text syntax: `{% directives %}`, `{# comments #}` and backslash escapes.
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { escapeRegExp, matchAt } from '../../dom/scanning.ts';
import { suggest } from '../../dom/suggest.ts';
import { COMMON_DIRECTIVES } from '../directives.ts';
import { endOfCode } from '../expression/scanner.ts';
import { AS_WRITTEN, endOfExpression, interpolate, joined } from '../interpolate.ts';
import { cut, fail, trim, type Slice } from '../source.ts';
import type { TemplateNode } from '../tree.ts';

export const TEXT_DELIMITERS = ['{%', '%}', '{#', '#}'];

export function parseText(source: Slice, delimiters: readonly string[] = TEXT_DELIMITERS): TemplateNode[] {
  const { text } = source;
  const [start, end, commentStart, commentEnd] = delimiters;
  // One may begin with the other, as `<%#` does with `<%`.
  const starts = [start, commentStart]
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|');
  const escapes = RegExp(`\\\\(?:\\n|(\\\\|${starts}))`, 'g');
  const marks = RegExp(`${escapes.source}|(${starts})|\\$[\${]`, 'g');
  const decoding = { ...AS_WRITTEN, text: (written: string) => written.replace(escapes, '$1') };
  const root: TemplateNode[] = [];
  const open: { name: string; at: number; children: TemplateNode[] }[] = [];
  let copied = 0;

  const add = (node: TemplateNode): unknown => (open.at(-1)?.children ?? root).push(node);
  const addText = (upTo: number): void => interpolate(cut(source, copied, upTo), decoding).forEach(add);

  function directive(code: Slice, at: number): void {
    const pos = source.at(at);
    const [name] = /^\w*/.exec(code.text)!;
    const value = trim(cut(code, name.length));
    if (name === 'end') {
      if (!open.pop()) fail('misplaced-directive', 'This "end" has no open directive to close.', pos);
    } else if (name === 'include') {
      const file = /^(['"]).*\1$/.test(value.text) ? cut(value, 1, -1) : value;
      add({ kind: 'include', name: joined(interpolate(file), pos), children: [], pos });
    } else if (Object.hasOwn(COMMON_DIRECTIVES, name)) {
      const children: TemplateNode[] = [];
      add(COMMON_DIRECTIVES[name](value, children, pos));
      checkDepth(open.push({ name, at, children }), MAX_DEPTH, pos);
    } else if (name === 'python') {
      fail(
        'unknown-directive',
        'A template cannot hold a block of Python. Name values with "with", or pass them as data.',
        pos,
      );
    } else {
      const hint = suggest(name, [...Object.keys(COMMON_DIRECTIVES), 'include', 'end']);
      fail('unknown-directive', `There is no directive "${name}".${hint}`, pos);
    }
  }

  for (let index = 0, match; (match = matchAt(marks, text, index));) {
    const { 0: mark, 2: opener, index: at } = match;
    index = mark === '${' && !opener ? endOfExpression(source, at) : at + mark.length;
    if (!opener) continue;
    addText(at);
    const closer = opener === start ? end : commentEnd;
    let stop = opener === start ? endOfCode(text, index, [end]) : -1;
    if (stop < 0) stop = text.indexOf(closer, index);
    if (stop < 0)
      fail(
        'unclosed-tag',
        `This "${opener}" never ends. Add "${closer}", or write "\\${opener}" for text.`,
        source.at(at),
      );
    if (opener === start) directive(trim(cut(source, index, stop)), at);
    copied = index = stop + closer.length;
  }
  addText(text.length);
  const unclosed = open.at(-1);
  if (unclosed)
    fail(
      'unclosed-directive',
      `This "${unclosed.name}" never ends. Add "${start} end ${end}".`,
      source.at(unclosed.at),
    );
  return root;
}
