import { siteUrlOf, type Site } from '../../sites.ts';

/** A character that Unicode keeps for a program's inner use. */
const MARK = '\ufdd0';
const SLASH = '(?:/|%2F)';

/** Makes `{{ SITEURL }}/{{ page.url }}` one address. Pelican's `url` is a path, and ours is whole already. */
export interface Addresses {
  /** Marks the whole addresses in a value that a theme writes. */
  mark(value: string): string;
  /** Drops the marks, each with the site's address that stands before it. */
  settle(text: string): string;
}

const escaped = (text: string): string => text.replace(/[^\w%]/g, '\\$&');

export function addressesOf(sites: Site[]): Addresses {
  const siteUrls = sites.map(siteUrlOf);
  const roots = `(?:${[...siteUrls, ...siteUrls.map(encodeURIComponent)].map(escaped).join('|')})${SLASH}`;
  // Without a host, only its first slash tells an address from other text.
  const whole = new RegExp(sites[0].origin ? `(?=${roots})` : `^(?=${SLASH}(?!/))`, 'g');
  const marked = new RegExp(`(?:${roots}|(?<=["'])/)?${MARK}`, 'g');
  // After a plain `SITEURL`, the theme has encoded what it took for a path. Jinja would keep its slashes.
  const encoded = new RegExp(`${MARK}(?<=(?:${siteUrls.map(escaped).join('|')})/${MARK})[\\w.%-]+`, 'g');
  const decode = (address: string): string => address.replace(/%(2F|3A|25)/g, decodeURIComponent);
  return {
    mark: (value) => value.replace(whole, MARK),
    settle: (text) => (text.includes(MARK) ? text.replace(encoded, decode).replace(marked, '') : text),
  };
}
