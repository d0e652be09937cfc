// A real build of this many pages takes minutes, so these tests start from the plan.
import { expect, test } from 'vitest';
import { planSites } from '../../lib/site/plan.ts';
import { Report } from '../../lib/site/report.ts';
import { sitemapsOf } from '../../lib/site/sitemap.ts';
import { sitesOf } from '../../lib/site/sites.ts';

/** The sitemaps of a site with this many pages, its home page included. */
function sitemaps(count, folder = '') {
  const sources = Array.from({ length: count - 1 }, (_, index) => {
    const path = `${folder}${index}/`;
    return { lang: 'en', group: path, path, saveAs: `${path}index.html`, metadata: {} };
  });
  return sitemapsOf(planSites(sources, sitesOf({ siteUrl: 'https://example.org/a&b' }), new Report(false)));
}
const addressesIn = (xml) => xml.match(/(?<=<loc>)[^<]+/g);

test('50,000 addresses fit one file', () => {
  const files = sitemaps(50_000);
  expect([...files.keys()]).toEqual(['sitemap.xml']);
  expect(addressesIn(files.get('sitemap.xml')).length).toBe(50_000);
});

test('more are split into parts, which an index lists', () => {
  const files = sitemaps(50_001);
  expect(files.get('sitemap.xml')).toContain('<sitemapindex ');
  expect(addressesIn(files.get('sitemap.xml'))).toEqual([
    'https://example.org/a&amp;b/sitemap-1.xml',
    'https://example.org/a&amp;b/sitemap-2.xml',
  ]);
  const parts = ['sitemap-1.xml', 'sitemap-2.xml'].map((name) => addressesIn(files.get(name)));
  expect(parts.map(({ length }) => length)).toEqual([50_000, 1]);
  expect(new Set(parts.flat()).size).toBe(50_001);
});

test('no file is larger than 50 MB', () => {
  const files = sitemaps(15_000, 'folder/'.repeat(260));
  expect([...files.keys()].sort()).toEqual(['sitemap-1.xml', 'sitemap-2.xml', 'sitemap.xml']);
  expect(Math.max(...[...files.values()].map((xml) => Buffer.byteLength(xml)))).toBeLessThan(50 * 2 ** 20);
});
