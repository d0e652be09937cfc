import { boundedCache } from '../../dom/cache.ts';
import { digitWriter, joinParts, numberFormat, partOf } from './intl.ts';
import type { Affix, NumberPattern } from './number-pattern.ts';

/** How a locale writes one kind of number, learnt from samples that `Intl` formats. */
export interface NumberStyle {
  standard: NumberPattern;
  decimal: string;
  group: string;
  exponent: string;
  infinity: string;
  nan: string;
  /** What `-`, `+`, `%` and `¤` stand for. */
  signs: Record<string, string | undefined>;
  writeDigits: (text: string) => string;
}

type NumberKind = 'decimal' | 'percent' | 'currency' | 'accounting';

const NUMERIC_PART = /^(integer|group|decimal|fraction)$/;

const styles = /* @__PURE__ */ boundedCache<NumberStyle>();

export function numberStyle(tag: string, kind: NumberKind, currency?: string): NumberStyle {
  return styles(`${tag} ${kind} ${currency}`, () => {
    const options: Intl.NumberFormatOptions = currency
      ? { style: 'currency', currency, currencySign: kind === 'accounting' ? kind : 'standard' }
      : { style: kind as 'decimal' | 'percent' };
    const sample = numberFormat(tag, { ...options, minimumFractionDigits: 1 });
    const parts = sample.formatToParts(1234567890);
    const [first, others] = parts
      .filter((part) => part.type === 'integer')
      .map((part) => [...part.value].length)
      .toReversed();
    const { minimumFractionDigits = 0, maximumFractionDigits = 0 } = numberFormat(
      tag,
      options,
    ).resolvedOptions();
    const scale = kind === 'percent' ? 2 : 0;
    const signed = numberFormat(tag, { signDisplay: 'always' });
    return {
      standard: {
        positive: affixesOf(parts),
        negative: affixesOf(sample.formatToParts(-1)),
        minWhole: 1,
        maxWhole: 1,
        minFraction: minimumFractionDigits,
        maxFraction: maximumFractionDigits,
        groups: others ? [first, others] : undefined,
        minGrouped: [3, 4, 5, 6].find((length) =>
          partOf(sample.formatToParts(10 ** (length - 1 - scale)), 'group'),
        ),
        scale,
      },
      decimal: partOf(parts, 'decimal')!,
      group: partOf(parts, 'group') ?? ',',
      exponent: partOf(numberFormat(tag, { notation: 'scientific' }).formatToParts(1), 'exponentSeparator')!,
      infinity: partOf(signed.formatToParts(Infinity), 'infinity')!,
      nan: numberFormat(tag).format(NaN),
      signs: {
        '-': around(signed.formatToParts(-1)).join(''),
        '+': around(signed.formatToParts(1)).join(''),
        '%': partOf(numberFormat(tag, { style: 'percent' }).formatToParts(1), 'percentSign'),
        '¤': partOf(parts, 'currency'),
        '¤¤': currency,
      },
      writeDigits: digitWriter(tag),
    };
  });
}

/** The text before and after the digits; just one text where the words say the number, as Arabic does for two. */
export function around(parts: Intl.NumberFormatPart[]): string[] {
  const isNumeric = parts.map((part) => NUMERIC_PART.test(part.type));
  if (!isNumeric.includes(true)) return [joinParts(parts)];
  return [parts.slice(0, isNumeric.indexOf(true)), parts.slice(isNumeric.lastIndexOf(true) + 1)].map(
    joinParts,
  );
}

function affixesOf(parts: Intl.NumberFormatPart[]): [Affix, Affix] {
  const [prefix, suffix] = around(parts);
  return [[prefix], [suffix]];
}
