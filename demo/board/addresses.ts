/** A static host has no file for `/threads/figs`, so without a server the routes stand after the `#`. */
export const usesHash = globalThis.document?.querySelector('#app')?.hasChildNodes() === false;

export const href = (route: string): string => (usesHash ? `#${route}` : route);

export const threadRoute = (id: string): string => `/threads/${encodeURIComponent(id)}`;

/** Bookmarks may name a page by a query, as in `?thread=figs`. */
export function routeForQuery(query: URLSearchParams): string | undefined {
  if (query.has('new')) return '/new';
  return query.has('thread') ? threadRoute(query.get('thread')!) : undefined;
}
