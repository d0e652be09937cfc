import { defineBrowserProvider } from '@vitest/browser';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import type { BrowserProviderOption } from 'vitest/node';
import { findOnPath } from './chromium.ts';

/** Runs Vitest's browser tests in an installed Firefox. Playwright drives only a Firefox of its own making. */
export function firefox(): BrowserProviderOption {
  return defineBrowserProvider({
    name: 'puppeteer',
    supportedBrowser: ['firefox'],
    options: {},
    providerFactory() {
      let browser: Browser | undefined;
      let page: Page;
      return {
        name: 'puppeteer',
        supportsParallelism: false,
        getCommandsContext: () => ({ page }),
        async openPage(_, url) {
          const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox', 'firefox-esr']);
          if (!executablePath) throw new Error('No Firefox for the tests. Install it, or set FIREFOX_PATH.');
          browser ??= await puppeteer.launch({ browser: 'firefox', executablePath });
          page = await browser.newPage();
          await page.goto(url);
        },
        close: () => browser?.close(),
      };
    },
  });
}
