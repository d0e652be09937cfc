import { negotiateLocale } from 'treeloom/i18n';
import { App, template } from './app.ts';
import { Board } from './board.ts';
import { i18n } from './i18n.ts';
import type { Navigate } from './pages/page.ts';
import { browserStore } from './store.ts';

const navigate: Navigate = (href, { keepPage } = {}) => {
  if (keepPage) return history.replaceState(null, '', href);
  history.pushState(null, '', href);
  openPage();
  scrollTo(0, 0);
};

i18n.setLocale(negotiateLocale([`${browserStore.read('locale')}`, ...navigator.languages], i18n.locales));

const container = document.querySelector('#app')!;
const app = new App(new Board(browserStore), new URL(location.href), navigate);
// This adopts what a server has rendered. In an empty container it does the same as `mount`.
const view = template.hydrate(container, app);
describePage();

function describePage(): void {
  document.title = app.title;
  document.documentElement.lang = i18n.locale;
}

function openPage(): void {
  app.open(new URL(location.href));
  view.update();
  describePage();
  // A screen reader then starts on the new page.
  container.querySelector('main')!.focus({ preventScroll: true });
}

addEventListener('popstate', openPage);
addEventListener('change', () => {
  if (document.documentElement.lang === i18n.locale) return;
  browserStore.write('locale', i18n.locale);
  describePage();
});
// Another tab has posted.
addEventListener('storage', () => view.update());
addEventListener('click', (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="?"]:not([target])');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  navigate(link.href);
});
