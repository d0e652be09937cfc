// Judges the value of one CSS declaration, and writes it anew.
import { startsWithAny } from './defaults.ts';
import type { Pass } from './policy.ts';
import { COLOR_FUNCTIONS, LARGEST_OUTSET, MATH_FUNCTIONS, OFFSETS, OUTSETS } from './style-lists.ts';
import { isBlank, nesting, type Token } from './style-tokens.ts';
import type { UrlInfo } from './types.ts';
import { cleanUrl, type Refuse } from './urls.ts';

/** Each of these could end the declaration, or start a rule. */
const UNSAFE_SIGNS = ':;[]{}';
/** https://drafts.csswg.org/css-syntax-3/#consume-url-token */
const ENDS_URL = /[\0- "'()\\\x7f]/g;

/** The value to write, or `undefined` after a call of `refuse`. */
export function cleanValue(
  pass: Pass,
  property: string,
  tokens: Token[],
  info: UrlInfo,
  refuse: Refuse,
): string | undefined {
  if (!isSafeValue(property, tokens)) return refuse('unsafe-value');
  let css = '';
  let space = '';
  let isInUrl = false;
  for (const token of tokens) {
    if (isBlank(token)) {
      space = ' ';
      continue;
    }
    let { text } = token;
    if (token.kind === 'url' || isInUrl) {
      const url = cleanUrl(pass, token.value, info, refuse)?.replace(ENDS_URL, escapeCss);
      if (url === undefined) return undefined;
      text = isInUrl ? `'${url}'` : `url(${url})`;
    }
    isInUrl = functionOf(token) === 'url';
    css += space + text;
    space = '';
  }
  return css.trim();
}

function isSafeValue(property: string, tokens: Token[]): boolean {
  let depth = 0;
  /** The depth at which the open colour function stands. Its numbers are no lengths. */
  let colorDepth = Infinity;
  for (const token of tokens) {
    if (isBlank(token)) continue;
    if (depth <= colorDepth) colorDepth = COLOR_FUNCTIONS.includes(functionOf(token)) ? depth : Infinity;
    const size = depth > colorDepth ? 0 : sizeOf(token);
    depth += nesting(token);
    if (depth < 0 || !isSafeToken(token) || reachesOut(property, size, token.value)) return false;
  }
  return depth === 0;
}

/** The name of the function that this token opens, or `''`. */
const functionOf = ({ kind, value }: Token): string => (kind === 'function' ? value.toLowerCase() : '');

function isSafeToken(token: Token): boolean {
  const { kind, text } = token;
  // A final backslash would escape the semicolon that follows.
  if (kind === 'other' || /\\\s*$/.test(text)) return false;
  if (kind === 'function') return isSafeFunction(functionOf(token));
  return kind !== 'sign' || !UNSAFE_SIGNS.includes(text);
}

/** Whether a function runs nothing, reads nothing from the page, and loads only what `url` names. */
function isSafeFunction(name: string): boolean {
  const isGradient = /^[a-z-]+-gradient$/.test(name);
  return name === 'url' || isGradient || COLOR_FUNCTIONS.includes(name) || MATH_FUNCTIONS.includes(name);
}

/** `NaN` for a size that is calculated, and so could be any. */
function sizeOf(token: Token): number {
  const { kind, text, value: unit } = token;
  if (kind === 'number' && unit) return parseFloat(text);
  return MATH_FUNCTIONS.includes(functionOf(token)) ? NaN : 0;
}

/** Whether this size could put paint outside the element's own room. */
function reachesOut(property: string, size: number, unit: string): boolean {
  if (property.startsWith('border-image')) return true;
  if (startsWithAny(property, OFFSETS)) return Number.isNaN(size) || size < 0;
  if (!startsWithAny(property, OUTSETS) || property.endsWith('radius')) return false;
  const largest = /^p[xt]$/i.test(unit) ? LARGEST_OUTSET.inPixelsOrPoints : LARGEST_OUTSET.inOtherUnits;
  return Number.isNaN(size) || size > largest;
}

const escapeCss = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
