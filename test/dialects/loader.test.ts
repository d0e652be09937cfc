import { expect, onTestFinished, test, vi } from 'vitest';
import { LimitError } from 'treeloom';
import { MarkupTemplate, TemplateLoader, TextTemplate, ViewTemplate } from 'treeloom/dialects';
import { withCode } from '../support/dom.ts';
import { failure, markup, text, view } from './support.ts';

const loader = new TemplateLoader({
  'item.html': '<!DOCTYPE html>\n<li>$x</li>',
  'a/page.html':
    '<xi:include href="part.html"/><xi:include href="../top.html"/><xi:include href="/part.html"/><xi:include href="top.html"/>',
  'a/part.html': 'near ',
  'part.html': 'root ',
  'top.html': 'top ',
  'note.txt': '<$x>',
  'call.txt': 'f($x)',
  'macros.html': '<b t:def="bold(x)">$x</b><i t:match="em">${select("text()")}</i>',
  'layout.kid':
    '<html py:extends="\'macros.html\'"><t:def function="title()">base</t:def><body py:match="body">${title()}:${select("*")}</body>unseen</html>',
  'broken.html': '\n<p>$nope</p>',
  'entry.part': '<link>$x</link>',
  'self.html': '<p><xi:include href="self.html"/></p>',
  'self.txt': '{% include self.txt %}',
  'self-view.html': '{{extend "self-view.html"}}',
  'self.kid': '<p py:extends="self.kid"/>',
  'square.html': '[[=x]]',
});

test.each([
  ['<ul><xi:include href="${\'item\'}.html" t:for="x in [1, 2]"/></ul>', '<ul><li>1</li><li>2</li></ul>'],
  ['<xi:include href="item.html"/>', '<!DOCTYPE html>\n<li>&amp;</li>'],
  ['<xi:include href="a/page.html"/>', 'near top root top '],
  ['<xi:include href="no.html">x<xi:fallback>[$x]</xi:fallback></xi:include>', '[&amp;]'],
  ['<xi:include href="note.txt" parse="text"/>', '&lt;&amp;&gt;'],
  [
    '<script><xi:include href="call.txt" parse="text"/></script>',
    expect.stringMatching(/^<script>f\("(&|\\u0026)"\)<\/script>$/),
  ],
  ['<xi:include href="macros.html"/>${bold(1)}<em>2</em>', '<b>1</b><i>2</i>'],
  ["<xi:include href=\"${'macros' + '.html'}\"/><em>2</em>", '<i>2</i>'],
  [
    '<html py:extends="\'layout.kid\'"><body><em>$x</em></body><t:def function="title()">own</t:def></html>',
    '<html><body>own:<i>&amp;</i></body></html>',
  ],
  ['<t:extends href="macros.html"/>${bold(1)}', '<b>1</b>'],
  ['<rss><xi:include href="entry.part"/></rss>', '<rss><link>&amp;</link></rss>'],
  ['<xi:include t:if="false" href="no.html"/>', ''],
])('%s', (source, expected) => expect(markup(source, { x: '&' }, { loader })).toEqual(expected));

test('a template can be included as a value', () => {
  expect(markup('<p><xi:include href="$part"/></p>', { part: new MarkupTemplate('<b>$x</b>'), x: 1 })).toBe(
    '<p><b>1</b></p>',
  );
  expect(() => view('{{include part}}', { part: new TextTemplate('') })).toThrow(
    withCode('invalid-template-name'),
  );
});

test('an include has the syntax and delimiters of its includer', () => {
  expect(text('{% include item.html %}{% include "${\'note\'}.txt" %}', { x: '&' }, { loader })).toBe(
    '<!DOCTYPE html>\n<li>&</li><&>',
  );
  expect(view('[[include "square.html"]]', { x: 1 }, { loader, delimiters: ['[[', ']]'] })).toBe('1');
});

