import fc from 'fast-check';
import { parse, Transformer } from 'treeloom';
import { MarkupTemplate, TemplateLoader } from 'treeloom/dialects';
import { I18n, Translations, Translator } from 'treeloom/i18n';
import { expect, test } from 'vitest';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';
import { POLISH } from './mo.ts';

const translator = (messages) => new Translator(new Translations({ messages, pluralForms: POLISH }));
const ids = (source) => Translator.extract(new MarkupTemplate(source)).map(({ id }) => id);

/** Renders with the translator as a filter and in a pipe, checks that they agree, and gives the string. */
function render(source, messages, data = {}) {
  const html = new MarkupTemplate(source, { filters: [translator(messages)] }).render(data);
  expect(new MarkupTemplate(source).generate(data).pipe(translator(messages)).render()).toBe(html);
  return html;
}

test('the template is translated, and its data is not', () => {
  const source =
    '<p title="Yes" alt="$a" @click="go">Yes $a<b t:if="a" t:attrs="{ title: a }">Yes</b> $$5 net</p>';
  expect(ids(source)).toEqual(['Yes', 'Yes', 'Yes', '$5 net']);
  expect(render(source, { Yes: 'Ja', '$5 net': '$a ${a}' }, { a: 'Yes' })).toBe(
    '<p title="Ja" alt="Yes" @click="go">Ja Yes<b title="Yes">Ja</b> $a ${a}</p>',
  );
});

test.each([
  [
    '<p i18n:msg="who">Hi <b>${a.b}</b> $c</p>',
    'Hi [1:%(who)s] %(c)s',
    '%(c)s [1:%(c)s] %(who)s',
    '<p>C <b>C</b> &lt;B</p>',
  ],
  [
    '<p i18n:msg>${a.b} ${a.b} ${1} ${2}</p>',
    '%(b)s %(b)s %(value)s %(value2)s',
    '%(value2)s %(x)s',
    '<p>2 %(x)s</p>',
  ],
  ['<i18n:msg params="x" t:if="c">to $c</i18n:msg>', 'to %(x)s', '%(x)s zu', 'C zu'],
  [
    '<p i18n:msg>a <i t:for="n in [1, 2]">b$n</i></p>',
    'a [1:b%(n)s]',
    '[1:%(n)s.] A',
    '<p><i>1.</i><i>2.</i> A</p>',
  ],
  ['<p i18n:msg>a <i t:for="n in [1]">b$n</i></p>', 'a [1:b%(n)s]', '%(n)s [1:B]', '<p>a <i>b1</i></p>'],
  ['<p i18n:msg>a<t:if test="0">, b</t:if></p>', 'a[1:, b]', '[1:B, ]A', '<p>A</p>'],
  ['<t:def function="f(x)"><b i18n:msg>Hi $x</b></t:def>${f(1)}', 'Hi %(x)s', '%(x)s ho', '<b>1 ho</b>'],
  ['<b t:match="x-y">Hi ${select("text()")}</b><x-y>$c</x-y>', 'Hi', 'Ho', '<b>Ho C</b>'],
  [
    '<?xml version="1.0"?><a><Link Title="$c">Hi</Link></a>',
    'Hi',
    'Ho',
    '<?xml version="1.0"?>\n<a><Link Title="C">Ho</Link></a>',
  ],
])('%s', (source, id, translation, html) => {
  expect(ids(source)).toEqual([id]);
  expect(render(source, { [id]: translation }, { a: { b: '<B' }, c: 'C' })).toBe(html);
});

test.each(['d', 'i', 'r', '5.2f', '-8s', '+03ld', '#x'])('%%(n)%s stands for a value too', (conversion) => {
  const messages = { 'Take %(n)s': `%(n)${conversion} nehmen, %(other)${conversion}` };
  expect(render('<p i18n:msg>Take $n</p>', messages, { n: 1.5 })).toBe(
    `<p>1.5 nehmen, %(other)${conversion}</p>`,
  );
});

