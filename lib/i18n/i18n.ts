import { TreeloomError } from '../dom/errors.ts';
import { formatDate, formatDateTime, formatTime } from './formats/dates.ts';
import { formatCurrency, formatDecimal, formatPercent, formatScientific } from './formats/numbers.ts';
import { parseDecimal } from './formats/parse-decimal.ts';
import { formatUnit, type UnitData } from './formats/units.ts';
import { zoneOf } from './formats/zones.ts';
import { LazyString } from './lazy-string.ts';
import { localeTag, normalizeLocale } from './locale.ts';
import { negotiator, type WantedLocales } from './negotiate.ts';
import { Shelf, type TranslationsByLocale } from './shelf.ts';
import type { Translations } from './translations.ts';

/** The translations of an `I18n`, and how it picks a locale and a time zone. */
export interface I18nOptions<Request = void> {
  translations?: TranslationsByLocale;
  /** The locales on offer. The default is `defaultLocale` and those of `translations`. */
  locales?: Iterable<string>;
  /** The default is `en`. */
  defaultLocale?: string;
  /** The default is `UTC`. */
  defaultTimeZone?: string;
  /** Gives the user's locale, or a list to negotiate from. Nothing, or what is no locale, means the default. */
  localeSelector?(request: Request): WantedLocales;
  /** Gives the user's time zone. Nothing, or what is no time zone, means the default. */
  timeZoneSelector?(request: Request): string | null | undefined;
  /** For `formatUnit`. */
  unitData?: UnitData;
}

/** What is known of one user, so far. */
export interface Choices<Request> {
  /** Without it, there is no user to ask a selector about. */
  user?: { request: Request };
  locale?: string;
  timeZone?: string;
}

type Lazy<Method extends (...values: never[]) => string> = (...values: Parameters<Method>) => LazyString;

const lazy =
  <Values extends unknown[]>(translate: (...values: Values) => string) =>
  (...values: Values): LazyString =>
    new LazyString(() => translate(...values));

/** The current locale and time zone, with the messages and formats that follow them. Its functions need no `this`. */
export class I18n<Request = void> {
  readonly defaultLocale: string;
  readonly defaultTimeZone: string;
  readonly #options: I18nOptions<Request>;
  readonly #shelf: Shelf;
  readonly #offered: string[] | undefined;
  #negotiate: ((wanted: WantedLocales) => string | undefined) | undefined;
  readonly #choices: Choices<Request> = { user: { request: undefined as Request } };
  readonly #forced: { locale: string }[] = [];

  constructor(options: I18nOptions<Request> = {}) {
    this.#options = options;
    this.#shelf = new Shelf(options.translations);
    this.#offered = options.locales && Array.from(options.locales, normalizeLocale);
    this.defaultLocale = normalizeLocale(options.defaultLocale ?? 'en');
    this.defaultTimeZone = checkedZone(options.defaultTimeZone ?? 'UTC');
  }

