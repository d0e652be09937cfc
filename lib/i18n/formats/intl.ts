import { TreeloomError } from '../../dom/errors.ts';
import { normalizeLocale } from '../locale.ts';
import { boundedCache } from '../../dom/cache.ts';
import { checkOptions, quoted } from './input.ts';

export interface LocaleOptions {
  /** Such as `de`, `pt_BR` or `pt-br`. The default is `en-US`. */
  locale?: string;
}

const DEFAULT_LOCALE = 'en-US';

const tags = /* @__PURE__ */ boundedCache<string>();
const numberFormats = /* @__PURE__ */ boundedCache<Intl.NumberFormat>();
const dateFormats = /* @__PURE__ */ boundedCache<Intl.DateTimeFormat>();
const digitWriters = /* @__PURE__ */ boundedCache<(text: string) => string>();

/** The tag to give to `Intl`. For a language that it lacks it would use the machine's, so we choose English. */
export function tagOf(options: LocaleOptions): string {
  checkOptions(options);
  const locale = options?.locale;
  if (!locale) return DEFAULT_LOCALE;
  return tags(locale, () => {
    try {
      return Intl.NumberFormat.supportedLocalesOf(intlName(String(locale)))[0] ?? DEFAULT_LOCALE;
    } catch (cause) {
      const message = `${quoted(locale)} is not a locale. Give a name such as "de" or "pt_BR".`;
      throw new TreeloomError('invalid-locale', message, {}, { cause });
    }
  });
}

/** Whether the runtime has formats for a locale. It throws for what is no locale. */
export function isKnownLocale(locale: string): boolean {
  return tagOf({ locale }) !== DEFAULT_LOCALE || /^(en|c|posix)(?![a-z])/i.test(locale.trim());
}

/** Catalogs have no use for an extension such as `-u-nu-latn`, but formats do. */
function intlName(locale: string): string {
  const [name, extension] = locale.split(/[-_]u[-_]/i);
  return normalizeLocale(name) + (extension ? `-u-${extension.replaceAll('_', '-')}` : '');
}

export function numberFormat(tag: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  return numberFormats(tag + JSON.stringify(options), () => new Intl.NumberFormat(tag, options));
}

export function dateFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return dateFormats(tag + JSON.stringify(options), () => new Intl.DateTimeFormat(tag, options));
}

export function partOf(parts: { type: string; value: string }[], type: string): string | undefined {
  return parts.find((part) => part.type === type)?.value;
}

export function joinParts(parts: { value: string }[]): string {
  return parts.map((part) => part.value).join('');
}

/** A function that turns 0 to 9 into the locale's digits. */
export function digitWriter(tag: string): (text: string) => string {
  return digitWriters(tag, () => {
    const digits = Array.from({ length: 10 }, (_, digit) => numberFormat(tag).format(digit));
    return digits[0] === '0'
      ? (text) => text
      : (text) => text.replace(/\d/g, (digit) => digits[Number(digit)]);
  });
}
