import { TreeloomError } from '../dom/errors.ts';
import { localeTag } from './locale.ts';

/** An `Accept-Language` header, one name, or a list such as `navigator.languages`. */
export type WantedLocales = string | Iterable<string | null | undefined> | null | undefined;

/** More than any person speaks. What a request asks for beyond it is not looked at. */
const MAX_WANTED = 32;

/** The tags under which a locale's catalogs may stand, the closest first: `zh-TW`, `zh-Hant-TW`, `zh-Hant`, `zh`. */
export function fallbackTags(tag: string): string[] {
  const { language, script, region } = new Intl.Locale(tag);
  const written = `${language}-${script ?? likely(tag).script}`;
  const subtags = tag.split('-');
  const shortened = subtags
    .map((_, index) => subtags.slice(0, subtags.length - index).join('-'))
    .slice(0, -1);
  const regional = region ? [`${written}-${region}`, written, `${language}-${region}`] : [];
  return [...new Set([tag, ...shortened, ...regional, language])];
}

/** What decides whether the reader of one locale can read another. */
function likely(tag: string): { language: string; script?: string; region?: string } {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  // Browsers ask for Norwegian under both names.
  return { language: language === 'no' ? 'nb' : language, script, region };
}

/** The best of the available locales, as it is spelt there; `undefined` if none will do. */
export function negotiateLocale<Name extends string>(
  wanted: WantedLocales,
  available: Iterable<Name>,
): Name | undefined {
  if (!available || typeof available === 'string')
    throw new TreeloomError(
      'invalid-argument',
      'Give the available locales as a list, such as ["de", "en"].',
    );
  return negotiator(available)(wanted);
}

/** `negotiateLocale`, with the work on the available locales done once. */
export function negotiator<Name extends string>(
  available: Iterable<Name>,
): (wanted: WantedLocales) => Name | undefined {
  const all = [...available].flatMap((name) => {
    const tag = localeTag(name);
    return tag ? [{ name, tag, ...likely(tag) }] : [];
  });

  return (wanted) => {
    const wishes = readWishes(wanted);
    const refused = wishes.filter(({ weight }) => !weight).map(({ tag }) => tag);
    const isNamed = (tag: string): boolean => wishes.some((wish) => wish.tag === tag && wish.weight);
    const offers = all.filter(
      ({ tag }) => isNamed(tag) || !refused.some((no) => `${tag}-`.startsWith(`${no}-`)),
    );
    let otherScript: Name | undefined;

    for (const { tag, weight } of wishes) {
      if (!weight) break;
      if (tag === '*') return otherScript ?? offers[0]?.name;
      const exact = offers.find((offer) => offer.tag === tag);
      if (exact) return exact.name;
      const { language, script } = likely(tag);
      const kin = offers.filter((offer) => offer.language === language);
      const readable = kin.filter((offer) => offer.script === script);
      otherScript ??= kin[0]?.name;
      if (!readable.length) continue;
      const broader = fallbackTags(tag).flatMap((each) => readable.filter((offer) => offer.tag === each));
      const home = likely(`${language}-${script ?? 'Zzzz'}`).region;
      const listed = readable.find((offer) => isNamed(offer.tag));
      return (broader[0] ?? listed ?? readable.find(({ region }) => region === home) ?? readable[0]).name;
    }
    return otherScript;
  };
}

/** The most wanted first. What is no locale is left out. */
function readWishes(wanted: WantedLocales): { tag: string; weight: number }[] {
  const text = typeof wanted === 'string' ? wanted : Array.from(wanted ?? []).join();
  return text
    .split(',', MAX_WANTED)
    .flatMap((item) => {
      const [name, parameter = ''] = item.split(';', 2);
      const tag = name.trim() === '*' ? '*' : localeTag(name);
      const weight = Number(/^\s*q\s*=\s*(\d*\.?\d{1,9})/i.exec(parameter.slice(0, 20))?.[1] ?? 1);
      return tag ? [{ tag, weight: Math.min(weight, 1) }] : [];
    })
    .sort((a, b) => b.weight - a.weight);
}
