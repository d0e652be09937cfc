import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiateLocale, Translations } from 'treeloom/i18n';
import { acceptedOf, soup } from '../support/any-input.ts';
import { seeded } from '../support/arbitraries.ts';

function use(json) {
  const translations = Translations.fromJSON(json);
  expect(translations.gettext('a')).toBeTypeOf('string');
  for (const n of [0, 1, 2.5]) expect(translations.ngettext('a', 'b', n)).toBeTypeOf('string');
  JSON.stringify(translations);
}

test('any JSON gives translations that work, or an error of ours', () => {
  const anything = fc.jsonValue({ maxDepth: 2 });
  const messages = fc.dictionary(fc.constantFrom('', 'a', '__proto__'), fc.oneof(fc.string(), anything));
  const catalogs = fc
    .tuple(
      messages,
      fc.constantFrom('locale', 'domain', 'pluralForms', 'merged', 'fallbacks', 'domains'),
      anything,
    )
    .map(([given, key, value]) => JSON.stringify({ version: 1, messages: given, [key]: value }));
  expect(acceptedOf(fc.oneof(catalogs, fc.json(), fc.string()), use)).toBeGreaterThan(20);
});

test('any Plural-Forms gives a form or a CatalogError', () => {
  const rules = soup('n¦n¦0¦1¦9¦(¦)¦?¦:¦!¦==¦!=¦<¦%¦/¦-¦&&¦||¦;¦ ¦x');
  const read = (rule) =>
    use({ version: 1, pluralForms: `nplurals=2; plural=${rule}`, messages: { a: ['x', 'y'] } });
  expect(acceptedOf(rules, read, { name: 'CatalogError' })).toBeGreaterThan(20);
});

test('any Accept-Language gives an available locale or none', () => {
  const check = (header) => {
    expect(['de', 'pt-BR', undefined]).toContain(negotiateLocale(header, ['de', 'pt-BR']));
  };
  fc.assert(fc.property(soup('de¦pt¦BR¦x¦*¦-¦_¦@¦.¦,¦;¦q=¦0¦0.5¦ ¦é'), check), seeded);
});
