// Compares the placeholders of a translation with those of its source.
import type { Message } from '../po/catalog.ts';

/** From a placeholder's name or position to the way that it is written. */
type Placeholders = Map<string, { written: string; type?: string }>;

// printf's space flag is left out, and so `30% off` holds no `% o`.
const PRINTF =
  /%%|%(?:\(([^\s%()]*)\)|(\d{1,3})\$)?[-+#0']{0,5}(?:\d{1,3}|\*)?(?:\.(?:\d{1,3}|\*))?(?:hh?|ll?|[Lzjt](?=[diu]))?([a-zA-Z])/g;
/** Such as `%(name) said`, which Python reads as a placeholder and `aid`. */
const SLIP = /%\(([^\s%()]+)\)[ .][sr]/g;
const BRACES = /\{\{|\}\}|\{([\p{L}\d_]*)(?:[.[!:][^{}]{0,80})?\}/gu;
const PRINTF_FLAG = /^(python|c|javascript|php)-format$/;
/** Conversions that take the same values. */
const TYPES = ['diu', 'eEfFgG', 'oxX', 'sra', 'c'];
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
export function placeholderFaults(
  { id, plural = id, flags }: Message,
  translation: string,
  needed: 'plural' | 'both' | 'not-the-number',
): Fault[] {
  return readersFor(flags, `${id}\n${plural}`).flatMap((read) => {
    const [ofId, ofPlural, used] = [id, plural, translation].map(read);
    const offered: Placeholders = new Map([...ofId, ...ofPlural]);
    const faults: Fault[] = [];
    for (const [key, { written, type }] of used) {
      const source = offered.get(key);
      // `ngettext` fills these two by itself.
      if (!source && plural !== id && /^(num|count)$/.test(key)) continue;
      if (!source) faults.push({ text: `has ${written}, which its source lacks` });
      else if (type !== source.type && type !== ofId.get(key)?.type) {
        faults.push({ text: `has ${written} where its source has ${source.written}` });
      }
    }
    const isNumber = (key: string): boolean => COUNTER.test(key) || offered.get(key)!.type === TYPES[0];
    const hasNumber = [...offered.keys()].some(isNumber);
    for (const [key, { written }] of ofPlural) {
      if (used.has(key) || (needed !== 'plural' && !ofId.has(key))) continue;
      const mayOmit = needed === 'not-the-number';
      if (mayOmit && (!hasNumber || isNumber(key))) continue;
      const isMild = mayOmit || [...translation.matchAll(SLIP)].some(([, name]) => name === key);
      faults.push({ text: `lacks ${written}`, isMild });
    }
    return faults;
  });
}

/** The kinds of placeholder that a message takes. Flags alone prove little: pybabel sets one on `30% off`. */
function readersFor(flags: string[], source: string): ((text: string) => Placeholders)[] {
  const readers = flags.includes('python-brace-format') ? [braced] : [];
  if (flags.some((flag) => flag.startsWith('no-') && PRINTF_FLAG.test(flag.slice(3)))) return readers;
  const directives = [...positional(source).values()];
  const isFlagged = flags.some((flag) => PRINTF_FLAG.test(flag));
  const isPlain = ({ written }: { written: string }): boolean => /^%(\d+\$)?[sd]$/.test(written);
  // A directive without a type is from another language, such as strftime's `%Y`.
  const isPrintf =
    directives.length > 0 && directives.every((each) => (isFlagged ? each.type : isPlain(each)));
  const isProse = source.match(/\d%[a-z]{2}/gi)?.length === directives.length;
  return [...readers, named, ...(isPrintf && !isProse && !named(source).size ? [positional] : [])];
}

const typeOf = (conversion: string): string | undefined => TYPES.find((type) => type.includes(conversion));

function named(text: string): Placeholders {
  const found: Placeholders = new Map();
  for (const [written, name, , conversion] of text.matchAll(PRINTF)) {
    if (name !== undefined) found.set(name, { written, type: typeOf(conversion) });
  }
  return found;
}

function positional(text: string): Placeholders {
  const found: Placeholders = new Map();
  for (const [written, name, position = `${found.size + 1}`, conversion] of text.matchAll(PRINTF)) {
    if (conversion && name === undefined) found.set(position, { written, type: typeOf(conversion) });
  }
  return found;
}

function braced(text: string): Placeholders {
  const found: Placeholders = new Map();
  let next = 0;
  for (const [written, name] of text.matchAll(BRACES)) {
    if (name !== undefined) found.set(name || `${next++}`, { written });
  }
  return found;
}
