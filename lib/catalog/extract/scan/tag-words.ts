import { matchAt, stringEnd } from '../../../dom/scanning.ts';

export interface Word {
  /** As it is written; a string's without its quotes. */
  text: string;
  isString: boolean;
  offset: number;
}

const WORD = /[\p{L}\p{N}_][\p{L}\p{N}_.?-]*|\S/gu;

/** The strings, names and marks in a tag of Django or Liquid. A quote that is never closed is a mark. */
export function wordsOf(text: string, start: number): Word[] {
  const words: Word[] = [];
  let quotes = `"'`;
  for (let match, at = 0; (match = matchAt(WORD, text, at));) {
    const { 0: word, index } = match;
    const end = quotes.includes(word) ? stringEnd(text, index) : 0;
    if (end < 0) quotes = quotes.replace(word, '');
    const isString = end > 0;
    words.push({ text: isString ? text.slice(index + 1, end - 1) : word, isString, offset: start + index });
    at = isString ? end : index + word.length;
  }
  return words;
}

/** Whether a word is this name or mark. */
export const is = (word: Word | undefined, text: string): boolean => word?.text === text && !word.isString;
