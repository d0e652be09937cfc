import { describe, expect, test } from 'vitest';
import { LimitError, parse, serialize, Template } from 'treeloom';
import { reopened } from '../support/reopened.js';

const again = (source, options?) => serialize(parse(source, options));
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text, littleEndian) => {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return view.buffer;
};

describe('the kind of tree', () => {
  test.each([
    '<!doctype html>',
    '<HTML lang=en>',
    ' <!-- a -->\n<!DOCTYPE html>',
    '<?xml version="1.0"?><html>',
  ])('%j is a document', (source) => expect(parse(source).nodeType).toBe(9));

  test.each(['', 'text', '<p>', '<html-card>', '<!-- <html> --><p>'])('%j is a fragment', (source) => {
    expect(parse(source).nodeType).toBe(11);
  });

  test('a long comment may come first', () => {
    expect(parse(`<!--${'a'.repeat(10_000_000)}--><html>`).nodeType).toBe(9);
  });

  test('a document has its doctype, head and body', () => {
    const page = parse('<!doctype html><title>A &amp; B</title><p>x') as Document;
    expect(page.title).toBe('A & B');
    expect(page.firstChild.nextSibling).toBe(page.documentElement);
    expect(serialize(page)).toBe(
      '<!DOCTYPE html><html><head><title>A &amp; B</title></head><body><p>x</p></body></html>',
    );
  });
});

describe('a head', () => {
  const PIXEL = '<noscript id="n"><img src="data:,"><p>No <b>script</b></p></noscript>';
  const page = (head) => `<!DOCTYPE html><html><head>${head}</head><body><p>Ripe</p></body></html>`;

  test.each([
    `${PIXEL}<link rel="canonical" href="/a"><title>Figs</title>`,
    `<template><noscript><b></b></noscript><template></template></template>${PIXEL}<!--a-->${PIXEL}<meta name="a">`,
    `<script>write('<noscript><img></noscript>')</script><title>&lt;noscript&gt;</title>\n${PIXEL}\n`,
    '<noscript><template><td></td></template><iframe></iframe></noscript><noscript></noscript><base>',
    '<!--<noscript>--><noscript><link href="a"></noscript><meta content="&lt;noscript&gt;">',
  ])('keeps all that is in it: %s', (head) => {
    expect(again(page(head))).toBe(page(head));
    expect(again(`<head>${head}</head>`)).toBe(`<head>${head}</head>`);
    expect(Template.from(page(head)).render({})).toBe(page(head));
  });

  test('has elements in its noscript, in any spelling, which a model can fill', () => {
    const source = '<!doctype html><NoScript\n><img tdi="pixel"></NOSCRIPT ><title>Figs</title>';
    const model = { render_pixel: (node) => node.setAttribute('alt', 'a') };
    expect(Template.from(source).render(model)).toContain(
      '<head><noscript><img alt="a"></noscript><title>Figs</title></head>',
    );
  });

  test('ends where it always does, and leaves the templates of the body alone', () => {
    expect(again('<html><head></head><noscript><img></noscript><template>a</template>')).toBe(
      '<html><head></head><body><noscript><img></noscript><template>a</template></body></html>',
    );
  });
});

test.each([
  '<head><title>Figs</title></head><body class="shop"><p>Ripe</p></body>',
  '<!--a--><body class="shop">Ripe</body>',
  '<head lang="en"></head>',
  '<head></head><body></body>',
  '<frameset><frame></frameset>',
])('a source that starts at a part of a page keeps its tags, and gains none: %s', (source) => {
  expect([again(source), parse(source).nodeType]).toEqual([source, 11]);
  expect(Template.from(source).render({})).toBe(source);
});

