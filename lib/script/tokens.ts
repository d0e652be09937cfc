import { LimitError } from '../dom/errors.ts';
import { locator } from '../dom/scanning.ts';
import { rawTokens, type RawToken } from './raw-tokens.ts';

/** `string` is the text of any quote, and `raw` that of a `String.raw` template, where escapes are not read. */
export type TokenKind = 'string' | 'raw' | 'regex' | 'comment' | 'name' | 'number' | 'other';

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
  /** Whether it lacks its closing quote or slash. */
  unclosed: boolean;
}

const KINDS: Partial<Record<RawToken['type'], TokenKind>> = {
  StringLiteral: 'string',
  NoSubstitutionTemplate: 'string',
  TemplateHead: 'string',
  TemplateMiddle: 'string',
  TemplateTail: 'string',
  RegularExpressionLiteral: 'regex',
  MultiLineComment: 'comment',
  SingleLineComment: 'comment',
  HashbangComment: 'comment',
  IdentifierName: 'name',
  PrivateIdentifier: 'name',
  NumericLiteral: 'number',
};

export const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** Each one costs another reading of the script. */
const MAX_HTML_COMMENTS = 100;

/** The tokens of a script, without its white space. */
export function tokenize(script: string): Token[] {
  // Browsers read `<!--`, and `-->` at the start of a line, as `//`. js-tokens must be shown them that way.
  let shown = script;
  for (let count = 0; count <= MAX_HTML_COMMENTS; count++) {
    const tokens: Token[] = [];
    const comment = readUpToHtmlComment(shown, script, tokens);
    if (comment < 0) return tokens;
    shown = `${shown.slice(0, comment)}//${shown.slice(comment + 2)}`;
  }
  const message = `More than ${MAX_HTML_COMMENTS} HTML comments in a script. Write them with "//".`;
  throw new LimitError('too-many-comments', message);
}

/** Adds to `tokens`, and gives the offset of the HTML comment that stopped it, or -1. */
function readUpToHtmlComment(shown: string, script: string, tokens: Token[]): number {
  const openTemplates: TokenKind[] = [];
  let startsLine = true;
  let end = 0;
  for (const token of rawTokens(shown, (offset) => scriptLocator(script)(offset))) {
    const { type, value } = token;
    const start = end;
    end += value.length;
    if (type === 'LineTerminatorSequence') startsLine = true;
    if (type === 'LineTerminatorSequence' || type === 'WhiteSpace') continue;
    if (shown.startsWith('<!--', start) || (startsLine && shown.startsWith('-->', start))) return start;

    let kind = KINDS[type] ?? 'other';
    if (value[0] === '`' && tokens.at(-1)?.text === 'raw' && tokens.at(-3)?.text === 'String') kind = 'raw';
    if (type === 'TemplateMiddle' || type === 'TemplateTail') kind = openTemplates.pop()!;
    if (type === 'TemplateMiddle' || type === 'TemplateHead') openTemplates.push(kind);
    startsLine = kind === 'comment' && (startsLine || LINE_BREAK.test(value));
    const unclosed = 'closed' in token && !token.closed;
    tokens.push({ kind, text: script.slice(start, end), start, end, unclosed });
  }
  return -1;
}

/** Tells where an offset stands in a script. Its text is kept as it came, so a line may end in a carriage return. */
export const scriptLocator = (script: string): ReturnType<typeof locator> =>
  locator(script.replace(/\r(?!\n)/g, '\n'));
