import { boundedCache } from '../dom/cache.ts';
import type { UnitData, UnitLength, UnitTable } from '../i18n/formats/units.ts';

type Tables = Partial<Record<UnitLength, UnitTable>>;

const tables = /* @__PURE__ */ boundedCache<Tables>(50);

/** The `unitData` of `formatUnit`, from cldr-units-full. Without that package, or outside Node, it gives nothing. */
export const cldrUnits: UnitData = (locale, length) => tables(locale, () => load(locale))[length];

function load(locale: string): Tables {
  // Not imported, so that the Liquid and Nunjucks entries load in a browser too.
  const modules = globalThis.process?.getBuiltinModule?.('node:module');
  if (!modules) return {};
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const { resolve } = modules.createRequire(import.meta.url);
  for (const name of foldersFor(locale)) {
    try {
      // `require` would keep every locale's file for ever.
      return JSON.parse(readFileSync(resolve(`cldr-units-full/main/${name}/units.json`), 'utf8')).main[name]
        .units;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return {};
}

/** CLDR names a script only where a language has several: zh-TW is in zh-Hant, and pt-PT in pt-PT. */
function foldersFor(locale: string): string[] {
  const { language, script, region } = new Intl.Locale(locale).maximize();
  return [
    `${language}-${script}-${region}`,
    `${language}-${script}`,
    `${language}-${region}`,
    language,
    'en',
  ];
}
