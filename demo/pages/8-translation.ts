import { Template } from 'treeloom';
import * as i18n from 'treeloom/i18n';
import type { Lab, Page } from '../page.ts';

export const modules = { 'treeloom/i18n': i18n };

const picker = '<p translate="no"><button tdi="locale"/><tdi tdi=":locale"> </tdi></p><div tdi="page"/>';

export async function run(lab: Lab): Promise<void> {
  const catalogs = Object.entries(await lab.evaluate<Record<string, i18n.TranslationsOptions>>('catalogs'));
  const translations = new Map(catalogs.map(([locale, catalog]) => [locale, new i18n.Translations(catalog)]));
  const current = new i18n.I18n({ translations });
  const source = lab.sources.template;
  const template = Template.from(source, { name: 'template', filters: [new i18n.Translator(current)] });
  const model = (await lab.evaluate<(current: i18n.I18n) => object>('model'))(current);

  const messages = i18n.Translator.extract(source).map(({ id, plural }) =>
    plural ? `${id}\n  ${plural}` : id,
  );
  lab.show('Messages', messages.join('\n') || 'None.');
  current.setLocale(catalogs[0]?.[0] ?? 'en');
  Template.from(picker).mount(lab.preview, {
    render_locale: (node) =>
      node.repeat(
        (button, locale) => {
          button.content = locale;
          button.setAttribute('aria-pressed', i18n.normalizeLocale(locale) === current.locale);
          button.on('click', () => current.setLocale(locale));
        },
        new Set(['en', ...translations.keys()]),
      ),
    render_page(node) {
      node.setAttribute('lang', current.locale);
      node.include(template, model);
      lab.show('HTML', template.render(model));
    },
  });
}

const credit = '// These translations are model-written.';

export const page: Page = {
  summary:
    "Translates a template's own text with gettext catalogs, and formats numbers and dates for a locale.",
  editors: [
    { name: 'template', label: 'Template', language: 'html' },
    { name: 'catalogs', label: 'Catalogs', language: 'javascript' },
    { name: 'model', label: 'Model', language: 'javascript' },
  ],
  tabs: ['HTML', 'Messages'],
  examples: [
    {
      title: 'Switch the language',
      note: 'The text and attributes of a template are translated, but not its data. What you type stays when you switch.',
      sources: {
        template: `<h2>Search</h2>
<input placeholder="A fruit">
<p tdi="query" i18n:ignore>Sample</p>`,
        catalogs: `${credit}
export default {
  de: { messages: { Search: 'Suche', 'A fruit': 'Eine Frucht' } },
  fi: { messages: { Search: 'Haku', 'A fruit': 'Hedelmä' } },
};`,
        model: `export default () => ({
  render_query(node) {
    node.content = 'Search';
  },
});`,
      },
    },
    {
      title: 'Sentences',
      note: 'A sentence is one message. A translation may reorder its parts, but cannot add markup.',
      sources: {
        template: '<p i18n:msg>Read <b>the guide</b>, <tdi tdi="role">visitor</tdi>.</p>',
        catalogs: `${credit}
export default {
  de: { messages: {
    'Read [1:the guide], %(role)s.': '%(role)s, lies [1:die Anleitung].',
  } },
};`,
        model: `export default () => ({
  render_role(node) {
    node.content = 'guest42';
  },
});`,
      },
    },
    {
      title: 'Plurals',
      note: "The catalog's own rule picks the form. Czech has three.",
      sources: {
        template: `<button tdi="figs" i18n:choose>
  <span i18n:singular>One fig</span>
  <span i18n:plural><tdi tdi="count">2</tdi> figs</span>
</button>`,
        catalogs: `${credit}
export default {
  cs: {
    pluralForms: 'nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;',
    messages: {
      'One fig': ['Jeden fík', '%(count)s fíky', '%(count)s fíků'],
    },
  },
};`,
        model: `import { pluralize } from 'treeloom/i18n';

export default (i18n, figs = 3) => ({
  render_figs(node) {
    pluralize(node, figs);
    node.on('click', () => figs++);
  },
});`,
      },
    },
    {
      title: 'Formats',
      note: "Numbers, dates and units follow the locale, with the browser's own data.",
      sources: {
        template: '<p tdi="value"/>',
        catalogs: 'export default { de: {}, hi: {}, ja: {} };',
        model: `export default (i18n) => ({
  render_value(node) {
    node.repeat((row, text) => {
      row.content = text;
    }, [
      i18n.formatCurrency(1234567.5, { currency: 'EUR' }),
      i18n.formatDate('2031-03-01', { format: 'full' }),
      i18n.formatUnit(90, { unit: 'kilometer-per-hour' }),
    ]);
  },
});`,
      },
    },
  ],
};
