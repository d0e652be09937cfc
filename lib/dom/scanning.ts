// What the parsers of text share.
import type { Position } from './errors.ts';

/** Tells where an offset stands in a text whose lines end in `\n`. */
export function locator(
  text: string,
  file?: string,
): (offset: number) => Position & { line: number; column: number } {
  const lineStarts = [0];
  for (let start = 0; (start = text.indexOf('\n', start) + 1);) lineStarts.push(start);
  return (offset) => {
    const line = countUpTo(lineStarts, offset);
    return { file, line, column: offset - lineStarts[line - 1] + 1 };
  };
}

/** How many numbers of a sorted list are at most `limit`. */
export function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What a sticky or global pattern matches from an index on. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The offset after the string that opens at `start`, or -1 if it does not close. */
export function stringEnd(source: string, start: number, quote: string = source[start]): number {
  for (let at = start + quote.length; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === quote[0] && source.startsWith(quote, at)) return at + quote.length;
  }
  return -1;
}
