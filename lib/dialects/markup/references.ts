// Character references, which the standard's parser decodes for us.
import { getAttribute } from '#platform';
import { parseHTML } from '../../dom/parse.ts';
import { countUpTo } from '../../dom/scanning.ts';
import type { Decoding } from '../interpolate.ts';
import type { Slice } from '../source.ts';

const COMPLETE = /&#?\w+;/g;
const COMMON: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&nbsp;': '\xa0',
};

const inText = (reference: string): string =>
  COMMON[reference] ?? parseHTML(reference).firstChild!.nodeValue!;
const inAttribute = (reference: string): string =>
  COMMON[reference] ?? getAttribute(parseHTML(`<p a="${reference}">`).firstChild as Element, 'a')!;

/** In code only a reference with its semicolon counts, so that `a&&not b` stays as it is. */
function code(slice: Slice): Slice {
  const ends: number[] = [];
  const shifts = [0];
  const text = slice.text.replace(COMPLETE, (reference, index: number) => {
    const character = inAttribute(reference);
    const shift = shifts.at(-1)!;
    ends.push(index - shift + character.length);
    shifts.push(shift + reference.length - character.length);
    return character;
  });
  return { text, at: (index) => slice.at(index + shifts[countUpTo(ends, index)]) };
}

export const IN_TEXT: Decoding = { code, text: (text) => text.replace(/&#?\w+;?/g, inText) };
export const IN_ATTRIBUTE: Decoding = { code, text: (text) => text.replace(/&#?\w+[;=]?/g, inAttribute) };
