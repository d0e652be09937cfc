import { defineBrowserProvider } from '@vitest/browser';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import type { BrowserProviderOption } from 'vitest/node';
import { findOnPath } from './chromium.ts';

/** Starts an installed Firefox: FIREFOX_PATH, then PATH. Playwright drives only a Firefox of its own making. */
export function launchFirefox(extraPrefsFirefox?: Record<string, unknown>): Promise<Browser> {
  const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox', 'firefox-esr']);
  if (!executablePath) throw new Error('No Firefox for the tests. Install it, or set FIREFOX_PATH.');
  return puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
}

/** Runs Vitest's browser tests in that Firefox. */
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
          browser ??= await launchFirefox();
          page = await browser.newPage();
          // In a smaller window Vitest scales its frame down, and Puppeteer's clicks miss.
          await page.setViewport({ width: 1280, height: 1000 });
          await page.goto(url);
        },
        close: () => browser?.close(),
      };
    },
  });
}
