import { textFor } from './arguments.ts';
import { escapeString, unicodeEscape } from './escape.ts';
import { tokenize, type Token, type TokenKind } from './tokens.ts';

/** What HTML or XML would act on or change. Backslashes go in pairs, to tell whether one escapes a character. */
const HAZARD = /\\\\|<\/script|<!--|-->|\]\]>|\\?[\0\u2028\u2029\ud800-\udfff]/giu;

/**
 * A script, or JSON, that means the same and cannot end or confuse its element. One line that is no whole
 * script, such as `</script>`, is taken for the inside of a string.
 */
export function escapeInlined(script: string): string {
  const text = textFor('escapeInlined', script);
  if (text.search(HAZARD) < 0) return text;
  const tokens = tokenize(text);
  if (/[\n\r]/.test(text) || isWholeLine(text, tokens)) return escapeScript(text, tokens);
  return text.replace(HAZARD, (hazard) => defuse(hazard, 'string'));
}

/** The same, for text that is known to be a whole script. */
export function escapeScript(script: string, tokens?: Token[]): string {
  let next = 0;
  return script.replace(HAZARD, (hazard, offset: number) => {
    tokens ??= tokenize(script);
    while (tokens[next]?.end <= offset) next++;
    const token = tokens[next]?.start <= offset ? tokens[next] : undefined;
    return token?.kind === 'comment' && token.start === offset ? '//' : defuse(hazard, token?.kind);
  });
}

function defuse(hazard: string, kind: TokenKind | undefined): string {
  if (hazard === '\\\\') return hazard;
  const isSequence = hazard.length > 2;
  const head = hazard.slice(0, -1);
  const last = hazard.slice(-1);
  if (kind === 'raw') {
    return isSequence ? `${head}\${"${escapeString(last)}"}` : `\${"${escapeString(hazard)}"}`;
  }
  if (kind === 'string' || kind === 'regex' || kind === 'comment') {
    if (hazard[1] === '/') return `<\\${hazard.slice(1)}`;
    if (isSequence) return head + unicodeEscape(last);
    // After a backslash, a line separator continues a string; in a comment it counts as a line break.
    return /[\u2028\u2029]/.test(last) && (head || kind === 'comment') ? `${head}\n` : unicodeEscape(last);
  }
  if (hazard[0] === '<') return `< ${hazard.slice(1)}`;
  if (isSequence) return `${head} >`;
  return /[\u2028\u2029]/.test(hazard) ? '\n' : unicodeEscape(last);
}

function isWholeLine(line: string, tokens: Token[]): boolean {
  let depth = 0;
  let previous: Token | undefined;
  for (const token of tokens) {
    const { kind, text, start, unclosed } = token;
    if (unclosed || (kind === 'comment' && /^[<-]/.test(text))) return false;
    if (previous?.kind !== 'comment' && /[\u2028\u2029]/.test(line.slice(previous?.end, start))) return false;
    if (kind === 'other' && '([{'.includes(text)) depth++;
    if (kind === 'other' && ')]}'.includes(text) && --depth < 0) return false;
    previous = token;
  }
  return depth === 0 && previous !== undefined;
}
