import type { Report } from './report.ts';
import type { Source } from './source.ts';

/** The sources of one page, by language. */
type Group = Map<string, Source>;

/** What makes two files translations of each other, the strongest sign first. */
const SIGNS = ['translationKey', 'group', 'stem'] as const;

/** For each page, its sources by language. */
export function groupsOf(sources: Source[], report: Report): Iterable<Group> {
  const groups = new Map<Source, Group>(sources.map((source) => [source, new Map([[source.lang, source]])]));
  for (const sign of SIGNS) {
    const seen = new Map<string, Group>();
    for (const source of sources) {
      const value = source[sign];
      if (value === undefined) continue;
      const alike: Group = seen.get(value) ?? new Map();
      seen.set(value, alike);
      const twin = alike.get(source.lang);
      if (twin) {
        reportTwins(sign, source, twin, report);
        continue;
      }
      const own = groups.get(source)!;
      const other = [...alike.values()].map((each) => groups.get(each)!).find((each) => fit(own, each));
      alike.set(source.lang, source);
      if (other) for (const each of own.values()) groups.set(each, other.set(each.lang, each));
    }
  }
  return new Set(groups.values());
}

/** A page has one source in each language, and one key. */
function fit(one: Group, other: Group): boolean {
  const keys = [...one.values(), ...other.values()].map(({ translationKey }) => translationKey);
  return new Set(keys.filter(Boolean)).size < 2 && ![...one.keys()].some((lang) => other.has(lang));
}

function reportTwins(sign: (typeof SIGNS)[number], source: Source, twin: Source, report: Report): void {
  const { file, lang, group, translationKey } = source;
  if (sign === 'group') {
    const message = `This file and ${twin.file} are both "/${group}" in "${lang}". Change the "slug" or "lang" of one.`;
    report.fail('duplicate-output', message, { file });
  } else if (sign === 'translationKey') {
    const message = `This file and ${twin.file} both have the key "${translationKey}" in "${lang}". Change the "translation_key" or "lang" of one.`;
    report.warn('duplicate-key', message, { file });
  }
}