test('errors name the file that they are in', () => {
  const including = (href) => () =>
    markup(`\n\n<xi:include href="${href}"/>`, {}, { loader, name: 'page.html' });
  expect(failure(including('broken.html'))).toBe('broken.html:2:5 undefined-name');
  expect(failure(including('itme.html'))).toBe('page.html:3:1 template-not-found');
  expect(including('itme.html')).toThrow('Did you mean "item.html"?');
  expect(including('../top.html')).toThrow('leads out of the folder');
  expect(() => markup('<xi:include href="a"/>')).toThrow('without the option "loader"');
  expect(() => loader.load('toString')).toThrow(withCode('template-not-found'));
});

test.each(['self.html', 'self.txt', 'self-view.html', 'self.kid'])('the cycle in %s ends', (file) => {
  for (const run of [(template) => template.render(), (template) => template.generate().render()]) {
    expect(() => run(loader.load(file))).toThrow(LimitError);
    expect(() => run(loader.load(file))).toThrow(expect.objectContaining({ file, line: 1 }));
  }
});

test('the name and the source tell the dialect, unless an option does', () => {
  expect(loader.load('item.html')).toBeInstanceOf(MarkupTemplate);
  expect(loader.load('note.txt')).toBeInstanceOf(TextTemplate);
  expect(loader.load('self-view.html')).toBeInstanceOf(ViewTemplate);
  expect(loader.load('item.html', { dialect: 'view' })).toBeInstanceOf(ViewTemplate);
  expect(loader.load('part.html', { relativeTo: 'a/page.html' }).render()).toBe('near ');
});

test('it asks once for a source, unless it reloads', () => {
  let count = 0;
  const read = () => `${count++ >> 1}`;
  const cached = new TemplateLoader(read);
  expect(cached.load('a')).toBe(cached.load('./a'));
  expect(count).toBe(1);
  cached.clear();
  cached.load('a');
  const reloading = new TemplateLoader(read, { reload: true });
  const [first, same, changed] = [1, 2, 3].map(() => reloading.load('a'));
  expect([first === same, changed.render()]).toEqual([true, '2']);
});

test.each([
  [MarkupTemplate, '<p\ntitle="é">\n$a</p>\n'],
  [TextTemplate, 'é\\\n{% if a %}\n$a{% end %}\n'],
  [ViewTemplate, 'é\n{{if a:\n=a\npass}}\n'],
])('%o reads files however they are saved', (Class, source) => {
  const units = [...`\ufeff${source}`].map((character) => character.charCodeAt(0));
  const variants = [
    source.replaceAll('\n', '\r\n'),
    new TextEncoder().encode(`\ufeff${source}`),
    new Uint8Array(units.flatMap((unit) => [unit & 255, unit >> 8])),
    new Uint8Array(units.flatMap((unit) => [unit >> 8, unit & 255])),
    new Uint8Array(units.slice(1)),
  ];
  for (const variant of variants)
    expect(new Class(variant).render({ a: 1 })).toBe(new Class(source).render({ a: 1 }));
});

test("a view is known by the loader's own delimiters", () => {
  const sources = {
    'page.html': "[[extend 'frame.html']][[=a]] {{b}}",
    'frame.html': '([[include]])',
    'plain.html': '[[b]] $a',
  };
  const loader = new TemplateLoader(sources, { delimiters: ['[[', ']]'] });
  expect(loader.load('page.html').render({ a: 1 })).toBe('(1 {{b}})');
  expect(loader.load('plain.html').render({ a: 1 })).toBe('[[b]] 1');
});

test.each(['markup', 'view'] as const)('a stray byte in %s garbles no other accent', (dialect) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const render = (start) => {
    const bytes = new Uint8Array([...new TextEncoder().encode(`${start}\ncaf`), 0xe9]);
    return new TemplateLoader({ 'a.html': bytes }, { dialect }).load('a.html').render();
  };
  expect(render('Cologne')).toBe('Cologne\ncafé');
  expect(() => render('Köln')).toThrow('a.html:2: This line is not in utf-8.');
  expect(warn).not.toHaveBeenCalled();
  expect(render('<meta charset="utf-8">Köln')).toContain('Köln\ncaf\ufffd');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('a.html:2: This line is not in utf-8.')]]);
});
