// What a theme in Jinja's syntax is told, under the names that Pelican uses.
import { parseDocument } from '#platform';
import { escapeAnywhere } from '../../../dom/escape.ts';
import { formatDate } from '../../../i18n/formats/index.ts';
import { siteUrlOf, type Site } from '../../sites.ts';
import { dateOf } from '../../source.ts';
import type { Entry, View } from '../view.ts';
import { ThemeDate } from './dates.ts';

type Safe = (html: string) => unknown;

/** Pelican's defaults. With no pages for tags, categories and authors, their lists are empty. */
const DEFAULTS = { CSS_FILE: 'main.css', DISPLAY_PAGES_ON_MENU: true, tags: [], categories: [], authors: [] };
const SUMMARY_WORDS = 50;

/** A tag, category or author. It has no page, so `{{ SITEURL }}/{{ tag.url }}` is the home page. */
class Label extends String {
  readonly name: string = String(this);
  readonly slug: string = (this.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-');
  readonly url: string = '';
}

/** Makes the function that gives the variables for each page of a site. `fillsGaps` gives each what Pelican would. */
export function variablesFor(site: Site, safe: Safe, fillsGaps: boolean): (view: View) => object {
  const made = new Map<Entry, object>();
  /** One object for each page, since menus compare them. */
  function pageOf(entry: Entry): object {
    if (!made.has(entry)) made.set(entry, pageVariables(entry, site, safe, fillsGaps));
    return made.get(entry)!;
  }
  let lists: { articles: object[]; pages: object[] } | undefined;

  return (view) => {
    lists ??= { articles: view.articles.map(pageOf), pages: view.pages.map(pageOf) };
    const page = pageOf(view.page);
    const siteUrls = Object.entries(view.siteUrls);
    return {
      ...DEFAULTS,
      ...listVariables(lists.articles, lists.pages),
      output_file: view.saveAs,
      ...site.settings.variables,
      ...lists,
      page,
      article: view.kind === 'article' ? page : undefined,
      menu: view.menu.map(pageOf),
      title: view.page.title,
      content: safe(view.content),
      lang: site.lang,
      dir: site.dir,
      languages: view.languages,
      translations: view.translations,
      main_lang: siteUrls[0][0],
      main_siteurl: siteUrls[0][1],
      lang_siteurls: Object.fromEntries(siteUrls),
      extra_siteurls: Object.fromEntries(siteUrls.filter(([code]) => code !== site.code)),
      relpath_to_site: view.pathBetween,
      SITEURL: siteUrlOf(site),
      SITENAME: site.name,
      DEFAULT_LANG: site.code,
      THEME_STATIC_DIR: 'theme',
    };
  };
}

/** All articles stand on one page. */
function listVariables(articles: object[], pages: object[]): object {
  const no = (): boolean => false;
  const onlyPage = { object_list: articles, number: 1, has_previous: no, has_next: no, has_other_pages: no };
  const paginator = { count: articles.length, per_page: articles.length, num_pages: 1, page_range: [1] };
  return {
    PAGES: pages,
    all_articles: articles,
    dates: articles,
    articles_page: onlyPage,
    dates_page: onlyPage,
    articles_paginator: { ...paginator, page: () => onlyPage },
  };
}

function pageVariables(entry: Entry, site: Site, safe: Safe, fillsGaps: boolean): object {
  const { variables = {}, timeZone } = site.settings;
  const gaps = { status: 'published', category: entry.date && (entry.sourceFolder || 'misc') };
  const metadata: Record<string, unknown> = { ...(fillsGaps && gaps), ...entry.metadata };
  const author =
    metadata.author ?? labelsOf(metadata.authors)?.[0] ?? (fillsGaps ? variables.AUTHOR : undefined);
  const modified = modifiedOf(metadata.modified, site);
  return {
    ...metadata,
    ...entry,
    date: entry.date && new ThemeDate(entry.date, site),
    ...(modified && {
      modified,
      locale_modified: formatDate(modified, { timeZone, format: 'long', locale: site.lang }),
    }),
    tags: labelsOf(metadata.tags),
    category: labelOf(metadata.category),
    author: labelOf(author),
    authors: labelsOf(metadata.authors ?? (author ? [author].flat() : undefined)),
    get translations() {
      return entry.translations();
    },
    get content() {
      return safe(entry.content());
    },
    get summary() {
      return fillsGaps ? safe(escapeAnywhere(entry.summary || openingWords(entry.content()))) : entry.summary;
    },
  };
}

const labelOf = (value: unknown): unknown => (typeof value === 'string' ? new Label(value) : value);

/** As in Pelican, semicolons part the names if there are any, and else commas. */
function labelsOf(value: unknown): unknown[] | undefined {
  if (typeof value !== 'string') return Array.isArray(value) ? value.map(labelOf) : (value as undefined);
  const names = value.split(value.includes(';') ? ';' : ',').map((name) => name.trim());
  return writtenAs(value, names.filter(Boolean).map(labelOf));
}

function modifiedOf(text: unknown, site: Site): ThemeDate | undefined {
  if (typeof text !== 'string' || !text) return undefined;
  try {
    return writtenAs(text, new ThemeDate(dateOf(text, site.settings.timeZone, {})!, site));
  } catch {
    // It stays text, like any other metadata.
    return undefined;
  }
}

function writtenAs<Value extends object>(text: string, value: Value): Value {
  return Object.defineProperty(value, 'toString', { value: () => text });
}

function openingWords(html: string): string {
  const { body } = parseDocument(`<body>${html}`);
  for (const each of body.querySelectorAll('script, style, [data-footnote-ref], [data-footnotes]'))
    each.remove();
  const words = body.textContent!.trim().split(/\s+/, SUMMARY_WORDS + 1);
  return words.slice(0, SUMMARY_WORDS).join(' ') + (words.length > SUMMARY_WORDS ? ' …' : '');
}
