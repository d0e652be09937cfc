// Lookups against i18next, and what translation costs a template.
import { deepStrictEqual } from 'node:assert';
import i18next from 'i18next';
import { Template } from 'treeloom';
import { I18n, Translations, Translator } from 'treeloom/i18n';
import { RequestI18n } from 'treeloom/server';
import { raceFirstCalls } from './first-call.js';
import { race, report, sent } from './measure.js';

const numbers = [...Array(1000).keys()];
const POLISH = 'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';
const FORMS = { one: 'plik', few: 'pliki', many: 'plików' };
const ids = numbers.map((n) => `Hello %(name)s, this is message ${n} of %(total)s`);
const keys = numbers.map((n) => `message${n}`);

const polish = new Translations({
  pluralForms: POLISH,
  messages: {
    ...Object.fromEntries(numbers.map((n) => [ids[n], `Cześć %(name)s, wiadomość ${n} z %(total)s`])),
    '%(count)s file': Object.values(FORMS).map((word) => `%(count)s ${word}`),
    Open: 'Otwórz',
  },
});
const translation = Object.fromEntries([
  ...numbers.map((n) => [keys[n], `Cześć {{name}}, wiadomość ${n} z {{total}}`]),
  ...Object.entries(FORMS).map(([form, word]) => [`file_${form}`, `{{count}} ${word}`]),
]);
// Like ours, it then gives plain text.
await i18next.init({ lng: 'pl', resources: { pl: { translation } }, interpolation: { escapeValue: false } });

const options = { translations: { pl: polish }, defaultLocale: 'pl' };
const i18n = new I18n(options);
const perRequest = new RequestI18n(options);
const values = { name: 'reader', total: 1000 };

function compare(title, contenders) {
  const [own, ...others] = Object.values(contenders);
  for (const other of others) deepStrictEqual(other(), own());
  const joined = Object.entries(contenders).map(([name, run]) => [name, sent(() => String(run()))]);
  report(title, race(Object.fromEntries(joined)));
}

const lookUp = (source) => () => ids.map((id) => source.gettext(id, values));
const peer = { i18next: () => keys.map((key) => i18next.t(key, values)) };
compare('1,000 lookups with values', { I18n: lookUp(i18n), ...peer });
compare('The same in a request', { RequestI18n: () => perRequest.run({}, lookUp(perRequest)), ...peer });
compare('1,000 plurals', {
  I18n: () => numbers.map((n) => i18n.ngettext('%(count)s file', '%(count)s files', n)),
  i18next: () => numbers.map((count) => i18next.t('file', { count })),
});

const row = (word) => `<li tdi="row"><b tdi="name"/> <a title="${word}">${word}</a></li>`;
const model = { render_row: (node) => node.repeat((each, n) => void (each.name.content = n), numbers) };
const translated = Template.from(row('Open'), { filters: [new Translator(i18n)] });
const plain = Template.from(row('Otwórz'));
compare('A template of 1,000 rows', {
  translated: () => translated.render(model),
  'one written in Polish': () => plain.render(model),
});

report(
  'Import and first lookup',
  raceFirstCalls(
    {
      I18n: `const { I18n, Translations } = await import('treeloom/i18n');
    const pl = new Translations({ messages: input });
    return new I18n({ translations: { pl }, defaultLocale: 'pl' }).gettext('Open');`,
      i18next: `const { default: i18next } = await import('i18next');
    await i18next.init({ lng: 'pl', resources: { pl: { translation: input } } });
    return i18next.t('Open');`,
    },
    { Open: 'Otwórz' },
  ),
);
