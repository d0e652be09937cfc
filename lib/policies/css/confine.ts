// Writes rules so that they reach only the content that they came with. Each form of a selector gains the weight of
// one attribute, so the order of the cascade stays.
import { SCOPE_ATTR } from '../../sanitizer/defaults.ts';
import { covers } from '../../sanitizer/policy.ts';
import { KEY } from '../names.ts';
import { matcherFor } from './matching.ts';
import { writeBlock, type Rule, type StyleRule } from './rules.ts';
import { writeSelector, type Selector } from './selectors.ts';
import { propertyOf, type Declaration } from './values.ts';
import { DRAWING_CSS, unprefixed } from './vocabulary.ts';

/** The values of `SCOPE_ATTR`: on the wrapper or the drawing, and on all that a `<use>` copies. */
export const MARKS = { outermost: KEY, copied: `${KEY}-copied` };

const OUTERMOST = `[${SCOPE_ATTR}="${MARKS.outermost}"]`;
const COPIED = `[${SCOPE_ATTR}="${MARKS.copied}"]`;
const FOR_DRAWINGS = /* @__PURE__ */ new Set(DRAWING_CSS);

/** What the rules must reach, beyond the elements inside the outermost one. */
export interface Reach {
  /** The outermost element, where that is part of the content. */
  drawing?: Element;
  hasCopies: boolean;
}

export const suitsDrawing = (declaration: Declaration): boolean =>
  covers(FOR_DRAWINGS, unprefixed(propertyOf(declaration)));

export function writeRules(rules: Rule[], { drawing, hasCopies }: Reach): string {
  const mayBeDrawing = drawing ? matcherFor(drawing) : () => false;

  function writeStyleRule({ selectors, declarations }: StyleRule): string {
    const fromDrawing = selectors.filter(([first]) => mayBeDrawing(first));
    const inside = [
      ...selectors.map((selector) => `${OUTERMOST} ${writeSelector(selector)}`),
      // What stands beside the drawing is the page's.
      ...fromDrawing.filter(([, second]) => [' ', ' > '].includes(second?.combinator)).map(startingAtDrawing),
      ...(hasCopies ? selectors.map(amongCopies) : []),
    ];
    const own = fromDrawing.filter((selector) => selector.length === 1).map(startingAtDrawing);
    const harmless = own.length ? declarations.filter(suitsDrawing) : [];
    const rule = writeBlock(inside.join(', '), declarations);
    return harmless.length ? `${rule}\n${writeBlock(own.join(', '), harmless)}` : rule;
  }

  function write(rule: Rule): string {
    if (typeof rule === 'string') return rule;
    return 'head' in rule ? `${rule.head} {\n${rule.rules.map(write).join('\n')}\n}` : writeStyleRule(rule);
  }

  return rules.map(write).join('\n');
}

/** In a page the drawing is no longer the `:root`. */
function startingAtDrawing([first, ...rest]: Selector): string {
  const parts = first.parts.map((part) => (part === ':root' ? OUTERMOST : part));
  return writeSelector([{ ...first, parts: [OUTERMOST, ...parts] }, ...rest]);
}

/** A copy has no ancestors for a selector to see: https://svgwg.org/svg2-draft/struct.html#UseStyleInheritance */
function amongCopies(selector: Selector): string {
  const marked = selector.map((compound, index) => {
    const mark = index === selector.length - 1 ? COPIED : `:where(${COPIED})`;
    return { ...compound, parts: [mark, ...compound.parts] };
  });
  return writeSelector(marked);
}
