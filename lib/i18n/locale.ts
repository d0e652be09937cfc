import { TreeloomError } from '../dom/errors.ts';

const LOCALE_NAME = /^([a-z]{2,3})((?:[_-][a-z\d]{1,8}){0,12})(?:\.[\w-]+)?(?:@([a-z\d]{1,24}))?$/;

/** The subtags for POSIX's modifiers that spell out a script. */
const SCRIPTS: Record<string, string> = { latin: 'latn', cyrillic: 'cyrl', devanagari: 'deva' };

/** The BCP 47 tag for `pt_BR`, `pt-br`, `pt_BR.UTF-8` or `sr@latin`; `undefined` for what names no locale. */
export function localeTag(name: unknown): string | undefined {
  const spelling = `${name}`
    .trim()
    .toLowerCase()
    .replace(/^(c|posix)(\.|$)/, 'en$2');
  const [, language, rest, modifier = ''] = LOCALE_NAME.exec(spelling) ?? [];
  if (!language) return undefined;
  const script = /^(latn|cyrl|deva|shaw)$/.exec(SCRIPTS[modifier] ?? modifier);
  let tag = script ? `${language}-${script[0]}${rest}` : language + rest;
  // Any other modifier stays in the tag, or its catalog would pass for the plain language's. `@euro` is only a currency.
  if (!script && modifier && modifier !== 'euro')
    tag += /^(valencia|tarask)$/.test(modifier)
      ? `-${modifier}`
      : `-x${modifier.replace(/[a-z\d]{1,8}/g, '-$&')}`;
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The BCP 47 tag for any usual spelling of a locale's name. */
export function normalizeLocale(name: string | Intl.Locale): string {
  const tag = localeTag(name);
  if (tag) return tag;
  throw new TreeloomError('invalid-locale', `"${name}" is not a locale. Write it like "de" or "pt_BR".`);
}
