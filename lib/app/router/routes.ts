// From an address to a route.
import { parse, type RouteParams } from 'regexparam';
import type { IncludableComponent } from '../../template/types.ts';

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
  readonly keys: string[];
  readonly pattern: RegExp;
  /** A lazy page gives way to its component once that is loaded. */
  page: Page;
}

/** The part of an address that the routes are about. */
export interface Address {
  readonly path: string;
  readonly search: string;
}

/** In their order, but with `*` last, wherever it was written. */
export function routesOf(pages: Record<string, Page>): Route[] {
  return Object.entries(pages)
    .sort(([a], [b]) => Number(a === '*') - Number(b === '*'))
    .map(([pattern, page]) => ({ ...parse(encodeLiterals(pattern)), page }));
}

/** A pattern may say `/größe`, where an address has escapes. regexparam would take a dot for any character. */
function encodeLiterals(pattern: string): string {
  const encode = (part: string): string => encodeURI(decoded(part)).replace(/[.+()$]/g, '\\$&');
  return pattern
    .split('/')
    .map((part) => (/^[:*]/.test(part) ? part : encode(part)))
    .join('/');
}

export function urlOf(text: string | URL, base: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** Gives nothing for an address outside the base, or for a fragment that is no route. */
export function addressOf(url: URL, base: string, hash: boolean): Address | undefined {
  const [, path, search = ''] = /^([^?#]*)(\?[^#]*)?/.exec(
    hash ? url.hash.slice(1) || '/' : url.pathname + url.search,
  )!;
  const rest = path.slice(base.length) || '/';
  return path.startsWith(base) && rest[0] === '/' ? { path: rest, search } : undefined;
}

export function paramsOf({ keys, pattern }: Route, path: string): Record<string, string> {
  const values = pattern.exec(path)!.slice(1);
  return Object.fromEntries(
    keys.flatMap((key, index) => (values[index] === undefined ? [] : [[key, decoded(values[index])]])),
  );
}

/** A malformed escape stays as it was typed. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function queryOf(search: string): Query {
  const all = new URLSearchParams(search);
  const query = Object.fromEntries(all);
  for (const method of ['get', 'getAll', 'has'] as const) {
    Object.defineProperty(query, method, { value: (name: string) => all[method](name), enumerable: false });
  }
  return query as Query;
}
