// The declarations of a `style` attribute: https://drafts.csswg.org/css-style-attr/#syntax
import { SVG_NS } from '../dom/tree.ts';
import { isOutreaching, PAINT_CSS } from './defaults.ts';
import { covers, type Pass, type Policy } from './policy.ts';
import { CLIPPING, HEIGHTS } from './style-lists.ts';
import { isBlank, nesting, tokensOf, type Token } from './style-tokens.ts';
import { cleanValue } from './style-values.ts';
import type { UrlInfo } from './types.ts';
import type { Refuse } from './urls.ts';

type Declaration = [property: string, value: string];

const PAINT = /* @__PURE__ */ new Set(PAINT_CSS);

/** Keeps the declarations of a `style` attribute that the policy allows. */
export function cleanStyle(pass: Pass, element: Element, css: string, info: UrlInfo): string | undefined {
  let kept: Declaration[] = [];
  let hasLostClipping = false;
  for (const tokens of declarationsOf(css)) {
    if (tokens.every(isBlank)) continue;
    const colon = tokens.findIndex(({ text }) => text === ':');
    const property = nameIn(colon < 0 ? tokens : tokens.slice(0, colon));
    const refuse: Refuse = (reason) => void pass.report('style', property, reason);
    const value =
      colon > 0 && allows(pass.policy, element, info.tag, property)
        ? cleanValue(pass, property, tokens.slice(colon + 1), info, refuse)
        : refuse('not-allowed');
    if (value) kept.push([property, value]);
    else if (CLIPPING.includes(property)) hasLostClipping = true;
  }
  // What a height used to cut off would now be printed over the text that follows.
  if (hasLostClipping && info.tag !== 'svg') kept = withoutHeights(pass, kept);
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

/** The property that these tokens spell, with its escapes read. */
function nameIn(tokens: Token[]): string {
  let name = '';
  for (const token of tokens) {
    if (isBlank(token)) name += ' ';
    else name += token.kind === 'name' ? token.value : token.text;
  }
  return name.trim().toLowerCase();
}

function allows(policy: Policy, element: Element, tag: string, property: string): boolean {
  if (!/^[a-z-]+$/.test(property) || (tag === 'svg' && isOutreaching(property))) return false;
  const takesPaint = policy.paint && element.namespaceURI === SVG_NS;
  return covers(policy.css, property) || (takesPaint && covers(PAINT, property));
}

function withoutHeights(pass: Pass, declarations: Declaration[]): Declaration[] {
  return declarations.filter(([property]) => {
    if (!HEIGHTS.includes(property)) return true;
    pass.report('style', property, 'unsafe-value');
    return false;
  });
}
