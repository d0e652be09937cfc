import type { Plugin } from 'vite';

/** The entries that the plugin's own code imports. Vite's scan of the app does not see that code. */
const ENTRIES = ['treeloom', 'treeloom/i18n'];

/** Has Vite bundle these with the app's other dependencies. If it found them later, it would reload the page. */
export function prebundling(): Plugin {
  return {
    name: 'treeloom:prebundling',
    apply: 'serve',
    configEnvironment(name, { optimizeDeps: { exclude = [], noDiscovery } = {} }) {
      // Where Vite serves the other entries unbundled, a bundle of these would be a second copy of the library.
      const isLinked = !import.meta.url.includes('/node_modules/');
      const isExcluded = exclude.some((each) => /^treeloom(\/|$)/.test(each));
      if (name !== 'client' || isLinked || isExcluded || noDiscovery) return undefined;
      return { optimizeDeps: { include: ENTRIES } };
    },
  };
}
