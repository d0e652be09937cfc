import axe from 'axe-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';

/** Gives a function that opens a path of the built demo in a fresh browser profile. */
export function visitor() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  return async (path = '', options = {}) => {
    const base = inject('demoUrl');
    const context = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const page = await context.newPage();
    const strays = [];
    context.on('response', (response) => {
      const url = response.url();
      if (!url.startsWith('blob:') && !(url.startsWith(base) && response.status() < 400)) strays.push(url);
    });
    onTestFinished(async () => {
      await context.close();
      expect(strays, 'files that are missing, or from elsewhere').toEqual([]);
    });
    await page.goto(base + path);
    return page;
  };
}

/** What axe finds on a page, outside its frames. */
export async function axeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
}
