// The entries for Node, joined into a few files. Node takes longer to find and open a small module than to run it.
import { builtinModules } from 'node:module';
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

interface Entry {
  'treeloom-source'?: string;
  node?: { default: string };
}

/** All entries go in together, or one would get its own copy of the classes and symbols that it shares. */
function inputs(): Record<string, string> {
  const entries = Object.entries({ ...manifest.exports, '#cli': manifest.imports['#cli'] }) as [
    string,
    Entry,
  ][];
  return Object.fromEntries(
    entries.flatMap(([name, { 'treeloom-source': source, node }]) => {
      if (!source) return [];
      if (!node)
        throw new Error(`package.json: "${name}" needs a "node" condition, as the other entries have.`);
      return [[node.default.replace('./dist/node/', '').replace('.js', ''), source]];
    }),
  );
}

/** What `treeloom` itself is made of. */
const MAIN_FOLDERS = /[\\/]lib[\\/](dom|template|path|stream|filters|sanitizer)[\\/]/;
const PACKAGES = [
  ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  ...builtinModules,
];

export default defineConfig({
  logLevel: 'warn',
  ssr: { resolve: { conditions: ['treeloom-source', 'node'] } },
  build: {
    ssr: true,
    outDir: 'dist/node',
    sourcemap: true,
    rolldownOptions: {
      input: inputs(),
      external: (id) =>
        id === '#linkedom' || PACKAGES.some((name) => id === name || id.startsWith(`${name}/`)),
      output: {
        chunkFileNames: 'part-[name]-[hash].js',
        sourcemapExcludeSources: true,
        codeSplitting: { groups: [{ name: 'main', test: MAIN_FOLDERS }] },
      },
    },
  },
});
