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
  /** The default is the host's name. */
  siteName?: string;
  /** The label of this site's language button. */
  languageName?: string;
  /** `hide`, the default, writes them in their own language without listing them. `keep` lists them too. */
  untranslatedArticles?: Untranslated;
  /** As `untranslatedArticles`, for content without a date. */
  untranslatedPages?: Untranslated;
  /** A folder with `templates/`, and perhaps `static/` and `translations/`. */
  theme?: string;
  /** The folder of the theme's catalogs. The default is the theme's `translations/`. */
  localeDir?: string;
  /** The name of those catalogs. The default is `messages`. */
  domain?: string;
  /** The language that the theme is written in. */
  templatesLang?: string;
  /** The zone in which dates are read and shown. The default is UTC. */
  timeZone?: string;
  /** Values of your own, for the theme. */
  variables?: Record<string, unknown>;
}

/** What a settings file holds. */
export interface SiteSettings extends SubsiteSettings {
  /** The language of the main site. The default is `en`. */
  defaultLang?: string;
  /** For each further language, the settings in which its site differs. */
  subsites?: Record<string, SubsiteSettings>;
  /** Files and folders in the content that are copied as they are, even if they look like pages or drafts. */
  staticPaths?: string[];
  /** Leaves a folder that is named for its language out of addresses, so that `en/help.md` is at `/help/`. */
  hideLanguageFolders?: boolean;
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
  hideLanguageFolders: (value) => typeof value !== 'boolean' && 'true or false.',
  staticPaths: (value) =>
    (!Array.isArray(value) || value.some(text)) && 'a list of paths, such as ["downloads"].',
};
const OF_BUILD: Record<string, Check> = {
  ...OF_MAIN_SITE,
  content: text,
  out: text,
  config: text,
  strict: () => false,
  onProgress: (value) => typeof value !== 'function' && 'a function.',
};

/** Checks what is given in code: the settings, and the options of the build among them. */
export function checkOptions<Options extends SiteSettings>(options: Options): Options {
  if (!object(options)) return checked(options, OF_BUILD, '') as Options;
  const message = "The options must be an object, like { content: 'content', out: 'output' }.";
  throw new TreeloomError('invalid-setting', message);
}

/** The checked settings in a file. Their paths come back absolute. */
export async function readSettings(file: string): Promise<SiteSettings> {
  return checked(await readJSON(file), OF_MAIN_SITE, '', file);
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
