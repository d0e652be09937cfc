import { TreeloomError } from '../dom/errors.ts';
import { formatDate, formatDateTime, formatTime } from './formats/dates.ts';
import { checkOptions } from './formats/input.ts';
import { formatCurrency, formatDecimal, formatPercent, formatScientific } from './formats/numbers.ts';
import { parseDecimal } from './formats/parse-decimal.ts';
import { formatRelativeTime } from './formats/relative.ts';
import { formatUnit, type UnitData } from './formats/units.ts';
import { zoneOf } from './formats/zones.ts';
import { LazyString } from './lazy-string.ts';
import { localeTag, normalizeLocale } from './locale.ts';
import { negotiator, type WantedLocales } from './negotiate.ts';
import { Shelf, type TranslationsByLocale } from './shelf.ts';
import type { Translations } from './translations.ts';

/** The translations of an `I18n`, and how it picks a locale and a time zone. */
export interface I18nOptions<Request = void> {
  /** The catalogs, such as `{ de: new Translations({ messages }) }`. */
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
  /** The BCP 47 tag that holds where nothing else is chosen. */
  readonly defaultLocale: string;
  /** The time zone that holds where nothing else is chosen. */
  readonly defaultTimeZone: string;
  readonly #options: I18nOptions<Request>;
  readonly #shelf: Shelf;
  readonly #offered: string[] | undefined;
  #negotiate: ((wanted: WantedLocales) => string | undefined) | undefined;
  readonly #choices: Choices<Request> = { user: { request: undefined as Request } };
  readonly #forced: { locale: string }[] = [];

  constructor(options: I18nOptions<Request> = {}) {
    checkSetup(options);
    this.#options = options;
    this.#shelf = new Shelf(options.translations);
    this.#offered = options.locales && Array.from(options.locales, normalizeLocale);
    this.defaultLocale = normalizeLocale(options.defaultLocale ?? 'en');
    this.defaultTimeZone = checkedZone(options.defaultTimeZone ?? 'UTC');
  }

  /** The current locale, as a BCP 47 tag. */
  get locale(): string {
    return this.forcedLocale ?? (this.choices.locale ??= this.#selectLocale());
  }

  /** The current time zone. */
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

  /** The same for the time zone. */
  setTimeZone = (timeZone: string | null | undefined): void => {
    this.choices.timeZone = timeZone ? checkedZone(timeZone) : undefined;
  };

  /** Forgets the locale and the time zone, so that the selectors are asked again. */
  refresh = (): void => {
    this.choices.locale = this.choices.timeZone = undefined;
  };

  /** Calls a function under another locale, and gives its result. The locale lasts until a promise has settled. */
  forceLocale = <Result>(locale: string, call: () => Result): Result => {
    if (typeof call === 'function') return this.force(normalizeLocale(locale), call);
    throw new TreeloomError(
      'invalid-argument',
      'forceLocale needs a function to call. To switch, use setLocale.',
    );
  };

  /** `Translations.gettext` in the current locale. */
  gettext: Translations['gettext'] = (id, values) => this.translations.gettext(id, values);
  /** `Translations.ngettext` in the current locale. */
  ngettext: Translations['ngettext'] = (...values) => this.translations.ngettext(...values);
  /** `Translations.pgettext` in the current locale. */
  pgettext: Translations['pgettext'] = (...values) => this.translations.pgettext(...values);
  /** `Translations.npgettext` in the current locale. */
  npgettext: Translations['npgettext'] = (...values) => this.translations.npgettext(...values);
  /** `Translations.dgettext` in the current locale. */
  dgettext: Translations['dgettext'] = (...values) => this.translations.dgettext(...values);
  /** `Translations.dngettext` in the current locale. */
  dngettext: Translations['dngettext'] = (...values) => this.translations.dngettext(...values);

  /** `gettext`, put off until the result is used as text. */
  lazyGettext: Lazy<Translations['gettext']> = lazy(this.gettext);
  /** `ngettext`, put off until the result is used as text. */
  lazyNgettext: Lazy<Translations['ngettext']> = lazy(this.ngettext);
  /** `pgettext`, put off until the result is used as text. */
  lazyPgettext: Lazy<Translations['pgettext']> = lazy(this.pgettext);
  /** `npgettext`, put off until the result is used as text. */
  lazyNpgettext: Lazy<Translations['npgettext']> = lazy(this.npgettext);

  /** `formatDate` in the current locale and time zone. */
  formatDate: typeof formatDate = (value, options) => formatDate(value, this.#inZone(options));
  /** `formatTime` in the current locale and time zone. */
  formatTime: typeof formatTime = (value, options) => formatTime(value, this.#inZone(options));
  /** `formatDateTime` in the current locale and time zone. */
  formatDateTime: typeof formatDateTime = (value, options) => formatDateTime(value, this.#inZone(options));
  /** `formatRelativeTime` in the current locale and time zone. */
  formatRelativeTime: typeof formatRelativeTime = (value, options) =>
    formatRelativeTime(value, this.#inZone(options));
  /** `formatDecimal` in the current locale. */
  formatDecimal: typeof formatDecimal = (value, options) => formatDecimal(value, this.#inLocale(options));
  /** `formatCurrency` in the current locale. */
  formatCurrency: typeof formatCurrency = (value, options) => formatCurrency(value, this.#inLocale(options));
  /** `formatPercent` in the current locale. */
  formatPercent: typeof formatPercent = (value, options) => formatPercent(value, this.#inLocale(options));
  /** `formatScientific` in the current locale. */
  formatScientific: typeof formatScientific = (value, options) =>
    formatScientific(value, this.#inLocale(options));
  /** `formatUnit` in the current locale. */
  formatUnit: typeof formatUnit = (value, options) =>
    formatUnit(value, { unitData: this.#options.unitData, ...this.#inLocale(options) });
  /** `parseDecimal` in the current locale. */
  parseDecimal = ((text, options) => parseDecimal(text, this.#inLocale(options))) as typeof parseDecimal;

  // `RequestI18n` overrides these four, to keep them for each request.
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
    this.#negotiate ??= negotiator(
      this.locales.toSorted((a, b) => Number(b === this.defaultLocale) - Number(a === this.defaultLocale)),
    );
    return this.#negotiate(wanted) ?? this.defaultLocale;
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
    checkOptions(options);
    return { ...options, locale: options?.locale ?? this.locale } as Options;
  }

  #inZone<Options extends { locale?: string; timeZone?: string }>(options: Options | undefined): Options {
    const placed = this.#inLocale(options);
    placed.timeZone ??= this.timeZone;
    return placed;
  }
}

function checkSetup<Request>(options: I18nOptions<Request>): void {
  const refuse = (message: string): never => {
    throw new TreeloomError('invalid-option', message);
  };
  if (typeof options === 'string')
    refuse('Name the first locale as { defaultLocale }, and later ones to setLocale().');
  if (typeof options.locales === 'string') refuse('locales must be a list, such as ["de", "en"].');
  for (const name of ['localeSelector', 'timeZoneSelector'] as const)
    if (options[name] && typeof options[name] !== 'function') refuse(`${name} must be a function.`);
}

function checkedZone(timeZone: string): string {
  zoneOf(timeZone);
  return timeZone;
}