  /** A BCP 47 tag. */
  get locale(): string {
    return this.forcedLocale ?? (this.choices.locale ??= this.#selectLocale());
  }

  get timeZone(): string {
    return (this.choices.timeZone ??= this.#selectTimeZone());
  }

  /** The locales on offer, as BCP 47 tags. */
  get locales(): string[] {
    return [...new Set(this.#offered ?? [this.defaultLocale, ...this.#shelf.locales])];
  }

  /** Those of the current locale, with the fallbacks from `pt-BR` to `pt`. */
  get translations(): Translations {
    return this.#shelf.get(this.locale);
  }

  /** Adds a catalog, such as one that was loaded on demand. It wins over earlier ones of its locale. */
  addTranslations = (translations: Translations, locale?: string): void => {
    this.#shelf.add(translations, locale);
    this.#negotiate = undefined;
  };

  /** Overrides the selector until the next `refresh`. With nothing, it leaves the choice to the selector again. */
  setLocale = (locale: string | null | undefined): void => {
    this.choices.locale = locale ? this.readLocale(locale) : undefined;
  };

  setTimeZone = (timeZone: string | null | undefined): void => {
    this.choices.timeZone = timeZone ? checkedZone(timeZone) : undefined;
  };

  /** Forgets the locale and the time zone, so that the selectors are asked again. */
  refresh = (): void => {
    this.choices.locale = this.choices.timeZone = undefined;
  };

  /** Calls a function under another locale, and gives its result. The locale lasts until a promise has settled. */
  forceLocale = <Result>(locale: string, call: () => Result): Result =>
    this.force(normalizeLocale(locale), call);

  gettext: Translations['gettext'] = (id, values) => this.translations.gettext(id, values);
  ngettext: Translations['ngettext'] = (...values) => this.translations.ngettext(...values);
  pgettext: Translations['pgettext'] = (...values) => this.translations.pgettext(...values);
  npgettext: Translations['npgettext'] = (...values) => this.translations.npgettext(...values);
  dgettext: Translations['dgettext'] = (...values) => this.translations.dgettext(...values);
  dngettext: Translations['dngettext'] = (...values) => this.translations.dngettext(...values);

  lazyGettext: Lazy<Translations['gettext']> = lazy(this.gettext);
  lazyNgettext: Lazy<Translations['ngettext']> = lazy(this.ngettext);
  lazyPgettext: Lazy<Translations['pgettext']> = lazy(this.pgettext);
  lazyNpgettext: Lazy<Translations['npgettext']> = lazy(this.npgettext);

  formatDate: typeof formatDate = (value, options) => formatDate(value, this.#inZone(options));
  formatTime: typeof formatTime = (value, options) => formatTime(value, this.#inZone(options));
  formatDateTime: typeof formatDateTime = (value, options) => formatDateTime(value, this.#inZone(options));
  formatDecimal: typeof formatDecimal = (value, options) => formatDecimal(value, this.#inLocale(options));
  formatCurrency: typeof formatCurrency = (value, options) => formatCurrency(value, this.#inLocale(options));
  formatPercent: typeof formatPercent = (value, options) => formatPercent(value, this.#inLocale(options));
  formatScientific: typeof formatScientific = (value, options) =>
    formatScientific(value, this.#inLocale(options));
  formatUnit: typeof formatUnit = (value, options) =>
    formatUnit(value, { unitData: this.#options.unitData, ...this.#inLocale(options) });
  parseDecimal = ((text, options) => parseDecimal(text, this.#inLocale(options))) as typeof parseDecimal;

  protected get choices(): Choices<Request> {
    return this.#choices;
  }

  protected get forcedLocale(): string | undefined {
    return this.#forced.at(-1)?.locale;
  }

  protected force<Result>(locale: string, call: () => Result): Result {
    const entry = { locale };
    const end = (): unknown => this.#forced.splice(this.#forced.indexOf(entry), 1);
    let result: Result | undefined;
    this.#forced.push(entry);
    try {
      result = call();
      return result instanceof Promise ? (result.finally(end) as Result) : result;
    } finally {
      if (!(result instanceof Promise)) end();
    }
  }

  protected readLocale(name: string): string | undefined {
    return normalizeLocale(name);
  }

  #selectLocale(): string {
    const wanted = this.#ask(this.#options.localeSelector);
    const isList = typeof wanted === 'string' ? /[,;*]/.test(wanted) : Symbol.iterator in Object(wanted);
    // One name is a choice, and counts for formats even where it has no catalog, unless `locales` rules it out.
    if (!isList && !this.#offered) return localeTag(wanted) ?? this.defaultLocale;
    const choices = this.locales.toSorted(
      (a, b) => Number(b === this.defaultLocale) - Number(a === this.defaultLocale),
    );
    return (this.#negotiate ??= negotiator(choices))(wanted) ?? this.defaultLocale;
  }

  #selectTimeZone(): string {
    const timeZone = this.#ask(this.#options.timeZoneSelector);
    try {
      return timeZone ? checkedZone(timeZone) : this.defaultTimeZone;
    } catch {
      return this.defaultTimeZone;
    }
  }

  #ask<Answer>(selector: ((request: Request) => Answer) | undefined): Answer | undefined {
    const { user } = this.choices;
    const answer = user && selector?.(user.request);
    if (!(answer instanceof Promise)) return answer;
    const message = 'A selector gave a promise. Await it yourself, and call setLocale() or setTimeZone().';
    throw new TreeloomError('async-selector', message);
  }

  #inLocale<Options extends { locale?: string }>(options: Options | undefined): Options {
    return { ...options, locale: options?.locale ?? this.locale } as Options;
  }

  #inZone<Options extends { locale?: string; timeZone?: string }>(options: Options | undefined): Options {
    const timeZone = options?.timeZone ?? this.timeZone;
    return { ...options, locale: options?.locale ?? this.locale, timeZone } as Options;
  }
}

function checkedZone(timeZone: string): string {
  zoneOf(timeZone);
  return timeZone;
}
