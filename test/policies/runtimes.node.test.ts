import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sanitize } from 'treeloom';
import * as policies from 'treeloom/policies';
import { seeded } from '../support/arbitraries.ts';
import { bundle } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.ts';
import { openPage } from '../support/page.js';
import { anyContent } from './content.ts';

const headers = {
  'content-security-policy': "script-src 'self'; require-trusted-types-for 'script'; trusted-types treeloom",
};
let browser;
let page;

beforeAll(async () => {
  browser = await launchChromium();
  const script = await bundle(`
    import { sanitize } from 'treeloom';
    import * as policies from 'treeloom/policies';
    globalThis.cleanAll = (name, inputs) => inputs.map((html) => sanitize(html, policies[name]));`);
  page = await openPage(browser, script, { headers });
}, 60_000);
afterAll(() => browser?.close());

test.each(Object.entries(policies))(
  '%s gives the same string in Node and in Chromium, under Trusted Types',
  async (name, policy) => {
    const inputs = fc.sample(anyContent, { ...seeded, numRuns: 400 });
    const theirs = await page.evaluate((values) => globalThis.cleanAll(...values), [name, inputs]);
    const results = inputs.map((html, i) => ({
      html,
      node: sanitize(html, policy),
      chromium: theirs[i],
    }));
    expect(results.filter(({ node, chromium }) => node !== chromium)).toEqual([]);
  },
);
