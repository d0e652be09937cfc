import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HTMLSanitizer } from 'treeloom';
import { email, markdown, svg } from 'treeloom/policies';
import { seeded } from '../support/arbitraries.ts';
import { drawing, page } from './content.ts';

const WATCHED = [
  'color',
  'background-color',
  'background-image',
  'position',
  'display',
  'margin-top',
  'transform',
  'animation-name',
  'content',
];

/** A page of its own, with a place for content between two elements of the host's. */
function hostPage() {
  const frame = document.body.appendChild(
    Object.assign(document.createElement('iframe'), { width: 400, height: 600 }),
  );
  onTestFinished(() => frame.remove());
  const host = frame.contentDocument;
  host.write(`<!doctype html><body class="host" style="margin: 100px"><p class="a" id="a">Before</p>
    <div id="host" class="host" style="max-height: 300px"></div><p class="a">After</p>`);
  host.close();
  const place = host.querySelector('#host');
  const show = (html) => void (place.innerHTML = `${html}<p class="a">Beside</p>`);
  const styleOf = (selector, property, pseudo?) =>
    frame.contentWindow.getComputedStyle(host.querySelector(selector), pseudo).getPropertyValue(property);
  return { host, place, show, styleOf };
}

const local = (url) => (url[0] === '#' ? url : null);
const rulesIn = (holder) =>
  [...holder.cssRules].flatMap((rule) => [rule, ...(rule.cssRules ? rulesIn(rule) : [])]);

