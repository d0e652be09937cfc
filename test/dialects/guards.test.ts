import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Markup, parse, tag } from 'treeloom';
import { withCode } from '../support/dom.ts';
import { seeded } from '../support/arbitraries.ts';
import { failure, markup, text, view } from './support.ts';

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
  ["<script>${code + 'a'}</script>", '<script>"go()a"</script>'],
  ["${Markup('<a href=\"%s\">%s</a>') % (url, '<')}", '<a href="about:invalid">&lt;</a>'],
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
  ['<p onclick="${code + text}"></p>', 'unsafe-attribute'],
  ["<style>${Markup('%s') % text}</style>", 'unsafe-content'],
  ['<style>$text</style>', 'unsafe-content'],
  ['<style>${tag(text)}</style>', 'unsafe-content'],
  ['<svg><STYLE t:content="text"/></svg>', 'unsafe-content'],
  ['<t:def function="m()">$text</t:def><style>${m()}</style>', 'unsafe-content'],
  ['<script type="text/template">$text</script>', 'unsafe-content'],
  ['<script>/a$text/</script>', 'misplaced-placeholder'],
])('refuses %s', (source, code) => expect(() => markup(source, data)).toThrow(withCode(code)));

describe("a view's URLs", () => {
  test.each([
    ['<a href="{{=url}}">', '<a href="about:invalid">'],
    ["<A title='>' HREF = '{{=url}}' id=a>", "<A title='>' HREF = 'about:invalid' id=a>"],
    ['<a href={{=url}}>', '<a href= about:invalid>'],
    ['<a href="&#106;ava{{=\'script\'}}&colon;x">', '<a href="about:invalid">'],
    ['<{{="a"}} {{if 1:}}href="{{pass}}{{=[url]}}">', '<a href="about:invalid">'],
    ['{{def m():}}{{=url}}{{return}}<a href="{{m()}}">', '<a href="about:invalid">'],
    ['<svg><a xlink:href="{{=Markup(url)}}">', '<svg><a xlink:href="about:invalid">'],
    ['<!-- <b a=" --><a href="{{=url}}">', '<!-- <b a=" --><a href="about:invalid">'],
    ['<script>a<b+"</script><a href="{{=url}}">', '<script>a<b+"</script><a href="about:invalid">'],
    ['<meta content="0;{{=url}}" http-equiv=refresh>', '<meta content="about:invalid" http-equiv=refresh>'],
    ['<meta name=description content="{{=url}}">', '<meta name=description content=" JavaScript:go()">'],
    ['<a title="{{=url}}" href="/{{=url}}">', '<a title=" JavaScript:go()" href="/ JavaScript:go()">'],
    ['<a {{=""}}href="javascript:own({{=n}})"{{=""}}>', '<a href="javascript:own(3)">'],
    ['{{def m():}}{{="a"}}{{return}}{{=len("" + m())}}{{="\\r\\0"}}', '1&#13;\0'],
  ])('%s', (source, expected) => expect(view(source, data)).toBe(expected));

  test('they are guarded as those of a markup template', () => {
    const pieces = [
      ' ',
      '\t',
      'java',
      'SCRIPT',
      ':',
      'data:',
      'text/html,',
      'image/svg+xml,',
      '0;url=',
      '/',
      '&',
    ];
    const part = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
    const place = fc.constantFrom(
      ['a', 'href'],
      ['img', 'src'],
      ['img', 'srcset'],
      ['embed', 'code'],
      ['meta', 'content'],
      ['b', 'title'],
    );
    const check = ([name, attribute], a, b) => {
      const read = (html) => parse(html).querySelector(name).getAttribute(attribute);
      expect(read(view(`<${name} ${attribute}="{{=a}}{{=b}}"/>`, { a, b }))).toBe(
        read(markup(`<${name} ${attribute}="$a$b"/>`, { a, b })),
      );
    };
    fc.assert(fc.property(place, part, part, check), seeded);
  });
});

describe.each([
  ['a promise', Promise.resolve(1)],
  // oxlint-disable-next-line unicorn/no-thenable
  ["another library's promise", { then() {} }],
])('%s is an error', (_, p) => {
  const isRefused = (run) => expect(failure(run)).toMatch(/^template:1:\d+ invalid-value$/);

  test.each([
    'p',
    '[p]',
    "'a' + p",
    "'a' + [p]",
    '`${p}`',
    '`${[p]}`',
    "'%s' % p",
    "'{}'.format(p)",
    'str([p])',
  ])('in %s', (code) => {
    isRefused(() => markup(`<p>\${${code}}</p>`, { p }));
    isRefused(() => text(`\${${code}}`, { p }));
    isRefused(() => view(`{{=${code}}}`, { p }));
  });

  test.each([
    '<p title="${[p]}"/>',
    '<textarea>$p</textarea>',
    '<script>f($p)</script>',
    '<script>f("$p")</script>',
    '<script>f(${[{p}]})</script>',
    '<style>$p</style>',
    '<?xml version="1.0"?><a><![CDATA[$p]]></a>',
  ])('in %s', (source) => isRefused(() => markup(source, { p })));
});
