// What confined CSS may hold, as data. A name that ends in `*` stands for all that start so.
import { PAINT_CSS } from '../../sanitizer/defaults.ts';
import { COLOR_FUNCTIONS } from '../../sanitizer/style-lists.ts';

// prettier-ignore
const TEXT_CSS = [
  'color', 'direction', 'font', 'font-*', 'hyphens', 'letter-spacing', 'line-break', 'line-height',
  'overflow-wrap', 'tab-size', 'text-*', 'unicode-bidi', 'white-space', 'white-space-*', 'word-break',
  'word-wrap',
];
// prettier-ignore
const SIZE_CSS = ['aspect-ratio', 'height', 'max-height', 'max-width', 'min-height', 'min-width', 'width'];

/** What the outermost `<svg>` may have. It has no wrapper, so nothing here moves it or paints outside its box. */
// prettier-ignore
export const DRAWING_CSS: readonly string[] = [
  ...PAINT_CSS.filter((name) => name !== 'filter'), ...TEXT_CSS, ...SIZE_CSS, '--*', 'background',
  'background-*', 'border-radius', 'display', 'isolation', 'vertical-align',
];

/** Left out is what names something for the whole page, such as `anchor-name` and `view-transition-name`. */
// prettier-ignore
export const CONFINED_CSS: readonly string[] = [
  ...DRAWING_CSS, 'align-*', 'animation', 'animation-delay', 'animation-direction', 'animation-duration',
  'animation-fill-mode', 'animation-iteration-count', 'animation-name', 'animation-play-state',
  'animation-timing-function', 'backface-visibility', 'block-size', 'border', 'border-*', 'bottom',
  'box-decoration-break', 'box-orient', 'box-shadow', 'box-sizing', 'break-*', 'caption-side', 'clear', 'clip',
  'column-*', 'columns', 'content', 'counter-*', 'cursor', 'cx', 'cy', 'd', 'empty-cells', 'filter', 'flex',
  'flex-*', 'float', 'gap', 'grid', 'grid-*', 'inline-size', 'inset', 'inset-*', 'justify-*', 'left',
  'line-clamp', 'list-style', 'list-style-*', 'margin', 'margin-*', 'mask-*', 'math-*', 'max-block-size',
  'max-inline-size', 'min-block-size', 'min-inline-size', 'mix-blend-mode', 'object-*', 'order', 'orphans',
  'outline', 'outline-*', 'overflow', 'overflow-x', 'overflow-y', 'padding', 'padding-*', 'page-break-*',
  'perspective', 'perspective-origin', 'place-*', 'pointer-events', 'position', 'quotes', 'r', 'right', 'rotate',
  'row-gap', 'ruby-*', 'rx', 'ry', 'scale', 'table-layout', 'top', 'transform', 'transform-*', 'transition',
  'transition-*', 'translate', 'user-select', 'widows', 'x', 'y', 'z-index', 'zoom',
];

/** With no other property than these, content paints only in its own boxes, and needs no wrapper. */
// prettier-ignore
export const INK_CSS: readonly string[] = [
  '--*', 'background-color', 'color', 'font-style', 'font-weight', 'overflow-x', 'text-align',
];

/** Left out is what loads the address in a string, such as `image-set`, or reads the page, such as `anchor`. */
// prettier-ignore
export const FUNCTIONS: readonly string[] = [
  ...COLOR_FUNCTIONS, 'abs', 'blur', 'brightness', 'calc', 'circle', 'clamp', 'conic-gradient', 'contrast',
  'cos', 'counter', 'counters', 'cubic-bezier', 'drop-shadow', 'ellipse', 'fit-content', 'grayscale',
  'hue-rotate', 'inset', 'invert', 'linear', 'linear-gradient', 'matrix', 'matrix3d', 'max', 'min', 'minmax',
  'mod', 'opacity', 'path', 'perspective', 'polygon', 'radial-gradient', 'rect', 'repeat',
  'repeating-conic-gradient', 'repeating-linear-gradient', 'repeating-radial-gradient', 'rotate', 'rotate3d',
  'rotatex', 'rotatey', 'rotatez', 'round', 'saturate', 'scale', 'scale3d', 'scalex', 'scaley', 'scalez', 'sepia',
  'sin', 'skew', 'skewx', 'skewy', 'steps', 'translate', 'translate3d', 'translatex', 'translatey', 'translatez',
  'var',
];

/** The keywords of each setting in `animation`, with the easing first: https://drafts.csswg.org/css-animations/#animation */
export const ANIMATION_SETTINGS: readonly (readonly string[])[] = [
  ['ease', 'ease-in', 'ease-in-out', 'ease-out', 'linear', 'step-end', 'step-start'],
  ['alternate', 'alternate-reverse', 'normal', 'reverse'],
  ['backwards', 'both', 'forwards'],
  ['paused', 'running'],
  ['infinite'],
  ['auto'],
];

/** Left out is what looks beyond the content, such as `:has` and `:host`, or leaves it, such as `::backdrop`. */
// prettier-ignore
export const PSEUDOS: readonly string[] = [
  ':active', ':after', ':any-link', ':before', ':checked', ':disabled', ':empty', ':first-child',
  ':first-letter', ':first-line', ':first-of-type', ':focus', ':focus-visible', ':focus-within', ':hover',
  ':last-child', ':last-of-type', ':link', ':only-child', ':only-of-type', ':open', ':root', ':target',
  ':visited', '::after', '::before', '::first-letter', '::first-line', '::marker', '::selection',
];
/** Those that take selectors, and those that take a position or a word. */
export const LOGICAL_PSEUDOS: readonly string[] = [':is', ':not', ':where'];
// prettier-ignore
export const PLAIN_PSEUDOS: readonly string[] = [
  ':dir', ':lang', ':nth-child', ':nth-last-child', ':nth-last-of-type', ':nth-of-type',
];

/** A property or function counts as the one that it is a browser's own spelling of. */
export const unprefixed = (name: string): string => name.replace(/^-(webkit|moz|ms|o)-/, '');
