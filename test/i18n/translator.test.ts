import fc from 'fast-check';
import { HTML, Markup, parse, serialize, tag, Template, XML } from 'treeloom';
import { pluralize, Translations, Translator } from 'treeloom/i18n';
import { describe, expect, test } from 'vitest';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { renderAll, withCode } from '../support/dom.ts';
import { POLISH } from './mo.ts';

const translator = (messages, options?) =>
  new Translator(new Translations({ messages, pluralForms: POLISH }), options);
const shouting = (options?) => new Translator((id) => id.toUpperCase(), options);
const through = (html, filter) => HTML(html).pipe(filter).render();
const ids = (source, options?) => Translator.extract(source, options).map(({ id }) => id);

describe('text and attributes', () => {
  test.each([
    ['<p>\n one\n  two </p> 42 ', '<p>\n ONE TWO </p> 42 '],
    ['<pre>a\n  b</pre>', '<pre>A\n  B</pre>'],
    ['<img alt=" a " src="b" aria-label="c">', '<img alt=" A " src="b" aria-label="C">'],
    ['<script title="a">b</script><style>c</style><!--d-->', undefined],
    ['<svg><style>a</style><title>b</title></svg>', '<svg><style>a</style><title>B</title></svg>'],
    ['<template><b>a</b></template>', '<template><b>A</b></template>'],
    [
      '<p translate="NO" title="a">b<i translate="">c</i></p>',
      '<p translate="NO" title="a">b<i translate="">C</i></p>',
    ],
    ['<p i18n:ignore>a</p>', '<p>a</p>'],
    ['<input type="submit" value="a">', '<input type="submit" value="A">'],
    ['<input type="submit" name="do" value="a"><input value="b">', undefined],
    ['<meta name="description" content="a">', '<meta name="description" content="A">'],
  ])('%s', (html, translated = html) => expect(through(html, shouting())).toBe(translated));

  test('the options', () => {
    const html = '<p title="a" data-tip="b">c<code>d</code><b i18n:msg>e</b></p>';
    expect(ids(html, { attributes: ['data-tip'], ignoreTags: ['code'] })).toEqual(['b', 'c', 'e']);
    expect(shouting({ extractText: false }).extract(html)).toMatchObject([{ id: 'e' }]);
    expect(ids('a\n  b', { collapseWhitespace: false })).toEqual(['a\n  b']);
    expect(through('a\n  b', translator({ 'a\n  b': 'c' }))).toBe('c');
    expect(Translator.ATTRIBUTES).toContain('placeholder');
  });

  test('a tree keeps its nodes, and a text may lie in several', () => {
    const tree = parse('<p>Good <b>day</b></p>');
    const [text, bold] = tree.firstChild.childNodes;
    bold.append(tree.ownerDocument.createTextNode('s'));
    translator({ Good: 'Gute', days: 'Tage' }).run(tree);
    expect(serialize(tree)).toBe('<p>Gute <b>Tage</b></p>');
    expect(tree.firstChild.firstChild === text && tree.firstChild.lastChild === bold).toBe(true);
  });

  test('contexts and domains pass down', () => {
    const shop = new Translations({ domain: 'shop', messages: { Open: 'Geöffnet' } });
    const german = new Translations({ messages: { Open: 'Offen', 'verb\x04Open': 'Öffnen' } }).add(shop);
    const html =
      '<p i18n:context="verb"><a>Open</a><b data-i18n-context="">Open</b></p><p i18n:domain="shop">Open</p>';
    expect(through(html, new Translator(german))).toBe('<p><a>Öffnen</a><b>Offen</b></p><p>Geöffnet</p>');
  });

  test('XML, with the markers as elements', () => {
    const source = XML('<a xmlns:i18n="http://genshi.edgewall.org/i18n"><i18n:msg>x <b>y</b></i18n:msg></a>');
    expect(source.pipe(translator({ 'x [1:y]': '[1:Y] X' })).render()).toBe('<a><b>Y</b> X</a>');
  });

  test('a translated URL cannot run script', () => {
    const filter = translator({ help: 'javascript:a()' }, { attributes: ['href'] });
    expect(through('<a href="help"></a>', filter)).toBe('<a href="about:invalid"></a>');
  });

  test('a source that is none is refused', () => {
    expect(() => through('a', new Translator({ a: 'b' }))).toThrow(withCode('invalid-argument'));
  });
});