describe("the standard's rules", () => {
  test.each([
    ['<tr><td>a', '<tr><td>a</td></tr>'],
    ['<table><tr><td>a', '<table><tbody><tr><td>a</td></tr></tbody></table>'],
    ['<table>a<tr>b</table>', 'ab<table><tbody><tr></tr></tbody></table>'],
    ['<b>1<p>2</b>3', '<b>1</b><p><b>2</b>3</p>'],
    ['<P B=1 CLASS=" x  x" A=2>', '<p b="1" class=" x  x" a="2"></p>'],
    ['<svg viewbox="0 0 1 1"><clippath/></svg>', '<svg viewBox="0 0 1 1"><clipPath></clipPath></svg>'],
    ['<svg><use xlink:href="#a"/></svg>', '<svg><use xlink:href="#a"></use></svg>'],
    ['<template><td>a</template>', '<template><td>a</td></template>'],
    ['<noscript><p>a &lt; b</p></noscript>', '<noscript><p>a &lt; b</p></noscript>'],
    ['<template><noscript><p>a</noscript></template>', '<template><noscript><p>a</p></noscript></template>'],
    [
      '<p>a<?php echo 1 ?>b<template><?c?></template>',
      '<p>a<!--?php echo 1 ?-->b<template><!--?c?--></template></p>',
    ],
    ['<p>a\r\nb\rc', '<p>a\nb\nc</p>'],
  ])('%j', (source, expected) => expect(again(source)).toBe(expected));

  test("an attribute's text is its value", () => {
    const attribute = parse('<p id="a">').firstChild.getAttributeNode('id');
    expect([attribute.textContent, attribute.nodeValue]).toEqual(['a', 'a']);
  });

  test('foreign elements have their namespace and letter case', () => {
    const [svg, math] = parse('<svg><foreignObject/></svg><math><mi>x</mi></math>').children;
    expect(svg.firstChild.nodeName).toBe('foreignObject');
    expect(math.firstElementChild.namespaceURI).toBe('http://www.w3.org/1998/Math/MathML');
  });

  test('a context decides how the source reads', () => {
    expect(again('<tr><td>a', { context: 'div' })).toBe('a');
    expect(again('<tr><td>a', { context: 'TABLE' })).toBe('<tbody><tr><td>a</td></tr></tbody>');
    expect(again('<b>&lt;', { context: 'textarea' })).toBe('&lt;b&gt;&lt;');
    const group = parse('<svg><g/></svg>').querySelector('g');
    for (const context of ['svg', group]) {
      expect(parse('<circle/>', { context }).firstElementChild.namespaceURI).toBe(
        'http://www.w3.org/2000/svg',
      );
    }
  });
});

describe('bytes', () => {
  const page = '<p>Grüße €</p>';
  test.each([
    ['UTF-8', utf8(page)],
    ['UTF-8 with a BOM', utf8(`\ufeff${page}`)],
    ['UTF-16LE', utf16(`\ufeff${page}`, true)],
    ['UTF-16BE', utf16(`\ufeff${page}`, false)],
    ['UTF-16LE without a BOM', utf16(page, true)],
    ['windows-1252', latin1('<p>Gr\xfc\xdfe \x80</p>')],
    ['a view into a larger buffer', utf8(`xx${page}xx`).subarray(2, -2)],
    ['a string with a BOM', `\ufeff${page}`],
  ])('%s', (_, source) => expect(again(source)).toBe(page));

  test.each([
    ['<meta charset=koi8-r><p>\xc4\xc1', 'да'],
    ['<META HTTP-EQUIV="Content-Type" CONTENT="text/html; CHARSET=ISO-8859-2"><p>\xb1', 'ą'],
    ['\xef\xbb\xbf<meta charset=koi8-r><p>\xc3\xa9', 'é'],
    ['<!-- <meta charset=koi8-r> --><p>\xc3\xa9', 'é'],
    ['<meta charset=nonsense><p>\xc3\xa9', 'é'],
    ['<meta charset=utf-16><meta charset=koi8-r><p>\xc3\xa9', 'é'],
    ['<meta charset=nonsense><meta/charset = " KOI8-R "><p>\xc4\xc1', 'да'],
    ['<meta charset=x-user-defined><p>\x80', '€'],
    ['<meta name=a content="charset=koi8-r"><p>\xc3\xa9', 'é'],
    ['<meta data-charset=koi8-r><meta http-equiv=refresh content="0; url=?charset=koi8-r"><p>\xc3\xa9', 'é'],
    ['<meta content="text/html;charset=\'koi8-r\'" title=">" http-equiv=content-type><p>\xc4\xc1', 'да'],
    ['<script>"<meta charset=koi8-r>"</script><title><meta charset=koi8-r></title><p>\xc3\xa9', 'é'],
    ['<a title="<meta charset=koi8-r>"></a><p>\xc3\xa9', 'é'],
    ['<?xml version="1.0" encoding="koi8-r"?><p>\xc4\xc1', 'да'],
  ])('a declared encoding: %j', (source, text) => {
    expect(parse(latin1(source)).querySelector('p').textContent).toBe(text);
  });
});

