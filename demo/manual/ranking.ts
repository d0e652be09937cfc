/** A part of a page, from one heading to the next. */
export interface Section {
  page: string;
  /** Empty for the text below the page's title. */
  heading: string;
  href: string;
  text: string;
}

const MAX_HITS = 12;
const EXCERPT_LENGTH = 130;
const EXCERPT_LEAD = 30;

export const wordsOf = (query: string): string[] => query.toLowerCase().match(/[\p{L}\p{N}_$]+/gu) ?? [];

/**
 * Cuts a text so that the matches stand at the odd places. A match starts a word, or a part of a name in camel case:
 * "form" is in "readForm", but not in "platform".
 */
export function splitAtMatches(text: string, words: string[]): string[] {
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: match, index } of text.matchAll(RegExp(words.join('|').replaceAll('$', '\\$'), 'gi'))) {
    if (index > 0 && /^\p{L}\p{Ll}/u.test(text.slice(index - 1, index + 1))) continue;
    pieces.push(text.slice(end, index), match);
    end = index + match.length;
  }
  return [...pieces, text.slice(end)];
}

/** The sections that hold all the words. Those with a word in their own heading come first. */
export function rank(sections: Section[], words: string[]): Section[] {
  return sections
    .map((section) => ({ section, scores: words.map((word) => score(section, word)) }))
    .filter(({ scores }) => scores.every(Boolean))
    .map(({ section, scores }) => ({ section, total: scores.reduce((sum, each) => sum + each, 0) }))
    .toSorted((a, b) => b.total - a.total)
    .slice(0, MAX_HITS)
    .map(({ section }) => section);
}

function score({ page, heading, text }: Section, word: string): number {
  const count = (within: string): number => (splitAtMatches(within, [word]).length - 1) / 2;
  const inTitle = count(page) ? (heading ? 2 : 12) : 0;
  return inTitle + (count(heading) ? 10 : 0) + Math.log2(1 + count(text));
}

/** Whole words of the text, from a little before the first match. */
export function excerpt(text: string, words: string[]): string {
  const [before, match] = splitAtMatches(text, words);
  const first = match ? before.length : 0;
  const start = first > EXCERPT_LEAD ? text.lastIndexOf(' ', first - EXCERPT_LEAD) + 1 : 0;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const isCut = end >= 0 && end < text.length - 1;
  return (start ? '… ' : '') + (isCut ? `${text.slice(start, end)} …` : text.slice(start));
}