describe('sentences', () => {
  const HELP = '<p i18n:msg> See <a href="h" title="Help"><em>this</em> page</a>,<br>now [1]. </p>';
  const ID = 'See [1:[2:this] page],[3:]now \\[1\\].';
  const SOURCE = HELP.replace(' i18n:msg', '').replace('Help', 'Hilfe');
  const link = (inside) => `<a href="h" title="Hilfe">${inside}</a>`;

  test('are one message', () => expect(ids(HELP)).toEqual([ID, 'Help']));

  test.each([
    ['[3:]Jetzt [1:Seite [2:eins]] \\[1\\]', `<p> <br>Jetzt ${link('Seite <em>eins</em>')} [1] </p>`],
    ['[2:[1:Hier]] [sic]', `<p> <em>${link('Hier')}</em> [sic] </p>`],
    ['<b>[1:&amp;]', `<p> &lt;b&gt;${link('&amp;amp;')} </p>`],
    ['Kein Link', SOURCE],
    ['[1:a][1:b]', SOURCE],
    ['[1:a][9:b]', SOURCE],
    ['[1:a', SOURCE],
    ['[1:a][3:lost]', SOURCE],
  ])('%s', (translation, html) => {
    expect(through(HELP, translator({ [ID]: translation, Help: 'Hilfe' }))).toBe(html);
  });

  test('what is not to be translated is a part without text', () => {
    const html = '<p i18n:msg>a<code translate="no">b</code><script>c</script><select><option>d</select></p>';
    expect(ids(html)).toEqual(['a[1:][2:][3:]', 'd']);
  });

  test('no translation adds markup', () => {
    const piece = fc.oneof(awkwardText, fc.constantFrom('[1:', '[2:', '[3:', '[4:', ']', '\\', '%(who)s'));
    const source = '<p i18n:msg title="t">a<b>b</b><i>c</i><style>d</style></p><textarea>t</textarea>';
    const check = (text) => {
      const html = through(source, translator({ 'a[1:b][2:c][3:]': text, t: text }));
      const elements = [...parse(html).querySelectorAll('*')];
      const names = elements.map((each) => each.localName + each.getAttributeNames()).toSorted();
      expect(names.join(' ')).toMatch(/^(b )?(i )?ptitle (style )?textarea$/);
      expect(elements.find((each) => each.localName === 'style')?.textContent ?? 'd').toBe('d');
    };
    fc.assert(
      fc.property(
        fc.array(piece).map((all) => all.join('')),
        check,
      ),
      { ...seeded, numRuns: 500 },
    );
  });
});

describe('templates', () => {
  const load = (source, messages) => Template.from(source, { filters: [translator(messages)] });

  test('data is never translated, not by an overlay or a prerender either', () => {
    const model = { render_a: (node) => void ((node.content = 'Yes'), node.setAttribute('title', 'Yes')) };
    const page = load('<b tdi="a">x</b><i tdi="b" title="Yes">Yes</i>', { Yes: 'Ja' });
    const html = '<b title="Yes">Yes</b><i title="Ja">Ja</i>';
    expect(renderAll(page, model)).toBe(html);
    expect(renderAll(page.prerender(model).overlay(page))).toBe(html);
  });

  const POSTED =
    '<p i18n:msg><tdi tdi="who">Name</tdi> wrote <a tdi="link">this <b tdi="-what">x</b></a></p>';
  const model = {
    render_who: (node) => void (node.content = '<i> %(what)s'),
    render_link: (node) => void (node.setAttribute('href', '/1'), (node.what.content = 'post')),
  };
  test.each([
    ['[1:%(what)s hier] von %(who)s', '<p><a href="/1">post hier</a> von &lt;i&gt; %(what)s</p>'],
    ['[1:%(what)s]', undefined],
    ['%(who)s %(who)s [1:%(what)s]', undefined],
    ['%(who)s %(what)s [1:hier]', undefined],
  ])(
    'values and nodes in %s',
    (translation, html = '<p>&lt;i&gt; %(what)s wrote <a href="/1">this post</a></p>') => {
      expect(renderAll(load(POSTED, { '%(who)s wrote [1:this %(what)s]': translation }), model)).toBe(html);
    },
  );

  test('mock-up content is no part of a message', () => {
    const source = '<p>a <b tdi="-">x</b>b</p><p i18n:msg>c <i tdi="-">y</i></p>';
    expect(ids(source)).toEqual(['a b', 'c']);
    expect(load(source, { 'a b': 'A', c: 'C' }).render()).toBe('<p>A</p><p>C </p>');
  });
});

