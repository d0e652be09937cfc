// The methods of Python's strings.
import { fail } from '../../source.ts';
import type { Native } from '../arguments.ts';
import { asText, asWhole, refuse } from '../expect.ts';
import { listOf } from '../limits.ts';
import { charactersOf } from '../values.ts';
import { sliceOf } from './collections.ts';
import { formatBraces, pad } from './format.ts';

const SPACES = '\\t-\\r\\x1c-\\x1f\\x85\\p{Z}';
const BLANK = /* @__PURE__ */ RegExp(`^[${SPACES}]+$`, 'u');
const WORDS = /* @__PURE__ */ RegExp(`[^${SPACES}]+`, 'gu');
// oxlint-disable-next-line no-control-regex
const LINE_BREAK = /(\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029])/;

const backwards = (text: string): string => [...text].reverse().join('');
const lengthOf = (text: string): number => charactersOf(text).length;

function capitalize(text: string): string {
  const [first = ''] = text;
  // `ß` becomes `Ss`.
  const [head = '', ...tail] = first.toUpperCase();
  return head + (tail.join('') + text.slice(first.length)).toLowerCase();
}

function strip(text: string, chars: unknown, sides: string): string {
  const characters = charactersOf(text);
  const isCut = (each: string): boolean => (chars == null ? BLANK.test(each) : asText(chars).includes(each));
  let [start, end] = [0, characters.length];
  while (sides.includes('<') && start < end && isCut(characters[start])) start++;
  while (sides.includes('>') && start < end && isCut(characters[end - 1])) end--;
  return sliceOf(text, start, end) as string;
}

function split(text: string, separator?: unknown, maxsplit: unknown = -1): string[] {
  const most = asWhole(maxsplit) < 0 ? Infinity : Number(maxsplit);
  if (separator == null) {
    const words = [...text.matchAll(WORDS)];
    return words.slice(0, most + 1).map((word, index) => (index < most ? word[0] : text.slice(word.index)));
  }
  const parts = text.split(asText(separator) || fail('invalid-argument', 'The separator is empty.'));
  return parts.length > most ? [...parts.slice(0, most), parts.slice(most).join(asText(separator))] : parts;
}

function rsplit(text: string, separator?: unknown, maxsplit?: unknown): string[] {
  const parts = split(backwards(text), separator == null ? null : backwards(asText(separator)), maxsplit);
  return parts.map(backwards).reverse();
}

function splitlines(text: string, keepends?: unknown): string[] {
  const parts = text.split(LINE_BREAK);
  if (!parts.at(-1)) parts.pop();
  return parts.flatMap((line, index) => (index % 2 ? [] : keepends ? line + (parts[index + 1] ?? '') : line));
}

function replace(text: string, old: unknown, replacement: unknown, count: unknown = -1): string {
  let left = asWhole(count) < 0 ? Infinity : Number(count);
  return text.replaceAll(asText(old) || /(?:)/gu, (found) => (left-- > 0 ? asText(replacement) : found));
}

/** A method that looks between `start` and `end`. It gives `absent` where nothing lies between them. */
function searching(absent: unknown, search: (text: string, part: never, start: number) => unknown): Native {
  function run(text: string, part: never, start?: unknown, end?: unknown): unknown {
    const length = lengthOf(text);
    const indexOf = (bound: number): number => (bound < 0 ? Math.max(bound + length, 0) : bound);
    const [from, to] = [indexOf(asWhole(start ?? 0)), Math.min(indexOf(asWhole(end ?? length)), length)];
    return from > to ? absent : search(sliceOf(text, from, to) as string, part, from);
  }
  return ['sub start end', run];
}

const finding = (method: 'indexOf' | 'lastIndexOf'): Native =>
  searching(-1, (text, part, start) => {
    const index = text[method](asText(part));
    return index < 0 ? index : start + lengthOf(text.slice(0, index));
  });

function indexing(method: 'indexOf' | 'lastIndexOf'): Native {
  const [params, find] = finding(method);
  const found = (index: unknown): unknown =>
    index === -1
      ? fail('invalid-argument', 'The string does not contain this text. Use find() if it may be missing.')
      : index;
  return [params, (...args) => found(find(...args))];
}

const testing = (method: 'startsWith' | 'endsWith'): Native =>
  searching(false, (text, parts) => [parts].flat().some((part) => text[method](asText(part))));

