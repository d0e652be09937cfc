import { fileURLToPath } from 'node:url';
import { build, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';

const RUNNER = fileURLToPath(new URL('runner.ts', import.meta.url));

/**
 * Makes `page.ts?sandbox` the text of a script that runs that page. The frame has no origin, so it could load
 * modules only from a server that sends CORS headers; text can be posted to it from any static host.
 */
export function sandboxScripts(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'sandbox-scripts',
    enforce: 'pre',
    configResolved: (resolved) => void (config = resolved),
    async load(id) {
      if (!id.endsWith('?sandbox')) return undefined;
      const page = id.slice(0, -'?sandbox'.length);
      const input = `${page}.sandbox.js`;
      const entry = `import { modules, run } from ${JSON.stringify(page)};
        import { start } from ${JSON.stringify(RUNNER)};
        start({ modules, run });`;
      const { output } = (await build({
        root: config.root,
        configFile: false,
        logLevel: 'error',
        resolve: { conditions: config.resolve.conditions },
        plugins: [
          {
            name: 'entry',
            resolveId: (each) => (each === input ? each : null),
            load: (each) => (each === input ? entry : null),
          },
        ],
        build: { write: false, modulePreload: false, rolldownOptions: { input, output: { format: 'iife' } } },
      })) as Rolldown.RolldownOutput;
      for (const file of output[0].moduleIds) if (file !== input && file[0] !== '\0') this.addWatchFile(file);
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}
