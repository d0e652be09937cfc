// Rewrites a component's own style sheet. Its author is trusted, so this needs to find the selectors and no more.

/** Comments, strings, escapes and unquoted URLs, in which no character has a meaning; and else one character. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]|url\([^"')]*\)|[^]/gi;
const PSEUDO_ELEMENT = /^(::|:(before|after|first-line|first-letter)(?![\w-]))/i;

/** The style sheet, in which each selector matches only elements with this attribute, and animations are renamed. */
export function scopeCSS(css: string, attribute: string): string {
  const animations = new Set(Array.from(css.matchAll(/@keyframes\s+([\w-]+)/gi), ([, name]) => name));
  const rename = (text: string): string =>
    text.replace(/[\w-]+/g, (word) => (animations.has(word) ? `${word}-${attribute}` : word));
  /** For each open block, whether it holds key frames, whose `from` and `to` are no selectors. */
  const blocks: boolean[] = [];
  let written = '';
  let pending: string[] = [];

  for (const token of css.match(TOKEN) ?? []) {
    if (token.startsWith('/*')) continue;
    if (token !== '{' && token !== '}' && token !== ';') {
      pending.push(token);
      continue;
    }
    let text = pending.join('');
    const isKeyframes = /^\s*@keyframes\s/i.test(text);
    if (isKeyframes || /^\s*animation(-name)?\s*:/i.test(text)) text = rename(text);
    else if (token === '{' && !blocks.at(-1) && !/^\s*(@|--)/.test(text))
      text = scopeSelectors(pending, attribute);
    if (token === '{') blocks.push(isKeyframes);
    else if (token === '}') blocks.pop();
    written += text + token;
    pending = [];
  }
  return written + pending.join('');
}

/** Only the element that a selector styles must be the component's, so `.dark p` may look outside it. */
function scopeSelectors(tokens: string[], attribute: string): string {
  const mark = `:where([${attribute}])`;
  const selectors = [''];
  let depth = 0;
  let isMarked = false;
  const finish = (): void => {
    if (!isMarked) selectors.push(selectors.pop()!.trimEnd() + mark);
    isMarked = false;
  };
  tokens.forEach((token, index) => {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (!depth && token === ',') {
      finish();
      selectors.push('');
      return;
    }
    const needsMark =
      !depth && !isMarked && token === ':' && PSEUDO_ELEMENT.test(tokens.slice(index, index + 14).join(''));
    isMarked ||= needsMark;
    selectors.push(selectors.pop() + (needsMark ? mark : '') + token);
  });
  finish();
  return `${selectors.join(',')} `;
}
