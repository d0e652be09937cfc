import { checkDepth, MAX_DEPTH } from '../../../dom/limits.ts';
import { matchAt } from '../../../dom/scanning.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { CallReader } from '../scan/calls.ts';
import { unescapePython } from '../scan/python-escapes.ts';
import { Scan } from '../scan/scan.ts';

const TOKEN = /[#'"()[\]{},]/g;
/** In a field of an f-string, a colon may start the format. */
const FIELD_TOKEN = /[#'"()[\]{},:]/g;
const STRING_TOKEN = /[\\'"\n{}]/g;
const PREFIX = /(?<!\w)(?:[rubft]|r[bft]|[bftu]r)$/i;
const LINE_START = /(?<=[^\\]\n[ \t]*)/y;

const CODE = String.raw`[^#'"()[\]{}]*`;
const STRING = String.raw`(?<!\w)(?:'[^'\\\n]+'|"[^"\\\n]+")`;
const ITEMS = `${CODE}(?:${STRING}${CODE}){0,20}`;
/** Most of a file: plain strings, and innermost brackets that cannot be a call with a message. */
const QUIET = /* @__PURE__ */ RegExp(
  String.raw`${CODE}(?:(?:${STRING}|\(${CODE}\)|\[${ITEMS}\]|\{${ITEMS}\})${CODE}){0,200}`,
  'y',
);

export function extract(source: string, context: ExtractorContext): Found[] {
  const scan = new Scan(source, context);
  readCode(scan, 0, 0);
  return scan.found;
}

/** Reads the whole file or, at a `depth` above 0, the expression of an f-string's field. Returns where that ends. */
function readCode(scan: Scan, start: number, depth: number): number {
  const { source } = scan;
  const calls = new CallReader(scan);
  let at = start;
  for (;;) {
    const index = indexFrom(
      depth ? FIELD_TOKEN : TOKEN,
      source,
      depth || calls.collects ? at : quietEnd(source, at),
    );
    if (index < 0) break;
    const mark = source[index];
    const code = source.slice(at, index);
    if (mark === '"' || mark === "'") {
      const prefix = PREFIX.exec(code.slice(-3))?.[0] ?? '';
      calls.code(code.slice(0, code.length - prefix.length));
      at = readString(scan, calls, index, prefix.toLowerCase(), depth);
      continue;
    }
    if (depth && !calls.depth && (mark === '}' || mark === ':')) return index;
    // Outside brackets, a line break ends the statement, and so parts a name from a parenthesis.
    const isNewLine = mark === '(' && !calls.depth && !!matchAt(LINE_START, source, index);
    calls.code(isNewLine || mark === ':' ? `${code};` : code);
    at = mark === '#' ? scan.lineEnd(index) : index + 1;
    if (mark === '#') scan.comment(source.slice(index + 1, at), index);
    else if (mark !== ':') calls.punctuation(index);
  }
  calls.end();
  return source.length;
}

/** Returns where the string ends. */
function readString(scan: Scan, calls: CallReader, start: number, prefix: string, depth: number): number {
  const { source } = scan;
  const quote = source.startsWith(source[start].repeat(3), start) ? source[start].repeat(3) : source[start];
  const isRaw = prefix.includes('r');
  const isFormat = /[ft]/.test(prefix);
  let isFixed = !prefix.includes('b');
  let openFields = 0;
  let at = start + quote.length;

  for (;;) {
    const index = indexFrom(STRING_TOKEN, source, at);
    const mark = source[index];
    if (index < 0 || (mark === '\n' && quote.length === 1)) scan.fail('This string is never closed.', start);
    at = index + 1;
    if (source.startsWith(quote, index)) break;
    if (mark === '\\') {
      if (!isRaw && source.startsWith('N{', at)) at += 2;
      else if (!isFormat || !'{}'.includes(source[at])) at++;
    } else if (isFormat && mark === '}' && openFields) openFields--;
    else if (isFormat && mark === '{') {
      if (source[at] === '{' && !openFields) at++;
      else {
        if (depth >= MAX_DEPTH) checkDepth(depth + 1, MAX_DEPTH, scan.positionAt(index));
        at = readCode(scan, at, depth + 1);
        openFields++;
        isFixed = false;
      }
    }
  }

  calls.string(() => {
    if (!isFixed) return null;
    const quoted = source.slice(start + quote.length, at - 1);
    const text = isFormat ? quoted.replace(/(\\N\{[^\\}]*\})|([{}])\2/g, '$1$2') : quoted;
    return isRaw ? text : unescapePython(text, (message) => scan.fail(message, start));
  }, start);
  return at - 1 + quote.length;
}

/** Where the next of these characters is, or -1. Unlike `exec`, this makes no array for each token. */
function indexFrom(characters: RegExp, source: string, offset: number): number {
  characters.lastIndex = offset;
  return characters.test(source) ? characters.lastIndex - 1 : -1;
}

function quietEnd(source: string, offset: number): number {
  QUIET.lastIndex = offset;
  QUIET.test(source);
  return QUIET.lastIndex;
}
