import { dirname, resolve } from 'node:path';
import { TreeloomError } from '../dom/errors.ts';
import { suggest } from '../dom/suggest.ts';
import { readJSON } from '../files/json.ts';
import { localeTag } from '../i18n/locale.ts';

/** What a site does with content that it has no translation of. */
export type Untranslated = 'hide' | 'remove' | 'keep';

/** The settings of one site. A sub-site may override each. */
export interface SubsiteSettings {
  /** Where the site is served. A sub-site's default is the main site's, with its language added. */
  siteUrl?: string;
  siteName?: string;
  /** The label of this site's language button. */
  languageName?: string;
  untranslatedArticles?: Untranslated;
  untranslatedPages?: Untranslated;
  /** A folder with `templates/`, and perhaps `static/` and `translations/`. */
  theme?: string;
  localeDir?: string;
  domain?: string;
  /** The language that the theme is written in. */
  templatesLang?: string;
  timeZone?: string;
  /** Values of your own, for the theme. */
  variables?: Record<string, unknown>;
}

/** What a settings file holds. */
export interface SiteSettings extends SubsiteSettings {
  defaultLang?: string;
  /** For each further language, the settings in which its site differs. */
  subsites?: Record<string, SubsiteSettings>;
}

/** Says what a value should have been, if it is wrong. */
type Check = (value: unknown) => string | false;

const text: Check = (value) => typeof value !== 'string' && 'a string.';
const object: Check = (value) =>
  (!value || typeof value !== 'object' || Array.isArray(value)) && 'an object.';
const language: Check = (value) =>
  !(typeof value === 'string' && localeTag(value)) && 'a language, such as "de" or "pt-BR".';
const POLICIES = ['hide', 'remove', 'keep'];
const policy: Check = (value) =>
  !POLICIES.includes(value as string) && `a policy, not "${value}".${suggest(`${value}`, POLICIES)}`;
const address: Check = (value) =>
  !(
    typeof value === 'string' &&
    /^(https?:\/\/[^?#]+|\/(?!\/)[^?#]*|)$/i.test(value) &&
    URL.canParse(value, 'https://localhost')
  ) && 'an address without a query, such as "https://example.org".';
const zone: Check = (value) => {
  try {
    return text(value) || !Intl.DateTimeFormat('en', { timeZone: value as string });
  } catch {
    return 'a time zone, such as "Europe/Helsinki".';
  }
};

const OF_ANY_SITE: Record<keyof SubsiteSettings, Check> = {
  siteUrl: address,
  siteName: text,
  languageName: text,
  untranslatedArticles: policy,
  untranslatedPages: policy,
  theme: text,
  localeDir: text,
  domain: text,
  templatesLang: language,
  timeZone: zone,
  variables: object,
};
const OF_MAIN_SITE: Record<keyof SiteSettings, Check> = {
  ...OF_ANY_SITE,
  defaultLang: language,
  subsites: object,
};

/** The checked settings of a file, if there is one, under those given in code. All paths come back absolute. */
export async function readSettings(given: SiteSettings, file?: string): Promise<SiteSettings> {
  const stored = file === undefined ? {} : checked(await readJSON(file), OF_MAIN_SITE, '', file);
  return { ...stored, ...checked(given, OF_MAIN_SITE, '') };
}

function checked(value: unknown, checks: Record<string, Check>, prefix: string, file?: string): SiteSettings {
  const refuse = (name: string, wanted: string | false): void => {
    if (wanted) throw new TreeloomError('invalid-setting', `${name} must be ${wanted}`, { file });
  };
  refuse(prefix ? `"${prefix.slice(0, -1)}"` : 'The settings', object(value));
  const entries = Object.entries(value as object).filter(([, each]) => each !== undefined);
  for (const [key, each] of entries) {
    if (!Object.hasOwn(checks, key)) {
      // Without Pelican's prefixes, its names are near enough to ours for a hint.
      const hint = suggest(key.replace(/^I18N_(GETTEXT_)?|_/gi, ''), Object.keys(checks));
      throw new TreeloomError('unknown-setting', `There is no setting "${prefix}${key}".${hint}`, { file });
    }
    refuse(`"${prefix}${key}"`, checks[key](each));
  }

  const settings: SiteSettings = Object.fromEntries(entries);
  for (const key of ['theme', 'localeDir'] as const) {
    if (settings[key]) settings[key] = resolve(dirname(file ?? ''), settings[key]);
  }
  settings.subsites &&= Object.fromEntries(
    Object.entries(settings.subsites).map(([name, overrides]) => {
      refuse(`"${name}" in "subsites"`, language(name));
      return [name, checked(overrides, OF_ANY_SITE, `subsites.${name}.`, file)];
    }),
  );
  return settings;
}
