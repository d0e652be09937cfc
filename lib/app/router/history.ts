// The page's address as a signal, and the way to change it.
import { signal, type Signal } from '@preact/signals-core';
import { TreeloomError } from '../../dom/errors.ts';
import { refuseArgument } from '../../template/arguments.ts';
import { addressOf, isOnThisSite, isThisDocument, urlOf, type Territory } from './address.ts';
import { loadScrolls, noteScroll, scrollOf, storeScrolls, type Scroll } from './scrolls.ts';

/** One arrival at an address. */
export interface Visit {
  readonly url: URL;
  readonly kind: 'load' | 'push' | 'replace' | 'return';
  /** Where the user had left this entry. */
  readonly scroll?: Scroll;
}

/** Those of the routers in the page. Each router adds an object of its own. */
export const territories = new Set<Territory>();

let visits: Signal<Visit> | undefined;
/** The id of the history's current entry, which its state holds under `treeloom`. */
let entry: number;

/** The latest visit. The first call starts to follow the history. */
export function currentVisit(): Signal<Visit> {
  if (visits) return visits;
  // The browser would scroll before the page is drawn.
  history.scrollRestoration = 'manual';
  loadScrolls();
  addEventListener('scroll', () => noteScroll(entry));
  addEventListener('popstate', ({ state }) => {
    // Without a state, this is a jump to a fragment, for which Firefox has scrolled already.
    if (state) noteScroll(entry);
    currentVisit().value = arrive('return');
  });
  addEventListener('pagehide', () => {
    noteScroll(entry);
    storeScrolls();
  });
  return (visits = signal(arrive('load')));
}

/** Takes note of an address that other code has set through `history`. */
export function catchUpWithHistory(): void {
  const visit = currentVisit();
  if (visit.peek().url.href !== location.href) visit.value = arrive('load');
}

function arrive(kind: Visit['kind']): Visit {
  entry = entryId();
  const isBack = kind === 'return' || kind === 'load';
  return { url: new URL(location.href), kind, scroll: isBack ? scrollOf(entry) : undefined };
}

/** Gives the current entry an id, if it has none. Other code may have replaced its state at any time. */
function entryId(): number {
  const known = (history.state as { treeloom?: number } | null)?.treeloom;
  if (known !== undefined) return known;
  const id = Math.random();
  const state: unknown = history.state ?? {};
  // Other code's state stays, even where it has no room for ours.
  if (Object.getPrototypeOf(state) === Object.prototype) {
    history.replaceState({ ...(state as object), treeloom: id }, '');
  }
  return id;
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
  if (typeof url !== 'string' && !(url instanceof URL))
    refuseArgument("an address, as in navigate('/trees')");
  const target = urlOf(asLink(String(url)), location.href);
  if (target && isInApp(target)) enter(target, replace);
  else if (target && /^https?:$/.test(target.protocol)) location[replace ? 'replace' : 'assign'](target);
  else console.warn(`treeloom: navigate() stays on this page, since "${url}" is not a web address.`);
}

/** Where routes stand after the `#`, `/trees` and `?sort=age` mean the route's path and query. */
function asLink(url: string): string {
  const territory = [...territories].find(({ hash }) => hash);
  if (!territory) return url;
  if (url.startsWith('?')) return `#${addressOf(new URL(location.href), territory)?.path ?? '/'}${url}`;
  return /^\/(?!\/)/.test(url) ? `#${url}` : url;
}

/** Before the first router is there, the whole site counts. */
function isInApp(url: URL): boolean {
  const holds = (territory: Territory): boolean =>
    territory.hash ? isThisDocument(url) : addressOf(url, territory) !== undefined;
  return isOnThisSite(url) && (!territories.size || [...territories].some(holds));
}

function enter(url: URL, replace: boolean): void {
  const visit = currentVisit();
  noteScroll(entryId());
  if (replace || url.href === location.href) history.replaceState(history.state, '', url);
  else history.pushState({ treeloom: Math.random() }, '', url);
  visit.value = arrive(replace ? 'replace' : 'push');
}
