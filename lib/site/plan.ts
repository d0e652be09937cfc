import { groupsOf } from './pairing.ts';
import { keyOf } from './paths.ts';
import type { Report } from './report.ts';
import type { Address, Site } from './sites.ts';
import type { Source } from './source.ts';

/** One page of one site. */
export interface Page extends Address {
  saveAs: string;
  /** Only a home page may have none. */
  source?: Source;
  /** The site whose language the content is in. */
  writtenIn: Site;
  date?: Date;
  listed: boolean;
  /** The same page in each site that has it, this one too. */
  versions: Map<Site, Page>;
}

/** What one site holds. */
interface SitePlan {
  home: Page;
  all: Page[];
  /** The listed articles, the newest first. */
  articles: Page[];
  /** The listed pages, by their `order` and then their names. */
  pages: Page[];
  /** By `keyOf` each address that a link may use. */
  byPath: Map<string, Page>;
}

export type Plan = Map<Site, SitePlan>;

export const isTranslated = (page: Page): boolean => page.writtenIn === page.site;

/** Decides which site shows which source, and where. */
export function planSites(sources: Source[], sites: Site[], report: Report): Plan {
  const pages = new Map(sites.map((site) => [site, [] as Page[]]));
  for (const group of groupsOf(sources, report)) {
    const first = sites.find(({ lang }) => group.has(lang))!;
    const original = group.get(first.lang)!;
    const versions = new Map<Site, Page>();
    for (const site of sites) {
      const writtenIn = group.has(site.lang) ? site : first;
      const source = group.get(writtenIn.lang)!;
      const date = source.date ?? original.date;
      const untranslated = site.settings[date ? 'untranslatedArticles' : 'untranslatedPages'] ?? 'hide';
      const policy = writtenIn === site ? 'keep' : untranslated;
      if (policy === 'remove') continue;
      const listed = policy === 'keep' && source.status !== 'hidden';
      const page = {
        site,
        path: source.path,
        saveAs: source.saveAs,
        source,
        writtenIn,
        date,
        listed,
        versions,
      };
      versions.set(site, page);
      pages.get(site)!.push(page);
    }
  }

  const homes = new Map<Site, Page>();
  const plan: Plan = new Map();
  for (const [site, all] of pages) {
    let home = all.find(({ saveAs }) => saveAs === 'index.html');
    if (!home)
      all.push(
        (home = { site, path: '', saveAs: 'index.html', writtenIn: site, listed: false, versions: homes }),
      );
    homes.set(site, home);
    home.versions = homes;
    const listed = all.filter((page) => page.listed && page !== home);
    plan.set(site, {
      home,
      all,
      articles: listed.filter(({ date }) => date).sort((a, b) => +b.date! - +a.date!),
      pages: listed.filter(({ date }) => !date).sort((a, b) => orderOf(a) - orderOf(b)),
      byPath: new Map([
        // A page that was moved can still be named by the place that it would have had.
        ...all.map((page) => [keyOf(page.source?.formerFile ?? ''), page] as const),
        ...all.map((page) => [keyOf(page.source?.group ?? ''), page] as const),
        ...all.flatMap((page) => [page.saveAs, page.path].map((path) => [keyOf(path), page] as const)),
      ]),
    });
  }
  return plan;
}

function orderOf({ source }: Page): number {
  const order = parseFloat(`${source!.metadata.order}`);
  return Number.isFinite(order) ? order : Number.MAX_SAFE_INTEGER;
}
