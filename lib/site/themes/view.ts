import { posix } from 'node:path';
import { TreeloomError } from '../../dom/errors.ts';
import { suggest } from '../../dom/suggest.ts';
import { formatDate } from '../../i18n/formats/index.ts';
import { localeTag } from '../../i18n/locale.ts';
import type { Links } from '../links.ts';
import { isTranslated, type Page, type Plan } from '../plan.ts';
import { hrefFrom, pathBetween, siteUrlOf, urlOf, type Site } from '../sites.ts';

/** A page, as a theme sees it from one site. */
export interface Entry {
  title: string;
  summary: string;
  slug: string;
  /** The language of the content, and its direction. */
  lang: string;
  dir: string;
  /** The whole address, and the shortest that works from this site. */
  url: string;
  href: string;
  date?: Date;
  iso_date?: string;
  locale_date?: string;
  metadata: Record<string, unknown>;
  /** The name of the folder that its source lies in. */
  sourceFolder: string;
  content(): string;
  translations(): LanguageLink[];
}

/** A link to a language. */
export interface LanguageLink extends Pick<Entry, 'lang' | 'dir' | 'url' | 'href' | 'title'> {
  name: string;
  current: boolean;
}

export type Kind = 'index' | 'article' | 'page';

/** All that a theme is told, whatever its syntax. */
export interface View {
  kind: Kind;
  site: Site;
  page: Entry;
  content: string;
  saveAs: string;
  home: Entry;
  articles: Entry[];
  pages: Entry[];
  menu: Entry[];
  /** This page in each site, or else that site's home page. */
  languages: LanguageLink[];
  /** The other languages that this page has been written in. */
  translations: LanguageLink[];
  /** Each site's home page, the main site's first. */
  homes: LanguageLink[];
  siteUrls: Record<string, string>;
  pathBetween(from: string, to: string): string;
}

export interface Rendered {
  html: string;
  /** Whether the theme links to other languages itself. */
  hasButtons: boolean;
  /** Whether a link like `/help/` is sure to be the theme's own, and no address that it was given. */
  ownsPaths: boolean;
}

/** A menu stands on every page, so one without a limit would make the output grow with the square of the pages. */
const MENU_LENGTH = 7;

/** Makes the function that gives the view of each page of one site. */
export function viewsOf(site: Site, plan: Plan, links: Links): (page: Page) => View {
  const { home, all, articles, pages } = plan.get(site)!;
  const sites = [...plan.keys()];
  const entries = new Map(all.map((page) => [page, entryOf(page, links, () => translationsOf(page))]));
  const entry = (page: Page): Entry => entries.get(page)!;
  const linkTo = (page: Page): LanguageLink => ({
    lang: page.site.lang,
    dir: page.site.dir,
    name: page.site.languageName,
    title: titleOf(page),
    url: urlOf(page),
    href: hrefFrom(site, page),
    current: page.site === site,
  });
  const translationsOf = (page: Page): LanguageLink[] =>
    [...page.versions.values()].filter((each) => each !== page && isTranslated(each)).map(linkTo);
  const siteFor = (name: string): Site => {
    const found = sites.find(({ lang }) => lang === localeTag(name));
    if (found) return found;
    const hint = suggest(
      `${name}`,
      sites.map(({ code }) => code),
    );
    throw new TreeloomError('unknown-language', `There is no site in the language "${name}".${hint}`);
  };
  const shared = {
    site,
    home: entry(home),
    articles: articles.map(entry),
    pages: pages.map(entry),
    menu: pages
      .filter(({ source }) => !/\/./.test(source!.group))
      .slice(0, MENU_LENGTH)
      .map(entry),
    homes: [...home.versions.values()].map(linkTo),
    siteUrls: Object.fromEntries(sites.map((each) => [each.code, siteUrlOf(each)])),
    pathBetween: (from: string, to: string) => pathBetween(siteFor(from), siteFor(to)),
  };

  return (page) => ({
    ...shared,
    kind: page === home ? 'index' : page.date ? 'article' : 'page',
    page: entry(page),
    content: links.contentOf(page),
    languages: sites.map((each) => linkTo(page.versions.get(each) ?? plan.get(each)!.home)),
    saveAs: page.saveAs,
    translations: translationsOf(page),
  });
}

function titleOf({ source, site }: Page): string {
  return source?.title || posix.basename(source?.group ?? '') || site.name;
}

function entryOf(page: Page, links: Links, translations: Entry['translations']): Entry {
  const { site, source, date, writtenIn } = page;
  const { timeZone } = site.settings;
  return {
    title: titleOf(page),
    summary: source?.summary ?? '',
    slug: source?.slug ?? 'index',
    lang: writtenIn.lang,
    dir: writtenIn.dir,
    url: urlOf(page),
    href: hrefFrom(site, page),
    date,
    iso_date: date && formatDate(date, { timeZone, format: 'yyyy-MM-dd' }),
    locale_date: date && formatDate(date, { timeZone, format: 'long', locale: site.lang }),
    metadata: source?.metadata ?? {},
    sourceFolder: source?.stem.split('/').at(-3) ?? '',
    content: () => links.contentOf(page),
    translations,
  };
}
