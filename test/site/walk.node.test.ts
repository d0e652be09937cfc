import { once } from 'node:events';
import express from 'express';
import { buildSite } from 'treeloom/site';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';
import { launchChromium } from '../support/chromium.ts';

const LANGUAGES = [
  { lang: 'en', dir: 'ltr', home: '/' },
  { lang: 'fi', dir: 'ltr', home: '/fi/' },
  { lang: 'ar', dir: 'rtl', home: '/ar/' },
];

test(
  'a reader of the example site never leaves the language, or meets a missing file',
  { timeout: 120_000 },
  async () => {
    const out = folderWith({});
    await buildSite({ content: 'demo/site/content', config: 'demo/site/site.json', out, strict: true });
    const server = express()
      .use(express.static(out, { redirect: false }))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    const browser = await launchChromium();
    onTestFinished(async () => {
      await browser.close();
      server.close();
    });
    const origin = `http://127.0.0.1:${server.address().port}`;
    const page = await browser.newPage({ viewport: { width: 360, height: 640 } });
    const failures = [];
    page.on('response', (response) => {
      if (response.status() >= 400 && !response.url().endsWith('/favicon.ico')) failures.push(response.url());
    });
    page.on('requestfailed', (request) => failures.push(request.url()));
    const hrefs = (selector) => page.$$eval(selector, (links) => links.map((link) => link.href));

    const buttonsAt = new Map();
    for (const { lang, dir, home } of LANGUAGES) {
      const found = new Set([origin + home]);
      for (const url of found) {
        await page.goto(url);
        const state = await page.evaluate(() => ({
          lang: document.documentElement.lang,
          dir: getComputedStyle(document.body).direction,
          styled: getComputedStyle(document.body).maxWidth !== 'none',
          pictured: [...document.images].every((image) => image.naturalWidth > 0),
          fits: document.documentElement.scrollWidth <= innerWidth,
        }));
        expect(state, url).toEqual({ lang, dir, styled: true, pictured: true, fits: true });
        buttonsAt.set(url, await hrefs('.languages a'));
        for (const href of await hrefs('a:not(.languages a)')) {
          expect(href.startsWith(origin + home), href).toBe(true);
          found.add(href);
        }
      }
      expect(found.size).toBe(6);
    }
    // The buttons lead to the same page: from each of their targets, they lead back.
    for (const [url, buttons] of buttonsAt) {
      expect(buttons).toContain(url);
      expect(buttons.map((button) => buttonsAt.get(button))).toEqual([buttons, buttons, buttons]);
    }
    expect(failures).toEqual([]);
  },
);
