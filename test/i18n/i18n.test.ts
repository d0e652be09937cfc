import { tag } from 'treeloom';
import { I18n, negotiateLocale, normalizeLocale, Translations } from 'treeloom/i18n';
import { describe, expect, test, vi } from 'vitest';
import { withCode } from '../support/dom.ts';

const of = (messages, locale?) => new Translations({ messages, locale });
const translations = {
  pt: of({ Bus: 'Autocarro', Yes: 'Sim', 'a\x04b': 'c', '%(num)s Apple': ['%(num)s maçã', '%(num)s maçãs'] }),
  pt_BR: of({ Bus: 'Ônibus' }),
  zh_Hant: of({ Yes: '對' }),
};

test.each([
  ['pt-BR', 'pt_BR pt-br PT_br pt_BR.UTF-8 pt_BR@euro'],
  ['sr-Latn-RS', 'sr_RS@latin sr_RS.UTF-8@latin sr_Latn_RS'],
  ['ca-ES-valencia', 'ca_ES@valencia'],
  ['en', 'C C.UTF-8 POSIX'],
  ['he', 'iw'],
])('%s has several spellings', (expected, names) => {
  for (const name of names.split(' ')) expect(normalizeLocale(name)).toBe(expected);
});

test.each(['', '../de', 'de/', 'de_', 'German', '__proto__', undefined])('%j is no locale', (name) => {
  expect(() => normalizeLocale(name)).toThrow(withCode('invalid-locale'));
});

test.each([
  ['da, en-gb;q=0.8, de;q=0.9', 'en de', 'de'],
  [['fr-CA', 'de'], 'de fr', 'fr'],
  ['pt-br', 'pt pt_BR', 'pt_BR'],
  ['pt', 'en pt_PT pt_BR', 'pt_BR'],
  ['en-AU,en-GB;q=0.9', 'en_US en_GB', 'en_GB'],
  ['en-GB,de;q=0.5', 'de en_US', 'en_US'],
  ['zh-TW', 'zh zh_Hant', 'zh_Hant'],
  ['zh-TW,en;q=0.5', 'zh en', 'en'],
  ['zh-TW', 'en zh', 'zh'],
  ['no', 'en nb', 'nb'],
  ['de;q=0, *', 'de_AT fr', 'fr'],
  ['de-AT, de ; Q=0.000', 'de', undefined],
  ['ja', 'de', undefined],
  [';;,../x,=', 'de', undefined],
  [undefined, 'de', undefined],
])('%j among %s is %s', (wanted, available, best) => {
  expect(negotiateLocale(wanted, available.split(' '))).toBe(best);
});

