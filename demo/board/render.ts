import { Template } from 'treeloom';
import { signal } from 'treeloom/app';
import { negotiateLocale } from 'treeloom/i18n';
import { App } from './app.ts';
import { i18n, translator } from './i18n.ts';
import { titleOf, type Head } from './pages/head.ts';

/** The server's side: index.html, with the app rendered into it. */
export function render(indexHtml: string, url: URL, languages?: string): { status: number; html: string } {
  const locale = negotiateLocale(languages, i18n.locales) ?? i18n.defaultLocale;
  const head: Head = signal({});
  // A render is synchronous, so no other request sees this locale. Handlers that await need `RequestI18n`.
  const html = i18n.forceLocale(locale, () => {
    // The app goes first, since its page gives the title.
    const app = App.render({ head, url });
    return Template.from(indexHtml, { filters: [translator] }).render({
      render_html: (node) => node.setAttribute('lang', locale),
      render_title: (node) => (node.content = titleOf(head)),
      render_app: (node) => (node.raw.content = app),
    });
  });
  return { status: head.value.status ?? 200, html };
}
