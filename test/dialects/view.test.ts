import { describe, expect, test } from 'vitest';
import { LimitError, Markup, Transformer } from 'treeloom';
import { TemplateLoader, ViewTemplate } from 'treeloom/dialects';
import { failure, view } from './support.ts';

describe("the examples of web2py's manual", () => {
  test.each(['hello world', 'abc', "abc'", `a"'bc`, 'a\nbc', 'a"bcd"e', "'''a\nc'''", "'''a'c'''"])(
    '%j',
    (source) => expect(view(source)).toBe(source),
  );

  test('statements', () => {
    const five = '0<br />1<br />2<br />3<br />4<br />';
    expect(view('{{for i in range(a):}}{{=i}}<br />{{pass}}', { a: 5 })).toBe(five);
    expect(view('{%for i in range(a):%}{%=i%}<br />{%pass%}', { a: 5 }, { delimiters: ['{%', '%}'] })).toBe(
      five,
    );
    expect(view("{{='''hello\nworld'''}}")).toBe('hello\nworld');
    expect(view('{{for i in range(3):\n=i\npass}}')).toBe('012');
    expect(view('{{ block test }}\n    This is default block test\n{{ end }}')).toBe(
      '\n    This is default block test\n',
    );
  });
});

test.each([
  ['{{=text}} {{ = html }} {{=None}} $text', '&lt;&quot;&#39;&amp;&gt; <b>  $text'],
  ['{{for n in range(3):}}{{if n == 0:}}a{{elif n == 1:}}b{{else:}}c{{pass}}{{pass}}', 'abc'],
  ['{{n = 3}}{{while n:}}{{=n}}{{n -= 1}}{{pass}}', '321'],
  ["{{a, b = 1, 2; a, b = b, a # it's swapped\n=a\n=b}}{{# nothing}}", '21'],
  ['{{sum = 0\nfor n in [1,\n 2]: sum += n\npass}}{{=sum}}', '3'],
  ['{{for n in range(9):}}{{if n == 1: continue; elif n == 3: break; pass}}{{=n}},{{pass}}.', '0,2,.'],
  ['{{for a in range(2):}}{{while True:}}{{=a}}{{break}}x{{pass}}!{{pass}}', '0!1!'],
  ['{{def item(x):}}<li>{{=x}}{{return}}{{item("<")}}{{=item(2)}}', '<li>&lt;<li>2'],
  ["{{l = []}}{{l.push({a: {b: '}}'}})}}{{=l[0].a.b}}", '}}'],
  ['{{if 0 ? 0 : {a: 1}?.a ?? 0:}}a{{pass}}', 'a'],
  ['{{end = 1; block = 2}}{{=end + block}}', '3'],
])('%s', (source, expected) =>
  expect(view(source, { text: `<"'&>`, html: new Markup('<b>') })).toBe(expected),
);

test('assignment leaves the data alone', () => {
  const data = { n: 1 };
  const template = new ViewTemplate('{{n += 1}}{{=n}}');
  expect([template.render(data), template.render(data), data.n]).toEqual(['2', '2', 1]);
});

test('lexers give source or Markup', () => {
  const lexers = {
    shout: (code) => `{{=${code}.toUpperCase()}}!`,
    raw: (text) => new Markup(`{{${text}}}`),
    loop: () => '{{loop}}',
  };
  expect(view('{{shout a}}{{raw b c}}', { a: '<a' }, { lexers })).toBe('&lt;A!{{b c}}');
  expect(() => view('{{loop}}', {}, { lexers })).toThrow(LimitError);
});

test('generate gives a stream of the HTML', () => {
  const template = new ViewTemplate('<!doctype html>\n<p><b>{{=a}}</b><br /></p>');
  expect(template.generate({ a: '<' }).pipe(new Transformer('.//b').unwrap()).select('.//p').render()).toBe(
    '<p>&lt;<br></p>',
  );
  expect(template.render({ a: 1 }, { fragment: true })).toBe('<p><b>1</b><br /></p>');
});

describe('layouts', () => {
  const loader = new TemplateLoader({
    'base.html': '{{=title}}[{{block head}}H{{end}}|{{include}}|{{include "foot.html"}}]',
    'foot.html': '{{block foot}}F{{block note}}N{{end}}{{end}}',
    'mid.html': '{{extend "base.html"}}({{include}}{{block side}}S{{end}}){{block head}}m{{super}}{{end}}',
  });
  const page = (source) => view(source, { title: 'T' }, { loader });

  test.each([
    ['{{extend "base.html"}}body', 'T[H|body|FN]'],
    ['{{title = "U"}}{{extend "base.html"}}', 'U[H||FN]'],
    ['{{extend "base.html"}}a{{block head}}{{super}}h{{end}}b{{block own}}o{{end}}', 'T[Hh|abo|FN]'],
    ['{{block note}}n{{end}}{{extend "base.html"}}', 'T[H||Fn]'],
    ['{{extend "base.html"}}{{block foot}}{{block note}}{{super}}n{{end}}f{{end}}', 'T[H||nf]'],
    [
      '{{extend "mid.html"}}x{{block head}}p{{super}}{{end}}{{block side}}s{{super}}{{end}}{{block foot}}{{end}}',
      'T[pmH|(xsS)|]',
    ],
    ['{{extend None}}x{{block head}}h{{end}}', 'xh'],
    ['{{include "base.html"}}', 'T[H||FN]'],
  ])('%s', (source, expected) => expect(page(source)).toBe(expected));
});

test.each([
  ['\n{{while True:}}x{{pass}}', '2:3 too-many-rounds'],
  ['{{if 1:}}', '1:3 unclosed-directive'],
  ['{{pass}}', '1:3 misplaced-directive'],
  ['{{if 1:}}{{pass}}{{else:}}', '1:20 misplaced-directive'],
  ['{{block a}}{{pass}}', '1:14 misplaced-directive'],
  ['{{break}}', '1:3 misplaced-directive'],
  ['{{super}}', '1:3 misplaced-directive'],
  ['a {{=b', '1:3 unclosed-tag'],
  ['{{a = 1\n  =b}}', '2:4 undefined-name'],
  ['{{import os}}', '1:3 unknown-directive'],
  ['{{a() = 1}}', '1:3 invalid-expression'],
])('error in %j', (source, expected) => expect(failure(() => view(source))).toBe(`template:${expected}`));

test('a view escapes each value for HTML, and knows nothing of its place', () => {
  const data = { url: 'javascript:go()', words: 'a b', text: '<"\'&' };
  expect(view('<p title="{{=text}}">{{=text}}', data)).toBe(
    '<p title="&lt;&quot;&#39;&amp;">&lt;&quot;&#39;&amp;',
  );
  expect(view('<a href="{{=url}}" title={{=words}}>', data)).toBe('<a href="javascript:go()" title=a b>');
  expect(view('<script>{{=words}}</script>', data)).toBe('<script>a b</script>');
});