function padding(align: string): Native {
  function run(text: string, given: unknown, fill: unknown = ' '): string {
    if (lengthOf(asText(fill)) !== 1) refuse('one character to fill with', fill);
    const width = asWhole(given);
    // In an odd width, `center` puts the spare character first.
    const leansRight = align === '^' && width % 2 && width > lengthOf(text) && lengthOf(text) % 2 === 0;
    return pad(leansRight ? fill + text : text, width, align, fill as string);
  }
  return ['width fillchar', run];
}

function expandtabs(text: string, tabsize: unknown = 8): string {
  const size = asWhole(tabsize);
  // Each piece starts a line, or starts at a tab stop.
  return text.replace(/([^\t\r\n]*)([\t\r\n]|$)/g, (whole, piece: string, end: string) => {
    if (end !== '\t') return whole;
    return size > 0 ? pad(piece, (Math.floor(lengthOf(piece) / size) + 1) * size, '<', ' ') : piece;
  });
}

const title = (text: string): string => text.replace(/\p{Cased}+/gu, capitalize);

const matching = (pattern: RegExp): Native => ['', (text: string) => pattern.test(text)];

export const STRING_METHODS: Record<string, Native> = {
  upper: ['', (text: string) => text.toUpperCase()],
  lower: ['', (text: string) => text.toLowerCase()],
  capitalize: ['', capitalize],
  title: ['', title],
  // By way of the capitals, `ß` becomes `ss` and `ς` becomes `σ`. The dotless `ı` has no other form.
  casefold: [
    '',
    (text: string) => text.toLowerCase().replace(/[^ı]/gu, (each) => each.toUpperCase().toLowerCase()),
  ],
  expandtabs: ['tabsize', expandtabs],
  swapcase: [
    '',
    (text: string) =>
      text.replace(/(\p{Lowercase}+)|\p{Uppercase}+/gu, (run, lower) =>
        lower ? run.toUpperCase() : run.toLowerCase(),
      ),
  ],
  strip: ['chars', (text: string, chars) => strip(text, chars, '<>')],
  lstrip: ['chars', (text: string, chars) => strip(text, chars, '<')],
  rstrip: ['chars', (text: string, chars) => strip(text, chars, '>')],
  removeprefix: [
    'prefix',
    (text: string, part: string) => (text.startsWith(asText(part)) ? text.slice(part.length) : text),
  ],
  removesuffix: [
    'suffix',
    (text: string, part: string) =>
      text.endsWith(asText(part)) ? text.slice(0, text.length - part.length) : text,
  ],
  split: ['sep maxsplit', split],
  rsplit: ['sep maxsplit', rsplit],
  splitlines: ['keepends', splitlines],
  partition: [
    'sep',
    (text: string, separator) => {
      const [head, tail] = split(text, asText(separator), 1);
      return tail === undefined ? [head, '', ''] : [head, separator, tail];
    },
  ],
  rpartition: [
    'sep',
    (text: string, separator) => {
      const [head, tail] = rsplit(text, asText(separator), 1);
      return tail === undefined ? ['', '', head] : [head, separator, tail];
    },
  ],
  join: ['iterable', (text: string, items) => listOf(items).map(asText).join(text)],
  replace: ['old new count', replace],
  format: ['*values **named', formatBraces],
  startswith: testing('startsWith'),
  endswith: testing('endsWith'),
  find: finding('indexOf'),
  rfind: finding('lastIndexOf'),
  index: indexing('indexOf'),
  rindex: indexing('lastIndexOf'),
  count: searching(0, (text, part) => (asText(part) ? text.split(part).length - 1 : lengthOf(text) + 1)),
  ljust: padding('<'),
  rjust: padding('>'),
  center: padding('^'),
  zfill: ['width', (text: string, width) => pad(text, asWhole(width), /^[-+]/.test(text) ? '=' : '>', '0')],
  istitle: ['', (text: string) => /\p{Cased}/u.test(text) && title(text) === text],
  isascii: matching(/^\p{ASCII}*$/u),
  isidentifier: matching(/^[_\p{XID_Start}]\p{XID_Continue}*$/u),
  isprintable: matching(/^(?: |[^\p{C}\p{Z}])*$/u),
  isalpha: matching(/^\p{L}+$/u),
  isalnum: matching(/^[\p{L}\p{N}]+$/u),
  isdigit: matching(/^[\p{Nd}²³¹⁰⁴-⁹₀-₉]+$/u),
  isdecimal: matching(/^\p{Nd}+$/u),
  isnumeric: matching(/^\p{N}+$/u),
  isspace: matching(BLANK),
  islower: matching(/^(?=[^]*\p{Lowercase})\P{Uppercase}*$/u),
  isupper: matching(/^(?=[^]*\p{Uppercase})\P{Lowercase}*$/u),
};
