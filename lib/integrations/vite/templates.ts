import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { TreeFilter } from '../../dom/tree.ts';
import { Assets } from './assets.ts';
import { compile } from './compile.ts';
import { fromFile, HOT_ID, isHot, loadVite } from './source.ts';

export interface TemplateModuleOptions {
  /** Minifies the templates' inline scripts. */
  minifyScripts?: boolean;
  /** Tree filters that run on each template when it is built, and so cost the browser nothing. */
  filters?: TreeFilter[];
}

const TEMPLATE_ID = /^[^\0?]*\.html?\?(.*&)?template=?(&|$)/i;

/** Turns each `*.html?template` into a module. */
export function templateModules({ minifyScripts, filters = [] }: TemplateModuleOptions): Plugin {
  // The build for Node joins this file with others, but the page's module stays where it is.
  const hotFile = import.meta.url.endsWith('.ts')
    ? 'lib/integrations/vite/hot/index.ts'
    : 'dist/integrations/vite/hot/index.js';
  const hotPath = join(createRequire(import.meta.url).resolve('treeloom/package.json'), '..', hotFile);
  return {
    name: 'treeloom:templates',
    enforce: 'pre',
    resolveId: {
      filter: { id: RegExp(`^${HOT_ID}$`) },
      handler: async (id) => (id === HOT_ID ? (await loadVite()).normalizePath(hotPath) : undefined),
    },
    load: {
      filter: { id: TEMPLATE_ID },
      async handler(id) {
        // Vite before 6.3 ignores filters.
        if (!TEMPLATE_ID.test(id)) return undefined;
        const { environment } = this;
        const minifiers = minifyScripts ? [new (await import('../../script/minify.ts')).MinifyFilter()] : [];
        return fromFile(environment, id, async (file) => {
          if (environment.mode === 'build') this.addWatchFile(file.path);
          const assets = new Assets(file, environment.config, (message) => this.warn(message));
          const { html, context } = compile(file.bytes, file.name, [...filters, ...minifiers, assets]);
          const code = moduleCode(assets.link(html), { name: file.name, context }, isHot(environment));
          return { code, map: { mappings: '' }, moduleType: 'js' };
        });
      },
    },
  };
}

function moduleCode({ imports, source }: ReturnType<Assets['link']>, options: object, hot: boolean): string {
  const load = `(...filters) => Template.from(${source}, { ...${JSON.stringify(options)}, filters })`;
  return [
    "import { Markup, Template } from 'treeloom';",
    ...imports,
    ...(hot
      ? [
          `import { register, refresh } from '${HOT_ID}';`,
          `export const withFilters = register(Template, import.meta.hot.data, ${load});`,
          'import.meta.hot.accept(refresh);',
        ]
      : [`export const withFilters = ${load};`]),
    'export default /* @__PURE__ */ withFilters();',
  ].join('\n');
}
