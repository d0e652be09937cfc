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

test('a view escapes each value for HTML, and guards no code', () => {
  const data = { words: 'a b', text: '<"\'&' };
  expect(view('<p title="{{=text}}">{{=text}}', data)).toBe(
    '<p title="&lt;&quot;&#39;&amp;">&lt;&quot;&#39;&amp;',
  );
  expect(view('<p title={{=words}}><script>{{=words}}</script>', data)).toBe(
    '<p title=a b><script>a b</script>',
  );
});

describe('macros', () => {
  test.each([
    ['{{def down(n):}}{{own = n}}{{if n:}}{{down(n - 1)}}{{pass}}{{=own}}{{return}}{{down(2)}}', '012'],
    ['{{x = 1}}{{def m():}}{{x = x + 1}}{{=x}}{{return}}{{m()}}{{m()}}{{=x}}', '221'],
    ['{{def m():}}{{a, b = 1, 2}}{{return}}{{m()}}{{=defined("a")}}', 'false'],
    ['{{def m():}}{{x = 9}}{{return}}{{for x in [1]:}}{{m()}}{{=x}}{{pass}}', '1'],
    ['{{x = 1}}{{def b():}}{{=x}}{{return}}{{def a(x):}}{{b()}}{{return}}{{a(2)}}', '1'],
    [
      '{{def b():}}{{=x}}{{=y}}{{return}}{{def a(x):}}{{b()}}{{return}}{{for y in [3]:}}{{a(2)}}{{pass}}',
      '23',
    ],
    ['{{def a(x):}}{{def b():}}{{=x}}{{return}}{{b()}}{{return}}{{a(1)}}{{a(2)}}', '12'],
    ['{{n = 0}}{{def m():}}{{n += 1}}{{return}}{{m()}}{{m()}}{{=n}}', '2'],
    ['{{def m():}}{{global n; n = 5}}{{return}}{{m()}}{{=n}}', '5'],
    [
      '{{def m(a, *rest, **named):}}{{=repr([a, rest, named.k])}}{{return}}{{m(*[1, 2], k=3)}}',
      '[1, [2], 3]',
    ],
    [
      '{{def m():}}{{for n in [1, 2]:}}{{=n}}{{if n:}}{{return}}{{pass}}{{pass}}x{{return}}{{m()}}{{m()}}.',
      '11.',
    ],
  ])('%s', (source, expected) => expect(view(source)).toBe(expected));

  test('endless recursion is past a limit', () => {
    expect(() => view('{{def m():}}{{x = 1}}{{m()}}{{return}}{{m()}}')).toThrow(LimitError);
  });
});

describe('assignment to members', () => {
  test.each([
    ["{{d = {} }}{{d['a'] = d.b = 1}}{{d.a += 2}}{{=d.a}}{{=d.b}}", '31'],
    ['{{l = [1, 2, 3]}}{{l[0], l[-1] = l[-1], l[0]}}{{=l}}', '321'],
  ])('%s', (source, expected) => expect(view(source)).toBe(expected));

  test('a layout sees what its view has set', () => {
    const loader = new TemplateLoader({ 'layout.html': '<title>{{=response.title}}</title>' });
    expect(view("{{response.title = 'Tea'}}{{extend 'layout.html'}}", { response: {} }, { loader })).toBe(
      '<title>Tea</title>',
    );
  });

  test.each([
    ["o['__pro' + 'to__'] = 1", 'forbidden-name'],
    ['o.toString.x = 1', 'forbidden-name'],
    ['f.x = 1', 'forbidden-name'],
    ['l[5] = 1', 'invalid-value'],
    ['frozen.x = 1', 'invalid-value'],
    ['o.none.x = 1', 'invalid-value'],
  ])('refuses %s', (statement, code) => {
    const data = { o: {}, l: [], f() {}, frozen: Object.freeze({}) };
    expect(failure(() => view(`{{${statement}}}`, data))).toMatch(RegExp(`^template:1:\\d+ ${code}$`));
  });
});

describe('bodies end as in web2py', () => {
  test.each([
    ['{{for n in range(3):}}{{if n == 1:}}{{continue}}{{=n}}{{pass}}.', '02.'],
    ['{{for n in range(3):}}{{if n == 1:}}{{break}}{{else:}}{{=n}}{{pass}},{{pass}}', '0,'],
    ['{{for n in range(3):\nif n == 1: continue\n=n\npass}}', '02'],
    ['{{if 0: a = 1; b = 2}}{{for n in [1, 2]: c = n}}{{=defined("b")}}{{=c}}', 'false2'],
    ['{{if 0: a = 1\nelif 0: a = 2\nelse: a = 3}}{{=a}}', '3'],
    ['{{def m(n):}}{{if n:}}a{{return}}b{{return}}{{m(1)}}{{m(0)}}', 'ab'],
    ['{{def m():}}a{{return}}{{pass}}{{m()}}', 'a'],
    ['{{block b}}{{if 1:}}a{{pass}}{{pass}}{{end}}b', 'ab'],
  ])('%s', (source, expected) => expect(view(source)).toBe(expected));

  test('a lexer still runs once', () => {
    let calls = 0;
    expect(view('{{count}}{{if 1: x = 1}}', {}, { lexers: { count: () => `${++calls}` } })).toBe('1');
  });
});
