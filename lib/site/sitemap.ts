import { escapeAttribute } from '../dom/escape.ts';
import { alternatesOf } from './finish.ts';
import { isTranslated, type Page, type Plan } from './plan.ts';
import { isUnder, urlOf, type Site } from './sites.ts';

/** The most addresses that the protocol lets one file hold. */
const MAX_URLS = 50_000;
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
    let parts = '';
    for (let start = 0; pages.length > MAX_URLS && start < pages.length; start += MAX_URLS) {
      const path = `sitemap-${start / MAX_URLS + 1}.xml`;
      files.set(site.folder + path, urlset(pages.slice(start, start + MAX_URLS)));
      parts += `<sitemap><loc>${escapeAttribute(urlOf({ site, path }))}</loc></sitemap>\n`;
    }
    const xml = parts ? `${PROLOG}<sitemapindex ${NAMESPACE}>\n${parts}</sitemapindex>\n` : urlset(pages);
    files.set(`${site.folder}sitemap.xml`, xml);
  }
  return files;
}

function urlset(pages: Page[]): string {
  const entries = pages.map((page) => {
    const alternates = alternatesOf(page).map(
      ({ hreflang, href }) =>
        `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeAttribute(href)}"/>`,
    );
    return `<url><loc>${escapeAttribute(urlOf(page))}</loc>${alternates.join('')}</url>\n`;
  });
  return `${PROLOG}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${entries.join('')}</urlset>\n`;
}
