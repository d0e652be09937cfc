import { Liquid } from 'liquidjs';
import { Markup } from 'treeloom';
import { I18n, Translations } from 'treeloom/i18n';
import { registerI18n } from 'treeloom/liquid';
import { describe, expect, test } from 'vitest';
import { withCode } from '../support/dom.ts';

const translations = new Translations({
  locale: 'de',
  messages: {
    'Hello, World!': ['Hallo Welt!', 'Hallo Welten!'],
    'Hello, %(you)s': ['Hallo %(you)s!', 'Hallo alle!'],
    'extra special greeting\x04Hello, World!': ['Servus Welt!', 'Servus Welten!'],
    'extra special greeting\x04Hello, %(you)s': ['Servus %(you)s!', 'Servus alle!'],
    greeting: '<b>Hallo</b> %(you)s',
  },
});
const dt = new Date('2007-04-01T15:30Z');

function render(source, data = {}, options = {}, liquidOptions = {}) {
  const engine = new Liquid({ strictFilters: true, ...liquidOptions });
  registerI18n(engine, options);
  return engine.parseAndRenderSync(source, data).replace(/[\u00a0\u202f]/g, ' ');
}

describe('the examples of Liquid Babel', () => {
  const meters = ['', ", length: 'short'", ", length: 'long'", ", length: 'narrow'"]
    .map((length) => `{{ 12 | unit: 'length-meter'${length} }}`)
    .join('|');
  const decimals = "{{ '10,000.23' | decimal }}|{{ '10,000.23' | decimal: group_separator: false }}";
  const written = "{{ 'Apr 1, 2007, 3:30:00 PM' | datetime }}";

  test.each([
    ['{{ 100457.99 | currency }}', {}, '$100,457.99'],
    ['{{ 100457.99 | currency: group_separator: false }}', {}, '$100457.99'],
    [
      '{% with input_locale: "de", locale: "en_CA" %}{{ "100.457,99" | currency }}{% endwith %}',
      {},
      'US$100,457.99',
    ],
    ['{{ 100457.99 | currency }}', { currency_code: 'GBP' }, '£100,457.99'],
    ['{{ 100457.99 | currency }}', { locale: 'de', currency_code: 'CAD' }, '100.457,99 CA$'],
    [
      '{{ 10 | money }}|{{ 10 | money_with_currency }}|{{ 10 | money_without_currency }}|{{ 10 | money_without_trailing_zeros }}',
      { currency_code: 'CAD', locale: 'en_CA' },
      '$10.00|$10.00 CAD|10.00|$10',
    ],
    ['{{ dt | datetime }}', { dt }, 'Apr 1, 2007, 3:30:00 PM'],
    [
      "{% with timezone: 'America/New_York' %}{{ dt | datetime: format: 'full' }}{% endwith %}",
      { dt },
      'Sunday, April 1, 2007 at 11:30:00 AM Eastern Daylight Time',
    ],
    [
      `{% with locale: 'en_GB' %}{{ "Apr 1, 2007, 3:30:00 PM UTC+4" | datetime: format: 'short' }}{% endwith %}`,
      {},
      '01/04/2007, 11:30',
    ],
    [written, {}, 'Apr 1, 2007, 3:30:00 PM'],
    [written, { locale: 'de', datetime_format: 'long' }, '1. April 2007 um 15:30:00 UTC'],
    [written, { locale: 'de', timezone: 'CET', datetime_format: 'short' }, '01.04.07, 17:30'],
    ["{{ '10000.233' | decimal }}", {}, '10,000.233'],
    ["{{ '10000.233' | decimal: group_separator: false }}", {}, '10000.233'],
    ['{% with input_locale: "de" %}{{ "100.457,00" | decimal }}{% endwith %}', {}, '100,457'],
    [decimals, { locale: 'de' }, '10.000,23|10000,23'],
    [decimals, { locale: 'en_GB' }, '10,000.23|10000.23'],
    ["{{ 12 | unit: 'length-meter', format: '#,##0.00' }}", { locale: 'de' }, '12,00 Meter'],
    [meters, {}, '12 meters|12 m|12 meters|12m'],
    [`{% with locale:"fr" %}${meters}{% endwith %}`, {}, '12 mètres|12 m|12 mètres|12m'],
  ])('%s with %j', (source, data, expected) => {
    expect(render(source, data)).toBe(expected);
  });

  test.each([
    ['"Hello, World!" | t', 'Hallo Welt!'],
    ['"Hello, World!" | t: "extra special greeting"', 'Servus Welt!'],
    [`"Hello, World!" | t: plural: 'Hello, Worlds!', count: 2`, 'Hallo Welten!'],
    ['"Hello, %(you)s" | t: you: user.name', 'Hallo Sue!'],
    ['"Hello, World!" | gettext', 'Hallo Welt!'],
    ['"Hello, %(you)s" | gettext: you: user.name', 'Hallo Sue!'],
    ['"Hello, World!" | ngettext: "Hello, Worlds!", count', 'Hallo Welten!'],
    ['"Hello, %(you)s" | ngettext: "Hello, everyone!", 1, you: user.name', 'Hallo Sue!'],
    ['"Hello, World!" | pgettext: "extra special greeting"', 'Servus Welt!'],
    ['"Hello, %(you)s" | pgettext: "extra special greeting", you: user.name', 'Servus Sue!'],
    ['"Hello, World!" | npgettext: "extra special greeting", "Hello, Worlds!", count', 'Servus Welten!'],
    [
      '"Hello, %(you)s" | npgettext: "extra special greeting", "Hello, everyone!", 1, you: user.name',
      'Servus Sue!',
    ],
  ])('%s', (expression, expected) => {
    const source = `{% assign count = "Earth,Tatooine" | split: "," | size %}{{ ${expression} }}`;
    expect(render(source, { translations, user: { name: 'Sue' } })).toBe(expected);
  });
});

