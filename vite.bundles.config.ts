// The main entry with its dependencies in one file: for pages without a bundler, and for Web Workers.
import { defineConfig } from 'vite';
import { TARGETS } from './test/support/oldest-browsers.ts';

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  resolve: { conditions: ['treeloom-source', mode, 'module', 'production'] },
  build: {
    target: TARGETS,
    emptyOutDir: false,
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
    license: { fileName: `treeloom.${mode}.licenses.md` },
    rolldownOptions: {
      input: 'lib/index.ts',
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: `treeloom.${mode}.js` },
    },
  },
}));
