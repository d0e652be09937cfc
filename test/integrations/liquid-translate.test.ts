import { Liquid } from 'liquidjs';
import { I18n, Translations } from 'treeloom/i18n';
import { registerI18n } from 'treeloom/liquid';
import { expect, test } from 'vitest';

const translations = new Translations({
  messages: {
    'Hi %(you)s': '<b>Hallo</b> %(you)s',
    'shop\x04A fig': ['Eine Feige', '%(count)d Feigen'],
    welcome: 'Willkommen, %(you).2s',
  },
});
const DATA = { translations, you: '<Sue>', items: [1, 2], title: '%(you)s' };

function engineWith(options = {}) {
  const engine = new Liquid({ outputEscape: 'escape' });
  registerI18n(engine, options);
  return engine;
}
const render = (source, data: object = DATA, options = {}) =>
  engineWith(options).parseAndRenderSync(source, data);

test.each([
  ['{{ "Hi %(you)s" | t }}', '<b>Hallo</b> &lt;Sue&gt;'],
  ['{{ "Bye %(you)s" | t: you: "Al" }}', 'Bye Al'],
  ['{% assign key = "welcome" %}{{ key | t }}', 'Willkommen, &lt;S'],
  ['{% assign text = "Bye %(items)s" %}{{ text | gettext }}', 'Bye 12'],
  ['{% assign num = 9 %}{{ "a" | ngettext: "%(num)s", 2 }}', '2'],
  ['{{ title | t }}', '%(you)s'],
  ['{% translate %}\n  Hi\n  {{ you }}\n{% endtranslate %}', '<b>Hallo</b> &lt;Sue&gt;'],
  ['{% translate, you: "a, b" | upcase %}<i>{{ you }}{{ nobody }} 5%{% endtranslate %}', '<i>A, B 5%'],
  ['{% translate context: "shop" count: items | size %}A fig{% plural %}Figs{% endtranslate %}', '2 Feigen'],
  ['{% translate count: 0 %}A fig{% plural %}{{ count }} figs{% endtranslate %}', '0 figs'],
  ['{% translate %}A fig{% plural %}Figs{% endtranslate %}', 'A fig'],
])('%s gives %s', (source, html) => {
  expect(render(source)).toBe(html);
});

test('a value may be a promise', async () => {
  const source = '{{ "%(you)s" | t }} {% translate %}{{ you }}{% endtranslate %}';
  expect(await engineWith().parseAndRender(source, { you: Promise.resolve('Al') })).toBe('Al Al');
});

test.each([
  ['{% translate %}a', 'has no {% endtranslate %}'],
  ['{% translate %}{{ user.name }}{% endtranslate %}', 'not {{ user.name }}'],
  ['{% translate %}{% if a %}{% endif %}{% endtranslate %}', 'not {% if a %}'],
  ['{% translate a: b | plus: 1 %}{% endtranslate %}', 'Assign anything else first'],
])('%s is refused', (source, cause) => {
  expect(() => render(source)).toThrow(cause);
});

test.each(['nosuchthing', 'xx', '../de', 5, {}])(
  'the locale or time zone %j gives way to the default',
  (bad) => {
    const source = '{{ "1.5" | decimal }} {{ "2031-03-01 10:00" | datetime: format: "H" }} {{ "a" | t }}';
    const data = { locale: bad, timezone: bad, input_locale: bad, input_timezone: bad };
    const i18n = new I18n({ defaultLocale: 'de', defaultTimeZone: 'Asia/Tokyo' });
    expect(render(source, data, { defaultLocale: 'de', defaultTimezone: 'Asia/Tokyo' })).toBe('1,5 19 a');
    expect(render(source, data, { i18n })).toBe('1,5 19 a');
  },
);
