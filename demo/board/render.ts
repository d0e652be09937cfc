import { Template } from 'treeloom';
import { negotiateLocale } from 'treeloom/i18n';
import { App, template } from './app.ts';
import { Board } from './board.ts';
import { i18n, translator } from './i18n.ts';

/** The server's side: index.html, with the app rendered into it. This is where a database would come in. */
export function render(
  indexHtml: string,
  url: URL,
  acceptLanguage?: string,
): { status: number; html: string } {
  const board = new Board({ read: () => null, write: () => false });
  const app = new App(board, url, () => {});
  const locale = negotiateLocale(acceptLanguage, i18n.locales) ?? i18n.defaultLocale;
  // A render is synchronous, so no other request sees this locale. Handlers that await need `RequestI18n`.
  const html = i18n.forceLocale(locale, () =>
    Template.from(indexHtml, { filters: [translator] }).render({
      render_html: (node) => node.setAttribute('lang', locale),
      render_title: (node) => void (node.content = app.title),
      render_app: (node) => node.include(template, app),
    }),
  );
  return { status: app.found ? 200 : 404, html };
}
