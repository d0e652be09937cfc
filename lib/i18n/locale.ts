import { TreeloomError } from '../dom/errors.ts';

const LOCALE_NAME = /^([a-z]{2,3})((?:[_-][a-z\d]{1,8}){0,12})(?:\.[\w-]+)?(?:@([\w-]{1,24}))?$/;

/** The scripts that POSIX's modifiers name. */
const SCRIPTS: Record<string, string> = { latin: 'latn', cyrillic: 'cyrl', devanagari: 'deva' };

/** The BCP 47 tag for `pt_BR`, `pt-br`, `pt_BR.UTF-8` or `sr@latin`; `undefined` for what names no locale. */
export function localeTag(name: unknown): string | undefined {
  const spelling = `${name}`
    .trim()
    .toLowerCase()
    .replace(/^(c|posix)(\.|$)/, 'en$2');
  const [, language, rest, modifier = ''] = LOCALE_NAME.exec(spelling) ?? [];
  if (!language) return undefined;
  const script = Object.hasOwn(SCRIPTS, modifier)
    ? SCRIPTS[modifier]
    : /^(latn|cyrl|shaw)$/.exec(modifier)?.[0];
  let tag = `${language}${script ? `-${script}` : ''}${rest}`;
  // Any other modifier stays in the tag, or its catalog would pass for the plain language's. `@euro` is only a currency.
  if (/^(valencia|tarask)$/.test(modifier)) tag += `-${modifier}`;
  else if (!script && modifier && modifier !== 'euro')
    tag += `-x-${modifier.match(/[a-z\d]{1,8}/g)?.join('-')}`;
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
  throw new TreeloomError('invalid-locale', `"${name}" names no locale. Write it like "de" or "pt_BR".`);
}
