// The page's address as a signal, and how far each entry of its history was scrolled.
import { signal, type Signal } from '@preact/signals-core';
import { TreeloomError } from '../../dom/errors.ts';
import { urlOf } from './routes.ts';

export type Scroll = [x: number, y: number];

/** One arrival at an address. */
export interface Visit {
  readonly url: URL;
  readonly kind: 'load' | 'push' | 'replace' | 'return';
  /** Where the user had left this entry. */
  readonly scroll: Scroll | undefined;
}

/** What an entry's state holds under `treeloom`. */
interface Entry {
  id: number;
  /** Only for a reload, which `scrolls` does not outlast. */
  scroll?: Scroll;
}

const scrolls = new Map<number, Scroll>();
let visits: Signal<Visit> | undefined;
let entry: Entry;
/** The routers in the page that keep their routes after the `#`. */
export const hashRouters = new Set<object>();

/** The latest visit. The first call starts to follow the history. */
export function currentVisit(): Signal<Visit> {
  if (visits) return visits;
  // The browser would scroll before the page is drawn.
  history.scrollRestoration = 'manual';
  addEventListener('popstate', () => {
    scrolls.set(entry.id, [scrollX, scrollY]);
    visits!.value = arrive('return');
  });
  addEventListener('pagehide', () => writeEntry({ ...entry, scroll: [scrollX, scrollY] }));
  return (visits = signal(arrive('load')));
}

function arrive(kind: Visit['kind']): Visit {
  entry = (history.state as { treeloom?: Entry } | null)?.treeloom ?? { id: Math.random() };
  const scroll = kind === 'return' || kind === 'load' ? (scrolls.get(entry.id) ?? entry.scroll) : undefined;
  writeEntry({ id: entry.id });
  return { url: new URL(location.href), kind, scroll };
}

function writeEntry(treeloom: Entry): void {
  // Other code's state stays, unless it has no room for ours.
  const { state } = history;
  if (state == null || Object.getPrototypeOf(state) === Object.prototype)
    history.replaceState({ ...state, treeloom }, '');
}

/** Takes note of an address that other code has set through `history`. */
export function catchUpWithHistory(): void {
  if (currentVisit().peek().url.href !== location.href) currentVisit().value = arrive('load');
}

/**
 * Goes to an address, as a click on a link does. With `replace`, it takes the place of the current entry in the history.
 *
 * @example
 * navigate(`/trees/${encodeURIComponent(name)}`);
 */
export function navigate(url: string | URL, { replace = false }: { replace?: boolean } = {}): void {
  if (typeof history === 'undefined') {
    throw new TreeloomError('no-dom', 'navigate() needs a browser. On a server, send a redirect.');
  }
  const isRoute = hashRouters.size > 0 && /^\/(?!\/)/.test(String(url));
  const target = urlOf(isRoute ? `#${url}` : url, location.href);
  if (!target || (target.protocol !== location.protocol && !/^https?:$/.test(target.protocol))) {
    return console.warn(`treeloom: navigate() stays on this page, since "${url}" is no web address.`);
  }
  if (target.origin !== location.origin) return location[replace ? 'replace' : 'assign'](target);
  const visit = currentVisit();
  scrolls.set(entry.id, [scrollX, scrollY]);
  if (replace || target.href === location.href) history.replaceState(history.state, '', target);
  else history.pushState(null, '', target);
  visit.value = arrive(replace ? 'replace' : 'push');
}
