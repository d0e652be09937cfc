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
  const count = (within: string): number => within.toLowerCase().split(word).length - 1;
  const inTitle = count(page) ? (heading ? 2 : 12) : 0;
  return inTitle + (count(heading) ? 10 : 0) + Math.log2(1 + count(text));
}

/** Whole words of the text, from a little before the first match. */
export function excerpt(text: string, words: string[]): string {
  const first = words.map((word) => text.toLowerCase().indexOf(word)).find((index) => index >= 0) ?? 0;
  const start = first > EXCERPT_LEAD ? text.lastIndexOf(' ', first - EXCERPT_LEAD) + 1 : 0;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const isCut = end >= 0 && end < text.length - 1;
  return (start ? '… ' : '') + (isCut ? `${text.slice(start, end)} …` : text.slice(start));
}
