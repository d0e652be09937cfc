import { escapeAttribute } from '../dom/escape.ts';
import { alternatesOf } from './finish.ts';
import { isTranslated, type Page, type Plan } from './plan.ts';
import { isUnder, urlOf, type Site } from './sites.ts';

/** What the protocol lets one file hold. The bytes leave room for the lines around the entries. */
const MAX_URLS = 50_000;
const MAX_BYTES = 50_000_000;
const PROLOG = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

/** Each sitemap, by its path in the output. One may list only what lies under it, so each host has its own. */
export function sitemapsOf(plan: Plan): Map<string, string> {
  const [main] = plan.keys();
  const pagesByRoot = new Map<Site, Page[]>();
  for (const [site, { all }] of plan) {
    const root = isUnder(main, site) ? main : site;
    const pages = all.filter((page) => isTranslated(page) && page.source?.status !== 'hidden');
    if (root.origin) pagesByRoot.set(root, [...(pagesByRoot.get(root) ?? []), ...pages]);
  }

  const files = new Map<string, string>();
  for (const [site, pages] of pagesByRoot) {
    const parts = partsOf(pages.map(entryOf));
    if (parts.length === 1) {
      files.set(`${site.folder}sitemap.xml`, urlset(parts[0]));
      continue;
    }
    let index = '';
    for (const [rank, entries] of parts.entries()) {
      const path = `sitemap-${rank + 1}.xml`;
      files.set(site.folder + path, urlset(entries));
      index += `<sitemap><loc>${escapeAttribute(urlOf({ site, path }))}</loc></sitemap>\n`;
    }
    files.set(`${site.folder}sitemap.xml`, `${PROLOG}<sitemapindex ${NAMESPACE}>\n${index}</sitemapindex>\n`);
  }
  return files;
}

function entryOf(page: Page): string {
  const alternates = alternatesOf(page).map(
    ({ hreflang, href }) =>
      `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeAttribute(href)}"/>`,
  );
  return `<url><loc>${escapeAttribute(urlOf(page))}</loc>${alternates.join('')}</url>\n`;
}

/** The entries of each file. Addresses are encoded, so each character is one byte. */
function partsOf(entries: string[]): string[][] {
  const parts: string[][] = [[]];
  let bytes = 0;
  for (const entry of entries) {
    bytes += entry.length;
    if (parts.at(-1)!.length === MAX_URLS || bytes > MAX_BYTES) {
      parts.push([]);
      bytes = entry.length;
    }
    parts.at(-1)!.push(entry);
  }
  return parts;
}

function urlset(entries: string[]): string {
  return `${PROLOG}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${entries.join('')}</urlset>\n`;
}
