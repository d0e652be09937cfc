// Follows docs/tutorial.md as a reader would: its commands and its files, step by step, with Vite left running.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { preview } from 'vite';
import { expect, inject, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';

const steps = readFileSync('docs/tutorial.md', 'utf8').split(/^## \d\. /m);
const env = {
  ...process.env,
  NODE_ENV: undefined,
  VITEST: undefined,
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

function follow(number, start) {
  const project = join(start, 'orchard');
  for (const [, lead, language, code] of steps[number].matchAll(/(.*)\n\n```(\w+)\n([^]*?)^```/gm)) {
    if (language === 'sh') {
      execSync(code.trim().replaceAll('\n', ' && '), { cwd: number === 1 ? start : project, env });
      continue;
    }
    const file = join(project, /`([^`]+)`:$/.exec(lead)[1]);
    mkdirSync(dirname(file), { recursive: true });
    (lead.includes('Add to the end') ? appendFileSync : writeFileSync)(file, code);
  }
}

async function serve(cwd) {
  const command = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'];
  const vite = spawn(process.execPath, command, { cwd, env });
  const exited = once(vite, 'exit');
  onTestFinished(() => (vite.kill(), exited));
  for await (const line of createInterface(vite.stdout)) {
    if (line.includes('http:')) return /http:\S+/.exec(line)[0];
  }
  throw new Error('Vite did not start.');
}

async function addNote(page, text) {
  await page.getByLabel('New note').fill(text);
  await page.keyboard.press('Enter');
  await page.getByText(text).waitFor();
}

async function useBothPages(page) {
  await addNote(page, 'Water the quince');
  await page.getByRole('link', { name: 'Tips' }).click();
  await page.getByText('A stranger').waitFor();
  expect(await page.innerText('[aria-current]')).toBe('Tips');
  await page.getByRole('link', { name: 'Notes' }).click();
  await page.getByText('Water the quince').waitFor();
}

test('each step of the tutorial does what it says', { timeout: 300_000 }, async () => {
  const start = realpathSync(mkdtempSync(join(tmpdir(), 'treeloom-')));
  onTestFinished(() => rmSync(start, { recursive: true, force: true, maxRetries: 3 }), 120_000);
  const project = join(start, 'orchard');
  const tarball = readdirSync(inject('installed')).find((name) => name.endsWith('.tgz'));
  cpSync(join(inject('installed'), tarball), join(start, tarball));

  follow(1, start);
  const url = await serve(project);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // Vite may reload the page for an edit at any moment, so the tab waits elsewhere while the files change.
  const step = async (number) => {
    await page.goto('about:blank');
    if (number > 1) follow(number, start);
    await page.goto(url, { waitUntil: 'networkidle' });
  };

  await step(1);
  expect(await page.innerText('time')).toContain(String(new Date().getFullYear()));

  await step(2);
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByText('Nothing to do.').waitFor();

  await step(3);
  await addNote(page, '<b>Net</b> the cherries');
  expect(await page.getByLabel('New note').inputValue()).toBe('');

  await step(4);
  expect(await page.innerHTML('article + article div')).toBe(
    '<b>Free</b> <a href="https://example.org" rel="nofollow ugc">seeds</a>',
  );

  await step(5);
  await useBothPages(page);

  await page.goto('about:blank');
  follow(6, start);
  const built = await preview({ root: project, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => built.close());
  await page.goto(built.resolvedUrls.local[0]);
  await useBothPages(page);

  const notes = join(project, 'src/notes.ts');
  writeFileSync(notes, readFileSync(notes, 'utf8').replace('row.text', 'row.txt'));
  expect(() => execSync('npx tsc 1>&2', { cwd: project, env, stdio: 'pipe' })).toThrow(
    /'txt' does not exist/,
  );
});
