import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** The address of the built playground. */
    demoUrl: string;
  }
}

/** Builds the demo once for all tests in test/demo, and serves it under a base path, without CORS. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const outDir = mkdtempSync(join(tmpdir(), 'treeloom-demo-'));
  const env = { ...process.env, NODE_ENV: 'production', VITEST: '' };
  const flags = ['build', '--outDir', outDir, '--logLevel', 'error'];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', ...flags], { env, stdio: 'inherit' });
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/some/folder/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, cors: false },
  });
  project.provide('demoUrl', server.resolvedUrls!.local[0]);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true, force: true });
  };
}
