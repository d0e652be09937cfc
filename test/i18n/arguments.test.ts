import { parse } from 'treeloom';
import {
  formatCurrency,
  formatDate,
  formatDateTime,
  formatDecimal,
  formatPercent,
  formatScientific,
  formatTime,
  formatUnit,
  I18n,
  negotiateLocale,
  parseDecimal,
  pluralize,
  templateHelpers,
  Translations,
  Translator,
} from 'treeloom/i18n';
import { expect, test } from 'vitest';
import { withCode } from '../support/dom.ts';

const de = new Translations({ locale: 'de', messages: { Yes: 'Ja' } });
const refusal = (code, remedy) => expect.objectContaining({ code, message: expect.stringContaining(remedy) });
const withGerman = (catalog) => () => new I18n({ translations: { de: catalog } });

test.each([
  ['invalid-catalog', 'new Translations({ messages', withGerman({ Yes: 'Ja' })],
  ['invalid-catalog', '"de"', withGerman({ messages: { Yes: 'Ja' } })],
  ['invalid-catalog', '"de"', withGerman(undefined)],
  ['invalid-catalog', '"de"', withGerman('locale/de.po')],
  ['invalid-catalog', 'Await', withGerman(Promise.resolve(de))],
  ['invalid-catalog', '.default', withGerman({ default: de })],
  ['invalid-catalog', 'Await', () => new I18n({ translations: async () => de }).gettext('Yes')],
  ['invalid-catalog', 'new Translations({ messages', () => new I18n().addTranslations({ Yes: 'Ja' }, 'de')],
  ['invalid-option', 'Await', () => new I18n({ translations: Promise.resolve({ de }) })],
  ['invalid-option', 'loadTranslations', () => new I18n({ translations: 'locale' })],
  ['invalid-option', 'defaultLocale', () => new I18n('de')],
  ['invalid-option', 'function', () => new I18n({ localeSelector: ['de'] })],
  ['invalid-option', 'function', () => new I18n({ timeZoneSelector: 'Asia/Tokyo' })],
  ['invalid-option', 'list', () => new I18n({ locales: 'de' })],
  ['invalid-argument', 'setLocale', () => new I18n().forceLocale('de')],
  ['invalid-catalog', '{ messages', () => new Translations({ Yes: 'Ja' })],
  ['invalid-catalog', '{ messages', () => new Translations('de')],
  ['invalid-catalog', '{ messages', () => new Translations({ messages: new Map([['Yes', 'Ja']]) })],
  ['invalid-catalog', '{ messages', () => new Translations({ messages: null })],
  ['invalid-catalog', '{ messages', () => Translations.fromJSON({ Yes: 'Ja' })],
  ['invalid-catalog', 'version is 2', () => Translations.fromJSON({ version: 2, messages: {} })],
  ['invalid-catalog', 'nplurals', () => new Translations({ pluralForms: (n) => n > 1 })],
  ['invalid-catalog', 'fromJSON', () => de.merge(de.toJSON())],
  ['invalid-catalog', 'fromJSON', () => de.add(undefined)],
  ['invalid-catalog', 'fromJSON', () => de.addFallback('en')],
  ['invalid-argument', 'number', () => de.ngettext('A fig', '%(count)s figs', { count: 3 })],
  ['invalid-argument', 'list', () => negotiateLocale('de', 'de')],
  ['invalid-argument', 'list', () => negotiateLocale('de')],
  ['invalid-option', 'list', () => new Translator(de, { attributes: 'title' })],
  ['invalid-option', 'list', () => Translator.extract('<code>a</code>', { ignoreTags: 'code' })],
  ['invalid-argument', 'parse', () => new Translator(de).run('<p>Yes</p>')],
  ['invalid-argument', 'node', () => pluralize(3)],
  ['invalid-argument', 'node', () => pluralize(parse('<p>').firstChild, 3)],
])('%s, with %j: case %#', (code, remedy, call) => expect(call).toThrow(refusal(code, remedy)));

test.each(
  Object.entries({
    formatCurrency,
    formatDate,
    formatDateTime,
    formatDecimal,
    formatPercent,
    formatScientific,
    formatTime,
    formatUnit,
    parseDecimal,
  }),
)('%s takes no text in place of its options', (name, format) => {
  for (const each of [format, new I18n()[name]])
    expect(() => each('1.234', 'de')).toThrow(withCode('invalid-option'));
});

test('what worked by accident of its shape still does', () => {
  expect([1234.5].map(formatDecimal)).toEqual(['1,234.5']);
  expect(withGerman(`\ufeff ${JSON.stringify(de)}`)().locales).toEqual(['en', 'de']);
  expect(
    new Translations({ locale: 'de' }).ngettext('A fig', '%(count)s figs', { toString: () => '3' }),
  ).toBe('3 figs');
});

test('templateHelpers takes Translations, as a Translator does', () => {
  const { gettext, decimalfmt } = templateHelpers(de);
  expect([gettext('Yes'), decimalfmt(1.5)]).toEqual(['Ja', '1,5']);
});

test("an app's own settings may stand among the options", () => {
  const settings = { locale: 'en', timeZone: 'UTC', theme: 'dark' };
  expect(new I18n({ ...settings, translations: { de } }).locales).toContain('de');
});
