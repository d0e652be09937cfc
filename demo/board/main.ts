import { App, template } from './app.ts';
import { Board } from './board.ts';
import type { Navigate } from './pages/page.ts';
import { browserStore } from './store.ts';

const navigate: Navigate = (href, { keepPage } = {}) => {
  if (keepPage) return history.replaceState(null, '', href);
  history.pushState(null, '', href);
  openPage();
  scrollTo(0, 0);
};

const container = document.querySelector('#app')!;
const app = new App(new Board(browserStore), new URL(location.href), navigate);
// This adopts what a server has rendered. In an empty container it does the same as `mount`.
const view = template.hydrate(container, app);
document.title = app.title;

function openPage(): void {
  app.open(new URL(location.href));
  view.update();
  document.title = app.title;
  // A screen reader then starts on the new page.
  container.querySelector('main')!.focus({ preventScroll: true });
}

addEventListener('popstate', openPage);
// Another tab has posted.
addEventListener('storage', () => view.update());
addEventListener('click', (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="?"]:not([target])');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  navigate(link.href);
});
