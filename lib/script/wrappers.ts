import { textFor } from './arguments.ts';
import { escapeScript } from './inline.ts';
import { tokenize, type Token } from './tokens.ts';

const MARK = /<!--|-->|<!\[CDATA\[|\]\]>/;

/** Whether a comment holds a wrapper's marks and no words. */
const isMarksOnly = (text: string): boolean =>
  MARK.test(text) && !/[^\s/*<>![\]-]/.test(text.replace('CDATA', ''));

/** A script without the comment and CDATA wrappers around it, and without white space at its ends. */
export function cleanup(script: string): string {
  const text = textFor('cleanup', script);
  return text.slice(...codeRange(text));
}

/** Where the code inside the wrappers starts and ends. */
export function codeRange(script: string): [start: number, end: number] {
  if (!MARK.test(script)) return trimmed(script, 0, script.length);
  let [start, end] = trimmed(script, 0, script.length);
  // Bare, the marks are no JavaScript, and so must go before it is read.
  if (script.startsWith('<![CDATA[', start) && script.endsWith(']]>', end)) {
    [start, end] = [start + '<![CDATA['.length, end - (script.endsWith('//]]>', end) ? 5 : 3)];
  }
  const tokens = tokenize(script.slice(start, end));
  const isComment = (token: Token | undefined): boolean => token?.kind === 'comment';
  let first = 0;
  let last = tokens.length - 1;
  let hidden = false;
  // A browser takes all of the line after `<!--` for a comment.
  for (; isComment(tokens[first]); first++) {
    const { text } = tokens[first];
    if (!text.startsWith('<!--') && !isMarksOnly(text)) break;
    hidden ||= text.includes('<!--');
  }
  for (; last >= first && isComment(tokens[last]); last--) {
    const { text } = tokens[last];
    if (isMarksOnly(text) || text.startsWith('-->') || (hidden && text.endsWith('-->'))) hidden = false;
    else break;
  }
  if (hidden && tokens[last]?.text === '>' && tokens[last - 1]?.text === '--') last -= 2;
  return first > last
    ? [start, start]
    : trimmed(script, start + tokens[first].start, start + tokens[last].end);
}

function trimmed(script: string, start: number, end: number): [start: number, end: number] {
  const rest = script.slice(start, end).trimStart();
  const from = end - rest.length;
  return [from, from + rest.trimEnd().length];
}

/** How a script is wrapped in a CDATA section. */
export interface CDATAOptions {
  /** Whether the script is a module, where `<!--` is an error and so plain `//` comments hide the marks. */
  module?: boolean;
}

/** A script in a wrapper that lets HTML and XML parsers both read it. It replaces any wrapper that was there. */
export function cdata(script: string, { module }: CDATAOptions = {}): string {
  // `#!` is a comment only at the very start.
  const code = escapeScript(cleanup(textFor('cdata', script)).replace(/^#!/, '//'));
  if (!code) return '';
  return module ? `//<![CDATA[\n${code}\n//]]>` : `<!--//--><![CDATA[//><!--\n${code}\n//--><!]]>`;
}
