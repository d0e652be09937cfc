import { locator } from '../dom/scanning.ts';
import { decodePath } from '../files/url-path.ts';

const CODE = /^ {0,3}(`{3,}|~{3,})[^]*?(?:^ {0,3}\1|$(?![^]))|`[^`\n]+`|<!--[^]*?(?:-->|$(?![^]))/gm;
/** Where Markdown and HTML hold an address: in angle brackets, after a link's text or label, or in an attribute. */
const LINK = /\][(:]\s*(?:<([^<>\n]*)>|((?:[^\s()]|\([^\s()]*\))+))|=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;

/** Makes a function that tells on which lines of a text an address is linked to. Markdown's parser keeps none. */
export function linkLines(text: string): (url: string) => number[] {
  const prose = text.replace(CODE, (code) => code.replace(/[^\n]/g, ' '));
  const found = new Map<string, number[]>();
  const locate = locator(prose);
  for (const match of prose.matchAll(LINK)) {
    const { line } = locate(match.index);
    const written = match
      .slice(1)
      .join('')
      .replaceAll('&amp;', '&')
      .replace(/\\(\W|_)/g, '$1');
    // The parts are for `srcset`.
    for (const url of new Set([written, ...written.split(/[\s,]+/)].map(decodePath))) {
      if (found.has(url)) found.get(url)!.push(line);
      else found.set(url, [line]);
    }
  }
  return (url) => found.get(decodePath(url)) ?? [];
}
