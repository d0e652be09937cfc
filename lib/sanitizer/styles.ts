import { tokenizer, type CSSToken } from '@csstools/css-tokenizer';
import { covers, type Pass } from './policy.ts';
import type { UrlInfo } from './types.ts';
import { cleanUrl, type Refuse } from './urls.ts';

/** Functions that load nothing, run nothing and read nothing from the page. */
const SAFE_FUNCTIONS =
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|min|max|clamp|minmax|repeat|(repeating-)?(linear|radial|conic)-gradient|(matrix|rotate|scale|skew|translate)[xy]?)$/;
const SAFE_TOKENS = /^(ident|string|hash|number|percentage|dimension|comma|whitespace|delim|[()])-/;
/** With a negative value, which a function could also give, these pull content over its neighbours. */
const OFFSETS = /^(margin|text-indent|(letter|word)-spacing)/;

/** Keeps the declarations of a `style` attribute that the policy allows. */
export function cleanStyle(pass: Pass, css: string, info: UrlInfo): string | undefined {
  const kept = [];
  for (const tokens of declarationsOf(css)) {
    const colon = tokens.findIndex(([type]) => type === 'colon-token');
    const head = tokens.slice(0, colon < 0 ? undefined : colon).filter((token) => !isBlank(token));
    if (colon < 0 && !head[0]) continue;
    const name = head
      .map((token) => valueOf(token) ?? token[1])
      .join(' ')
      .toLowerCase();
    const refuse: Refuse = (reason) => void pass.report('style', name, reason);
    const isAllowed = colon > 0 && /^-*[a-z][a-z-]*$/.test(name) && covers(pass.policy.css, name);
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
  const isOffset = OFFSETS.test(property);
  let css = '';
  let depth = 0;
  for (let i = 0; i < tokens.length; i++) {
    const [type, text] = tokens[i];
    const value = valueOf(tokens[i])!;
    const called = type === 'function-token' && value.toLowerCase();
    if (type === 'url-token' || called === 'url') {
      let dirty = value;
      if (called) {
        while (isBlank(tokens[++i]));
        const argument = tokens[i];
        while (isBlank(tokens[++i]));
        if (argument?.[0] !== 'string-token' || tokens[i]?.[0] !== ')-token') return refuse('unsafe-value');
        dirty = valueOf(argument)!;
      }
      const url = cleanUrl(pass, dirty, info, refuse);
      if (url === undefined) return;
      // Without the space, a name before it would run into `url`.
      css += `${css && ' '}url(${url.replace(/[\0- "'()\\\x7f]/g, (mark) => `\\${mark.charCodeAt(0).toString(16)} `)})`;
    } else if (!isBlank(tokens[i])) {
      const isSafe = called ? SAFE_FUNCTIONS.test(called) && !isOffset : SAFE_TOKENS.test(type);
      if (
        !isSafe ||
        (isOffset && text[0] === '-') ||
        /\\\s*$/.test(text) ||
        (depth += nesting(tokens[i])) < 0
      ) {
        return refuse('unsafe-value');
      }
      css += (css && isBlank(tokens[i - 1]) ? ' ' : '') + text;
    }
  }
  return depth ? refuse('unsafe-value') : css.trim();
}

const valueOf = (token: CSSToken): string | undefined => (token[4] as { value?: string } | undefined)?.value;

const isBlank = (token?: CSSToken): boolean => token?.[0] === 'whitespace-token' || token?.[0] === 'comment';

const nesting = ([type]: CSSToken): number =>
  /^([([{]|function)/.test(type) ? 1 : /^[)\]}]/.test(type) ? -1 : 0;
