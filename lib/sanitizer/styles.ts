import { SVG_NS } from '../dom/tree.ts';
import { OUTREACHING, PAINT_CSS } from './defaults.ts';
import { covers, type Pass } from './policy.ts';
import { tokensOf, type Token } from './style-tokens.ts';
import type { UrlInfo } from './types.ts';
import { cleanUrl, type Refuse } from './urls.ts';

/** https://drafts.csswg.org/css-color-5/#color-syntax */
// prettier-ignore
export const COLOR_FUNCTIONS: readonly string[] = [
  'color', 'color-mix', 'contrast-color', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'light-dark', 'oklab', 'oklch',
  'rgb', 'rgba',
];
const MATH_FUNCTIONS = ['calc', 'clamp', 'max', 'min'];
const PAINT = /* @__PURE__ */ new Set(PAINT_CSS);

/** Whether a function runs nothing, reads nothing from the page, and loads only what `url` names. */
const isSafeFunction = (name: string): boolean =>
  name === 'url' ||
  COLOR_FUNCTIONS.includes(name) ||
  MATH_FUNCTIONS.includes(name) ||
  /^[a-z-]+-gradient$/.test(name);

const UNSAFE_SIGNS = ':;[]{}';
/** With a negative value, which a function could also give, these pull content over its neighbours. */
const OFFSETS = /^(margin|text-indent|letter-spacing)/;

/** On an inline element these take no room, so a large value would paint over the lines around it. */
const OUTSETS = /^(padding|border(?!.*radius)|text-decoration)/;

/** Keeps the declarations of a `style` attribute that the policy allows. */
export function cleanStyle(pass: Pass, element: Element, css: string, info: UrlInfo): string | undefined {
  const { policy } = pass;
  const paints = policy.paint && element.namespaceURI === SVG_NS;
  let kept = [];
  let lostClipping = false;
  for (const tokens of declarationsOf(css)) {
    const colon = tokens.findIndex(({ text }) => text === ':');
    if (tokens.every(isBlank)) continue;
    const name = tokens
      .slice(0, colon < 0 ? undefined : colon)
      .map((token) => (isBlank(token) ? ' ' : token.kind === 'name' ? token.value : token.text))
      .join('')
      .trim()
      .toLowerCase();
    const refuse: Refuse = (reason) => void pass.report('style', name, reason);
    const isListed = covers(policy.css, name) || (paints && covers(PAINT, name));
    const isAllowed =
      isListed && colon > 0 && /^[a-z-]+$/.test(name) && !(info.tag === 'svg' && OUTREACHING.test(name));
    const value = isAllowed
      ? cleanValue(pass, name, tokens.slice(colon + 1), info, refuse)
      : refuse('not-allowed');
    if (value) kept.push([name, value]);
    else lostClipping ||= info.tag !== 'svg' && /^overflow(-[xy]|-block|-inline)?$/.test(name);
  }
  if (lostClipping) {
    // What a height used to cut off would now be printed over the text that follows.
    const limitsHeight = ([name]: string[]): boolean => /^(max-)?(height|block-size)$/.test(name);
    for (const [name] of kept.filter(limitsHeight)) pass.report('style', name, 'unsafe-value');
    kept = kept.filter((declaration) => !limitsHeight(declaration));
  }
  return kept.map((declaration) => declaration.join(': ')).join('; ') || undefined;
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
function declarationsOf(css: string): Token[][] {
  const declarations: Token[][] = [[]];
  let depth = 0;
  for (const token of tokensOf(css)) {
    depth = Math.max(0, depth + nesting(token));
    if (token.text === ';' && !depth) declarations.push([]);
    else declarations.at(-1)!.push(token);
  }
  return declarations;
}

function cleanValue(
  pass: Pass,
  property: string,
  tokens: Token[],
  info: UrlInfo,
  refuse: Refuse,
): string | undefined {
  let css = '';
  let depth = 0;
  let space = '';
  let called = '';
  /** The depth at which the open colour function stands. Its numbers are no lengths. */
  let colorDepth = Infinity;
  for (const token of tokens) {
    if (isBlank(token)) {
      space = ' ';
      continue;
    }
    const { kind, value } = token;
    let { text } = token;
    const isUrl = kind === 'url' || called === 'url';
    called = kind === 'function' ? value.toLowerCase() : '';
    if (depth <= colorDepth) colorDepth = COLOR_FUNCTIONS.includes(called) ? depth : Infinity;
    const size = depth > colorDepth ? 0 : sizeOf(token, called);
    if (!isSafe(token, called) || reachesOut(property, size, value) || (depth += nesting(token)) < 0) {
      return refuse('unsafe-value');
    }
    if (isUrl) {
      const url = cleanUrl(pass, value, info, refuse)?.replace(/[\0- "'()\\\x7f]/g, escapeCss);
      if (url === undefined) return;
      text = kind === 'url' ? `url(${url})` : `'${url}'`;
    }
    css += space + text;
    space = '';
  }
  return depth ? refuse('unsafe-value') : css.trim();
}

function isSafe({ kind, text }: Token, called: string): boolean {
  // A final backslash would escape the semicolon that follows.
  if (kind === 'other' || /\\\s*$/.test(text)) return false;
  return called ? isSafeFunction(called) : !(kind === 'sign' && UNSAFE_SIGNS.includes(text));
}

/** `NaN` for a size that is calculated. */
function sizeOf({ kind, text, value: unit }: Token, called: string): number {
  if (kind === 'number' && unit) return parseFloat(text);
  return MATH_FUNCTIONS.includes(called) ? NaN : 0;
}

function reachesOut(property: string, size: number, unit: string): boolean {
  if (OFFSETS.test(property)) return !(size >= 0);
  const most = /^p[xt]$/i.test(unit) ? 100 : 8;
  return property.startsWith('border-image') || (OUTSETS.test(property) && !(size <= most));
}

const escapeCss = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

const isBlank = ({ kind }: Token): boolean => kind === 'blank';

function nesting({ kind, text }: Token): number {
  if (kind !== 'sign') return Number(kind === 'function');
  return '([{'.includes(text) ? 1 : -Number(')]}'.includes(text));
}
