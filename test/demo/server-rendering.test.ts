// Builds and runs the app on the manual's page about server rendering.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';
import { tabs } from '../support/visitor.ts';

const openTab = tabs();

function documentedApp() {
  const blocks = readFileSync('docs/server-rendering.md', 'utf8').matchAll(
    /```\w+\n(?:\/\/|<!--) (\S+).*\n([^]*?)```/g,
  );
  const cwd = folderWith({
    ...Object.fromEntries(Array.from(blocks, ([, file, code]) => [file, code])),
    'package.json': '{ "type": "module" }',
    'vite.config.js': "import treeloom from 'treeloom/vite'; export default { plugins: [treeloom()] };",
    'locale/de.po': 'msgid "Notes"\nmsgstr "Notizen"\n',
  });
  mkdirSync(join(cwd, 'node_modules'));
  const packages = { treeloom: '.', vite: 'node_modules/vite', express: 'node_modules/express' };
  for (const [name, path] of Object.entries(packages))
    symlinkSync(resolve(path), join(cwd, 'node_modules', name), 'junction');
  return cwd;
}

async function serve(cwd, NODE_ENV) {
  const env = { ...process.env, PORT: '0', NODE_ENV };
  const server = spawn(process.execPath, ['server.js'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  onTestFinished(() => server.kill() && exited);
  for await (const line of createInterface(server.stdout)) if (line.startsWith('http:')) return line;
  throw new Error('The server did not start.');
}

test('in development, the server answers in the language of the request', async () => {
  const url = await serve(documentedApp(), 'development');
  const answer = async (language) => (await fetch(url, { headers: { 'accept-language': language } })).text();
  expect(await answer('de-CH')).toMatch(/lang="de"[^]*<title>Notizen<[^]*<h1>Notizen<[^]*<p>Figs<\/p>/);
  expect(await answer('ja')).toMatch(/lang="en"[^]*<h1>Notes</);
});

test('in production, the browser takes over', async () => {
  const cwd = documentedApp();
  const env = { ...process.env, NODE_ENV: 'production' };
  for (const flags of [[], ['--ssr', 'src/render.ts', '--outDir', 'dist-server']])
    execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...flags], { cwd, env });
  const tab = await openTab();
  await tab.page.goto(await serve(cwd, 'production'));
  expect(await tab.readAll('p')).toEqual(['Figs', 'Dates']);
  await tab.fill('input', 'Da');
  await expect.poll(() => tab.readAll('p')).toEqual(['Dates']);
});
