import type { Plugin } from 'vite';
import { checkMessages } from '../../catalog/check/check.ts';
import { completeHeader } from '../../catalog/locales/header.ts';
import { readPO } from '../../catalog/po/read.ts';
import { writeMO } from '../../catalog/po/write-mo.ts';
import { localeTag } from '../../i18n/locale.ts';
import { Translations, type TranslationsJSON } from '../../i18n/translations.ts';
import { fromFile, HOT_ID, isHot, type SourceFile } from './source.ts';

/** `?raw` and `?url` stay Vite's own. */
const CATALOG_ID = /^[^\0?]*\.po(\?(?!(.*&)?(raw|url)\b)|$)/i;

/** Turns each `*.po` into a module that holds its finished translations, and nothing else of the file. */
export function catalogModules(): Plugin {
  return {
    name: 'treeloom:catalogs',
    enforce: 'pre',
    load: {
      filter: { id: CATALOG_ID },
      async handler(id) {
        // Vite before 6.3 ignores filters.
        if (!CATALOG_ID.test(id)) return undefined;
        const { environment } = this;
        return fromFile(environment, id, async (file) => {
          if (environment.mode === 'build') this.addWatchFile(file.path);
          const json = compile(file, (message) => this.warn(message));
          return {
            code: moduleCode(json, isHot(environment)),
            map: { mappings: '' },
            moduleType: 'js',
          };
        });
      },
    },
  };
}

function compile({ path, name: file, bytes }: SourceFile, warn: (message: string) => void): TranslationsJSON {
  const [, folder, stem] = /([^/]*)\/(?:(?:LC_MESSAGES\/)?([^/]*)\.po)$/i.exec(path) ?? [];
  const catalog = readPO(bytes, { file });
  const inTree = path.includes('/LC_MESSAGES/');
  // In gettext's layout the folder tells the locale, whatever a copied header says. `src` is a code for Sardinian.
  // The header of `sr@latin` often says just `sr`.
  const modified = [stem, folder].find((name) => name?.includes('@'));
  const names = [inTree && folder, modified, catalog.getHeader('Language'), stem, folder !== 'src' && folder];
  const locale = names.map((name) => name && localeTag(name)).find(Boolean) || undefined;
  const domain = inTree || !localeTag(stem) ? stem : undefined;
  completeHeader(catalog, locale);
  const { errors, warnings } = checkMessages(catalog);
  if (errors.length) throw errors[0];
  for (const warning of warnings) warn(warning);
  return Translations.fromMO(writeMO(catalog), { locale, domain, file }).toJSON();
}

function moduleCode(json: TranslationsJSON, hot: boolean): string {
  // As text, since an object literal would lose a message named `__proto__`, and takes longer to parse.
  const translations = `/* @__PURE__ */ Translations.fromJSON(${JSON.stringify(JSON.stringify(json))})`;
  return [
    "import { Translations } from 'treeloom/i18n';",
    ...(hot
      ? [
          "import { Template } from 'treeloom';",
          `import { registerCatalog, retranslate } from '${HOT_ID}';`,
          `export default registerCatalog(Template, import.meta.hot.data, ${translations});`,
          'import.meta.hot.accept(retranslate);',
        ]
      : [`export default ${translations};`]),
  ].join('\n');
}
