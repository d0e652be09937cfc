import { component, router, signal } from 'treeloom/app';
import { href, usesHash } from './addresses.ts';
import { withFilters } from './app.html?template';
import { isSaved } from './board.ts';
import { i18n, translator } from './i18n.ts';
import { Failure } from './pages/failure.ts';
import { HEAD, type Head } from './pages/head.ts';
import { Missing } from './pages/missing.ts';
import { ThreadPage } from './pages/thread.ts';
import { Threads } from './pages/threads.ts';
import { write } from './store.ts';

const isLoading = signal(false);

function loadCompose(): Promise<typeof import('./pages/compose.ts')> {
  isLoading.value = true;
  return import('./pages/compose.ts').finally(() => (isLoading.value = false));
}

const Pages = router(
  { '/': Threads, '/threads/:id': ThreadPage, '/new': loadCompose, '*': Missing },
  { hash: usesHash },
);

/** The frame around the pages. Only a server gives `url`. */
export const App = component(withFilters(translator), (props: { head: Head; url?: URL }, self) => {
  self.provide(HEAD, props.head);
  return {
    render_home: (link) => link.setAttribute('href', href('/')),
    render_compose: (link) => link.setAttribute('href', href('/new')),
    render_loading: (node) => isLoading.value || node.remove(),
    render_unsaved: (node) => isSaved.value && node.remove(),
    render_page(node) {
      node.include(
        Pages,
        { url: props.url },
        { fallback: (main, error) => main.include(Failure, { error }) },
      );
    },
    render_language(select) {
      select.setProperty('value', i18n.locale);
      select.on('change', (event) => write('locale', event.currentTarget.value));
    },
  };
});
