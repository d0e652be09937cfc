import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { Translations } from 'treeloom/i18n';
import { registerI18n as registerLiquid } from 'treeloom/liquid';
import { registerI18n as registerNunjucks } from 'treeloom/nunjucks';
import { writeMO } from 'treeloom/catalog';
import { describe, expect, test } from 'vitest';
import { method } from './extract-project.ts';

/** Translations that turn each extracted message into `#`. */
async function hashes(rule, source) {
  const { catalog } = await method(rule).run(source, { omitHeader: true });
  for (const message of catalog.messages) message.strings.fill('#');
  return Translations.fromMO(writeMO(catalog));
}

describe('jinja2', () => {
  const { ids, lines, comments, failure } = method('jinja2');

  test.each([
    ['{{ _("a") ~ ngettext("b", "c", n)|upper }}{% set d = {"}}": {1: _("\\u00e9")}} %}', ['a', 'b|c', 'é']],
    [
      '{% trans a=_("b") %}Hi {{ a }}, 5%{% endtrans %}{% trans %}30% off{% endtrans %}',
      ['b', 'Hi %(a)s, 5%%', '30% off'],
    ],
    ['{% trans "c" n=1 %}a{% pluralize n %}{{n}} b{% endtrans %}', ['c|a|%(n)s b']],
    [
      '{% trans trimmed %}\n a\n  b  c\n{% endtrans %}{% trans -%}\n d {#- x -#} e\n{%- endtrans %}',
      ['a b  c', 'de'],
    ],
    [
      '{# {{ _("no") }} #}{% raw %}{{ _("no") }}{% if{% endraw %}_("no"){% macro _(a="no") %}{% endmacro %}',
      [],
    ],
  ])('%s', async (source, expected) => expect(await ids(source)).toEqual(expected));

  test.each([
    [{ trimmed: true }, '{% trans %} a {% endtrans %}{% trans notrimmed %} b {% endtrans %}', ['a', ' b ']],
    [{ newstyleGettext: true }, '{% trans %}5%{% endtrans %}', ['5%%']],
    [{ trimBlocks: true, lstripBlocks: true }, '{% trans %}\na\n  {% endtrans %}', ['a\n']],
    [{ variableStartString: '${', variableEndString: '}' }, '${ _("a") } {{ _("no") }}', ['a']],
    [
      { lineStatementPrefix: '#', lineCommentPrefix: '##' },
      '# if _("a"):\nb ## {{ _("no") }}\n# endif',
      ['a'],
    ],
  ])('takes the options %j', async (options, source, expected) => {
    expect(await method({ method: 'jinja2', ...options }).ids(source)).toEqual(expected);
  });

  test('gives lines and comments', async () => {
    const source = '{# NOTE: a #}\n<p>\n{% trans %}a\n{% endtrans %}\n{{ [\n_("b")] }}';
    expect(await lines(source)).toEqual(['a\n@3', 'b@6']);
    expect(await comments(source)).toEqual([['NOTE: a'], []]);
  });

  test.each([
    '{{ a',
    '{# a',
    '{{ "a }}',
    '{{ f( }}',
    '{% trans %}a',
    '{% trans %}{{ a.b }}{% endtrans %}',
    '{% raw %}',
    '{% if a %}',
    '{% endfor %}',
  ])('refuses %s', async (source) => expect(await failure(`\n${source}`)).toBe('syntax-error@2'));

  test('gives the ids that Nunjucks looks up', async () => {
    const source = `{{ _("a\\d\\n") }}{{ npgettext("b", "c", "d", 2) }}{% trans %}30% off{% endtrans %}{% set x = r/["(]/ -%}
      {% trans n=2 %}5% of\r\n {{ n }}{% pluralize %}e{% endtrans %}{% trans "f" trimmed %} g\n h {% endtrans -%}
      {% trans -%} i {%- endtrans %}{% verbatim %}{{{% endverbatim %}`;
    const environment = new nunjucks.Environment();
    registerNunjucks(environment);
    expect(environment.renderString(source, { translations: await hashes('nunjucks', source) })).toBe(
      '######{{',
    );
  });
});

