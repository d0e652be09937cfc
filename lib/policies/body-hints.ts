// What the old attributes of a `<body>` mean, as CSS: https://html.spec.whatwg.org/multipage/rendering.html#the-page
import type { Attribute } from '../dom/tree.ts';
import { quoted } from './css/escape.ts';

/** Gives the CSS for an attribute's value, or nothing for one that a browser would not read. */
type Hint = (value: string) => string | false;

const color =
  (selector: string, property: string): Hint =>
  (value) =>
    /^#?\w+$/.test(value) && `${selector} { ${property}: ${/^[\da-f]{6}$/i.test(value) ? '#' : ''}${value} }`;

const margin =
  (...sides: string[]): Hint =>
  (value) =>
    /^\d/.test(value) &&
    `body { ${sides.map((side) => `margin-${side}: ${parseInt(value, 10)}px`).join('; ')} }`;

const HINTS: ReadonlyMap<string, Hint> = /* @__PURE__ */ (() =>
  new Map([
    ['bgcolor', color('body', 'background-color')],
    ['text', color('body', 'color')],
    ['link', color(':where(a:link)', 'color')],
    ['vlink', color(':where(a:visited)', 'color')],
    ['background', (value) => !!value && `body { background-image: url(${quoted(value)}) }`],
    ['leftmargin', margin('left', 'right')],
    ['marginwidth', margin('left', 'right')],
    ['topmargin', margin('top', 'bottom')],
    ['marginheight', margin('top', 'bottom')],
  ]))();

export const isHint = (name: string): boolean => HINTS.has(name);

/** The CSS is cleaned like any other. */
export const hintsOf = (attributes: readonly Attribute[]): string =>
  attributes.map(([name, value]) => HINTS.get(name)?.(value.trim()) || '').join('');
