// What styles and references may cost. A browser's work multiplies where the source does not.
import { LimitError } from '../dom/errors.ts';

const LIMITS = {
  tokens: [500_000, 'too-many-rules', 'tokens in the style sheets, or in one style attribute'],
  nesting: [32, 'too-deep', 'brackets inside one another in CSS'],
  rules: [10_000, 'too-many-rules', 'rules in the style sheets'],
  selectors: [20_000, 'too-many-rules', 'selectors in the style sheets'],
  selectorParts: [100, 'too-many-rules', 'parts in one selector'],
  matches: [100_000_000, 'too-many-rules', 'pairs of a selector and an element'],
  expansion: [100_000, 'too-many-references', 'characters in a value once each var() is filled in'],
  copies: [100_000, 'too-many-references', 'elements drawn through <use> and other references'],
  tracing: [2_000_000, 'too-many-references', 'steps to find the elements that each url(#…) paints'],
  chain: [500, 'too-many-references', 'steps in a chain of var() or <use>'],
} as const;

export function checkLimit(name: keyof typeof LIMITS, count: number): void {
  const [limit, code, what] = LIMITS[name];
  if (count <= limit) return;
  const remedy = count === Infinity ? 'Look for one that refers to itself.' : 'Simplify the content.';
  throw new LimitError(code, `More than ${limit} ${what}. ${remedy}`);
}

/**
 * Measures things that refer to one another: each is as large as itself and all that it refers to, once for each
 * reference. A reference back to something that is being measured counts as `circle`.
 */
export function sizeMeter<T>(
  ownSize: (thing: T) => number,
  referencesOf: (thing: T) => Iterable<T>,
  circle: number,
): (thing: T) => number {
  const sizes = new Map<T, number>();
  function measure(thing: T, steps: number): number {
    let size = sizes.get(thing);
    if (size !== undefined) return size;
    checkLimit('chain', steps);
    sizes.set(thing, circle);
    size = ownSize(thing);
    for (const other of referencesOf(thing)) size += measure(other, steps + 1);
    sizes.set(thing, size);
    return size;
  }
  return (thing) => measure(thing, 0);
}
