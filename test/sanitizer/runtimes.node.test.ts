import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse } from 'treeloom';
import { seeded } from '../support/arbitraries.ts';
import { bundle } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.ts';
import { openPage } from '../support/page.js';
import { anyMarkup, POLICIES, portableMarkup } from './markup.ts';
import { violations } from './violations.ts';

const policyHeader = "script-src 'self'; require-trusted-types-for 'script'; trusted-types treeloom";
let browser;
let script;
let page;

beforeAll(async () => {
  browser = await launchChromium();
  script = await bundle(`
    import { HTMLSanitizer, parse, sanitize } from 'treeloom';
    import { violations } from './test/sanitizer/violations.ts';
    const policies = [];
    const create = TrustedTypePolicyFactory.prototype.createPolicy;
    trustedTypes.createPolicy = (name, rules) => (policies.push(name), create.call(trustedTypes, name, rules));
    Object.assign(globalThis, { HTMLSanitizer, parse, sanitize, violations, policies });`);
  page = await openPage(browser, script, { headers: { 'content-security-policy': policyHeader } });
}, 60_000);
afterAll(() => browser?.close());

const inPage = (policy, inputs) =>
  page.evaluate(
    ([options, all]) => {
      const sanitizer = new globalThis.HTMLSanitizer(options);
      return all.map((html) => sanitizer.sanitize(html));
    },
    [policy, inputs],
  );

describe.each(Object.entries(POLICIES))('the %s policy', (_, policy) => {
  const sanitizer = new HTMLSanitizer(policy);

  test('Node and Chromium give the same string', async () => {
    const inputs = fc.sample(portableMarkup, { ...seeded, numRuns: 1000 });
    const theirs = await inPage(policy, inputs);
    const results = inputs.map((html, i) => ({ html, node: sanitizer.sanitize(html), chromium: theirs[i] }));
    expect(results.filter(({ node, chromium }) => node !== chromium)).toEqual([]);
  });

  test("each runtime's output is safe under the other's parser", async () => {
    const inputs = fc.sample(anyMarkup, { ...seeded, numRuns: 1000 });
    const theirs = await inPage(policy, inputs);
    expect(theirs.flatMap((html) => violations(parse(html, { context: 'div' }), policy))).toEqual([]);
    const found = await page.evaluate(
      ([options, all]) =>
        all.flatMap((html) => globalThis.violations(globalThis.parse(html, { context: 'div' }), options)),
      [policy, inputs.map((html) => sanitizer.sanitize(html))],
    );
    expect(found).toEqual([]);
  });
});

describe('under Trusted Types', () => {
  test('toTrustedHTML fills a sink that refuses a string, through the one policy', async () => {
    const result = await page.evaluate(() => {
      const sanitizer = new globalThis.HTMLSanitizer({ safeTags: ['b', 'iframe'] });
      const box = document.createElement('div');
      let refusal;
      try {
        box.innerHTML = sanitizer.sanitize('<b>a</b>');
      } catch (error) {
        refusal = error.name;
      }
      box.innerHTML = sanitizer.toTrustedHTML('<b onclick="x()">a</b><iframe src=" #a"></iframe>');
      return {
        refusal,
        html: box.innerHTML,
        policies: globalThis.policies,
        keys: Reflect.ownKeys(sanitizer),
      };
    });
    expect(result).toEqual({
      refusal: 'TypeError',
      html: '<b>a</b><iframe src="#user-content-a"></iframe>',
      policies: ['treeloom'],
      keys: [],
    });
  });

  test('a page that forbids the policy gets an error, not dirty HTML', async () => {
    const headers = { 'content-security-policy': policyHeader.replace('treeloom', 'other') };
    const strict = await openPage(browser, script, { headers });
    await expect(strict.evaluate(() => globalThis.sanitize('<img onerror=x>'))).rejects.toThrow(
      /TrustedHTML/,
    );
  });
});
