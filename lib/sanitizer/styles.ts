import { tokenizer, type CSSToken } from '@csstools/css-tokenizer';
import { covers, type Pass } from './policy.ts';
import type { UrlInfo } from './types.ts';
import { cleanUrl, type Refuse } from './urls.ts';

/** Functions that run nothing, read nothing from the page, and load only what `url` names. */
const SAFE_FUNCTIONS = /^(url|rgba?|hsla?|oklch|color|calc|min|max|clamp|[a-z-]+-gradient)$/;
const SAFE_TOKENS = /^(url|ident|string|hash|number|percentage|dimension|comma|delim|[()])-/;
/** With a negative value, which a function could also give, these pull content over its neighbours. */
const OFFSETS = /^(margin|text-indent|letter-spacing)/;

/** On an inline element these take no room, so a large value would paint over the lines around it. */
const OUTSETS = /^(padding|border(?!.*radius)|text-decoration)/;

/** Keeps the declarations of a `style` attribute that the policy allows. */
export function cleanStyle(pass: Pass, css: string, info: UrlInfo): string | undefined {
  const kept = [];
  for (const tokens of declarationsOf(css)) {
    const colon = tokens.findIndex(([type]) => type === 'colon-token');
    if (tokens.every(isBlank)) continue;
    const name = tokens
      .slice(0, colon < 0 ? undefined : colon)
      .map((token) => (isBlank(token) ? ' ' : (valueOf(token) ?? token[1])))
      .join('')
      .trim()
      .toLowerCase();
    const refuse: Refuse = (reason) => void pass.report('style', name, reason);
    const isAllowed = colon > 0 && /^[a-z-]+$/.test(name) && covers(pass.policy.css, name);
    const value = isAllowed
      ? cleanValue(pass, name, tokens.slice(colon + 1), info, refuse)
      : refuse('not-allowed');
    if (value) kept.push(`${name}: ${value}`);
  }
  return kept.join('; ') || undefined;
}

/** Cleans an SVG attribute that is read as a CSS value, such as `fill="url(#shade)"`. */
export function cleanPresentation(
  pass: Pass,
  css: string,
  info: UrlInfo,
  refuse: Refuse,
): string | undefined {
  return cleanValue(pass, '', declarationsOf(css)[0], info, refuse);
}

/** Splits at the semicolons that stand outside all brackets. */
function declarationsOf(css: string): CSSToken[][] {
  const declarations: CSSToken[][] = [[]];
  const source = tokenizer({ css });
  let depth = 0;
  for (let token; (token = source.nextToken())[0] !== 'EOF-token';) {
    depth = Math.max(0, depth + nesting(token));
    if (token[0] === 'semicolon-token' && !depth) declarations.push([]);
    else declarations.at(-1)!.push(token);
  }
  return declarations;
}

function cleanValue(
  pass: Pass,
  property: string,
  tokens: CSSToken[],
  info: UrlInfo,
  refuse: Refuse,
): string | undefined {
  let css = '';
  let depth = 0;
  let space = '';
  let called = '';
  for (const token of tokens) {
    if (isBlank(token)) {
      space = ' ';
      continue;
    }
    const [type] = token;
    let text = token[1];
    const value = valueOf(token)!;
    const isUrl = type === 'url-token' || called === 'url';
    called = type === 'function-token' ? value.toLowerCase() : '';
    const isSafe = called ? SAFE_FUNCTIONS.test(called) : SAFE_TOKENS.test(type);
    // A final backslash would escape the semicolon that follows.
    if (
      !isSafe ||
      /\\\s*$/.test(text) ||
      reachesOut(property, token, called) ||
      (depth += nesting(token)) < 0
    ) {
      return refuse('unsafe-value');
    }
    if (isUrl) {
      const url = cleanUrl(pass, value, info, refuse)?.replace(/[\0- "'()\\\x7f]/g, escapeCss);
      if (url === undefined) return;
      text = type === 'url-token' ? `url(${url})` : `'${url}'`;
    }
    css += space + text;
    space = '';
  }
  return depth ? refuse('unsafe-value') : css.trim();
}

function reachesOut(property: string, token: CSSToken, called: string): boolean {
  const size = /^(dim|per)/.test(token[0])
    ? +valueOf(token)!
    : /^(calc|min|max|clamp)$/.test(called)
      ? NaN
      : 0;
  if (OFFSETS.test(property)) return !(size >= 0);
  return (
    property.startsWith('border-image') ||
    (OUTSETS.test(property) && !(size <= (/p[xt]$/.test(token[1]) ? 100 : 8)))
  );
}

const escapeCss = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

const valueOf = (token: CSSToken): string | undefined => (token[4] as { value?: string } | undefined)?.value;

const isBlank = ([type]: CSSToken): boolean => /^(whitespace|comment)/.test(type);

const nesting = ([type]: CSSToken): number =>
  /^([([{]|function)/.test(type) ? 1 : /^[)\]}]/.test(type) ? -1 : 0;
