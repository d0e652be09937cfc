import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { bundle } from '../support/bundle.js';
import { openPage } from '../support/page.js';

// An isolated page has a finer clock.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Gives `use` a Chromium whose pages can collect their garbage and read the exact size of their heap. */
export async function withChromium(use) {
  const { module } = await runnerImport(fileURLToPath(new URL('../support/chromium.ts', import.meta.url)));
  const browser = await module.launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/** Calls the `run` that a script puts on `globalThis`, in a page of its own, and gives its result. */
export async function inFreshPage(browser, script, { argument, files } = {}) {
  const page = await openPage(browser, script, { headers, files });
  try {
    return await page.evaluate((value) => globalThis.run(value), argument);
  } finally {
    await page.close();
  }
}

/** Calls the default export of the module at a file URL in Chromium, and gives its result. */
export async function inChromium(url, argument) {
  const script = await bundle(`import run from ${JSON.stringify(fileURLToPath(url))}; globalThis.run = run;`);
  return withChromium((browser) => inFreshPage(browser, script, { argument }));
}
