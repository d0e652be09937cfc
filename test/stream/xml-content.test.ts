import { expect, onTestFinished, test, vi } from 'vitest';
import { HTML, HTMLSanitizer, Markup, tag, Transformer, XML } from 'treeloom';

const added = (xml, content, step = 'append') => XML(xml).pipe(new Transformer('//*[@id]')[step](content));

test.each([
  '<pubDate>today</pubDate><link>https://example.org/a</link>',
  'text <Empty/> <![CDATA[<b>]]><?sort up?><!--note-->',
  '<title><b>not raw</b></title><td camelCase="1"/>',
  '<dc:Creator dc:role="x">Ada</dc:Creator>',
])('markup that is added to XML stays as it is: %s', (markup) => {
  const around = (inside) => `<rss xmlns:dc="urn:dc"><item id="a">${inside}</item></rss>`;
  expect(added(around(''), new Markup(markup)).render()).toBe(around(markup));
  expect(added(around(''), tag.Inner(new Markup(markup))).render()).toBe(around(`<Inner>${markup}</Inner>`));
});

test('it takes the namespaces of its place', () => {
  const feed = added('<a:feed xmlns:a="urn:a" xmlns="urn:b" id="a"/>', new Markup('<a:one/><two/>'));
  const starts = [...feed].filter(({ kind }) => kind === 'start');
  expect(starts.map(({ namespace }) => namespace)).toEqual(['urn:a', 'urn:a', 'urn:b']);
});

test('it is XML in the place of the root, and in XHTML', () => {
  expect(added('<a id="a"/>', new Markup('<Link>b</Link>'), 'replace').render()).toBe('<Link>b</Link>');
  const page = (inside) => `<html xmlns="http://www.w3.org/1999/xhtml" id="a">${inside}</html>`;
  expect(added(page(''), new Markup('<div/><p>a</p>')).render()).toBe(page('<div/><p>a</p>'));
});

test('markup that is no XML is read as HTML, with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(added('<a id="a"/>', new Markup('b<br>c')).render()).toBe('<a id="a">b<br/>c</a>');
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('</br>'));
});

test('clean HTML, and markup in a tree of HTML, are read as HTML', () => {
  expect(added('<a id="a"/>', new HTMLSanitizer().toMarkup('b<br>c')).render()).toBe('<a id="a">b<br/>c</a>');
  const html = HTML('<div></div>').pipe(new Transformer().append(new Markup('<B/>c')));
  expect(html.render()).toBe('<div><b>c</b></div>');
});