test.each([
  '<p i18n:choose="n; place" title="Files"><b i18n:singular>One in $dir</b><b i18n:plural>Many in $dir</b></p>',
  '<p title="Files"><i18n:choose numeral="n" params="place"><b i18n:singular>One in $dir</b><b i18n:plural>Many in $dir</b></i18n:choose></p>',
])('a plural: %s', (plural) => {
  const source = `<t:for each="n in [1, 2, 5, 1]"><div i18n:context="disk">${plural}</div></t:for>`;
  const messages = {
    'disk\x04One in %(place)s': ['w %(place)s', '%(count)s w %(place)s', ''],
    'disk\x04Files': 'Pliki',
  };
  const tree = parse(render(source, messages, { dir: '<a>' }));
  expect([...tree.querySelectorAll('[title=Pliki] b')].map((each) => each.textContent)).toEqual([
    'w <a>',
    '2 w <a>',
    'Many in <a>',
    'w <a>',
  ]);
  expect(Translator.extract(new MarkupTemplate(`\n${source}`)).at(-1)).toEqual({
    id: 'One in %(place)s',
    plural: 'Many in %(place)s',
    context: 'disk',
    comments: [],
    line: 2,
  });
});

test('a value named count wins over the number', () => {
  const source = '<p i18n:choose="2; count"><b i18n:singular>a</b><b i18n:plural>${"two"} b</b></p>';
  expect(render(source, { a: ['', '%(count)s %(num)s'] })).toBe('<p><b>two 2</b></p>');
});

test('includes and later filters, in the current language', () => {
  const i18n = new I18n({ translations: { de: new Translations({ messages: { Yes: 'Ja' } }) } });
  const sources = {
    'page.html': '<p>Yes</p><xi:include href="part.html"/>',
    'part.html': '<i>Yes $a</i>${gettext(a)}',
  };
  const load = (filters) => new TemplateLoader(sources, { filters, globals: i18n }).load('page.html');
  const page = load([new Translator(i18n)]);
  const stream = load([])
    .generate({ a: 'Yes' })
    .pipe(new Transformer('.').attr('id', 'a'))
    .pipe(new Translator(i18n));
  expect(page.render({ a: 'Yes' })).toBe('<p>Yes</p><i>Yes Yes</i>Yes');
  i18n.setLocale('de');
  expect(page.render({ a: 'Yes' })).toBe('<p>Ja</p><i>Ja Yes</i>Ja');
  expect(stream.render()).toBe('<p id="a">Ja</p><i id="a">Ja Yes</i>Ja');
});

test('errors keep their place', () => {
  const at = (code, line) => expect.objectContaining({ code, line });
  expect(() => render('<p i18n:msg>a\n$b</p>', { 'a %(b)s': '%(b)s' })).toThrow(
    expect.objectContaining({ line: 2 }),
  );
  expect(() => render('\n<p i18n:choose="1"><b i18n:plural/></p>', {})).toThrow(at('invalid-plural', 2));
  expect(() => render('<p i18n:choose="\'x\'"/>', {})).toThrow(withCode('invalid-plural'));
});

test('no translation reaches data or adds markup', () => {
  const piece = fc.oneof(
    awkwardText,
    fc.constantFrom('$secret', '${secret}', '%(secret)s', '%(a)s', '[1:', ']'),
  );
  const check = (pieces) => {
    const text = pieces.join('');
    const html = render(
      '<p i18n:msg title="t">$a<b>b</b></p>t',
      { '%(a)s[1:b]': text, t: text },
      { a: '<i>', secret: 42 },
    );
    expect(html).not.toContain('42');
    expect([...parse(html).querySelectorAll('*')].map((each) => each.localName).join()).toMatch(/^p(,b)?$/);
  };
  fc.assert(fc.property(fc.array(piece), check), seeded);
});