describe('plurals', () => {
  const forms = `<span i18n:singular>One <b>file</b> in <tdi tdi="place"/></span>
    <span i18n:plural title="All"><tdi tdi="count">3</tdi> <b>files</b> in <tdi tdi="place"/></span>`;
  const polish = translator({
    'One [1:file] in %(place)s': [
      '[1:Plik] w %(place)s',
      '%(count)d [1:pliki]',
      '%(place)s: %(count)s [1:plików]',
    ],
    All: '%(place)s',
  });
  const render = (filter, n, place) =>
    renderAll(Template.from(`<tdi tdi="files" i18n:choose>${forms}</tdi>`, { filters: [filter] }), {
      render_files: (node) => pluralize(node, n, { place }),
    });

  test('a model gives the number and the values', () => {
    expect(render(polish, 1, '<a>')).toBe('<span><b>Plik</b> w &lt;a&gt;</span>');
    expect(render(polish, 22, 'a')).toBe('<span title="%(place)s">22 <b>pliki</b></span>');
    expect(render(polish, 5, tag.i('a'))).toBe('<span title="%(place)s"><i>a</i>: 5 <b>plików</b></span>');
    expect(render(translator({}), 1, new Markup('<hr>'))).toBe('<span>One <b>file</b> in <hr></span>');
    expect(render(translator({}), 0, 'a')).toBe('<span title="All">0 <b>files</b> in a</span>');
  });

  test('a tree has the number in its marker', () => {
    const html = (n) => `<p i18n:choose="${n}"><b i18n:singular>a day</b><i i18n:plural>%(num)s days</i></p>`;
    const days = translator({ 'a day': ['dzień', '%(num)s dni', ''] });
    expect([1, 2, 5].map((n) => through(html(n), days))).toEqual([
      '<p><b>dzień</b></p>',
      '<p><i>2 dni</i></p>',
      '<p><i>5 days</i></p>',
    ]);
  });

  test.each([
    '<p tdi="a">Text</p>',
    '<p tdi="a" i18n:choose><b i18n:singular>a</b></p>',
    '<p tdi="a" i18n:choose><b i18n:singular>a</b><b i18n:plural><a tdi="link">b</a></b></p>',
    '<p tdi="a" i18n:choose><b i18n:singular>a</b><b i18n:plural><script>%(num)s</script></b></p>',
  ])('refuses %s', (source) => {
    const show = () =>
      Template.from(source, { filters: [polish] }).render({ render_a: (node) => pluralize(node, 2) });
    expect(show).toThrow(withCode('invalid-plural'));
  });
});

describe('extract', () => {
  const PAGE = `<h1 i18n:comment="A heading" i18n:context="top">

      Hello</h1><br/>
    <img alt="Logo"><p translate="no">Name</p>
    <p i18n:choose="2"><b i18n:singular>day</b><b i18n:plural>days</b></p>`;
  const at = (line) => (typeof document === 'undefined' ? line : undefined);
  const MESSAGES = [
    { id: 'Hello', context: 'top', comments: ['A heading'], line: at(3) },
    { id: 'Logo', comments: [], line: at(4) },
    { id: 'day', plural: 'days', comments: [], line: at(5) },
  ];

  test('lists messages with their lines, however the file was saved', () => {
    const utf16 = Uint16Array.from(`\ufeff${PAGE.replaceAll('\n', '\r\n')}`, (each) => each.charCodeAt(0));
    for (const source of [PAGE, utf16, HTML(PAGE)]) expect(Translator.extract(source)).toEqual(MESSAGES);
  });

  test('leaves a tree as it is', () => {
    const tree = parse(PAGE);
    expect(ids(tree)).toEqual(['Hello', 'Logo', 'day']);
    expect(serialize(tree)).toBe(serialize(parse(PAGE)));
  });

  test('lists exactly what a template looks up', () => {
    const tokens =
      'a|b c| |\n|[|<p>|</p>|<p i18n:msg>|<q title="t">|</q>|<br>|<x-y translate="no">|</x-y>|<!---->';
    const piece = fc.constantFrom(...tokens.split('|'), '<tdi tdi="v">s</tdi>', '<tdi tdi="-">m</tdi>');
    const check = (pieces) => {
      const asked = [];
      Template.from(pieces.join(''), { filters: [new Translator((id) => (asked.push(id), `${id}!`))] });
      expect(ids(pieces.join(''))).toEqual(asked);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), check), seeded);
  });
});

test.each([
  ['in a sentence', '<p i18n:msg>a</p>'],
  ['in a value of a sentence', '<p i18n:msg><b translate="no">a</b></p>'],
  ['in a mock-up', '<p tdi="-">a</p>'],
  ['in an ignored element', '<code>a</code>'],
])('a tree that is too deep %s is refused', (_, html) => {
  const tree = parse(html);
  let node = tree.querySelector('b') ?? tree.firstChild;
  for (let depth = 0; depth < 1100; depth++) node = node.appendChild(node.ownerDocument.createElement('i'));
  expect(() => shouting({ ignoreTags: ['code'] }).run(tree)).toThrow(withCode('too-deep'));
});
