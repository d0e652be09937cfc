import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, inject, onTestFinished, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';
import { launchChromium } from '../support/chromium.ts';
import { openPage } from '../support/page.js';

const blockOf = (language) =>
  RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(readFileSync('README.md', 'utf8'))[1];

test("the README's counter builds, and counts clicks", async () => {
  const root = folderWith(
    { 'counter.html': blockOf('html'), 'counter.ts': blockOf('ts') },
    inject('installed'),
  );
  const input = join(root, 'counter.ts');
  const { default: treeloom } = await import('../../dist/node/vite.js');
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [treeloom()],
    build: { write: false, rolldownOptions: { input } },
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, output[0].code, { body: '' });
  await page.getByRole('button', { name: 'Pick a fig' }).dblclick();
  expect(await page.innerText('p')).toBe('In the basket: 2');
});
