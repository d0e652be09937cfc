// From an address to a route.
import { parse, type RouteParams } from 'regexparam';
import type { IncludableComponent } from '../../template/types.ts';
import { decoded, type Address } from './address.ts';

/** The last value of each name after the `?`. Its three methods are those of `URLSearchParams`. */
export type Query = Record<string, string | undefined> & Pick<URLSearchParams, 'get' | 'getAll' | 'has'>;

/** The props of the page for a route: `PageProps<'/trees/:name'>` has `params.name`. */
export interface PageProps<Pattern extends string = string> {
  params: string extends Pattern ? Record<string, string | undefined> : RouteParams<Pattern>;
  query: Query;
}

/** A component, or a function that imports a module whose default export is one. */
export type Page<Pattern extends string = string> =
  | IncludableComponent<PageProps<Pattern>>
  | (() => Promise<{ default: IncludableComponent<PageProps<Pattern>> }>);

export interface Route {
  /** The pattern, as it was written. */
  readonly name: string;
  readonly keys: string[];
  readonly pattern: RegExp;
  /** A lazy page gives way to its component once that is loaded. */
  page: Page;
}

/** In their order, but with `*` last, wherever it was written. */
export function routesOf(pages: Record<string, Page>): Route[] {
  return Object.entries(pages)
    .sort(([a], [b]) => Number(a === '*') - Number(b === '*'))
    .map(([name, page]) => ({ name, ...parse(name.split('/').map(encodeSegment).join('/')), page }));
}

/** A pattern may say `größe`, where an address has escapes. regexparam puts a segment into its expression as it is. */
function encodeSegment(segment: string): string {
  if (/^[:*]/.test(segment)) return segment;
  return encodeURI(decoded(segment)).replace(/[.+*?()$]/g, '\\$&');
}

export function routeFor(routes: Route[], address: Address | undefined): Route | undefined {
  return address && routes.find(({ pattern }) => pattern.test(address.path));
}

/** An optional part that the path lacks is left out. */
export function paramsOf({ keys, pattern }: Route, path: string): Record<string, string> {
  const [, ...values] = pattern.exec(path)!;
  const params: Record<string, string> = {};
  keys.forEach((key, index) => {
    if (values[index] !== undefined) params[key] = decoded(values[index]);
  });
  return params;
}

export function queryOf(search: string): Query {
  const all = new URLSearchParams(search);
  const query = Object.fromEntries(all);
  for (const method of ['get', 'getAll', 'has'] as const) {
    Object.defineProperty(query, method, { value: (name: string) => all[method](name), enumerable: false });
  }
  return query as Query;
}
