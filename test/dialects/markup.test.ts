import { describe, expect, test } from 'vitest';
import { HTML, HTMLFormFiller, LimitError, Markup, parse, serialize, tag, Transformer } from 'treeloom';
import { MarkupTemplate } from 'treeloom/dialects';
import { container, inside, withCode } from '../support/dom.ts';
import { failure, markup } from './support.ts';

const data = {
  name: '<a&b>',
  n: 2,
  none: null,
  list: ['x', 'y'],
  pairs: { a: 1, b: 2 },
  user: { city: 'Köln' },
};

describe('directives', () => {
  test.each([
    ['$name ${n + 1} $$n $user.city. $ 5$ $$$n', '&lt;a&amp;b&gt; 3 $n Köln. $ 5$ $2'],
    ['<p>${n < 3 && n&&not none} ${n &lt; 3} ${"</p>}"}</p>', '<p>true true &lt;/p&gt;}</p>'],
    [
      '<p a="$none" b="x$none" c="${n > 1}" hidden="${n > 2}" aria-busy="${false}" d=$n></p>',
      '<p b="x" c="" aria-busy="false" d="2"></p>',
    ],
    ['<i t:for="x in list" t:if="x != \'x\'">$x</i>', '<i>y</i>'],
    ['<py:for each="k, v in pairs.items()">$k=$v;</py:for><t:for each="k in pairs">$k</t:for>', 'a=1;b=2;ab'],
    ['<t:for each="x in none">x</t:for><t:if test="[]">y</t:if>', ''],
    [
      '<p t:choose=""><i t:when="none">1</i><i t:when="n">2</i><i t:when="n">3</i><i t:otherwise>4</i></p>',
      '<p><i>2</i></p>',
    ],
    ['<t:choose test="n"><t:when test="1">a</t:when><t:otherwise>b</t:otherwise></t:choose>', 'b'],
    ['<t:with vars="n = n + 1; a = b = n * 2; c, d = list">$n$a$b$d</t:with>$n', '366y2'],
    [
      '${m(1)}<b t:def="m(a, b=a + 1)">$a$b</b>${m(b=0, a=5)}${list.map(x => m(x, 0))}',
      '<b>12</b><b>50</b><b>x0</b><b>y0</b>',
    ],
    ['<t:def function="m"><b>$n</b></t:def>$m<p title="${m()}"></p>', '<b>2</b><p title="2"></p>'],
    [
      '<p t:replace="n">x</p><t:replace value="n"/><p t:content="name">x</p><p><t:content value="n"/></p>',
      '22<p>&lt;a&amp;b&gt;</p><p>2</p>',
    ],
    [
      '<p id="a" class="b" t:attrs="{ID: none, class: n, alt: \'\', open: true}"></p>',
      '<p class="2" alt="" open></p>',
    ],
    ['<t:attrs value="[[\'id\', n]]"><p></p></t:attrs>', '<p id="2"></p>'],
    ['<p t:strip="">a</p><p t:strip="none">b</p><t:strip>c</t:strip>', 'a<p>b</p>c'],
    ['<p xmlns:g="http://genshi.edgewall.org/" g:content="n"/>', '<p>2</p>'],
    ['<!-- $kept --><!-- !dropped -->', '<!-- $kept -->'],
  ])('%s', (source, expected) => expect(markup(source, data)).toBe(expected));

  test('content of every kind', () => {
    const items = [new Markup('<b>1</b>'), tag.i('<'), HTML('<u>3</u>'), parse('<s>4</s>'), [5, null, '&']];
    expect(markup('<p>$items</p>', { items })).toBe('<p><b>1</b><i>&lt;</i><u>3</u><s>4</s>5&amp;</p>');
    expect(() => markup('$f', { f() {} })).toThrow(withCode('invalid-value'));
    expect(() => markup('$p', { p: Promise.resolve() })).toThrow(withCode('invalid-value'));
  });

  test('endless recursion stops, and a loop that grows its list ends', () => {
    const endless = new MarkupTemplate('<p t:def="m()">${m()}</p>${m()}');
    expect(() => endless.render()).toThrow(LimitError);
    expect(() => endless.generate().render()).toThrow(LimitError);
    expect(markup('<t:with vars="l = [1]"><t:for each="x in l">${l.push(x)}</t:for></t:with>')).toBe('2');
  });
});

