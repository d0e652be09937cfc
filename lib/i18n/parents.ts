// CLDR 47's parent locales within a language: https://www.unicode.org/reports/tr35/#Parent_Locales

/** By language, each parent region with the regions that inherit from it. */
const PARENTS: Record<string, Record<string, string>> = {
  en: {
    '001':
      '150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY HK ID IE IL IM IN IO JE JM ' +
      'KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ PG PK PN PW RW SB SC SD SG SH SL SS SX SZ TC TK ' +
      'TO TT TV TZ UG VC VG VU WS ZA ZM ZW',
    150: 'AT BE CH CZ DE DK ES FI FR HU IT NL NO PL PT RO SE SI SK',
  },
  es: { 419: 'AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE' },
  pt: { PT: 'AO CH CV FR GQ GW LU MO MZ ST TL' },
  zh: { HK: 'MO' },
};

/** A region and those that it inherits from, the closest first: for English in `AT`, also `150` and `001`. */
export function regionsAbove(language: string, region: string | undefined): string[] {
  if (!region) return [];
  const parent = Object.entries(PARENTS[language] ?? {}).find(([, all]) => all.split(' ').includes(region));
  return [region, ...regionsAbove(language, parent?.[0])];
}
