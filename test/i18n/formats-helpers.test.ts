import { MarkupTemplate, TextTemplate, ViewTemplate } from 'treeloom/dialects';
import { I18n, templateHelpers, Translations } from 'treeloom/i18n';
import { expect, test } from 'vitest';

const de = new Translations({
  locale: 'de',
  messages: {
    'Hello %(name)s': 'Hallo %(name)s',
    '%(num)d fig': ['%(num)d Feige', '%(num)d Feigen'],
    'month\x04May': 'Mai',
  },
});

test.each([
  [
    MarkupTemplate,
    '<p>${_("Hello %(name)s", {"name": name})} ${decimalfmt(1.5)}</p>',
    '<p>Hallo &lt;i&gt; 1,5</p>',
  ],
  [
    TextTemplate,
    '${gettext("Hello %(name)s", {"name": name})} ${datefmt("2031-03-01")}',
    'Hallo <i> 01.03.2031',
  ],
  [
    ViewTemplate,
    '{{=ngettext("%(num)d fig", "%(num)d figs", 2)}} {{=pgettext("month", "May")}}',
    '2 Feigen Mai',
  ],
])('in dialect %#', (Dialect, source, expected) => {
  expect(new Dialect(source).render({ ...templateHelpers({ translations: de }), name: '<i>' })).toBe(
    expected,
  );
});

test('the datefmt family follows an I18n', () => {
  const i18n = new I18n({ translations: { de } });
  const { datetimefmt, timefmt, currencyfmt, percentfmt, scientificfmt, npgettext } = templateHelpers(i18n);
  expect(datetimefmt(1175441400, 'short')).toBe('4/1/07, 3:30 PM');
  expect(currencyfmt(49.9, 'USD')).toBe('$49.90');
  expect(currencyfmt(null, 'USD')).toBe('');
  expect(scientificfmt(1e6)).toBe('1E6');
  expect(npgettext('fruit', 'a fig', '%(num)d figs', 3)).toBe('3 figs');
  i18n.setLocale('de');
  i18n.setTimeZone('Europe/Berlin');
  expect(timefmt(1175441400, 'short')).toBe('17:30');
  expect(percentfmt(0.15, '#,##0.00%')).toBe('15,00%');
});

test("Flask-Babel's examples", () => {
  const i18n = new I18n({ defaultTimeZone: 'America/New_York' });
  expect(i18n.formatCurrency(1000.99, { currency: 'CAD' })).toBe('CA$1,000.99');
  expect(i18n.formatDateTime('2007-04-01T15:30Z', { format: 'H:mm zzzz' })).toBe(
    '11:30 Eastern Daylight Time',
  );
});
