import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse, sanitize, serialize } from 'treeloom';

const safeAttrs = [...HTMLSanitizer.SAFE_ATTRS, 'style'];

describe('a value with a colon', () => {
  const card = (value) => sanitize(`<x-y caption="${value}">`, { safeTags: ['x-y'], safeAttrs: ['caption'] });

  test.each(['Credit: a friend', 'Transcript: page 3', 'Data: 2031', 'mdi:home'])('%s stays', (value) =>
    expect(card(value)).toBe(`<x-y caption="${value}"></x-y>`),
  );

  test.each(['javascript:a()', ' Java\tScript: a()', 'data:text/html,a'])(
    '%j goes, since a component may follow it',
    (value) => expect(card(value)).toBe('<x-y></x-y>'),
  );

  test('stays in what is always prose', () => {
    const html = '<a download="JavaScript: a guide.pdf"></a>';
    expect(sanitize(html, { safeAttrs: ['download'] })).toBe(html);
  });
});

describe('styles', () => {
  test.each([
    '<p style="color: lab(50% 40 59); background: color-mix(in oklab, hwb(9 0% 0%), lch(9 9 9))"></p>',
    '<p style="border: 1px solid hsl(0 100% 50%); text-decoration: underline rgb(from red calc(r) g b)"></p>',
    '<p style="padding: 12PX 90Pt; max-height: 0; overflow: hidden"></p>',
    '<svg style="fill: red"><path style="stroke: url(#user-content-a); stroke-width: 2; opacity: .5"></path></svg>',
  ])('%s stays', (html) => expect(sanitize(html, { safeAttrs, svg: true })).toBe(html));

  test.each([
    ['<p style="border: rgb(0 0 0) 999PX solid; fill: red; opacity: 0">', {}, '<p></p>'],
    ['<svg style="overflow: visible; filter: url(#a); height: 9px">', {}, '<svg style="height: 9px"></svg>'],
    ['<svg style="fill: red">', { safeCss: ['color'] }, '<svg></svg>'],
    [
      '<p style="height: 0; overflow-y: clip; color: red">',
      { safeCss: ['height', 'color'] },
      '<p style="color: red"></p>',
    ],
  ])('%s %j', (html, options, expected) =>
    expect(sanitize(html, { safeAttrs, svg: true, ...options })).toBe(expected),
  );
});

describe('words', () => {
  test.each([
    ['<h1>Figs</h1><ul><li>fresh</li><li><b>dried</b></li></ul>', 'Figs\nfresh\n<b>dried</b>'],
    ['a<br>b<hr>c<table><tr><td>d<td>e</table>f', 'a\nb\nc\nd\ne\nf'],
    ['<div><div>a</div></div> <div>b </div><div>c</div>', 'a b c'],
    ['<div>a</div><p>b</p><div>c</div>', 'a<p>b</p>c'],
    ['un<u>believ</u>able', 'unbelievable'],
  ])('%s', (html, expected) => expect(sanitize(html, { safeTags: ['b', 'p'] })).toBe(expected));

  test('stay apart around a block that is dropped', () => {
    expect(sanitize('a<form>b</form>c', { disallowed: 'drop' })).toBe('a\nc');
  });

  test.each([
    ['<tr><td><td>a<td><tr><td>b<td> <td>c', '\ta\t\nb\t\tc'],
    ['<tr><td>a<td>b<tr><td><td>c', 'a\tb\n\tc'],
    ['<tr><td><p>a</p><td><p></p><td><p>b</p><tr><td>c', 'a\t\tb\nc'],
  ])('in plain text keep their columns: %s', (rows, text) => {
    expect(new HTMLSanitizer().toText(`<table>${rows}</table>`)).toBe(text);
  });
});

test('#top is the top of the page, unless the content has a target of that name', () => {
  expect(sanitize('<a href="#TOP"></a><a href="#topic"></a>')).toBe(
    '<a href="#TOP"></a><a href="#user-content-topic"></a>',
  );
  expect(sanitize('<a href="#top"></a><a name="top"></a>')).toBe(
    '<a href="#user-content-top"></a><a name="user-content-top"></a>',
  );
});

test("SVG's names are spelt alike everywhere", () => {
  const html = '<svg><feDropShadow stdDeviation="1"></feDropShadow><g></g></svg>';
  expect(sanitize(html.toLowerCase(), { svg: true })).toBe(html);
  expect(serialize(parse(html.toLowerCase()))).toBe(html);
});

test('a parsed canvas has a size that can be changed', () => {
  const [first, second] = parse('<canvas></canvas><canvas></canvas>').children;
  first.width = 9;
  expect([first.width, second.width]).toEqual([9, 300]);
});
