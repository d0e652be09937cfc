import { expect, onTestFinished, test, vi } from 'vitest';
import { extract, init, update } from 'treeloom/catalog';
import { pluralFormsOf } from '../../lib/catalog/locales/locales.ts';
import { PLURAL_TABLE } from '../../lib/catalog/locales/plural-table.ts';
import { pluralRule } from '../../lib/i18n/plural-forms.ts';
import { DE, entry, plural, project } from './project.ts';

const POT = String.raw`# Translations template for Shop.
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: Shop 1\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\n"
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"
${entry('Fig', '', '#. A fruit.\n#: a.js:1')}${plural('A fig', 'Figs')}`;

const start = ({ cwd }, locale, more) => init({ cwd, input: 'm.pot', directory: 'locale', locale, ...more });

test('it fills in the header, and makes room for each plural form', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  onTestFinished(() => vi.unstubAllEnvs());
  const folder = project({ 'm.pot': POT });
  const { file } = await start(folder, 'cs');
  expect(folder.text(file)).toBe(String.raw`# Czech translations for Shop.
msgid ""
msgstr ""
"Project-Id-Version: Shop 1\n"
"PO-Revision-Date: 1970-01-02 00:00+0000\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\n"
"Language: cs\n"
${entry('Fig', '', '#. A fruit.\n#: a.js:1')}${plural('A fig', 'Figs', ['', '', ''])}`);
});

test('SOURCE_DATE_EPOCH fixes every date that is written', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  onTestFinished(() => vi.unstubAllEnvs());
  const { cwd, text } = project({ 'a.js': '_("Fig")' });
  await extract({ cwd, output: 'm.pot' });
  await update({ cwd, input: 'm.pot', directory: 'locale', locale: 'de', initMissing: true });
  const numbers = (file) => text(file).match(/\d{4}(-.*\d)?/g);
  const date = '1970-01-02 00:00+0000';
  expect(numbers('m.pot')).toEqual(['1970', '1970', date]);
  expect(numbers(DE)).toEqual(['1970', '1970', date, date]);
});

test('it overwrites no catalog, however its locale is spelled', async () => {
  const folder = project({ 'm.pot': POT, [DE]: 'mine', 'locale/pt_BR/messages.po': 'mine' });
  for (const attempt of [['de'], ['pt-br'], ['fr', { output: DE }]]) {
    await expect(start(folder, ...attempt)).rejects.toMatchObject({ code: 'catalog-exists' });
  }
  expect(folder.text()).toBe('mine');
});

test('it refuses what is no language, and warns of one without a known rule', async () => {
  const folder = project({ 'm.pot': POT });
  await expect(start(folder, 'cz')).rejects.toThrow('Did you mean "cs" (Czech)?');
  await expect(start(folder, '../de')).rejects.toMatchObject({ code: 'invalid-locale' });
  expect(folder.has('locale')).toBe(false);
  expect((await start(folder, 'la')).warnings).toEqual([expect.stringContaining('Plural-Forms')]);
});

test.each([
  ['sr@latin', 'sr'],
  ['zh_Hant_TW', 'zh'],
  ['RU_ru.UTF-8', 'ru'],
  ['iw', 'he'],
  ['tl', 'fil'],
  ['pt_BR', 'fr'],
  ['pt_AO', 'en'],
])('%s counts like %s', (locale, like) => expect(pluralFormsOf(locale)).toBe(pluralFormsOf(like)));

test('each plural rule groups numbers as Intl does', () => {
  // Older releases of CLDR may have other rules for these.
  const recent =
    Number.parseInt(process.versions.cldr) < 48 ? ['cv', 'kok', 'sgs', 'ie', 'csw', 'lld', 'scn'] : [];
  const numbers = [...Array(1200).keys(), 2000, 20_000, 21_000, 40_000, 100_000, 200_000, 1_100_000];
  const languages = PLURAL_TABLE.flatMap(([, , names]) => names.split(/\s+/));
  const checked = Intl.PluralRules.supportedLocalesOf(languages).filter((each) => !recent.includes(each));
  expect(checked.length).toBeGreaterThan(190);
  expect(new Set(languages).size).toBe(languages.length);

  for (const language of checked) {
    const header = pluralFormsOf(language);
    const [rule, intl] = [pluralRule(header), new Intl.PluralRules(language)];
    const sample = language === 'br' ? [...numbers, 1_000_000] : numbers;
    const forms = [...Array(Number(/\d/.exec(header)[0])).keys()];
    const categories = sample.map((n) => intl.select(n));
    expect(new Set(sample.map((n) => rule(n))), language).toEqual(new Set(forms));
    expect(new Set(categories).size, language).toBe(forms.length);
    expect(new Set(sample.map((n, at) => rule(n) + categories[at])).size, language).toBe(forms.length);
  }
});
