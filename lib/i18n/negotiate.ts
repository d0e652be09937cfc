import { TreeloomError } from '../dom/errors.ts';
import { localeTag } from './locale.ts';
import { regionsAbove } from './parents.ts';

/** An `Accept-Language` header, one name, or a list such as `navigator.languages`. */
export type WantedLocales = string | Iterable<string | null | undefined> | null | undefined;

/** More than any person speaks. What a request asks for beyond it is not looked at. */
const MAX_WANTED = 32;

/** A tag's language, script and region. What follows is a modifier, such as `-valencia` or `-x-quot`. */
const PLAIN = /^[a-z]+(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?(?=-|$)/;

/** Extensions such as `-u-nu-latn` choose formats, and say nothing of the text. */
const modifierOf = (tag: string): string => tag.replace(PLAIN, '').replace(/-[^x](-\w{2,})+/g, '');

/** The tags under which a locale's catalogs may stand, the closest first: `zh-TW`, `zh-Hant-TW`, `zh-Hant`, `zh`. */
export function fallbackTags(tag: string): string[] {
  const { language, script, region } = new Intl.Locale(tag);
  const usedScript = script ?? likely(tag).script;
  const written = usedScript ? `${language}-${usedScript}` : language;
  const regional = regionsAbove(language, region).flatMap((each) => {
    const short = `${language}-${each}`;
    return likely(short).script === usedScript ? [short, `${written}-${each}`] : [`${written}-${each}`];
  });
  const plain = [
    PLAIN.exec(tag)![0],
    ...regional,
    ...(script || region ? [written] : []),
    ...(region ? [`${language}-${region}`] : []),
    language,
    ...(/^n[bn]$/.test(language) ? ['no'] : []),
  ];
  return [...new Set([tag, ...plain.map((each) => each + modifierOf(tag)), ...plain])];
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
    if (!tag) return [];
    // Only a reader who asks for it gets a modifier, or the Shavian script.
    return [{ name, tag, ...likely(tag), isSpecial: !!modifierOf(tag) || tag.includes('-Shaw') }];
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
      if (tag === '*') return otherScript ?? offers.find(({ isSpecial }) => !isSpecial)?.name;
      const exact = offers.find((offer) => offer.tag === tag);
      if (exact) return exact.name;
      const { language, script, region } = likely(tag);
      // Nynorsk inherits from `no`, which counts as Bokmål.
      if (language !== 'nn' && !offers.some((offer) => offer.language === language)) continue;
      const broader = fallbackTags(tag)
        .flatMap((each) => offers.filter((offer) => offer.tag === each))
        .find((offer) => offer.script === script);
      if (broader) return broader.name;
      const kin = offers.filter((offer) => offer.language === language && !offer.isSpecial);
      const readable = kin.filter((offer) => offer.script === script);
      otherScript ??= kin[0]?.name;
      if (!readable.length) continue;
      const listed = readable.find((offer) => isNamed(offer.tag));
      // Those with a parent in common are closer than the language's home: Argentina is closer to Mexico than Spain is.
      const home = likely(`${language}-${script ?? 'Zzzz'}`).region;
      const near = [...regionsAbove(language, region), home].flatMap((above) => {
        const below = readable.filter((offer) => regionsAbove(language, offer.region).includes(above!));
        return below.find((offer) => offer.region === (above === '001' ? 'GB' : above)) ?? below;
      });
      return (listed ?? near[0] ?? readable[0]).name;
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