describe('I18n', () => {
  test('has defaults', () => {
    const { locale, timeZone, gettext } = new I18n();
    expect([locale, timeZone, gettext('A simple string')]).toEqual(['en', 'UTC', 'A simple string']);
  });

  test('asks each selector once, when it is needed, and again after refresh', () => {
    const localeSelector = vi.fn().mockReturnValueOnce('pt_BR.UTF-8').mockReturnValue(null);
    const timeZoneSelector = vi.fn().mockReturnValueOnce('Asia/Tokyo').mockReturnValue('Mars/Base');
    const i18n = new I18n({ translations, localeSelector, timeZoneSelector, defaultLocale: 'pt' });
    expect(['Bus', 'Yes', 'No'].map((id) => i18n.gettext(id))).toEqual(['Ônibus', 'Sim', 'No']);
    expect([localeSelector.mock.calls.length, timeZoneSelector.mock.calls.length]).toEqual([1, 0]);
    expect([i18n.locale, i18n.timeZone, i18n.timeZone]).toEqual(['pt-BR', 'Asia/Tokyo', 'Asia/Tokyo']);
    i18n.refresh();
    expect([i18n.gettext('Bus'), i18n.timeZone]).toEqual(['Autocarro', 'UTC']);
  });

  test.each([
    [['ja', 'pt-PT'], undefined, 'pt'],
    ['ja,zh-HK;q=0.5', undefined, 'zh-Hant'],
    ['ja', undefined, 'ja'],
    ['ja', ['pt', 'en'], 'en'],
    ['*', ['pt', 'en'], 'en'],
    ['../x', undefined, 'en'],
  ])('a selector that gives %j, with the locales %j', (wanted, locales, locale) => {
    expect(new I18n({ translations, locales, localeSelector: () => wanted }).locale).toBe(locale);
  });

  test.each([
    ['a map', new Map([['pt', translations.pt]])],
    ['JSON', { pt: translations.pt.toJSON() }],
    ['a list', [of({ Yes: 'Sim' }, 'pt')]],
    ['one catalog', of({ Yes: 'Sim' }, 'pt')],
    ['a function', (locale) => (locale === 'pt' ? translations.pt : undefined)],
  ])('takes its translations from %s', (_, source) => {
    expect(new I18n({ translations: source, defaultLocale: 'pt_BR' }).gettext('Yes')).toBe('Sim');
  });

  test('takes a catalog later, and finds a script by its region', () => {
    const i18n = new I18n({ translations, defaultLocale: 'zh_TW' });
    expect(i18n.gettext('Yes')).toBe('對');
    i18n.addTranslations(of({ Yes: '是' }, 'zh_TW'));
    expect(i18n.gettext('Yes')).toBe('是');
  });

  test('lazy strings follow the locale', () => {
    const i18n = new I18n({ translations });
    const yes = i18n.lazyGettext('Yes');
    const all = [yes, i18n.lazyNgettext('%(num)s Apple', '%(num)s Apples', 2), i18n.lazyPgettext('a', 'b')];
    expect(all.join()).toBe('Yes,2 Apples,b');
    i18n.setLocale('pt');
    expect(JSON.stringify(all)).toBe('["Sim","2 maçãs","c"]');
    expect([String(tag.p(yes)), i18n.gettext('%(a)s', { a: yes })]).toEqual(['<p>Sim</p>', 'Sim']);
  });

  test('forceLocale nests, and ends after an error and after a promise', async () => {
    const i18n = new I18n({ translations });
    const { forceLocale, gettext } = i18n;
    expect(forceLocale('pt', () => forceLocale('pt_BR', () => gettext('Bus')) + gettext('Bus'))).toBe(
      'ÔnibusAutocarro',
    );
    expect(() => forceLocale('pt', () => JSON.parse(''))).toThrow(SyntaxError);
    expect(await forceLocale('pt', () => Promise.resolve('Yes').then(gettext))).toBe('Sim');
    expect(i18n.locale).toBe('en');
  });

  test('formats follow the locale and the time zone, unless told otherwise', () => {
    const i18n = new I18n({ defaultLocale: 'de' });
    const time = new Date('2031-03-01T23:30Z');
    i18n.setTimeZone('Europe/Berlin');
    expect([
      i18n.formatDate(time),
      i18n.formatTime(time, { format: 'H:mm', timeZone: 'UTC' }),
      i18n.formatDateTime(time, { format: 'd. MMMM H:mm' }),
      i18n.formatDecimal(1234.5),
      i18n.formatCurrency(1000.99, { currency: 'CAD', locale: 'en' }),
      i18n.formatPercent(0.5),
      i18n.formatScientific(1e6),
      i18n.formatUnit(2, { unit: 'hour' }),
      i18n.parseDecimal('1.234,5'),
    ]).toEqual([
      '02.03.2031',
      '23:30',
      '2. März 0:30',
      '1.234,5',
      'CA$1,000.99',
      '50\u00a0%',
      '1E6',
      '2 Stunden',
      1234.5,
    ]);
  });

  test.each([
    ['invalid-locale', () => new I18n().setLocale('no such')],
    ['invalid-locale', () => new I18n({ translations: { German: of({}) } })],
    ['invalid-time-zone', () => new I18n().setTimeZone('Mars/Base')],
    ['invalid-option', () => new I18n({ translations: [of({})] })],
    ['invalid-catalog', () => new I18n({ translations: { de: { Yes: 'Ja' } } })],
    ['async-selector', () => new I18n({ localeSelector: async () => 'de' }).locale],
  ])('refuses with %s', (code, call) => expect(call).toThrow(withCode(code)));
});
