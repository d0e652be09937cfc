import { computed, signal } from 'treeloom/app';
import { negotiateLocale } from 'treeloom/i18n';
import { routeForQuery, usesHash } from './addresses.ts';
import { App } from './app.ts';
import { i18n } from './i18n.ts';
import { titleOf, type Head } from './pages/head.ts';
import { read, refresh } from './store.ts';

if (usesHash && location.search && !location.hash) {
  const route = routeForQuery(new URLSearchParams(location.search)) ?? `/${location.search}`;
  history.replaceState(null, '', `${location.pathname}#${route}`);
}

const locale = computed(() => negotiateLocale([`${read('locale')}`, ...navigator.languages], i18n.locales));
const head: Head = signal({});
i18n.setLocale(locale.value);
// This adopts what a server has rendered. In an empty container it does the same as `mount`.
const view = App.hydrate(document.querySelector('#app')!, { head });

// The templates' own text is no signal, so a new language needs an update of the whole view.
locale.subscribe((chosen) => {
  i18n.setLocale(chosen);
  document.documentElement.lang = i18n.locale;
  document.title = titleOf(head);
  view.update();
});
head.subscribe(() => (document.title = titleOf(head)));
addEventListener('storage', refresh);
