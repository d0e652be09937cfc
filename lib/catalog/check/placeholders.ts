// Compares the placeholders of a translation with those of its source.
import { PLACEHOLDER } from '../../i18n/placeholders.ts';
import type { Message } from '../po/catalog.ts';

/** From a placeholder's name or position to the way that it is written. */
type Placeholders = Map<string, { written: string; type?: string }>;
type Reader = (text: string) => Placeholders;
export type Needed = 'plural' | 'both' | 'not-the-number';

const STAR = String.raw`\*(?:\d{1,3}\$)?`;
const printf = (flags: string, lengths: string, conversions: string): RegExp =>
  RegExp(
    String.raw`%%|%(?:(\d{1,3})\$)?[${flags}]{0,9}(?:\d{1,9}|${STAR})?(?:\.(?:${STAR}|\d{0,9}))?` +
      String.raw`(?:hh?|ll?|${lengths})?(?:<PRI([diuoxX])\w{1,9}>|([${conversions}]))`,
    'g',
  );
/**
 * As people read a text, and as printf does: a space is prose in `30% off`, and a flag in `% d`. A translation is
 * right if either reading fits.
 */
const READINGS = [
  printf("-+#0'I", '[Lqjzt](?=[diuoxXfeg])', 'a-zA-Z'),
  printf("-+#0'I ", '[LqjzZt]', 'a-zA-Z%'),
];
/** Such as `%(name) said`, which is read as a placeholder and `aid`. */
const SLIP = /\)[ .][sra]$/;
const BRACES = /\{\{|\}\}|\{([\p{L}\d_]*)(?:[.[!:](?:[^{}]|\{\w{0,40}\}){0,80})?\}/gu;
const PRINTF_FLAG = /^(python|c|javascript|php)-format$/;
/** Conversions that take the same values. */
const [WHOLE, FLOAT, TEXT] = ['diuoxX', 'eEfFgG', 'sra'];
/** The conversions that only some languages have. */
const OWN_TYPES: Record<string, Record<string, string>> = {
  'c-format': { a: FLOAT, A: FLOAT, S: TEXT, C: 'c', p: 'p', n: 'n' },
  'javascript-format': { b: WHOLE, j: 'j' },
  'php-format': { b: WHOLE },
};
/** `%.0s` writes nothing, whatever its value is, and `%j` writes any value. */
const ANY_TYPE = /(\.0+[hlL]?[sr]|j)$/;
const COUNTER = /^(n|num|number|count|counter)$/;

interface Fault {
  text: string;
  /** Whether it may be meant, or is at least no error to msgfmt. */
  isMild?: boolean;
}

/**
 * What is wrong with the placeholders of one translated form. `needed` says whose it must all have: those of `plural`,
 * those that `both` have, or those of both but the number, which a form for a few numbers may spell out.
 */
export function placeholderFaults(message: Message, translation: string, needed: Needed): Fault[] {
  const { id, plural = id, flags } = message;
  const faultsBy = (read: Reader): Fault[] => compare(read, message, translation, needed);
  const faults = flags.includes('python-brace-format') ? faultsBy(braced) : [];
  if (flags.some((flag) => flag.startsWith('no-') && PRINTF_FLAG.test(flag.slice(3)))) return faults;
  faults.push(...faultsBy(named));
  const [plain, spaced] = READINGS.map((pattern) => positional(pattern, flags));
  if (!isPrintf(`${id}\n${plural}`, flags, plain)) return faults;
  const [first, second] = [plain, spaced].map(faultsBy);
  return [...faults, ...(second.every(({ isMild }) => isMild) && first.length ? second : first)];
}

/** Whether a text is a Python format string with a field in braces. */
export function hasBraceFields(text: string): boolean {
  return braced(text).size > 0 && !/[{}]/.test(text.replace(BRACES, ''));
}

function compare(read: Reader, { id, plural = id }: Message, translation: string, needed: Needed): Fault[] {
  const [ofId, ofPlural, used] = [id, plural, translation].map(read);
  const offered: Placeholders = new Map([...ofId, ...ofPlural]);
  const faults: Fault[] = [];
  for (const [key, { written, type }] of used) {
    const source = offered.get(key);
    // `ngettext` fills these two by itself.
    if (!source && plural !== id && /^(num|count)$/.test(key)) continue;
    const isSameType =
      [source, ofId.get(key)].some((each) => each && each.type === type) ||
      [written, source?.written].some((each) => ANY_TYPE.test(each ?? ''));
    if (!source) faults.push({ text: `has ${written}, which its source lacks` });
    else if (!isSameType) faults.push({ text: `has ${written} where its source has ${source.written}` });
    else if (SLIP.test(written) && written !== source.written)
      faults.push({ text: `has "${written}", which looks as if it lacks ${source.written}`, isMild: true });
  }
  const isNumber = (key: string): boolean => COUNTER.test(key) || offered.get(key)!.type === WHOLE;
  const hasNumber = [...offered.keys()].some(isNumber);
  for (const [key, { written }] of ofPlural) {
    if (used.has(key) || (needed !== 'plural' && !ofId.has(key))) continue;
    const mayOmit = needed === 'not-the-number';
    if (!mayOmit || (hasNumber && !isNumber(key))) faults.push({ text: `lacks ${written}`, isMild: mayOmit });
  }
  return faults;
}

/** Whether a source takes its values by position. Flags alone prove little: pybabel sets one on `30% off`. */
function isPrintf(source: string, flags: string[], read: Reader): boolean {
  const directives = [...read(source).values()];
  const isFlagged = flags.some((flag) => PRINTF_FLAG.test(flag));
  const isProse = source.match(/\d%[a-z]{2}/gi)?.length === directives.length;
  if (!directives.length || isProse || named(source).size) return false;
  // A directive without a type is from another language, such as strftime's `%Y`.
  return directives.every(({ type, written }) => (isFlagged ? type : /^%(\d+\$)?[sd]$/.test(written)));
}

const typeOf = (conversion: string): string | undefined =>
  [WHOLE, FLOAT, TEXT, 'c'].find((type) => type.includes(conversion));

/** Those that are filled at run time. */
function named(text: string): Placeholders {
  const found: Placeholders = new Map();
  for (const { 0: written, 1: name, 5: conversion } of text.matchAll(PLACEHOLDER)) {
    if (name) found.set(name, { written, type: typeOf(conversion) });
  }
  return found;
}

function positional(pattern: RegExp, flags: string[]): Reader {
  const language = flags.find((flag) => PRINTF_FLAG.test(flag)) ?? '';
  return (text) => {
    const found: Placeholders = new Map();
    const add = (position: string | undefined, written: string, type?: string): unknown =>
      found.set(position ?? `${found.size + 1}`, { written, type });
    // PHP may name any character to pad with.
    const plain = language === 'php-format' ? text.replace(/(%[-+ \d$]{0,9})'./g, '$1') : text;
    for (const [written, position, macro, conversion = macro] of plain.matchAll(pattern)) {
      if (!conversion) continue;
      // A `*` takes a value, and C's `%m` takes none.
      for (const [, own] of written.matchAll(/\*(?:(\d+)\$)?/g)) add(own, written, WHOLE);
      if (conversion === '%' || (conversion === 'm' && language === 'c-format')) continue;
      add(position, written, OWN_TYPES[language]?.[conversion] ?? typeOf(conversion));
    }
    return found;
  };
}

function braced(text: string): Placeholders {
  const found: Placeholders = new Map();
  let next = 0;
  for (const [written, name] of text.matchAll(BRACES)) {
    if (name !== undefined) found.set(name || `${next++}`, { written });
  }
  return found;
}
