import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles a module's text for the browser, as an app's production build would, from the sources in lib/. */
export async function bundle(code, { minify = true, mode = 'production', plugins = [] } = {}) {
  const input = `${root}entry.js`;
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    mode,
    // Left alone, Vite takes these from NODE_ENV, which Vitest and Vite's own `runnerImport` set.
    resolve: { conditions: ['treeloom-source', 'module', 'browser', mode] },
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      'import.meta.env.DEV': mode !== 'production',
      'import.meta.env.PROD': mode === 'production',
    },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? code : null),
      },
      ...plugins,
    ],
    build: {
      write: false,
      minify,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict' },
    },
  });
  return output[0].code;
}