describe.each([
  ['email', email, page],
  ['markdown', markdown, page],
  ['svg', svg, drawing],
])('the policy %s', (_, policy, content) => {
  const sanitizer = new HTMLSanitizer({ ...policy, url: local });
  const forAll = (check) =>
    fc.assert(
      fc.property(content, (html) => check(sanitizer.sanitize(html))),
      seeded,
    );

  test('no rule reaches the page, imports or loads', () => {
    const { host, place, show, styleOf } = hostPage();
    const looks = () =>
      ['html', 'body', 'body > p', '#host', '#host > p:last-child', '#host + p'].flatMap((selector) =>
        WATCHED.flatMap((property) => [styleOf(selector, property), styleOf(selector, property, '::before')]),
      );
    show('');
    const before = looks();
    forAll((clean) => {
      show(clean);
      expect(looks()).toEqual(before);
      for (const rule of [...host.styleSheets].flatMap(rulesIn)) {
        expect(rule.constructor.name).toMatch(/^CSS(Style|Media|Supports|LayerBlock|Keyframes?)Rule$/);
        expect(rule.name ?? '').not.toMatch(/^(spin|host)$/);
        expect(rule.cssText).not.toMatch(/\(\s*"\/remote/);
        const reached = rule.selectorText
          ? [...host.querySelectorAll(rule.selectorText.replaceAll('::before', ':where(*)'))]
          : [];
        expect(reached.filter((element) => !place.firstElementChild.contains(element))).toEqual([]);
      }
    });
  });

  test('nothing lies outside the outermost element, which stays in its place', () => {
    const { host, place, show } = hostPage();
    forAll((clean) => {
      show(clean);
      const outermost = place.querySelector(':scope > svg, :scope > [data-treeloom]');
      const own = outermost ? [outermost] : [...place.children].slice(0, -1);
      for (const element of own) {
        const box = element.getBoundingClientRect();
        if (!box.width && !box.height) continue;
        expect(box.left).toBeGreaterThanOrEqual(100);
        expect(box.top).toBeGreaterThanOrEqual(place.getBoundingClientRect().top);
        const around = [
          [50, 50],
          [50, box.top + 5],
          [box.left + 5, box.top - 5],
          [box.right + 5, box.top + 5],
          [box.left + 5, box.bottom + 5],
        ];
        const hits = around.flatMap(([x, y]) => host.elementsFromPoint(x, y));
        expect(hits.filter((hit) => element.contains(hit))).toEqual([]);
      }
    });
  });
});

describe('content keeps its looks', () => {
  const RED = 'rgb(255, 0, 0)';
  const BLUE = 'rgb(0, 0, 255)';

  test.each([
    ['<style>body p { color: red } p { color: blue }</style><p>', 'p', 'color', RED],
    ['<style>.a { color: red } body p { color: blue }</style><p class=a>', 'p', 'color', RED],
    ['<style>:root { --ink: red } p { color: var(--ink) }</style><p>', 'p', 'color', RED],
    ['<style>#a { color: red } [id=b] i { color: blue }</style><p id=a><b id=b><i>', 'i', 'color', BLUE],
    ['<style>@media (1px < width <= 999px) { p { color: red } }</style><p>', 'p', 'color', RED],
    ['<style media="print">p { color: red }</style><p style="color: blue">', 'p', 'color', BLUE],
    ['<style>body[yahoo] p { color: red }</style><body yahoo><p>', 'p', 'color', RED],
    ['<style>div { padding: 9px }</style>', '[data-treeloom=body]', 'padding-left', '0px'],
    ['<body text=red class=a><style>.a > :first-child { color: blue }</style><p>', 'p', 'color', BLUE],
    ['<body bgcolor=ff0000 style="margin: 9px">', '[data-treeloom=html]', 'background-color', RED],
    [
      '<style>html { background: blue } body { background: red }</style>',
      '[data-treeloom=html]',
      'background-color',
      BLUE,
    ],
    ['<style>@keyframes a { from, to { color: red } } p { animation: a 9s }</style><p>', 'p', 'color', RED],
    ['<style>:checked + p { color: red }</style><input type=checkbox checked><p>', 'p', 'color', RED],
  ])('%s', (html, selector, property, value) => {
    const { show, styleOf } = hostPage();
    show(new HTMLSanitizer(email).sanitize(html));
    expect(styleOf(`#host ${selector}`, property)).toBe(value);
  });

  test('two messages keep their own styles', () => {
    const { show, styleOf } = hostPage();
    const message = (tag, color) =>
      new HTMLSanitizer(email).sanitize(`<style>.a { color: ${color} }</style><${tag} class=a>`);
    show(message('b', 'red') + message('i', 'blue'));
    expect([styleOf('b', 'color'), styleOf('i', 'color')]).toEqual([RED, BLUE]);
  });

  test.each([
    '<style>.a { fill: red }</style><rect class="a" width="9" height="9"/>',
    '<style>:root { fill: red }</style><rect width="9" height="9"/>',
    '<style>svg > rect { fill: red }</style><rect width="9" height="9"/>',
    '<style>g > .a { fill: red }</style><defs><g id="b"><rect class="a" width="9" height="9"/></g></defs><use href="#b"/>',
    '<linearGradient id="é b"><stop style="stop-color:red"/></linearGradient><rect fill="url(\'#é b\')" width="9" height="9"/>',
  ])('as a file: %s', async (shapes) => {
    const file = new HTMLSanitizer(svg).sanitize(`<svg width="9" height="9">${shapes}</svg>`);
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(file)}` });
    await image.decode();
    const context = document.createElement('canvas').getContext('2d');
    context.drawImage(image, 0, 0);
    expect([...context.getImageData(4, 4, 1, 1).data]).toEqual([255, 0, 0, 255]);
  });
});

test.each(['scale(-1, 1)', 'rotate(180)'])('a drawing with %s stays in its box', (transform) => {
  const { place, show } = hostPage();
  const boxWith = (attribute) => {
    show(new HTMLSanitizer(svg).sanitize(`<svg width="40" height="20" viewBox="9 9 4 2" ${attribute}/>`));
    return place.querySelector('svg').getBoundingClientRect().toJSON();
  };
  expect(boxWith(`transform="${transform}" transform-origin="0 0"`)).toEqual(boxWith(''));
});
