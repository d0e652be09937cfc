import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HTML, tag, Transformer, XML } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

const throughTree = { run() {} };

test.each([
  '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE Feed SYSTEM "feed.dtd"><!--c--><Feed/>',
  '<a B="1" b="2" xml:lang="en"><![CDATA[<&]]><?pi some data?><?empty?><pubDate>é</pubDate></a>',
  '<feed xmlns="urn:a" xmlns:dc="urn:dc"><dc:Title dc:Id="1"><b/></dc:Title><c xmlns=""><d/></c></feed>',
  '<h:p xmlns:h="http://www.w3.org/1999/xhtml"><h:br/><template><a/></template><style>a&gt;b</style></h:p>',
  '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"><use xlink:href="#a"/></svg>',
])('comes back as it was, also through a tree: %s', (xml) => {
  expect(XML(xml).render()).toBe(xml);
  expect(XML(xml).pipe(throughTree).render()).toBe(xml);
});

test('any text and attribute is read back', () => {
  const holds = (text) => {
    const [start, ...rest] = XML(tag.a({ title: text }, text).generate().render({ method: 'xml' }));
    expect([start.attrs.title, rest[0].text ?? '']).toEqual([text, text]);
  };
  fc.assert(fc.property(awkwardText, holds), seeded);
});

test('a very long value is read', () => {
  const [start] = XML(`<a b="€${'a'.repeat(20_000_000)}"/>`);
  expect(start.attrs.b.length).toBe(20_000_001);
});

test('events have places, whatever ends the lines', () => {
  const events = [...XML('<a>\r\n  <b/>\r</a>', { file: 'a.xml' })];
  expect(events.map(({ pos }) => `${pos.line}:${pos.column}`)).toEqual([
    '1:1',
    '1:4',
    '2:3',
    '2:3',
    '2:7',
    '3:1',
  ]);
  expect([events[0].pos.file, events[1].text]).toEqual(['a.xml', '\n  ']);
});

test.each([
  ['<a>\n<b></a>', '2:4: Expected </b>'],
  ['<a>\n<b>', '2:4: Expected </b>'],
  ['</a>', '1:1: </a> has no start tag'],
  ['<a/><b/>', '1:5: XML has only one'],
  ['<a/> x', '1:6: Text must be inside'],
  ['', '1:1: Expected an element'],
  ['<a b=c/>', '1:4: Expected name="value"'],
  ['<a b="<"/>', '1:4: Expected name="value"'],
  ['<a b="1"c="2"/>', '1:9: Expected name="value"'],
  ['<a b="1" b="2"/>', '1:10: <a> has "b" twice'],
  ['<a b="x & y"/>', '1:9: Write "&"'],
  ['<a>\n x &nope; </a>', '2:4: &nope; is not defined'],
  ['<a>&ltx;</a>', '1:4: &ltx; is not defined'],
  ['<a>&#0;</a>', '1:4: XML does not allow'],
  ['<a>&#xD800;</a>', '1:4: XML does not allow'],
  ['<a>&#99999999999;</a>', '1:4: XML does not allow'],
  ['<a>\x01</a>', '1:4: XML does not allow'],
  ['<a>]]></a>', '1:4: Write "]]>"'],
  ['<a>1 < 2</a>', '1:6: This markup'],
  ['<a><![CDATA[</a>', '1:4: This markup'],
  ['<a><!-- - -- --></a>', '1:11: A comment'],
  ['<a><x:b/></a>', '1:4: The prefix "x"'],
  ['<a constructor:b=""/>', '1:1: The prefix "constructor"'],
  ['<a><?xml version="1.0"?></a>', '1:4: <?xml must come first'],
  ['<!DOCTYPE a [<a/>', '1:14: Expected the end of the doctype'],
])('%j is refused with its place', (xml, message) => {
  const [line, column] = message.split(':').map(Number);
  expect(() => XML(xml)).toThrow(message);
  expect(() => XML(xml)).toThrow(expect.objectContaining({ code: 'malformed-xml', line, column }));
});

