import { Template } from 'treeloom';
import { MarkupTemplate, TextTemplate, ViewTemplate } from 'treeloom/dialects';
import { Translator } from 'treeloom/i18n';
import { describe, expect, test } from 'vitest';
import { extractFrom, method } from './extract-project.ts';

/** What a Translator asks for while `use` runs. */
function lookUps(use) {
  const asked = new Set();
  use(new Translator((id) => void asked.add(id)));
  return [...asked];
}

describe('annotated', () => {
  const { ids, lines, comments, failure } = method('annotated');

  test('gives what a Translator looks up', async () => {
    const source = `<h1 title="A &amp; B">Two\n  lines</h1><p tdi="-">Mock-up</p><p translate="no">Name</p><br/>
      <table><tr><td tdi="cell">Cell</table><p i18n:msg>Read <a href="/">this</a>, <b tdi="-name">x</b>.</p>`;
    const asked = lookUps((translator) => Template.from(source, { filters: [translator] }).render({}));
    expect(asked).toHaveLength(4);
    expect(await ids(source)).toEqual(asked);
  });

  test('takes contexts, plurals and options', async () => {
    const source =
      '<p i18n:context="c" i18n:choose><b i18n:singular>a</b><b i18n:plural>b</b></p><i alt="d" x="e">f</i>';
    expect(await ids(source)).toEqual(['c|a|b', 'd', 'f']);
    expect(await method({ method: 'annotated', extractText: false }).ids(source)).toEqual(['c|a|b']);
    expect(await method({ method: 'annotated', includeAttrs: ['x'], ignoreTags: 'p' }).ids(source)).toEqual([
      'e',
      'f',
    ]);
  });

  test('reads inline scripts, and gives lines and comments', async () => {
    const source = `<!-- NOTE: a -->\n<p i18n:comment="b">a</p>\n<script\n>\n// NOTE: c\n_("b")</script>
      <script type="text/plain">_("no")</script><div tdi="-"><script>_("no")</script></div>`;
    expect(await lines(source)).toEqual(['a@2', 'b@6']);
    expect(await comments(source)).toEqual([['NOTE: a', 'b'], ['NOTE: c']]);
  });

  test('refuses a broken script or a misplaced tag', async () => {
    expect(await failure('<p>\n<script>\n_("a"</script>')).toBe('syntax-error@3');
    expect(await failure('<p>\n<td tdi="a">')).toBe('misplaced-tag@2');
  });
});

describe('genshi', () => {
  const { ids, lines, comments, failure } = method('genshi');

  test('gives what a Translator looks up', async () => {
    const source =
      '<ul title="List"><t:for each="a in b"><li>Hello, $a &amp; all</li></t:for></ul><p i18n:msg="n">A <b>$b</b></p>';
    const asked = lookUps((translator) =>
      new MarkupTemplate(source, { filters: [translator] }).render({ b: [1] }),
    );
    expect(asked).toEqual(['List', 'Hello,', '& all', 'A [1:%(n)s]']);
    expect(await ids(source)).toEqual(asked);
  });

  test('finds calls in expressions and scripts, with their lines', async () => {
    const source = `<!DOCTYPE html>
      <html xmlns:py="http://genshi.edgewall.org/"><p py:if="_('a')" title="\${i18n.gettext('b')}">\${user.name}</p>
      <!--! NOTE: c -->
      <p>c</p><b py:content="ngettext('d', 'e', n)"/>
      <script>let a = \${_('f')};
      if (a &lt; 1) _("g"), _("no $name")</script></html>`;
    expect(await lines(source)).toEqual(['a@2', 'b@2', 'c@4', 'd@4', 'f@5', 'g@6']);
    expect((await comments(source))[2]).toEqual(['NOTE: c']);
  });

  test('refuses a broken expression', async () =>
    expect(await failure('<p>\n${a +}</p>')).toBe('invalid-expression@2'));

  test('reads text templates', async () => {
    const text = method({ method: 'genshi', template_class: 'genshi.template:TextTemplate' });
    const source = '<Dear> $name\n{# NOTE: a #}\n{% if a %}${_("a")}{% end %}';
    expect(await text.lines(source)).toEqual(['a@3']);
    expect(await text.comments(source)).toEqual([['NOTE: a']]);
    const asked = lookUps((translator) =>
      new TextTemplate('Thank\nyou').generate().pipe(translator).render(),
    );
    expect([await text.ids('Thank\nyou'), asked]).toEqual([['Thank you'], ['Thank you']]);
  });
});

describe('view', () => {
  const { ids, lines, comments, failure } = method('view');

  test('gives the fixed texts that a Translator looks up, in every branch', async () => {
    const source = `<h1 {{if a:}}title="Top"{{pass}}>Title</h1><p>{{if a:}}Yes{{else:}}No{{pass}}</p>
      <table>{{for b in [1]:}}<tr><td>Cell {{c = 1}}one</td><td>{{=b}}</td></tr>{{pass}}</table>`;
    const asked = lookUps((translator) => {
      for (const a of [true, false]) new ViewTemplate(source).generate({ a }).pipe(translator).render();
    });
    expect(asked).toHaveLength(5);
    expect((await ids(source)).sort()).toEqual(asked.sort());
  });

  test('finds calls, and leaves out text with a value in it', async () => {
    const source = `{{extend "layout.html"}}<p>Hello {{=name}}</p>\n{{# NOTE: a}}\n{{=_("a")}}{{\nif b:\n}}<p>\nb</p>{{pass}}
      <script>{{if c:}}_("c", {{=d}}){{pass}}</script>`;
    expect(await lines(source)).toEqual(['a@3', 'b@6', 'c@7']);
    expect((await comments(source))[0]).toEqual(['NOTE: a']);
  });

  test('takes delimiters and the names of lexers', async () => {
    const custom = method({ method: 'view', delimiters: '[[ ]]', lexers: 'icon' });
    expect(await custom.ids('[[icon big star]][[=T("a")]]', { keywords: ['T'] })).toEqual(['a']);
  });

  test('refuses an open block', async () =>
    expect(await failure('\n{{if a:}}')).toBe('unclosed-directive@2'));
});

test('tells the kinds of .html file apart', async () => {
  const { catalog, warnings } = await extractFrom({
    'a.html': '<p>a</p><script>`${b}`</script>',
    'b.html': '<p>${_("b")}</p>',
    'c.html': '<p>{{=_("c")}}</p>',
    'd.html': '<p>{% trans %}d{% endtrans %}</p>',
  });
  expect(catalog.messages.map(({ id }) => id)).toEqual(['a', 'b', 'c']);
  expect(warnings).toEqual([expect.stringMatching(/^d.html: .*mapping/)]);
});

test.each(['annotated', 'view'])('a mistake in a plural of %s has its line', async (name) => {
  expect(await method(name).failure('\n<p i18n:choose>a</p>')).toBe('invalid-plural@2');
});

test.each(['text', { method: 'genshi', templateClass: 'TextTemplate' }])(
  '%j is decoded as a TextTemplate is',
  async (rule) => {
    const { ids, failure } = method(rule);
    expect(await ids('<meta charset="latin1"> ${_("Größe")}')).toEqual(['Größe']);
    expect(await ids(Buffer.from('${_("Größe")}', 'latin1'))).toEqual(['Größe']);
    expect(await failure(Buffer.concat([Buffer.from('${_("Größe")}\n'), Buffer.of(0xff)]))).toBe(
      'wrong-encoding@2',
    );
  },
);
