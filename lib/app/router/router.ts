import { computed, type ReadonlySignal } from '@preact/signals-core';
import { refuseArgument } from '../../template/arguments.ts';
import { Template } from '../../template/template.ts';
import type { IncludableComponent, Model } from '../../template/types.ts';
import { component } from '../component.ts';
import { currentInstance } from '../instance.ts';
import type { LiveInstance } from '../live-instance.ts';
import type { Component, Self } from '../types.ts';
import { ANY_ORIGIN, urlOf, withoutLastSlash } from './address.ts';
import { attendArrivals, claimAddresses } from './browser.ts';
import { catchUpWithHistory, currentVisit, type Visit } from './history.ts';
import { followVisits, isComponent, type Outcome, type Table } from './pages.ts';
import { recoverFromFallback } from './recovery.ts';
import { paramsOf, queryOf, routesOf, type Page, type PageProps } from './routes.ts';

/** For `router`. */
export interface RouterOptions {
  /** The path under which the app lives, such as `/shop`. Routes leave it out; links have it. */
  base?: string;
  /** Keeps the route after the `#`, as in `#/trees/fig`, which needs no help from a server. */
  hash?: boolean;
}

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
  const table: Table = {
    routes: routesOf(checked(routes)),
    base: hash ? '' : pathOf(base),
    hash,
  };
  const template = Template.from('<tdi tdi="page"/>', { name: 'router' });
  return component(template, (props: { url?: string | URL }, self) => setUp(table, props, self));
}

function checked(routes: unknown): Record<string, Page> {
  const isTable = typeof routes === 'object' && routes && !Array.isArray(routes);
  if (!isTable) refuseArgument("routes like { '/': Home }");
  for (const [pattern, page] of Object.entries(routes as object)) {
    if (typeof page === 'function' || isComponent(page)) continue;
    refuseArgument(`a component for the route "${pattern}", or a function that imports one`);
  }
  return routes as Record<string, Page>;
}

function pathOf(base: string): string {
  const url = urlOf(base, ANY_ORIGIN) ?? refuseArgument("a base like '/shop'");
  return withoutLastSlash(url.pathname);
}

function setUp(table: Table, props: { url?: string | URL }, self: Self): Model {
  const instance = currentInstance()!;
  if (!instance.isLive || typeof history === 'undefined') {
    const visits = computed(() => visitOf(props.url ?? `${table.base}/`));
    return modelOf(followVisits(table, visits, instance.isLive));
  }
  catchUpWithHistory();
  const outcomes = followVisits(table, currentVisit(), true);
  self.onCleanup(claimAddresses(table));
  self.onCleanup(attendArrivals(table, outcomes, instance as LiveInstance));
  recoverFromFallback(table, instance as LiveInstance, self);
  return modelOf(outcomes);
}

function visitOf(url: string | URL): Visit {
  // A request for `//a` names a path, and no host. So does one that cannot be read as a URL.
  const asPath = (): URL => new URL(`${ANY_ORIGIN}/${String(url).replace(/^\//, '')}`);
  const whole = String(url).startsWith('/') ? undefined : urlOf(url, ANY_ORIGIN);
  return { url: whole ?? asPath(), kind: 'load' };
}

function modelOf(outcome: ReadonlySignal<Outcome | undefined>): Model {
  // Each prop stays the same object for as long as its part of the address does.
  const route = computed(() => outcome.value?.route);
  const path = computed(() => outcome.value?.address?.path);
  const search = computed(() => outcome.value?.address?.search ?? '');
  const params = computed(() => paramsOf(route.value!, path.value!));
  const query = computed(() => queryOf(search.value));
  const failure = computed(() => outcome.value?.failure);
  return {
    render_page(node) {
      if (failure.value) throw failure.value.error;
      if (!route.value) return;
      const page = route.value.page as IncludableComponent<PageProps>;
      node.include(page, { params: params.value, query: query.value }, { key: route.value });
    },
  };
}
