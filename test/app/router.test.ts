import { expect, test, vi } from 'vitest';
import { router } from 'treeloom/app';
import { withCode } from '../support/dom.ts';
import { pageOf, routes } from './pages.ts';
import { define } from './support.ts';

const headingAt = (Pages, url) => Pages.render({ url }).replace(/<\/?h1>/g, '');

test.each([
  [undefined, 'home'],
  ['/?a=1&b=x+y#top', 'home a=1 b=x y'],
  ['/trees/red%20%2F%3Cfig%3E/', 'tree name=red /&lt;fig&gt;'],
  [new URL('https://example.com/trees/fig'), 'tree name=fig'],
  ['/trees/fig/leaves', 'missing *=trees/fig/leaves'],
  ['/gr%C3%B6%C3%9Fe', 'size'],
  ['/feed.xml', 'feed'],
  ['/feed-xml', 'missing *=feed-xml'],
  ['/list', 'list'],
  ['/list/2', 'list page=2'],
  ['/trees/%E0%A4%A?%=%', 'tree name=%E0%A4%A %=%'],
  ['//trees/fig', 'missing *=/trees/fig'],
  ['http://[', 'missing *=http://['],
])('a string for %s shows "%s"', (url, heading) => {
  const more = { '/größe': pageOf('size'), '/feed.xml': pageOf('feed'), '/list/:page?': pageOf('list') };
  expect(headingAt(router({ ...routes, ...more }), url)).toBe(heading);
});

test('routes leave out the base, and an address outside it has no page', () => {
  const Pages = router(routes, { base: '/shop/' });
  const urls = [undefined, '/shop', '/shop/trees/fig', '/shopping', '/'];
  expect(urls.map((url) => headingAt(Pages, url))).toEqual(['home', 'home', 'tree name=fig', '', '']);
});

test('a query gives the last value of a name, and all of them on request', () => {
  const seen = [];
  const Page = define('', ({ query }) => void seen.push(query.tag, query.getAll('tag'), query.has('x')));
  router({ '/': Page }).render({ url: '/?tag=a&tag=b' });
  expect(seen).toEqual(['b', ['a', 'b'], false]);
});

test('two streams have an address each, and a lazy page is not loaded', () => {
  const load = vi.fn();
  const Pages = router({ ...routes, '/lazy': load });
  const streams = ['/trees/fig', '/', '/lazy'].map((url) => Pages.generate({ url }));
  expect(streams.map((stream) => [...stream].join(''))).toEqual([
    '<h1>tree name=fig</h1>',
    '<h1>home</h1>',
    '',
  ]);
  expect(load).not.toHaveBeenCalled();
});

test.each([[undefined], [[]], [{ '/': undefined }], [{ '/': Promise.resolve() }]])(
  'the routes %o are refused',
  (bad) => {
    expect(() => router(bad)).toThrow(withCode('invalid-argument'));
  },
);
