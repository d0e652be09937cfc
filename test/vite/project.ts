import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import treeloom from 'treeloom/vite';
import { createLogger, createServer, defaultClientConditions, defaultServerConditions } from 'vite';
import { onTestFinished } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';

/** The Vite config of a project with these files, in which `treeloom` means this checkout's sources. */
export function project(files, options?) {
  const root = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  const checkout = fileURLToPath(new URL('../..', import.meta.url));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(checkout, join(root, 'node_modules/treeloom'), 'junction');
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (message) => warnings.push(message) };
  const config = {
    root,
    customLogger,
    logLevel: 'warn',
    configFile: false,
    plugins: [treeloom(options)],
    resolve: { conditions: ['treeloom-source', ...defaultClientConditions] },
    ssr: { resolve: { conditions: ['treeloom-source', ...defaultServerConditions] } },
    server: { host: '127.0.0.1', port: 0 },
  };
  return { root, config, warnings };
}

/** Starts a dev server for the length of one test. */
export async function serve(config) {
  const server = await createServer(config);
  onTestFinished(() => server.close());
  return server.listen();
}