describe('sources', () => {
  test.each([
    [
      '<table><t:for each="x in list"><tr><td>$x<td>.</t:for></table>',
      '<table><tr><td>x</td><td>.</td></tr><tr><td>y</td><td>.</td></tr></table>',
    ],
    [
      '<select><t:for each="x in list"><option>$x</option></t:for></select>',
      '<select><option>x</option><option>y</option></select>',
    ],
    ['<ul><li><p>a<li>b</ul><p>c<div/>', '<ul><li><p>a</p></li><li>b</li></ul><p>c</p><div></div>'],
    ['<P CLASS=a T:IF="n">1 < 2 &copy; &#36;n<BR><br></br></P>', '<p class="a">1 &lt; 2 © $n<br><br></p>'],
    [
      '<a href="?a=1&copy=2&amp;b" @click="go($n)">x</a>',
      '<a href="?a=1&amp;copy=2&amp;b" @click="go(2)">x</a>',
    ],
    [
      '<svg viewBox="0 0 $n 1"><clipPath/><title>$name</title></svg>',
      '<svg viewBox="0 0 2 1"><clipPath></clipPath><title>&lt;a&amp;b&gt;</title></svg>',
    ],
    [
      '<textarea><b>$name<t:if test="n">!</t:if></textarea>',
      '<textarea>&lt;b&gt;&lt;a&amp;b&gt;!</textarea>',
    ],
    ['<!doctype html>\n<title>$n</title>', '<!DOCTYPE html>\n<title>2</title>'],
    [
      '<html xmlns:py="http://purl.org/kid/ns#"><script>1 &lt; $n</script></html>',
      '<html><script>1 < 2</script></html>',
    ],
    [
      '<rss><link>$name</link><pubDate/><d><![CDATA[<b>$name]]></d></rss>',
      '<rss><link>&lt;a&amp;b&gt;</link><pubDate/><d><![CDATA[<b><a&b>]]></d></rss>',
    ],
    [
      '<feed xmlns="urn:a" xmlns:m="urn:m"><m:Id t:for="x in list">$x</m:Id></feed>',
      '<feed xmlns="urn:a" xmlns:m="urn:m"><m:Id>x</m:Id><m:Id>y</m:Id></feed>',
    ],
  ])('%s', (source, expected) => expect(markup(source, data)).toBe(expected));

  test.each([
    ['<p>\n  <b t:fro="x"></b></p>', '2:6 unknown-directive'],
    ['<p>\n<t:for>x</t:for></p>', '2:1 invalid-directive'],
    ['<div><b></div>', '1:9 malformed-markup'],
    ['\n<div>', '2:1 malformed-markup'],
    ['<p a="1" a="2">', '1:10 malformed-markup'],
    ['<p ${n}>', '1:4 malformed-markup'],
    ['<p>${n', '1:4 invalid-expression'],
    ['<p t:if="1 &lt; nope">', '1:17 undefined-name'],
    ['<p\n title="a ${n +}">', '2:16 invalid-expression'],
    ['<p t:def="m()">\n$nope</p>\n\n${m()}', '2:2 undefined-name'],
    ['<p t:for="x in n"></p>', '1:16 not-iterable'],
    ['<p t:when="n"></p>', '1:4 misplaced-directive'],
    ['<br t:content="n">', '1:5 void-element'],
    ['<p t:match="a[">', '1:13 invalid-path'],
    ['<?python x = 1 ?>', '1:1 unknown-directive'],
    ['<b>'.repeat(501), '1:1501 too-deep'],
  ])('error %#', (source, expected) => {
    expect(failure(() => markup(source, data, { name: 'a.html' }))).toBe(`a.html:${expected}`);
    expect(failure(() => new MarkupTemplate(source).generate(data).render())).toBe(`template:${expected}`);
  });

  test('the deepest nesting renders', () => {
    const nested = (start, depth) => markup(start.repeat(depth) + '</b>'.repeat(depth));
    expect(nested('<b>', 500)).toHaveLength(3500);
    expect(nested('<b t:for="x in [1]" t:if="x" t:with="y = x">', 125)).toHaveLength(875);
    expect(() => nested('<b t:if="1">', 251)).toThrow('Nested more than 500 deep');
  });

  test('filters change the template, and never the data', () => {
    const filters = [
      new Transformer('.//text()').substitute(/Hello/g, 'Hallo'),
      new Transformer('.//b').rename('i'),
    ];
    const source =
      '<!DOCTYPE html><p title="&amp;lt;">Hello $who &#36;a <t:if test="1 &lt; 2"><b>\n${who.x.y}</b></t:if></p>';
    expect(markup(source, { who: 'Hello' }, { filters, lookup: 'lenient' })).toBe(
      '<!DOCTYPE html><p title="&amp;lt;">Hallo Hello $a <i>\n</i></p>',
    );
    expect(failure(() => markup(source, { who: 'Hello' }, { filters }))).toBe(
      'template:2:7 undefined-member',
    );
  });
});