test('a late declaration counts, and a decoded page declares UTF-8', () => {
  const page = (label, text) => `<style>${' '.repeat(50_000)}</style><meta charset="${label}"><p>${text}</p>`;
  const bytes = latin1(page('koi8-r', '\xc4\xc1'));
  expect(again(bytes)).toBe(page('utf-8', 'да'));
  expect(Template.from(bytes).render({})).toBe(page('utf-8', 'да'));
  expect(again(page('koi8-r', 'да'))).toBe(page('koi8-r', 'да'));
});

test('an option may be annotated where the browser copies it into <selectedcontent>', () => {
  const source =
    '<select><button><selectedcontent></selectedcontent></button><option tdi="a">Sample</option></select>';
  const html = Template.from(source).render({ render_a: (node) => void (node.content = 'Fig') });
  expect([html.includes('<option>Fig</option>'), html.includes('Sample')]).toEqual([true, false]);
});

describe('bad input', () => {
  test.each([undefined, null, 5, {}])('%j is no source', (source) => {
    expect(() => parse(source)).toThrow(expect.objectContaining({ code: 'invalid-source' }));
  });

  test('a context must be a name', () => {
    expect(() => parse('', { context: '<div>' })).toThrow(
      expect.objectContaining({ code: 'invalid-context' }),
    );
  });

  test('nesting stops at 500', () => {
    expect(again('<div>'.repeat(500))).toHaveLength(5500);
    expect(() => parse('<div>'.repeat(501))).toThrow(LimitError);
    expect(() => parse(`<html>${'<div>'.repeat(2000)}`)).toThrow(LimitError);
  });

  test('very deep nesting is refused, and sloppy markup is not taken for it', () => {
    expect(() => parse('<div>'.repeat(200_000))).toThrow(LimitError);
    expect(parse('<li><span>a'.repeat(3000)).childNodes).toHaveLength(3000);
  });

  test('reopened formatting tags may make a tree only so much larger than its source', () => {
    const html = reopened(20, 599);
    const padded = (excess) => html.padEnd(41 * 600 - 20_000 - excess, '.');
    expect(parse(padded(0)).querySelectorAll('*')).toHaveLength(21 * 600);
    expect(() => parse(padded(1))).toThrow(expect.objectContaining({ code: 'too-many-nodes' }));
    expect(() => parse(`<html>${reopened(20, 5000)}`)).toThrow(LimitError);
    expect(() => parse(`<p><b title="${'a'.repeat(50_000)}">${'<p>x'.repeat(100)}`)).toThrow(LimitError);
  });

  test('a tag has at most 1,000 attributes', () => {
    const names = (count) => Array.from({ length: count }, (_, i) => `a${i}`);
    const failure = expect.objectContaining({ code: 'too-many-attributes' });
    expect(parse(`<p ${names(1000).join(' ')}>`).firstChild.attributes).toHaveLength(1000);
    expect(() => parse(`<p ${names(1001).join(' ')}>`)).toThrow(failure);
    expect(() =>
      parse(
        names(1001)
          .map((name) => `<html ${name}>`)
          .join(''),
      ),
    ).toThrow(failure);
  });
});
