import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { runnerImport, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite';

type Files = Map<string, string | Uint8Array>;

const FOLDER = 'demo/manual/';
const LAYOUT = `${FOLDER}index.html`;
const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.svg': 'image/svg+xml',
};

/** Makes pages of README.md and docs/, in a build and on the development server. */
export function manualPages(): Plugin {
  let config: ResolvedConfig;
  let builder: Promise<{ module: typeof import('./build.ts') }> | undefined;

  async function build(layout: string): Promise<Files> {
    // Through a runner, so that `treeloom` means the sources here too.
    builder ??= runnerImport(join(config.root, FOLDER, 'build.ts'), {
      environments: { inline: { resolve: { conditions: ['treeloom-source'] } } },
    });
    return (await builder).module.buildManual(config.root, layout);
  }

  return {
    name: 'manual-pages',
    config: () => ({ build: { rolldownOptions: { input: [LAYOUT] } } }),
    configResolved: (resolved) => void (config = resolved),
    configureServer: (server) => serve(server, build),
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const layout = bundle[LAYOUT];
        if (layout?.type !== 'asset') return;
        for (const [name, source] of await build(String(layout.source))) {
          if (FOLDER + name === LAYOUT) layout.source = source;
          else this.emitFile({ type: 'asset', fileName: FOLDER + name, source });
        }
      },
    },
  };
}

function serve(server: ViteDevServer, build: (layout: string) => Promise<Files>): void {
  const layoutFile = join(server.config.root, LAYOUT);
  let files: Promise<Files> | undefined;
  server.watcher.on('all', (_, file) => {
    if (file.endsWith('.md') || file === layoutFile) files = undefined;
  });

  server.middlewares.use(`/${FOLDER}`, (request, response, next) => {
    const name = request.url!.split('?')[0].slice(1) || 'index.html';
    const type = CONTENT_TYPES[extname(name)];
    if (!type) return next();
    files ??= server.transformIndexHtml(`/${LAYOUT}`, readFileSync(layoutFile, 'utf8')).then(build);
    files.then((all) => {
      if (all.has(name)) response.setHeader('Content-Type', type).end(all.get(name));
      else next();
    }, next);
  });
}
