import { expect, test } from 'vitest';
import { Markup, tag } from 'treeloom';
import { withCode } from '../support/dom.ts';
import { markup } from './support.ts';

const data = {
  url: ' JavaScript:go()',
  text: '"\'</script>',
  code: new Markup('go()'),
  n: 3,
  none: null,
  tag,
};

test.each([
  ['<a href="$url"></a>', '<a href="about:invalid"></a>'],
  ['<a href="java${\'script:\'}x"></a>', '<a href="about:invalid"></a>'],
  ['<a t:attrs="{HREF: url}"></a>', '<a HREF="about:invalid"></a>'],
  ['<svg><a x:href="$url"></a></svg>', '<svg><a x:href="about:invalid"></a></svg>'],
  ['<a href="javascript:own()"></a>', '<a href="javascript:own()"></a>'],
  ['<a t:match="b" t:attrs="select(\'@*\')"></a><b href="/$n"></b>', '<a href="/3"></a>'],
  [
    '<object t:match="b" t:attrs="select(\'@*\')"></object><b data="$url"></b>',
    '<object data="about:invalid"></object>',
  ],
  ['<p title="${code}<$n"></p>', '<p title="go()&lt;3"></p>'],
  ['<p onclick="$code" onblur="$none"></p>', '<p onclick="go()"></p>'],
  ['<p onclick="f($n, $code)"></p>', '<p onclick="f(3, &quot;go()&quot;)"></p>'],
  ['<script>$code</script>', '<script>go()</script>'],
  [
    '<script>f($code, $none, "$none", ${[n]}) // $text</script>',
    '<script>f("go()", null, "", [3]) // </script>',
  ],
  ['<script><t:for each="x in [\'a\', 1]">f($x);</t:for></script>', '<script>f("a");f(1);</script>'],
  ['<t:def function="m(x)">f($x)</t:def><script>${m(\'a\')}</script>', '<script>f("a")</script>'],
  ['<script t:match="b">${select("text()")}</script><b>go()</b>', '<script>"go()"</script>'],
  [
    '<script type="${\'application/json\'}" t:content="{n}"></script>',
    '<script type="application/json">{"n":3}</script>',
  ],
  ['<style>a { width: ${n}px } $code</style>', '<style>a { width: 3px } go()</style>'],
])('%s', (source, expected) => expect(markup(source, data)).toBe(expected));

test.each([
  ['<p onclick="$text"></p>', 'unsafe-attribute'],
  ['<p t:attrs="{onclick: text}"></p>', 'unsafe-attribute'],
  ['<iframe srcdoc="<p>$text"></iframe>', 'unsafe-attribute'],
  ['<p t:attrs="{[text]: 1}"></p>', 'invalid-attribute'],
  ['<style>$text</style>', 'unsafe-content'],
  ['<style>${tag(text)}</style>', 'unsafe-content'],
  ['<svg><STYLE t:content="text"/></svg>', 'unsafe-content'],
  ['<t:def function="m()">$text</t:def><style>${m()}</style>', 'unsafe-content'],
  ['<script type="text/template">$text</script>', 'unsafe-content'],
  ['<script>/a$text/</script>', 'misplaced-placeholder'],
])('refuses %s', (source, code) => expect(() => markup(source, data)).toThrow(withCode(code)));
