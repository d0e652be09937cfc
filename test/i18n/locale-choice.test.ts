import { I18n, negotiateLocale, normalizeLocale, Translations } from 'treeloom/i18n';
import { expect, test } from 'vitest';

const speaking = (...names) =>
  new I18n({
    translations: Object.fromEntries(
      names.map((name) => [name, new Translations({ messages: { a: name } })]),
    ),
  });

test.each(['en@shaw', 'en@quot', 'sr@ijekavianlatin', 'ca@valencia', 'be@tarask', 'de@1901'])(
  '%s serves only those who ask for it',
  (name) => {
    const i18n = speaking(name);
    const language = name.slice(0, 2);
    expect(i18n.forceLocale(language, () => i18n.gettext('a'))).toBe('a');
    expect(i18n.forceLocale(name.replace('@', '_XK@'), () => i18n.gettext('a'))).toBe(name);
    expect(negotiateLocale(`${language}, *`, [name, 'fi'])).toBe('fi');
    expect(negotiateLocale(name, [language, name])).toBe(name);
    expect(negotiateLocale(name, ['fi', language])).toBe(language);
    expect(normalizeLocale(normalizeLocale(name))).toBe(normalizeLocale(name));
  },
);

test.each([
  ['es-MX', 'es es_ES es_419', 'es_419'],
  ['es-MX', 'es_ES es_AR', 'es_AR'],
  ['es-419', 'es_ES es_MX', 'es_MX'],
  ['es', 'es_419 es_ES', 'es_ES'],
  ['es-GQ', 'es_419 es_ES', 'es_ES'],
  ['pt-AO', 'pt pt_BR pt_PT', 'pt_PT'],
  ['en-AU', 'en_US en_IN en_GB', 'en_GB'],
  ['en-AT', 'en en_001 en_150', 'en_150'],
  ['en-PH', 'en_GB en_US', 'en_US'],
  ['zh-MO', 'zh_CN zh_TW zh_Hant zh_HK', 'zh_HK'],
  ['nn', 'en no', 'no'],
  ['de-DE-u-nu-latn', 'en de', 'de'],
])('%s picks from %s: %s', (wanted, available, best) => {
  expect(negotiateLocale(wanted, available.split(' '))).toBe(best);
});

test('a lookup goes through the parent locales too', () => {
  const i18n = speaking('es', 'es_419');
  expect(['es-MX', 'es-ES'].map((tag) => i18n.forceLocale(tag, () => i18n.gettext('a')))).toEqual([
    'es_419',
    'es',
  ]);
});