test.each([
  ['dt | datefmt:"short"', '4/1/07'],
  ['dt | datefmt:"E, MMM dd yyyy GGG"', 'Sun, Apr 01 2007 AD'],
  ['dt | datetimefmt:"short"', '4/1/07, 3:30 PM'],
  [`dt | datetimefmt:"E, MMM dd yyyy GGG' - 'HH:mm:ss'"`, 'Sun, Apr 01 2007 AD - 15:30:00'],
  ['dt | timefmt:"short"', '3:30 PM'],
  [`dt | timefmt:"h 'o''clock' a'"`, "3 o'clock PM"],
  ['1234 | decimalfmt', '1,234'],
  ['1234 | decimalfmt:"#,##0.00"', '1,234.00'],
  ['49.9 | currencyfmt:"USD"', '$49.90'],
  ['0.15 | percentfmt', '15%'],
  ['0.15 | percentfmt:"#,##0.00%"', '15.00%'],
  ['1000000 | scientificfmt', '1E6'],
  ['1175441400 | datefmt', 'Apr 1, 2007'],
  ['1175441400000 | datefmt', 'Apr 1, 2007'],
])("Django-Babel's %s", (expression, expected) => {
  expect(render(`{{ ${expression} }}`, { dt })).toBe(expected);
});

describe('settings', () => {
  test('options come in either spelling, for all filters or for one', () => {
    const source = '{{ 1234.5678 | currency }}|{{ 1234.5678 | decimal }}';
    expect(render(source, {}, { default_locale: 'de', defaultCurrencyCode: 'EUR' })).toBe(
      '1.234,57 €|1.234,5678',
    );
    expect(render(source, { site: { lang: 'de' } }, { decimal: { localeVar: 'site.lang' } })).toBe(
      '$1,234.57|1.234,5678',
    );
    expect(
      render(
        source,
        { decimal_quantization: true },
        { currency: { default_format: '¤0', currency_digits: false } },
      ),
    ).toBe('$1235|1,234.568');
    expect(
      render('{{ "Hello, %(you)s" | t: you: 1 }}', {}, { translations, messageInterpolation: false }),
    ).toBe('Hallo %(you)s!');
    expect(render('{{ "2007-04-01 12:00" | datetime: "HH" }}', { input_timezone: 'Asia/Tokyo' })).toBe('03');
  });

  test('an I18n serves where no variable does', () => {
    const i18n = new I18n({
      translations: { de: translations },
      defaultLocale: 'de',
      defaultTimeZone: 'Europe/Berlin',
    });
    const both = '{{ "Hello, World!" | t }} {{ dt | timefmt: "short" }}';
    expect(render(`${both}|{% with locale: "en" %}${both}{% endwith %}|${both}`, { dt }, { i18n })).toBe(
      'Hallo Welt! 17:30|Hello, World! 5:30 PM|Hallo Welt! 17:30',
    );
  });

  test('are optional under strictVariables, which stays on', () => {
    expect(render('{{ 1 | money }}', {}, {}, { strictVariables: true })).toBe('$1.00');
    expect(() => render('{{ 1 | money }}{{ x }}', {}, {}, { strictVariables: true })).toThrow(
      /undefined variable: x/,
    );
  });

  test('concurrent renders keep their own', async () => {
    const engine = new Liquid();
    registerI18n(engine);
    const source = '{% with locale: wanted %}{{ n | decimal }}{% endwith %}';
    const renders = ['de', 'en'].map((wanted) =>
      engine.parseAndRender(source, { wanted, n: Promise.resolve(1.5) }),
    );
    expect(await Promise.all(renders)).toEqual(['1,5', '1.5']);
  });
});

