import { describe, expect, test } from 'vitest';
import { sanitize } from 'treeloom';
import { email, svg } from 'treeloom/policies';
import { withCode } from '../support/dom.ts';

const numbered = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join('');

describe('the limit on copies', () => {
  const RECTS = '<rect/>'.repeat(9);
  const mask = (i) => `<mask id="a${i + 1}">${RECTS}</mask>`;
  const pattern = (i, content) => `<pattern id="a${i + 1}">${content}</pattern>`;

  test.each([
    ['a rule', (i) => `<style>#a${i + 1} > rect { mask: url(#a${i}) }</style>${mask(i)}`],
    [
      'a prefix',
      (i) => `<style>@media all { #a${i + 1} * { -webkit-mask-image: url(#a${i}) } }</style>${mask(i)}`,
    ],
    [
      'a class',
      (i) => `<style>.c${i} { fill: url(#a${i}) }</style>${pattern(i, `<rect class="c${i}"/>`.repeat(9))}`,
    ],
    [
      'var()',
      (i) => `<g style="--p${i}: url(#a${i})">${pattern(i, `<rect fill="var(--p${i})"/>`.repeat(9))}</g>`,
    ],
    [
      'keyframes',
      (i) =>
        `<style>@keyframes k${i} { to { mask: url(#a${i}) } } #a${i + 1} * { animation: k${i} 1s }</style>${mask(i)}`,
    ],
    ['a group', (i) => pattern(i, `<g fill="url(#a${i})">${RECTS}</g>`)],
    ['a group around the pattern', (i) => `<g stroke="url(#a${i})">${pattern(i, RECTS)}</g>`],
    ['a use', (i) => `<g id="g${i}">${RECTS}</g>${pattern(i, `<use href="#g${i}" fill="url(#a${i})"/>`)}`],
    [
      'corners',
      (i) =>
        `<marker id="a${i + 1}"><polyline points="${'1,2 '.repeat(11)}" marker-mid="url(#a${i})"/></marker>`,
    ],
  ])('counts paint that comes through %s', (_, level) => {
    const drawing = (levels) => `<svg>${numbered(levels, level)}</svg>`;
    expect(() => sanitize(drawing(2), svg)).not.toThrow();
    expect(() => sanitize(drawing(9), svg)).toThrow(withCode('too-many-references'));
  });

  test('a drawing with a class for each of many clips passes', () => {
    const sheet = numbered(1500, (i) => `.s${i} { clip-path: url(#c${i}) }`);
    const shapes = numbered(1500, (i) => `<clipPath id="c${i}"><rect/></clipPath><path class="s${i}"/>`);
    expect(sanitize(`<svg><style>${sheet}</style>${shapes}</svg>`, svg).match(/<path/g)).toHaveLength(1500);
  });
});

test.each([
  '<img src="#a" srcset="#a 2x">',
  '<video poster="#a"></video>',
  '<body background="#a">',
  '<p style="background: url(#a)">',
  '<style>p { --b: url(#a); background: var(--b) }</style>',
  '<svg><image href="#a"/></svg>',
])('a fragment that would load the base URL passes through url: %s', (html) => {
  expect(sanitize(html, { ...email, url: () => null })).not.toContain('#');
});

test.each([
  ['animation-name: reverse, none', 'animation-name: K-reverse, none'],
  ['animation: 1s ease linear, linear a', 'animation: 1s ease K-linear, linear K-a'],
  ['animation: steps(2) ease both', 'animation: steps(2) K-ease both'],
])("a keyword cannot name an animation of the page's: %s", (css, expected) => {
  expect(sanitize(`<p style="${css}">`, email).replace(/t[0-9a-f]{16}/g, 'K')).toContain(expected);
});
