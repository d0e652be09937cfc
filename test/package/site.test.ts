import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';

const installed = inject('installed');
const BIN = join(installed, 'node_modules/treeloom/dist/cli/bin.js');
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

test('the installed package builds with its own theme, and no optional package', () => {
  const code = `import { buildSite } from 'treeloom/site';
    await buildSite({ siteUrl: 'https://example.org', subsites: { fi: {} }, strict: true });`;
  const cwd = folderWith(
    { 'build.js': code, 'content/a.fi.md': '---\ntitle: Apua\n---\n*Teksti*' },
    installed,
  );
  expect(node(cwd, 'build.js')).toMatchObject({ status: 0, stderr: '' });
  const read = (path) => readFileSync(join(cwd, 'output', path), 'utf8');
  expect(read('fi/a/index.html')).toMatch(/href="\/theme\/site.css"[^]*<h1>Apua<\/h1>[^]*<em>Teksti/);
  expect(read('theme/site.css')).toContain('color-scheme');
});

test('a theme that needs Nunjucks says so', () => {
  const files = { 'site.json': '{ "theme": "look" }', 'look/page.html': '{{ content }}', 'content/a.md': '' };
  const { status, stderr } = node(folderWith(files, installed), BIN, 'site', '-c', 'site.json');
  expect(status).toBe(1);
  expect(stderr).toContain('npm install nunjucks');
});
