import { computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { TemplateError } from '../../dom/errors.ts';
import { refuseArgument } from '../../template/arguments.ts';
import { ENTER } from '../../template/keys.ts';
import { outerNodes } from '../../template/live/nodes.ts';
import { Template } from '../../template/template.ts';
import type { IncludableComponent, Model } from '../../template/types.ts';
import { component } from '../component.ts';
import { currentInstance } from '../instance.ts';
import type { LiveInstance } from '../live-instance.ts';
import { afterFlush } from '../scheduler.ts';
import type { Component, Self } from '../types.ts';
import { focusPage, scrollFor } from './arrival.ts';
import { catchUpWithHistory, currentVisit, hashRouters, type Visit } from './history.ts';
import { followClick, markLinks, watchLinks } from './links.ts';
import {
  addressOf,
  paramsOf,
  queryOf,
  routesOf,
  urlOf,
  type Address,
  type Page,
  type PageProps,
  type Route,
} from './routes.ts';

/** For `router`. */
export interface RouterOptions {
  /** The path under which the app lives, such as `/shop`. Routes leave it out; links have it. */
  base?: string;
  /** Keeps the route after the `#`, as in `#/trees/fig`, which needs no help from a server. */
  hash?: boolean;
}

interface Table {
  readonly routes: Route[];
  readonly base: string;
  readonly hash: boolean;
}

/** A page whose component is there, with the visit that it is for. */
interface Shown {
  readonly visit: Visit;
  readonly address?: Address;
  readonly route?: Route;
  readonly failure?: { error: unknown };
}

const ANY_ORIGIN = 'http://localhost';

/**
 * A component that shows the page for the current address. Links are plain `<a>` elements. A page's props are
 * `params` and `query`. On a server, give the router the prop `url`.
 *
 * @example
 * const Pages = router({ '/': Home, '/trees/:name': Tree, '/about': () => import('./about.js'), '*': Missing });
 */
export function router<const Patterns extends string>(
  routes: { [Pattern in Patterns]: Page<Pattern> },
  { base = '', hash = false }: RouterOptions = {},
): Component<{ url?: string | URL }> {
  for (const [pattern, page] of Object.entries(routes ?? refuseArgument("routes like { '/': Home }"))) {
    if (typeof page !== 'function' && !isComponent(page))
      refuseArgument(`a component for the route "${pattern}"`);
  }
  const basePath = new URL(base, ANY_ORIGIN).pathname.replace(/\/$/, '');
  const table = {
    routes: routesOf(routes as unknown as Record<string, Page>),
    base: hash ? '' : basePath,
    hash,
  };
  const template = Template.from('<tdi tdi="page"/>', { name: 'router' });
  return component(template, (props: { url?: string | URL }, self) => setUp(table, props, self));
}

const isComponent = (page: unknown): page is IncludableComponent<PageProps> => ENTER in Object(page);

function setUp(table: Table, props: { url?: string | URL }, self: Self): Model {
  const instance = currentInstance()!;
  const isInBrowser = instance.isLive && typeof history !== 'undefined';
  if (isInBrowser) catchUpWithHistory();
  const visit = isInBrowser ? currentVisit() : computed(() => visitOf(props.url));
  const shown = pageFor(table, visit, instance.isLive);
  if (isInBrowser) serveUser(table, shown, instance as LiveInstance, self);

  // Each prop stays the same object for as long as its part of the address does.
  const route = computed(() => shown.value?.route);
  const path = computed(() => shown.value?.address?.path);
  const search = computed(() => shown.value?.address?.search ?? '');
  const params = computed(() => paramsOf(route.value!, path.value!));
  const query = computed(() => queryOf(search.value));
  const failure = computed(() => shown.value?.failure);
  return {
    render_page(node) {
      if (failure.value) throw failure.value.error;
      const key = route.value;
      if (key)
        node.include(
          key.page as IncludableComponent<PageProps>,
          { params: params.value, query: query.value },
          { key },
        );
    },
  };
}

function visitOf(url: string | URL | undefined): Visit {
  // A request for `//a` names a path, and no host.
  const text = String(url ?? '/').replace(/^\//, `${ANY_ORIGIN}/`);
  return { url: urlOf(text, ANY_ORIGIN) ?? new URL('/%', ANY_ORIGIN), kind: 'load', scroll: undefined };
}

/** The page to show. While a lazy one loads, that is still the last. */
function pageFor(
  { routes, base, hash }: Table,
  visits: ReadonlySignal<Visit>,
  mayLoad: boolean,
): ReadonlySignal<Shown | undefined> {
  const shown = signal<Shown | undefined>(undefined);
  effect(() => {
    const visit = visits.value;
    // A fragment that is no route is a place within the page.
    const address =
      addressOf(visit.url, base, hash) ??
      (hash ? (shown.peek()?.address ?? { path: '/', search: '' }) : undefined);
    const route = address && routes.find(({ pattern }) => pattern.test(address.path));
    if (!route || isComponent(route.page)) return void (shown.value = { visit, address, route });
    if (!mayLoad) return undefined;

    let isWanted = true;
    untracked(() => load(route)).then(
      () => isWanted && (shown.value = { visit, address, route }),
      (error: unknown) => isWanted && (shown.value = { visit, address, failure: { error } }),
    );
    return () => void (isWanted = false);
  });
  return shown;
}

async function load(route: Route): Promise<void> {
  const page = (await (route.page as () => Promise<{ default?: unknown }>)())?.default;
  if (!isComponent(page))
    throw new TemplateError(
      'invalid-argument',
      "A lazy page's module needs a component as its default export.",
    );
  route.page = page;
}

/** Follows links, marks the current one, and sees to focus and scroll. */
function serveUser(
  { routes, base, hash }: Table,
  shown: ReadonlySignal<Shown | undefined>,
  instance: LiveInstance,
  self: Self,
): void {
  function resolve(url: URL): Address | undefined {
    const isThisDocument = url.pathname === location.pathname && url.search === location.search;
    const hasFragment = url.href.includes('#');
    if (hash ? !isThisDocument || !url.hash : isThisDocument && hasFragment) return undefined;
    const address = addressOf(url, base, hash);
    return address && routes.some(({ pattern }) => pattern.test(address.path)) ? address : undefined;
  }

  const roots = (): Node[] => [document, instance.view.place.container.getRootNode()];
  const mark = (node: Node): void => markLinks(node, shown.peek()?.address, resolve);
  const onClick = (event: MouseEvent): void => followClick(event, resolve);
  const stopWatching = watchLinks(roots(), mark);
  addEventListener('click', onClick);
  if (hash) hashRouters.add(instance);
  self.onCleanup(() => {
    stopWatching();
    removeEventListener('click', onClick);
    hashRouters.delete(instance);
  });

  let last: Shown | undefined;
  effect(() => {
    const page = shown.value;
    if (!page) return;
    afterFlush(() => {
      if (shown.peek() !== page || !instance.root.shownShape) return;
      const isNewPage = last?.address?.path !== page.address?.path;
      for (const root of new Set(roots())) mark(root);
      if (isNewPage && last) focusPage(outerNodes(instance.root));
      scrollFor(page.visit, isNewPage && !!last, hash);
      last = page;
    });
  });

  // A fallback takes the router out of the page, but the next address may well have a page that works.
  instance.onFallback = (retry) => {
    const failed = currentVisit().peek();
    const stop = effect(() => {
      if (currentVisit().value === failed) return;
      stop();
      queueMicrotask(retry);
    });
  };
}