describe('entities', () => {
  const textOf = (xml) => XML(xml).render({ method: 'text' });

  test("are XML's, HTML's and the document's own", () => {
    const subset = '<!-- ]> --><!ATTLIST a b CDATA "]>"><!ENTITY one "1&amp;"><!ENTITY two "&one;&one;">';
    expect(textOf(`<!DOCTYPE a [${subset}]><a>&lt;&#233;&#x1F600;&nbsp;&two;</a>`)).toBe('<é😀\u00a01&1&');
  });

  test('are never fetched', () => {
    expect(() => textOf('<!DOCTYPE a [<!ENTITY e SYSTEM "other.xml">]><a>&e;</a>')).toThrow('never read');
  });

  test.each(['ha', ''])('cannot multiply (%j)', (seed) => {
    const levels = Array.from(
      { length: 12 },
      (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
    );
    const xml = `<!DOCTYPE a [<!ENTITY e0 "${seed}">${levels.join('')}]><a>&e12;</a>`;
    expect(() => XML(xml)).toThrow(withCode('too-many-entities'));
  });

  test('cannot hold themselves', () => {
    expect(() => XML('<!DOCTYPE a [<!ENTITY e "&e;">]><a b="&e;"/>')).toThrow(withCode('too-many-entities'));
  });
});

describe('namespaces', () => {
  const feed = XML(
    '<feed xmlns="urn:a" xmlns:dc="urn:dc" xmlns:x="urn:x"><e dc:id="1"><dc:T/></e><?pi a?></feed>',
  );
  const namespaces = { a: 'urn:a', d: 'urn:dc' };

  test('a selected element takes along those that it uses', () => {
    expect(String(feed.select('a:e', { namespaces }))).toBe(
      '<e xmlns="urn:a" dc:id="1" xmlns:dc="urn:dc"><dc:T/></e>',
    );
    expect(String(feed.select('.//d:T', { namespaces }))).toBe('<dc:T xmlns:dc="urn:dc"/>');
    expect(String(feed.select('processing-instruction("pi")'))).toBe('<?pi a?>');
  });

  test('new elements take those of their place', () => {
    const adding = new Transformer('.//d:T', { namespaces }).append(tag.pubDate(tag['x:Y']));
    const added = feed.pipe(adding).toDOM().firstChild.firstChild.firstChild.firstChild;
    expect([added.localName, added.namespaceURI]).toEqual(['pubDate', 'urn:a']);
    expect([added.firstChild.localName, added.firstChild.namespaceURI]).toEqual(['Y', 'urn:x']);
  });
});

test.each([
  ['html', '<div><br><span></span><input checked><script>a < b</script>c&lt;</div>'],
  ['xhtml', '<div><br /><span></span><input checked="checked" /><script>a &lt; b</script>c&lt;</div>'],
  ['text', 'a < bc<'],
])('XML as %s', (method, expected) => {
  const xml =
    '<?xml version="1.0"?><div><br/><span/><input checked="checked"/><script>a &lt; b</script><![CDATA[c<]]></div>';
  expect(XML(xml).render({ method })).toBe(expected);
});

test('HTML as XML is well-formed', () => {
  const xml = HTML('<p @a=1><a<b>x</p>').render({ method: 'xml' });
  expect(XML(xml).render()).toBe('<p><a_b>x</a_b></p>');
});

test.each([
  ['<!ENTITY e "&#38;#169;">', '©'],
  ['<!ENTITY e "&#38;#60;&#38;amp;">', '<&'],
  ['<!ENTITY lt "&#60;"><!ENTITY e "&lt;">', '<'],
])('the numbers in an entity are replaced before it is read: %s', (entity, text) => {
  expect(XML(`<!DOCTYPE a [${entity}]><a>&e;</a>`).render({ method: 'text' })).toBe(text);
});

test("an entity's line breaks are spaces in an attribute", () => {
  const [, start] = XML('<!DOCTYPE a [<!ENTITY e "b&#10;c">]><a d="&e;&#10;"/>');
  expect(start.attrs.d).toBe('b c\n');
});

test.each([
  '<?xml version=1.0?><a/>',
  '<?xml?><a/>',
  '<?xml encoding="utf-8" version="1.0"?><a/>',
  '<?xml version="1.0" standalone="maybe"?><a/>',
  '<?xml version="1.0"encoding="utf-8"?><a/>',
  '<a xmlns:b=""/>',
  '<a xmlns:xml="urn:a"/>',
  '<xmlns:a/>',
  '<a xmlns:b="urn:a" xmlns:c="urn:a" b:d="" c:d=""/>',
  '<a>\ud800</a>',
])('%j is not well-formed', (source) => {
  expect(() => XML(source)).toThrow(expect.objectContaining({ code: 'malformed-xml', line: 1 }));
});