describe('django', () => {
  const { ids, lines, comments, failure, run } = method('django');

  test.each([
    [`{% trans "a" %}{% translate 'b "c"'|upper context "d" as e %}{% trans name %}`, ['a', 'd|b "c"']],
    [
      '{% blocktranslate count n=a|length context "c" %}a{% plural %}{{ n }} b{% endblocktranslate %}',
      ['c|a|%(n)s b'],
    ],
    ['{% blocktrans with a=_("b") trimmed %}\n c\n {{ a }}\n{% endblocktrans %}', ['b', 'c %(a)s']],
    [`{{ a|default:_("b") }}{% tag it's _("c \\"d\\"") %}`, ['b', 'c "d"']],
    ['{% trans "5%" %}{% blocktrans %}6%{% endblocktrans %}{{ _("7%") }}', ['5%%', '6%%', '7%%']],
    ['{% trans "a" as context %}{% blocktrans with context=b %}c{% endblocktrans %}', ['a', 'c']],
    ['{% comment %}{% trans "no" %}{% endcomment %}{# {% trans "no" %} #}{{ open\n}}', []],
    ['{% verbatim a %}{% endverbatim %}{% trans "no" %}{% endverbatim a %}', []],
  ])('%s', async (source, expected) => expect(await ids(source)).toEqual(expected));

  test('gives lines and comments', async () => {
    const source =
      '{# NOTE: a #}\n{% trans "a" %}\n{% comment %}\nNOTE: b\n{% endcomment %}\n{% blocktrans %}b\n{% endblocktrans %}';
    expect(await lines(source)).toEqual(['a@2', 'b\n@6']);
    expect(await comments(source)).toEqual([['NOTE: a'], ['NOTE: b']]);
  });

  test('warns of a context that is a variable', async () => {
    expect((await run('{% trans "a" context b %}')).warnings).toEqual([
      expect.stringContaining('source:1: The context'),
    ]);
  });

  test.each([
    '{% blocktrans %}',
    '{% blocktrans %}{% if a %}',
    '{% trans "a %}',
    '{% trans "a"\n%}',
    '{% comment %}',
    '{% for a in b %}',
  ])('refuses %s', async (source) => expect(await failure(`\n${source}`)).toBe('syntax-error@2'));
});

describe('liquid', () => {
  const { ids, lines, comments, failure } = method('liquid');

  test.each([
    [
      '{{ "a" | t }}{{- "b" | t: "c", plural: "d", count: n | upcase -}}{{ "e" | t: you: "no" }}',
      ['a', 'c|b|d', 'e'],
    ],
    [
      '{{ "a" | ngettext: "b", n }}{{ "c" | pgettext: "d" }}{{ "e" | npgettext: "f", "g", 2 }}',
      ['a|b', 'd|c', 'f|e|g'],
    ],
    [
      '{% assign a = "a" | gettext %}{% liquid\n if b\n echo "b" | t\n endif\n comment\n echo "no" | t\n endcomment %}',
      ['a', 'b'],
    ],
    ['{{ a | t }}{{ "no" | upcase | t }}{{ a | append: "no" | t }}{{ "no" | t: kind }}', []],
    [
      '{% raw %}{{ "no" | t }}{% endraw %}{% comment %}{{ "no" | t {% endcomment %}{% # it\'s "no" | t %}',
      [],
    ],
  ])('%s', async (source, expected) => expect(await ids(source)).toEqual(expected));

  test('counts the input as the first argument of a keyword', async () => {
    expect(await ids('{{ "a" | tr: "b" }}', { keywords: ['tr:1,2c'] })).toEqual(['b|a']);
  });

  test('gives lines and comments', async () => {
    const source = '{% # NOTE: a %}\n{{ "a" | t }}\n{% comment %}NOTE: b{% endcomment %}{{\n"b" | t }}';
    expect(await lines(source)).toEqual(['a@2', 'b@4']);
    expect(await comments(source)).toEqual([['NOTE: a'], ['NOTE: b']]);
  });

  test.each(['{{ a', '{{ "a | t }}', '{% if a', '{% raw %}', '{% if a %}{% endfor %}'])(
    'refuses %s',
    async (source) => expect(await failure(`\n${source}`)).toBe('syntax-error@2'),
  );

  test('gives the ids that LiquidJS looks up', async () => {
    const source = String.raw`{{ "a }} \u00e9\101\"\n" | t }}{{ 'b' | t: 'c', plural: 'd', count: 2 }}{{ "5%" | t: nil }}`;
    const engine = new Liquid();
    registerLiquid(engine);
    expect(await engine.parseAndRender(source, { translations: await hashes('liquid', source) })).toBe('###');
  });
});