test('a missing value gives nothing, and a mistake an error', () => {
  expect(render('{{ x | money }}{{ nil | datetime }}{{ x | t }}{{ "%(a)s" | t: a: x }}')).toBe('');
  expect(() => render('{{ "1.5" | decimal }}', { input_locale: 'de' })).toThrow(
    /Cannot read "1.5" as a number in de/,
  );
  expect(() => render('{{ 1 | unit: "meter", lenght: "short" }}')).toThrow(/Did you mean "length"/);
  expect(() => render('{{ "a" | ngettext: "b", x }}')).toThrow(/needs a number/);
  expect(() => render('{% with a: 1 %}')).toThrow(/no {% endwith %}/);
  expect(() => render('', {}, { defaultLocal: 'de' })).toThrow(/Did you mean "defaultLocale"/);
  expect(() => render('', {}, { currency: 'EUR' })).toThrow(withCode('invalid-option'));
  expect(() => registerI18n(Liquid)).toThrow(/install liquidjs/);
});

describe('escaping', () => {
  const data = { translations, x: '<i>', id: 'greeting', list: ['you', '<i>'], safe: new Markup('<i>') };

  test.each([
    ['{{ "<b>%(you)s</b>" | t: you: x }}', '<b>&lt;i&gt;</b>'],
    ['{{- "<b>%(you)s</b>" | t: you: x | raw -}}', '<b>&lt;i&gt;</b>'],
    ['{{ "%(you)s" | t: you: x }}', '&lt;i&gt;'],
    ['{{ "%(you)s" | t: you: safe }}', '<i>'],
    ['{{ id | t: you: x }}', '<b>Hallo</b> &lt;i&gt;'],
    ['{{ "a" | ngettext: "<b>%(num)s</b>", 2 }}', '<b>2</b>'],
    [
      '{% assign m = "<b>%(you)s</b>" | t: you: x %}{{ m }}{% if m == "<b><i></b>" %} {{ m.size }}{% endif %}',
      '<b>&lt;i&gt;</b> 10',
    ],
    ['{{ "<b>%(you)s" | t: you: x | upcase }}', '&lt;B&gt;&lt;I&gt;'],
    ['{{ x | t }}', '&lt;i&gt;'],
    ['{{ x | append: "" | t }}', '&lt;i&gt;'],
    ['{{ "" | append: x | t }}', '&lt;i&gt;'],
    ['{{ "a" | t: plural: x, count: 2 }}', '&lt;i&gt;'],
    ['{{ "%(you)s" | t: list }}', '%(you)s'],
    ['{{ 1 | decimalfmt: "<0>" }}', '&lt;1&gt;'],
  ])('%s', (source, expected) => {
    expect(render(source, data, {}, { outputEscape: 'escape' })).toBe(expected);
  });

  test('covers the message on request, and nothing where the engine does not escape', () => {
    const source = '{{ id | t: you: x }}';
    expect(render(source, data, { autoescape_message: true }, { outputEscape: 'escape' })).toBe(
      '&lt;b&gt;Hallo&lt;/b&gt; &lt;i&gt;',
    );
    expect(render(source, data)).toBe('<b>Hallo</b> <i>');
    expect(render(source, data, {}, { outputEscape: 'json' })).toBe('"<b>Hallo</b> <i>"');
  });
});

test.each([
  ['a locale', 'de', 'as an object'],
  ['null', null, 'as an object'],
  ['an I18n', new I18n(), '{ i18n }'],
  ['translations', translations, '{ translations }'],
  ['translations by locale', { translations: { de: translations } }, 'new I18n({ translations })'],
  ['translations for i18n', { i18n: translations }, 'new I18n({ translations })'],
])('options that are %s are refused', (_, options, text) => {
  const error = { code: 'invalid-option', message: expect.stringContaining(text) };
  expect(() => registerI18n(new Liquid(), options)).toThrow(expect.objectContaining(error));
});
