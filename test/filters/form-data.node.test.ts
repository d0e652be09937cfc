import fc from 'fast-check';
import { chromium } from 'playwright';
import { parse, readForm, select } from 'treeloom';
import { expect, onTestFinished, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { chromiumOptions } from '../support/chromium.ts';
import { formPage } from './form-arbitraries.ts';

const entriesOf = (data) => [...data].map(([name, value]) => [name, value.type ?? value]);

test("readForm on a server's tree equals Chromium's FormData", async () => {
  const browser = await chromium.launch(await chromiumOptions());
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();
  const pages = fc.sample(formPage, { ...seeded, numRuns: 600 });
  const expected = await tab.evaluate(`${JSON.stringify(pages)}.map((html) =>
    (${entriesOf})(new FormData(new DOMParser().parseFromString(html, 'text/html').forms[0])))`);
  pages.forEach((html, index) => {
    expect.soft(entriesOf(readForm(select(parse(html), '//form')[0])), html).toEqual(expected[index]);
  });
});
