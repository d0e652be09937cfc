// Rewrites a component's own style sheet. Its author is trusted, so this needs to find the selectors and no more.

/** Comments, strings, escapes and unquoted URLs, in which no character has a meaning; and else one character. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]|url\([^"')]*\)|[^]/gi;
const PSEUDO_ELEMENT = /::|:(before|after|first-line|first-letter)(?![\w-])/i;
const KEYFRAMES = /^\s*@(-webkit-)?keyframes\s/i;
const ANIMATION = /^\s*(-webkit-)?animation(-name)?\s*:/i;
const AT_RULE_OR_VARIABLE = /^\s*(@|--)/;
/** These name elements outside a shadow root, which have no mark. */
const HOST_OR_SLOTTED = /(^|\s):host[^\s>+~]*\s*$|::slotted/i;

/** The style sheet, in which each selector matches only elements with this attribute, and animations are renamed. */
export function scopeCSS(css: string, attribute: string): string {
  const animations = new Set(Array.from(css.matchAll(/keyframes\s+([\w-]+)/gi), ([, name]) => name));
  const rename = (word: string): string => (animations.has(word) ? `${word}-${attribute}` : word);
  /** For each open block, whether it holds key frames, whose `from` and `to` are no selectors. */
  const blocks: boolean[] = [];
  let written = '';

  for (const [tokens, end] of statementsOf(css)) {
    const text = tokens.join('');
    const isSelector = end === '{' && !blocks.at(-1) && !AT_RULE_OR_VARIABLE.test(text);
    if (isSelector) written += scopeSelectors(tokens, `:where([${attribute}])`);
    else if (KEYFRAMES.test(text) || ANIMATION.test(text)) written += text.replace(/[\w-]+/g, rename);
    else written += text;
    written += end;
    if (end === '{') blocks.push(KEYFRAMES.test(text));
    if (end === '}') blocks.pop();
  }
  return written;
}

/** Each selector list, at-rule or declaration, without comments, and with the character that ends it. */
function* statementsOf(css: string): Generator<[tokens: string[], end: string]> {
  let tokens: string[] = [];
  for (const token of css.match(TOKEN) ?? []) {
    if (token === '{' || token === '}' || token === ';') {
      yield [tokens, token];
      tokens = [];
    } else if (!token.startsWith('/*')) tokens.push(token);
  }
  yield [tokens, ''];
}

function scopeSelectors(tokens: string[], mark: string): string {
  const text = tokens.join('');
  let start = 0;
  const selectors = outlineOf(tokens)
    .split(',')
    .map((outline) => {
      const selector = text.slice(start, start + outline.length);
      start += outline.length + 1;
      return scopeSelector(selector, outline, mark);
    });
  return selectors.join(',');
}

/** The text with `_` for each character in brackets, strings and escapes, so that a search sees only the top level. */
function outlineOf(tokens: string[]): string {
  let depth = 0;
  let outline = '';
  for (const token of tokens) {
    if (token === '(' || token === '[') depth++;
    outline += depth > 0 || token.length > 1 ? '_'.repeat(token.length) : token;
    if (token === ')' || token === ']') depth--;
  }
  return outline;
}

/** Only the element that a selector styles must be the component's, so `.dark p` may look outside it. */
function scopeSelector(selector: string, outline: string, mark: string): string {
  if (HOST_OR_SLOTTED.test(outline)) return selector;
  const end = PSEUDO_ELEMENT.exec(outline)?.index ?? outline.trimEnd().length;
  return selector.slice(0, end) + mark + selector.slice(end);
}