describe('match', () => {
  test.each([
    ['<b>0</b><i t:match="b">${select("node()")}</i><b>1<b>2</b></b>', '<b>0</b><i>1<i>2</i></i>'],
    ['<b t:match="b">[${select("text()")}]</b><b>1</b>', '<b>[1]</b>'],
    [
      '<i t:match="a">a</i><u t:match="i">i</u><b t:match="b"><a></a></b><a></a><b></b>',
      '<u>i</u><b><a></a></b>',
    ],
    [
      '<div><t:match path="div/b | u">-</t:match><b></b><p><b></b><u></u></p></div>',
      '<div>-<p><b></b>-</p></div>',
    ],
    ['<t:match path="b" once="true">-</t:match><b></b><b></b>', '-<b></b>'],
    ['<t:match path="b" recursive="false">(${select("*")})</t:match><b><b></b></b>', '(<b></b>)'],
    [
      '<t:match path="b[@id = $n]">$x</t:match><b t:for="i, x in enumerate(list, 1)" id="$i"></b>',
      '<b id="1"></b>y',
    ],
    [
      '<p t:match="ul">${select("count(li)")}<t:for each="li in select(\'li\')">${li.toString()},</t:for><t:if test="select(\'@a\')">!</t:if></p><ul><li>a<li>b</ul>',
      '<p>2a,b,</p>',
    ],
    [
      '<body t:match="body" t:attrs="select(\'@*\')"><h1>T</h1>${select("*")}</body><body onload="f()"><p>$n</p></body>',
      '<body onload="f()"><h1>T</h1><p>2</p></body>',
    ],
    [
      '<p xmlns:my="urn:my"><t:match path="my:a">${select("@b")}</t:match><my:a b="$name"/></p>',
      '<p xmlns:my="urn:my">&lt;a&amp;b&gt;</p>',
    ],
  ])('%s', (source, expected) => expect(markup(source, data)).toBe(expected));
});

test('a stream takes filters and goes into a page', () => {
  const stream = new MarkupTemplate(
    '<form><input t:for="x in list" name="$x"><svg>$dot</svg></form>',
  ).generate({ ...data, dot: new Markup('<circle/>') });
  const element = container();
  element.append(stream.pipe(new HTMLFormFiller({ data: { y: 1 } })).toDOM(element.ownerDocument));
  expect(inside(element)).toBe(
    '<form><input name="x"><input name="y" value="1"><svg><circle></circle></svg></form>',
  );
  expect(element.querySelector('circle').namespaceURI).toBe('http://www.w3.org/2000/svg');
  expect(serialize(new MarkupTemplate('<rss><pubDate/></rss>').generate().toDOM(), { method: 'xml' })).toBe(
    '<rss><pubDate/></rss>',
  );
});
