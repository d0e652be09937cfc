import type { Plugin } from 'vite';
import { mayExportOnlyComponents, localNameOf, type Statement } from './component-modules.ts';
import { HOT_ID, isHot } from './source.ts';

const SCRIPT_ID = /^(?!.*\/node_modules\/)[^\0?]*\.[cm]?[jt]sx?$/i;
const USES_TREELOOM = /\bfrom\s*['"](treeloom(\/app)?|[^'"]*\.html?\?template)['"]/i;
const ACCEPTS_ITSELF = /import\.meta\.hot\??\.accept/;

const IMPORTS = [
  "import { Template as __treeloomTemplate } from 'treeloom';",
  `import * as __treeloomHot from '${HOT_ID}';`,
];
// These go first, to run even where the module throws, and on the first line, so that source maps still hold.
/** Any module may mount a view that shows a lazy template or component later. */
const WATCH = '__treeloomHot.watchViews(__treeloomTemplate);';
const ACCEPT = 'import.meta.hot.accept(); __treeloomHot.swapComponents(import.meta.hot, import.meta.url);';

/** In the dev server, makes each module of components take its own edits. */
export function componentModules(): Plugin {
  // Vite sends an edit to a module that accepted the last one. It must be able to pass that on, whatever it has become.
  const accepting = new Set<string>();
  return {
    name: 'treeloom:components',
    apply: 'serve',
    enforce: 'post',
    transform: {
      filter: { id: SCRIPT_ID },
      handler(source, id) {
        // Vite before 6.3 ignores filters.
        if (!SCRIPT_ID.test(id) || !isHot(this.environment)) return undefined;
        if (!accepting.has(id) && !USES_TREELOOM.test(source)) return undefined;
        let statements: Statement[];
        try {
          statements = this.parse(source).body as Statement[];
        } catch {
          // Vite reports the mistake, with its place.
          return undefined;
        }
        if (mayExportOnlyComponents(statements)) accepting.add(id);
        const accept = accepting.has(id) && !ACCEPTS_ITSELF.test(source) ? ACCEPT : '';
        const script = withRepeatableElements(source, statements).replace(/^#!/, '//');
        return { code: [WATCH + accept + script, ...IMPORTS].join('\n'), map: null };
      },
    },
  };
}

/** A browser defines a custom element once, but a module that runs again calls `defineElement` again. */
function withRepeatableElements(source: string, statements: Statement[]): string {
  const found = localNameOf('defineElement', statements);
  if (!found) return source;
  const { name, start, end } = found;
  return [
    `${source.slice(0, start)}defineElement as __treeloomDefine${source.slice(end)}`,
    `function ${name}(...given) { return __treeloomHot.defineOnce(__treeloomDefine, ...given); }`,
  ].join('\n');
}
