// Hosts for clean HTML, and a check that it has stayed inside one.
import fc from 'fast-check';
import { expect } from 'vitest';
import { parse } from 'treeloom';

const AROUND = [
  'div',
  'ul li',
  'dl dd',
  'form',
  'a',
  'button',
  'h2',
  'section',
  'table tbody tr td',
  'ruby',
  'nobr',
  'pre',
];
const INNERMOST = [
  'div',
  'span',
  'p',
  'p b',
  'table',
  'table tbody',
  'table tbody tr',
  'svg',
  'svg foreignObject',
  'math',
  'ruby rt',
  'select',
];

/** The names of elements that may stand in one another, from the outermost. */
export const nestings = fc
  .tuple(fc.shuffledSubarray(AROUND, { maxLength: 3 }), fc.constantFrom('', ...INNERMOST))
  .map(([around, innermost]) => ['main', ...around, innermost].join(' ').trim().split(' '));

/** An empty `<template>` may stand anywhere, so one marks the end of each element. */
export const hostWith = (names, content) =>
  names.reduceRight((inside, name) => `<${name}>${inside}<template></template></${name}>`, content);

export function expectToStayInside(html, names) {
  let [outer, ...strays] = parse(html, { context: 'div' }).childNodes;
  for (const [index, name] of names.entries()) {
    expect([outer.localName, outer.lastChild?.localName, strays.length], html).toEqual([name, 'template', 0]);
    if (index < names.length - 1) [outer, , ...strays] = outer.childNodes;
  }
}
