// Which part of a URL the routes are about.

/** Where an app keeps its routes: in the path after `base`, or after the `#`. */
export interface Territory {
  /** Without a slash at its end. */
  readonly base: string;
  readonly hash: boolean;
}

/** A place within an app. Both parts keep their escapes, and `search` its `?`. */
export interface Address {
  readonly path: string;
  readonly search: string;
}

/** Stands in for the origin where only a path is known. */
export const ANY_ORIGIN = 'http://localhost';

export const withoutLastSlash = (path: string): string => path.replace(/\/$/, '');

/** Gives nothing for a malformed URL. */
export function urlOf(text: string | URL, base: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** Gives nothing for a URL outside the base, or for a fragment that is no route. */
export function addressOf(url: URL, { base, hash }: Territory): Address | undefined {
  const text = hash ? url.hash.slice(1) : url.pathname + url.search;
  const [, fullPath, search = ''] = /^([^?#]*)(\?[^#]*)?/.exec(text)!;
  const path = fullPath.slice(base.length) || '/';
  return fullPath.startsWith(base) && path.startsWith('/') ? { path, search } : undefined;
}

/** Whether `history` can take this URL. Comparing origins would not do: a `file:` has none, and a `blob:` has ours. */
export function isOnThisSite({ protocol, host, username, password }: URL): boolean {
  return protocol === location.protocol && host === location.host && !username && !password;
}

/** Whether the URL differs from the page's in its fragment at most. */
export function isThisDocument({ pathname, search }: URL): boolean {
  return pathname === location.pathname && search === location.search;
}

/** A malformed escape stays as it was typed. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
