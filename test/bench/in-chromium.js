import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { bundle } from '../support/bundle.js';
import { openPage } from '../support/page.js';

// An isolated page has a finer clock.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Calls the default export of the module at a file URL in Chromium, and gives its result. */
export async function inChromium(url, argument) {
  const { module } = await runnerImport(fileURLToPath(new URL('../support/chromium.ts', import.meta.url)));
  const script = await bundle(`import run from ${JSON.stringify(fileURLToPath(url))}; globalThis.run = run;`);
  const browser = await module.launchChromium();
  try {
    const page = await openPage(browser, script, { headers });
    return await page.evaluate((value) => globalThis.run(value), argument);
  } finally {
    await browser.close();
  }
}
