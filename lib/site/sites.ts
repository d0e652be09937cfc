import { posix } from 'node:path';
import { TreeloomError } from '../dom/errors.ts';
import { decodePath } from '../files/url-path.ts';
import { normalizeLocale } from '../i18n/locale.ts';
import { confined, encodePath } from './paths.ts';
import type { SiteSettings, SubsiteSettings } from './settings.ts';

/** The main site, or a sub-site. */
export interface Site {
  /** The language as the settings spell it. */
  code: string;
  /** The language as a BCP 47 tag. */
  lang: string;
  dir: 'ltr' | 'rtl';
  name: string;
  languageName: string;
  /** `https://example.org`, or nothing if the settings name no host. */
  origin: string;
  /** The site's path on its host, with a slash at each end. */
  base: string;
  /** Its place in the output folder: nothing, or a path that ends in a slash. */
  folder: string;
  settings: SubsiteSettings;
}

/** A path in a site, not yet encoded. */
export interface Address {
  site: Site;
  path: string;
}

const RIGHT_TO_LEFT = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** The main site, and then the sub-sites. */
export function sitesOf({ defaultLang = 'en', subsites = {}, ...settings }: SiteSettings): Site[] {
  settings.templatesLang ??= defaultLang;
  const main = siteOf(defaultLang, settings);
  const sites = [main];
  for (const [code, overrides] of Object.entries(subsites)) {
    const site = siteOf(code, {
      ...settings,
      siteUrl: `${siteUrlOf(main)}/${code}`,
      languageName: undefined,
      ...overrides,
      variables: { ...settings.variables, ...overrides.variables },
    });
    site.origin ||= main.origin;
    site.folder = isUnder(main, site)
      ? confined(decodePath(site.base.slice(main.base.length)), {})
      : `${code}/`;
    const twin = sites.find((other) => other.lang === site.lang || siteUrlOf(other) === siteUrlOf(site));
    if (twin) {
      const shared = twin.lang === site.lang ? 'language' : 'siteUrl';
      const remedy =
        twin === main && shared === 'language'
          ? `Take "${code}" out of "subsites": "defaultLang" gives it the main site.`
          : 'Give each site a different one in "subsites".';
      const message = `The sites "${twin.code}" and "${code}" have the same ${shared}. ${remedy}`;
      throw new TreeloomError('invalid-setting', message);
    }
    sites.push(site);
  }
  return sites;
}

function siteOf(code: string, settings: SubsiteSettings): Site {
  const lang = normalizeLocale(code);
  const { siteUrl = '' } = settings;
  const url = new URL(siteUrl, 'https://localhost');
  const hasHost = /^http/i.test(siteUrl);
  const ownName = new Intl.DisplayNames([lang, 'en'], { type: 'language', fallback: 'none' }).of(lang);
  return {
    code,
    lang,
    dir: RIGHT_TO_LEFT.test(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr',
    name: settings.siteName ?? (hasHost ? url.hostname : '⌂'),
    languageName:
      settings.languageName ?? ownName?.replace(/^./u, (first) => first.toLocaleUpperCase(lang)) ?? code,
    origin: hasHost ? url.origin : '',
    base: url.pathname.replace(/\/*$/, '/'),
    folder: '',
    settings,
  };
}

/** Whether `site` is served from within `parent`. */
export function isUnder(parent: Site, site: Site): boolean {
  return site.origin === parent.origin && site.base.startsWith(parent.base);
}

/** Without a slash at the end, as in Pelican. */
export function siteUrlOf(site: Site): string {
  return site.origin + site.base.slice(0, -1);
}

export function urlOf({ site, path }: Address): string {
  return site.origin + site.base + encodePath(path);
}

/** A link names a host only where that changes, so that a site also works on a preview server. */
export function hrefFrom(from: Site, to: Address): string {
  return urlOf(to).slice(from.origin === to.site.origin ? from.origin.length : 0);
}

/** The way from one site to another: a relative path, or across hosts the whole address. */
export function pathBetween(from: Site, to: Site): string {
  return from.origin === to.origin ? posix.relative(from.base, to.base) || '.' : siteUrlOf(to);
}
