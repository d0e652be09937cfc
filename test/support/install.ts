import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, in which the packed package is installed. */
    installed: string;
  }
}

/** Packs the last build and installs it once, for all tests in test/package. */
export default function setup(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'treeloom-'));
  const npm = (cwd: string, ...flags: string[]): unknown =>
    execFileSync('npm', [...flags, '--ignore-scripts', '--loglevel=error'], {
      cwd,
      shell: process.platform === 'win32',
    });
  npm(project.config.root, 'pack', '--pack-destination', folder);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  npm(folder, 'install', '--prefer-offline', '--no-audit', `./${tarball}`);
  project.provide('installed', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
