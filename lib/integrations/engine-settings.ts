import { TreeloomError } from '../dom/errors.ts';
import { suggest } from '../dom/suggest.ts';
import { zoneOf } from '../i18n/formats/zones.ts';
import { isKnownLocale } from '../i18n/formats/intl.ts';
import type { I18n } from '../i18n/i18n.ts';
import { localeTag } from '../i18n/locale.ts';
import type { Translations } from '../i18n/translations.ts';

/** What a filter reads from a variable of the template. */
interface Variables {
  locale: string;
  timezone: string;
  inputLocale: string;
  inputTimezone: string;
  currencyCode: string;
  format: string;
  length: 'long' | 'short' | 'narrow';
  decimalQuantization: boolean;
  translations: Translations;
}

/** For each setting, such as `locale`: `localeVar` names its variable, and `defaultLocale` serves where that is unset. */
export type FilterOptions = { [Name in keyof Variables as `${Name}Var`]?: string } & {
  [Name in keyof Variables as `default${Capitalize<Name>}` | Name]?: Variables[Name];
} & {
  /** `false` takes the number of decimals from the pattern, and not from the currency. */
  currencyDigits?: boolean;
};

/** The options of `registerI18n` that Liquid and Nunjucks share. */
export interface EngineOptions extends FilterOptions {
  /** Gives the locale, time zone and translations where the template's variables do not. */
  i18n?: Pick<I18n, 'locale' | 'timeZone' | 'translations' | 'forceLocale'>;
  /** `false` leaves `%(name)s` unfilled. */
  messageInterpolation?: boolean;
  /** `true` escapes messages too, and not only the values in them. */
  autoescapeMessage?: boolean;
  /** Options for `currency` and the `money` filters alone. */
  currency?: FilterOptions;
  /** Options for the filter `datetime` alone. */
  datetime?: FilterOptions;
  /** Options for the filter `decimal` alone. */
  decimal?: FilterOptions;
  /** Options for the filter `unit` alone. */
  unit?: FilterOptions;
}

export type Section = 'currency' | 'datetime' | 'decimal' | 'unit';

/** Gives a template's variable, or `undefined`. */
type Lookup = (name: string) => unknown;

/** The usual variable for each setting. `*` is the filter's name. */
const VARIABLES: Record<keyof Variables, string> = {
  locale: 'locale',
  timezone: 'timezone',
  inputLocale: 'input_locale',
  inputTimezone: 'input_timezone',
  currencyCode: 'currency_code',
  format: '*_format',
  length: 'unit_length',
  decimalQuantization: 'decimal_quantization',
  translations: 'translations',
};
const SECTIONS = ['currency', 'datetime', 'decimal', 'unit'];

const defaultOf = (name: string): string => `default${name[0].toUpperCase()}${name.slice(1)}`;

/** Checks options, and gives them under their own names, whether they came as `defaultLocale` or `default_locale`. */
export function readOptions<Options extends EngineOptions>(options: Options, more: string[] = []): Options {
  checkShape(options);
  const read = respell(options, ['i18n', 'messageInterpolation', 'autoescapeMessage', ...SECTIONS, ...more]);
  for (const section of SECTIONS) {
    if (read[section] !== undefined && typeof read[section] !== 'object') {
      const example = section === 'currency' ? 'defaultCurrencyCode' : `${section}: { defaultFormat }`;
      throw invalidOption(`"${section}" holds that filter's options. Did you mean ${example}?`);
    }
    read[section] = respell(read[section] ?? {}, []);
  }
  const { defaultTranslations, i18n } = read as Options;
  if ((defaultTranslations && !isTranslations(defaultTranslations)) || isTranslations(i18n)) {
    throw invalidOption(
      '"translations" takes one Translations. For several, give i18n: new I18n({ translations }).',
    );
  }
  return read as Options;
}

const invalidOption = (message: string): TreeloomError => new TreeloomError('invalid-option', message);

const isTranslations = (value: unknown): value is Translations =>
  typeof (value as Translations | undefined)?.lookup === 'function';

function checkShape(options: object): void {
  const refuse = (example: string): never => {
    throw invalidOption(`registerI18n takes its options as an object, like { ${example} }.`);
  };
  if (options === null || typeof options === 'string') refuse("locale: 'de'");
  if ('forceLocale' in Object(options)) refuse('i18n');
  if (isTranslations(options)) refuse('translations');
}

function respell(options: object, more: string[]): Record<string, unknown> {
  const settings = Object.keys(VARIABLES);
  const known = [...settings.flatMap((name) => [`${name}Var`, defaultOf(name)]), 'currencyDigits', ...more];
  const entries = Object.entries(options).map(([key, value]) => {
    const plain = key.replaceAll('_', '').toLowerCase();
    const name = known.find((candidate) => [plain, `default${plain}`].includes(candidate.toLowerCase()));
    if (name) return [name, value];
    throw new TreeloomError('unknown-option', `registerI18n has no option "${key}".${suggest(key, known)}`);
  });
  return Object.fromEntries(entries);
}

/** A locale or a time zone often comes from a visitor, so a bad one gives way to the default. */
function isUsable(name: string, value: unknown): boolean {
  try {
    if (/timezone$/i.test(name)) zoneOf(value as string);
    return !/locale$/i.test(name) || isKnownLocale(String(value));
  } catch {
    return false;
  }
}

/** The settings at one place in a template: from its variables, else from `i18n`, else from the defaults. */
export class Settings {
  readonly options: EngineOptions;
  readonly #lookup: Lookup;

  constructor(options: EngineOptions, lookup: Lookup) {
    this.options = options;
    this.#lookup = lookup;
  }

  get<Name extends keyof Variables>(name: Name, section?: Section): Variables[Name] | undefined {
    const { i18n } = this.options;
    const current = (): unknown =>
      name === 'locale' ? i18n?.locale : name === 'timezone' ? i18n?.timeZone : undefined;
    const variable = this.variable(name, section);
    return ((variable !== undefined && isUsable(name, variable) ? variable : undefined) ??
      current() ??
      this.option(defaultOf(name), section)) as Variables[Name];
  }

  variable(name: keyof Variables, section?: Section): unknown {
    const variable = this.option(`${name}Var`, section) ?? VARIABLES[name].replace('*', section ?? '');
    const value = this.#lookup(variable as string);
    return value === '' ? undefined : (value ?? undefined);
  }

  option(name: string, section?: Section): unknown {
    const key = name as keyof FilterOptions;
    return (section && this.options[section]?.[key]) ?? this.options[key];
  }

  get translations(): Translations | undefined {
    const { i18n, defaultTranslations } = this.options;
    const variable = this.variable('translations');
    // Sites also use this name for a page's versions in other languages.
    if (isTranslations(variable)) return variable;
    if (!i18n) return defaultTranslations;
    const locale = localeTag(this.variable('locale'));
    return locale ? i18n.forceLocale(locale, () => i18n.translations) : i18n.translations;
  }
}
