// What the rules for a `style` attribute know of CSS, as data.

/** https://drafts.csswg.org/css-color-5/#color-syntax */
// prettier-ignore
export const COLOR_FUNCTIONS: readonly string[] = [
  'color', 'color-mix', 'contrast-color', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'light-dark', 'oklab', 'oklch',
  'rgb', 'rgba',
];

/** https://drafts.csswg.org/css-values-4/#math */
export const MATH_FUNCTIONS: readonly string[] = ['calc', 'clamp', 'max', 'min'];

/** With a negative value, the properties that start so pull content over its neighbours. */
export const OFFSETS: readonly string[] = ['margin', 'text-indent', 'letter-spacing'];

/**
 * On an inline element the properties that start so take no room, so a large value would paint over the lines
 * around it. https://drafts.csswg.org/css2/#inline-non-replaced
 */
export const OUTSETS: readonly string[] = ['padding', 'border', 'text-decoration'];
export const LARGEST_OUTSET = { inPixelsOrPoints: 100, inOtherUnits: 8 };

/** https://drafts.csswg.org/css-overflow-3/#overflow-control */
// prettier-ignore
export const CLIPPING: readonly string[] = [
  'overflow', 'overflow-x', 'overflow-y', 'overflow-block', 'overflow-inline',
];
export const HEIGHTS: readonly string[] = ['height', 'max-height', 'block-size', 'max-block-size'];
