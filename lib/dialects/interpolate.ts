// `$name`, `${…}` and `$$`, which markup and text templates share.
import type { Position } from '../dom/errors.ts';
import { matchAt } from '../dom/scanning.ts';
import { literal, type Expression } from './expression/ast.ts';
import { parseExpression } from './expression/parser.ts';
import { endOfCode } from './expression/scanner.ts';
import { cut, fail, type Slice } from './source.ts';
import type { Inline } from './tree.ts';

/** How a syntax reads the characters of its text and of its expressions. */
export interface Decoding {
  text(text: string): string;
  code(code: Slice): Slice;
}

export const AS_WRITTEN: Decoding = { text: (text) => text, code: (code) => code };

const DOLLAR = /\$(?:[${]|[a-z_]\w*(?:\.[a-z_]\w*)*)/gi;

/** The index after the `}` that closes the `${` at `start`. */
export function endOfExpression(source: Slice, start: number): number {
  const end = endOfCode(source.text, start + 2, ['}']);
  if (end < 0)
    fail('invalid-expression', 'This "${" never ends. Add "}", or write "$${" for text.', source.at(start));
  return end + 1;
}

export function interpolate(slice: Slice, decoding: Decoding = AS_WRITTEN): Inline[] {
  const parts: Inline[] = [];
  let copied = 0;
  function addText(end: number): void {
    const text = decoding.text(slice.text.slice(copied, end));
    const last = parts.at(-1);
    if (last?.kind === 'text') last.text += text;
    else if (text) parts.push({ kind: 'text', text, pos: slice.at(copied) });
  }
  for (let match; (match = matchAt(DOLLAR, slice.text, copied));) {
    const { 0: found, index } = match;
    addText(found === '$$' ? index + 1 : index);
    copied = found === '${' ? endOfExpression(slice, index) : index + found.length;
    if (found === '$$') continue;
    const code = found === '${' ? cut(slice, index + 2, copied - 1) : cut(slice, index + 1, copied);
    parts.push({ kind: 'value', value: parseExpression(decoding.code(code)), pos: slice.at(index) });
  }
  addText(slice.text.length);
  return parts;
}

/** One expression for all the parts, as the name of an include needs. */
export function joined(parts: Inline[], pos: Position): Expression {
  const items = parts.map((part) => (part.kind === 'text' ? literal(part.text, part.pos) : part.value));
  return items.length === 1 ? items[0] : { kind: 'template', items, pos };
}
