import nunjucks from 'nunjucks';
import { Markup } from 'treeloom';
import { I18n, Translations } from 'treeloom/i18n';
import { registerI18n } from 'treeloom/nunjucks';
import { expect, test } from 'vitest';

const translations = new Translations({
  locale: 'de',
  messages: {
    'translatable content': 'übersetzbarer Inhalt',
    'a translatable string': 'ein übersetzbarer Text',
    'Hello %(name)s!': '<b>Hallo</b> %(name)s!',
    '%(count)s fig': ['%(count)s Feige', '%(count)s Feigen'],
    '%(num)s Apple': ['%(num)s Apfel', '%(num)s Äpfel'],
    'month\x04May': ['Mai', 'Maie'],
    'two lines': 'zwei Zeilen',
    'a\nb': 'A B',
    '30% off': '30% Rabatt',
    '40%% off': '40%% Rabatt',
    '%(n)s%% off': '%(n)s%% Rabatt',
  },
});
const data = { translations, name: '<i>', user: { name: 'Sue' }, items: [1, 2], safe: new Markup('<i>') };

function render(source, context = data, options = {}, engineOptions = {}) {
  const environment = new nunjucks.Environment([], engineOptions);
  registerI18n(environment, options);
  return environment.renderString(source, context).replace(/[\u00a0\u202f]/g, ' ');
}

test.each([
  ['{% trans %}translatable content{% endtrans %}', 'übersetzbarer Inhalt'],
  ['{% trans %}Hello {{ name }}!{% endtrans %}', '<b>Hallo</b> &lt;i&gt;!'],
  ['{% trans name=user.name|upper %}Hello {{ name }}!{% endtrans %}', '<b>Hallo</b> SUE!'],
  ['{% trans name=name|safe %}Hello {{ name }}!{% endtrans %}', '<b>Hallo</b> <i>!'],
  ['{% trans %}<p>{{ safe }}{{ missing }}{# note #}</p>{% endtrans %}', '<p><i></p>'],
  ['{% trans count=items|length %}{{ count }} fig{% pluralize %}{{ count }} figs{% endtrans %}', '2 Feigen'],
  [
    '{% for count in items %}{% trans %}{{ count }} fig{% pluralize %}{{ count }} figs{% endtrans %};{% endfor %}',
    '1 Feige;2 Feigen;',
  ],
  ['{% trans name, n=0 %}one{% pluralize n %}{{ n }} of {{ name }}{% endtrans %}', '0 of &lt;i&gt;'],
  [
    '{% macro m(name) %}{% trans %}Hello {{ name }}!{% endtrans %}{% endmacro %}{{ m("x") }}',
    '<b>Hallo</b> x!',
  ],
  ['{% trans "month" %}May{% endtrans %}', 'Mai'],
  ['{% trans trimmed %}\n  two\r\n  lines\n{% endtrans %}', 'zwei Zeilen'],
  ['a {%- trans -%} two lines {%- endtrans -%} b', 'azwei Zeilenb'],
  ['{% trans %}a\r\nb{% endtrans %}', 'A B'],
  ['{% trans %}30% off{% endtrans %}', '30% Rabatt'],
  ['{% trans %}40% off{% endtrans %}', '40% Rabatt'],
  ['{% trans n=5 %}{{ n }}% off{% endtrans %}', '5% Rabatt'],
  ['{% trans name %}50% %% %(name)s{% endtrans %}', '50% %% %(name)s'],
  ["{{ gettext('a translatable string') }}", 'ein übersetzbarer Text'],
  ["{{ _('Hello %(name)s!', name=name) }}", '<b>Hallo</b> &lt;i&gt;!'],
  ["{{ _('Value: %(value)s', { value: 42 }) }}", 'Value: 42'],
  ["{{ ngettext('%(num)s Apple', '%(num)s Apples', items|length) }}", '2 Äpfel'],
  ["{{ pgettext('month', 'May') }} {{ npgettext('month', 'May', 'Mays', 2) }}", 'Mai Maie'],
  [`{{ _("<a href=\\"/\\">%(name)s</a>", name=name) }}`, '<a href="/">&lt;i&gt;</a>'],
  ["{{ ngettext('one', '<b>%(num)d</b>', 2) }}", '<b>2</b>'],
  ['{{ _(name) }} {{ _(name|safe) }}', '&lt;i&gt; <i>'],
])('%s', (source, expected) => {
  expect(render(source)).toBe(expected);
});

test.each([
  ['dt | datefmt("short")', '01.04.07'],
  ['dt | datetimefmt(format="d. MMMM, H:mm")', '1. April, 17:30'],
  ['dt | timefmt', '17:30:00'],
  ['"1234.5" | decimalfmt("#,##0.00")', '1.234,50'],
  ['49.9 | currencyfmt("USD")', '49,90 $'],
  ['0.15 | percentfmt', '15 %'],
  ['1000000 | scientificfmt', '1E6'],
  ['150 | unit("liter", denominator_unit="hour")', '150 Liter pro Stunde'],
  ['missing | datefmt', ''],
])('%s', (expression, expected) => {
  const context = { dt: new Date('2007-04-01T15:30Z'), locale: 'de', timezone: 'Europe/Berlin' };
  expect(render(`{{ ${expression} }}`, context)).toBe(expected);
});

test('options', () => {
  const hello = '{% trans %}Hello {{ name }}!{% endtrans %}';
  expect(render(hello, data, {}, { autoescape: false })).toBe('<b>Hallo</b> <i>!');
  expect(render(hello, data, { autoescapeMessage: true })).toBe('&lt;b&gt;Hallo&lt;/b&gt; &lt;i&gt;!');
  expect(render(hello, { name: 'x', translations: ['fi'] }, { translations })).toBe('<b>Hallo</b> x!');
  const spaced = '{% trans %} a {% endtrans %}{% trans notrimmed %} b {% endtrans %}';
  expect(render(spaced, {}, { trimmed: true })).toBe('a b ');
});

test('follows an I18n', () => {
  const i18n = new I18n({ translations: { de: translations }, defaultLocale: 'en' });
  const source = '{{ _("two lines") }} {{ 1.5 | decimalfmt }}';
  expect(render(source, {}, { i18n })).toBe('two lines 1.5');
  i18n.setLocale('de');
  expect(render(source, {}, { i18n })).toBe('zwei Zeilen 1,5');
});

test.each([
  ['\n{% trans %}{{ user.name }}{% endtrans %}', /Line 2[^]*name a value first/],
  ['{% trans %}{% if a %}b{% endif %}{% endtrans %}', /only text and plain names/],
  ['{% trans %}a{% pluralize %}b{% endtrans %}', /pluralize needs a count/],
  ['{% trans a=1 %}a{% pluralize b %}b{% endtrans %}', /trans b=items/],
  ['{% trans a=1, a=2 %}{% endtrans %}', /"a" twice/],
  ['{% trans %}a', /no {% endtrans %}/],
  ['{% trans n=missing %}a{% pluralize %}b{% endtrans %}', /needs a number/],
])('refuses %j', (source, message) => {
  expect(() => render(source)).toThrow(message);
});

test('says what to pass', () => {
  expect(() => registerI18n(nunjucks)).toThrow(/install nunjucks/);
});
