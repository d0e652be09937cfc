import { Translations } from '../translations.ts';
import type { NumberInput } from './decimal.ts';
import { FMT_FAMILY, isMissing, type FmtName } from './fmt.ts';

/** What `templateHelpers` follows. An `I18n` is one, and so are `Translations`. */
export interface HelperSource {
  readonly locale?: string;
  readonly timeZone?: string;
  readonly translations?: Translations;
}

type Fmt = (value: NumberInput | null | undefined, formatOrCurrency?: string, format?: string) => string;

/** The functions that `templateHelpers` gives to a template. */
export type TemplateHelpers = Record<FmtName, Fmt> &
  Pick<Translations, 'gettext' | 'ngettext' | 'pgettext' | 'npgettext'> & { _: Translations['gettext'] };

/** The gettext functions and the `datefmt` family, to spread into a template's data. Each call reads `source` anew. */
export function templateHelpers(source: HelperSource = {}): TemplateHelpers {
  const untranslated = new Translations();
  const translations = (): Translations =>
    source instanceof Translations ? source : (source.translations ?? untranslated);
  const family = Object.entries(FMT_FAMILY).map(([name, write]): [string, Fmt] => [
    name,
    (value, ...args) => {
      const locale = source.locale ?? source.translations?.locale;
      return isMissing(value) ? '' : write({ locale, timeZone: source.timeZone }, value, ...args);
    },
  ]);
  return {
    ...(Object.fromEntries(family) as Record<FmtName, Fmt>),
    _: (...args) => translations().gettext(...args),
    gettext: (...args) => translations().gettext(...args),
    ngettext: (...args) => translations().ngettext(...args),
    pgettext: (...args) => translations().pgettext(...args),
    npgettext: (...args) => translations().npgettext(...args),
  };
}
