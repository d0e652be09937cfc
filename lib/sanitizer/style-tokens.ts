// The tokens of a `style` attribute, by https://drafts.csswg.org/css-syntax/#tokenization
// Style sheets use a library, which would make every bundle with `sanitize` a seventh larger.
import { matchAt } from '../dom/scanning.ts';

export interface Token {
  /** `other` is what no value may hold, and `sign` is any single character that has no kind of its own. */
  kind: 'blank' | 'string' | 'url' | 'function' | 'name' | 'number' | 'sign' | 'other';
  /** As it stands in the source. */
  text: string;
  /** Without escapes: the content of a string or URL, a name, or the unit of a number. */
  value: string;
}

const SPACE = '[ \\t\\n\\r\\f]';
const ESCAPE = `\\\\(?:[\\da-f]{1,6}(?:\\r\\n|${SPACE})?|[^\\n\\r\\f]|$)`;
/** Nothing after a run can fail, so nothing backtracks. Without a bound, the engine's stack would overflow. */
const run = (plain: string): string => `(?:${plain}+|${ESCAPE}){0,9999}`;
const REST = run('[\\w\\x80-\\uffff-]');
const NAME = `(?=--|-?(?:[a-z_\\x80-\\uffff]|${ESCAPE}))${REST}`;
const inQuotes = (quote: string): string => run(`\\\\(?:\\r\\n|[\\n\\r\\f])|[^${quote}\\\\\\n\\r\\f]`);

const TOKEN = /* @__PURE__ */ RegExp(
  [
    `(?<blank>${SPACE}+|/\\*[^]*?(?:\\*/|$))`,
    `(?<string>"${inQuotes('"')}|'${inQuotes("'")})`,
    `[+-]?(?:\\d*\\.)?\\d+(?:e[+-]?\\d+)?(?<unit>%|${NAME}|)`,
    `(?<other><!--|-->|@${NAME})`,
    `(?<name>#${REST}|${NAME})`,
    '[^]',
  ].join('|'),
  'iy',
);
const BARE_URL = /* @__PURE__ */ RegExp(`${SPACE}*(${run('[^"\'()\\\\\\0- \\x7f]')})${SPACE}*`, 'iy');
const REST_OF_BAD_URL = /* @__PURE__ */ RegExp(`${run('\\\\[\\n\\r\\f]|[^)\\\\]')}\\)?`, 'iy');

export function* tokensOf(css: string): Generator<Token> {
  for (let index = 0; index < css.length;) {
    const token = tokenAt(css, index);
    index += token.text.length;
    yield token;
  }
}

function tokenAt(css: string, start: number): Token {
  const match = matchAt(TOKEN, css, start)!;
  const [text] = match;
  const { blank, string, unit, other, name } = match.groups!;
  const next = css.charAt(start + text.length);
  if (string) {
    const isClosed = next === string[0];
    return {
      kind: isClosed || !next ? 'string' : 'other',
      text: isClosed ? text + next : text,
      value: unescape(text.slice(1)),
    };
  }
  if (unit !== undefined) return { kind: 'number', text, value: unescape(unit) };
  if (!name) return { kind: blank ? 'blank' : other ? 'other' : 'sign', text, value: text };
  const value = unescape(name);
  if (next !== '(' || name[0] === '#') return { kind: 'name', text, value };
  return (
    (/^url$/i.test(value) && urlAt(css, start, start + text.length + 1)) || {
      kind: 'function',
      text: `${text}(`,
      value,
    }
  );
}

/** With quotes, `url(` is a function like any other, and this gives nothing. */
function urlAt(css: string, start: number, inside: number): Token | undefined {
  const [read, address] = matchAt(BARE_URL, css, inside)!;
  const end = inside + read.length;
  const next = css.charAt(end);
  if (!address && (next === '"' || next === "'")) return undefined;
  if (next === ')' || !next)
    return { kind: 'url', text: css.slice(start, end + 1), value: unescape(address) };
  return { kind: 'other', text: css.slice(start, end) + matchAt(REST_OF_BAD_URL, css, end)![0], value: '' };
}

function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|([^]))/gi,
    (_, digits, character = '') => {
      if (!digits) return character;
      const code = parseInt(digits, 16);
      return code && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
        ? String.fromCodePoint(code)
        : '\ufffd';
    },
  );
}

export const isBlank = ({ kind }: Token): boolean => kind === 'blank';

/** 1 for a token that opens a bracket, -1 for one that closes it, and else 0. */
export function nesting({ kind, text }: Token): number {
  if (kind === 'function' || (kind === 'sign' && '([{'.includes(text))) return 1;
  return kind === 'sign' && ')]}'.includes(text) ? -1 : 0;
}
