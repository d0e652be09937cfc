import { css, evaluate, LimitError, parse, PathError, select, serialize } from 'treeloom';
import { expect, test } from 'vitest';

const shown = (html: string, selector: string, options?) =>
  select(parse(html), css(selector), options).map((node) => serialize(node));
const LIST = '<ul id="u"><li>fig <b>ripe</b>!</li><li class="a"><a href="/k" title="K">kiwi</a></li></ul>';

test.each([
  ['ul > li::text', ['fig ', '!']],
  ['li ::text', ['fig ', 'ripe', '!', 'kiwi']],
  ['::text', ['fig ', 'ripe', '!', 'kiwi']],
  ['a::attr(HREF)', ['/k']],
  ['a::text, a::attr(title), b, ul::attr(id), b', ['u', '<b>ripe</b>', 'K', 'kiwi']],
  ['> li.a ::text', ['kiwi']],
  [':scope::attr(id)', ['u']],
  ['[title="k" i]::text', ['kiwi']],
  ['[title="k" s]', []],
  ['li:has(+ .a) > :not(a)', ['<b>ripe</b>']],
  ['li:nth-child(1 of .a) a::text', ['kiwi']],
])('%s', (selector, expected) => expect(shown(LIST, selector)).toEqual(expected));

test('an element is not among its own matches, but has its own text and attributes', () => {
  const [link] = select(parse(LIST), css('a'));
  expect(evaluate(link, css('a, a::text, a::attr(href)'))).toHaveLength(0);
  expect(select(link, css('::text, ::attr(href)')).map((node) => serialize(node))).toEqual(['/k', 'kiwi']);
});

test('namespaces', () => {
  const html = '<a>html</a><svg viewBox="0"><a xlink:href="#">svg</a></svg>';
  const options = { namespaces: { s: 'http://www.w3.org/2000/svg', l: 'http://www.w3.org/1999/xlink' } };
  expect(shown(html, 'a::text')).toEqual(['html', 'svg']);
  expect(shown(html, 's|a[l|href]::text, svg::attr(viewBox)', options)).toEqual(['0', 'svg']);
  expect(() => shown(html, 'p, s|a')).toThrow(
    expect.objectContaining({ code: 'unknown-namespace', column: 4 }),
  );
});

test('a disabled fieldset spares its first legend', () => {
  const html = '<fieldset disabled id="f"><legend><input id="a"></legend><p><input id="b"></p></fieldset>';
  expect(shown(html, ':disabled::attr(id)')).toEqual(['f', 'b']);
  expect(shown(html, ':enabled::attr(id)')).toEqual(['a']);
});

test.each([
  ['', 1],
  ['ul >', 5],
  ['ul > > li', 6],
  ['a, , b', 4],
  ['a[href', 7],
  ['a[href="x]', 11],
  ['a[b!=c]', 4],
  ['a < b', 3],
  ['li)', 3],
  ['//li', 1],
  ['li:frist-child', 3],
  ['li:not', 3],
  ['li:empty(a)', 3],
  ['li:nth-child(x)', 13],
  ['li:nth-child(2 of a >> b)', 22],
  ['p::before', 3],
  ['p::text b', 3],
  ['a::attr()', 3],
])('%j is refused at column %i', (selector, column) => {
  expect(() => css(selector)).toThrow(PathError);
  expect(() => css(selector)).toThrow(expect.objectContaining({ line: 1, column }));
});

test('a deep selector is refused', () => {
  for (const opening of [':not(', ':has(', ':nth-child(1 of ']) {
    expect(() => css(`${opening.repeat(3000)}a${')'.repeat(3000)}`)).toThrow(LimitError);
  }
  expect(() => css('a '.repeat(20_000))).toThrow(LimitError);
});

test('a selector that could match in countless ways still ends', () => {
  const tree = parse(`${'<div>'.repeat(200)}${'<b></b>'.repeat(200)}`);
  expect(
    select(tree, css(`p ${'div '.repeat(30)}, p ${'~ b'.repeat(30)}, :has(${'div '.repeat(30)} p)`)),
  ).toHaveLength(0);
});
