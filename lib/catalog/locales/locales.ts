import { CatalogError } from '../../dom/errors.ts';
import { localeTag, normalizeLocale } from '../../i18n/locale.ts';
import { PLURAL_TABLE } from './plural-table.ts';

export const ENGLISH_PLURAL_FORMS = 'nplurals=2; plural=(n != 1);';

/** The `Plural-Forms` header of a locale, if its rule is known. */
export function pluralFormsOf(locale: string | undefined): string | undefined {
  const tag = localeTag(locale);
  if (!tag) return undefined;
  const { language, region } = new Intl.Locale(tag);
  // Outside Brazil, Portuguese counts as in Portugal.
  const name = language === 'pt' && region && region !== 'BR' ? 'pt-PT' : language;
  const [forms, rule] = PLURAL_TABLE.find(([, , names]) => names.split(/\s+/).includes(name)) ?? [];
  return rule && `nplurals=${forms}; plural=${forms === 1 ? rule : `(${rule})`};`;
}

/** The English name of a locale, if its language has one. */
function englishName(tag: string): string | undefined {
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const { language, baseName } = new Intl.Locale(tag);
  return names.of(language) === language ? undefined : names.of(baseName);
}

/** The English name of a locale. It throws for an unknown one, which is often a country's code: `cz` for `cs`. */
export function checkLocale(locale: string): string {
  const tag = normalizeLocale(locale);
  const name = englishName(tag) ?? (pluralFormsOf(tag) && tag);
  if (name) return name;
  const spoken = /^[a-z]{2}$/.test(tag) ? mainLanguageOf(tag) : undefined;
  const hint = spoken
    ? `Did you mean "${spoken}" (${englishName(spoken)})?`
    : 'See "treeloom --list-locales".';
  throw new CatalogError('unknown-locale', `"${locale}" is not a known language. ${hint}`);
}

/** The languages whose plural rules are known, alone and with their main regions, each with its English name. */
export function knownLocales(): [locale: string, name: string][] {
  const languages = PLURAL_TABLE.flatMap(([, , names]) => names.split(/\s+/));
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const regions = letters.flatMap((first) => letters.map((second) => first + second));
  const pairs = [
    ...languages.map((tag) => new Intl.Locale(tag).maximize()),
    ...regions.map((region) => ({ language: mainLanguageOf(region), region })),
  ];
  const regional = pairs
    .filter(({ language, region }) => region && language && languages.includes(language))
    .map(({ language, region }) => normalizeLocale(`${language}-${region}`));
  return [...new Set([...languages, ...regional])]
    .toSorted()
    .map((tag) => [tag.replace('-', '_'), englishName(tag) ?? tag]);
}

function mainLanguageOf(region: string): string | undefined {
  const { language } = new Intl.Locale(`und-${region}`).maximize();
  const isRegion = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(region.toUpperCase());
  return isRegion && !/^(q[m-z]|x[a-jl-z]|zz|e[uz]|un)$/i.test(region) ? language : undefined;
}
