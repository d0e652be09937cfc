import type { TemplateNode } from '../../../dialects/tree.ts';
import { breaksIn } from '../../../i18n/translator/lines.ts';

/** Stands where a template puts a value. It is a name to JavaScript, and is in nobody's prose. */
export const HOLE = '_\u2118_';

export const isOutput = ({ kind }: TemplateNode): boolean => kind === 'text' || kind === 'value';

/**
 * What these texts and values write, with a hole for each value, and each piece on the line that it has in the
 * source: an expression may span lines that its hole does not. `mark` may add to a piece, within its lines.
 */
export function outlineOf(
  pieces: TemplateNode[],
  firstLine: number,
  mark: (text: string, piece: TemplateNode, line: number) => string = (text) => text,
): string {
  let outline = '';
  let line = firstLine;
  for (const piece of pieces) {
    for (; line < piece.pos.line!; line++) outline += '\n';
    const text = piece.kind === 'text' ? piece.text : HOLE;
    outline += mark(text, piece, line);
    line += breaksIn(text);
  }
  return outline;
}
