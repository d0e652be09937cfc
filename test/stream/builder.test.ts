import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HTML, Markup, parse, tag } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

test('a call adds children and attributes', () => {
  const doc = tag.p('Some text and ', tag.a('a link', { href: 'http://example.org/' }), '.');
  expect(doc(tag.br)).toBe(doc);
  doc.append({ class: 'intro' });
  expect(doc.generate().render({ method: 'xml' })).toBe(
    '<p class="intro">Some text and <a href="http://example.org/">a link</a>.<br/></p>',
  );
});

test('tag() is a fragment', () => {
  expect(String(tag('Hello, ', tag.em('world'), '!'))).toBe('Hello, <em>world</em>!');
  expect(() => tag({ id: 'a' })).toThrow(withCode('invalid-attribute'));
});

test('tag.li makes a new element on each call', () => {
  const { li } = tag;
  expect(String(tag(li('a'), li('b'), li))).toBe('<li>a</li><li>b</li><li></li>');
});

test('any name works', async () => {
  expect(String(tag(tag.name, tag.length, tag['my-card']))).toBe(
    '<name></name><length></length><my-card></my-card>',
  );
  expect(await tag).toBe(tag);
  expect(() => tag['a b']).toThrow(withCode('invalid-name'));
});

test('takes all kinds of content', () => {
  const built = tag.p(
    0,
    null,
    [['a'], new Set(['b'])].values(),
    new Markup('<i>c</i>'),
    parse('<u>d</u>'),
    HTML('<s>e'),
  );
  expect([String(built), String(built)]).toEqual(Array(2).fill('<p>0ab<i>c</i><u>d</u><s>e</s></p>'));
});

test('attribute values are those of templates', () => {
  const input = tag.input({ disabled: true, required: false, 'aria-busy': false, value: 0, id: 'a' })({
    ID: null,
  });
  expect(String(input)).toBe('<input disabled aria-busy="false" value="0">');
});

test('text stays text', () => {
  const holds = (text) => {
    const built = tag.p(text, { title: text });
    for (const { firstChild } of [parse(String(built)), built.toDOM()]) {
      expect([firstChild.textContent, firstChild.getAttribute('title')]).toEqual([text, text]);
    }
  };
  fc.assert(fc.property(awkwardText, holds), seeded);
});

test('URLs, handlers and code are guarded', () => {
  expect(String(tag.A({ HREF: ' java\nscript:go()' }))).toBe('<a HREF="about:invalid"></a>');
  expect(() => tag.a({ onClick: 'go()' })).toThrow(withCode('unsafe-attribute'));
  expect(() => tag.a({ 'a b': '' })).toThrow(withCode('invalid-attribute'));
  for (const content of ['go()', ['go()'], tag('go()'), HTML('go()'), parse('go()')]) {
    for (const name of ['script', 'STYLE', 'svg:script'])
      expect(() => tag[name](content)).toThrow(withCode('unsafe-content'));
  }
  expect(String(tag.script(new Markup('a<b && "$&"')))).toBe('<script>a<b && "$&"</script>');
});

test('a refused call adds nothing', () => {
  const link = tag.a();
  expect(() => link('text', { id: 'a', onclick: '' })).toThrow(withCode('unsafe-attribute'));
  expect(String(link)).toBe('<a></a>');
});

test('SVG gets its namespace, and keeps its letter case', () => {
  const svg = tag.svg({ viewBox: '0 0 1 1' }, tag.clipPath, new Markup('<g/>'), tag.foreignObject(tag.br));
  const namespaces = [...svg.toDOM().querySelectorAll('*')].map(({ namespaceURI }) =>
    namespaceURI.split('/').pop(),
  );
  expect(namespaces).toEqual(['svg', 'svg', 'svg', 'svg', 'xhtml']);
  expect(String(svg)).toBe(
    '<svg viewBox="0 0 1 1"><clipPath></clipPath><g></g><foreignObject><br></foreignObject></svg>',
  );
});
