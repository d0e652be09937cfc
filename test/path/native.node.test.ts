import fc from 'fast-check';
import { chromium } from 'playwright';
import { css, evaluate, parse, select } from 'treeloom';
import { afterAll, expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { chromiumOptions } from '../support/chromium.ts';
import { namespaces, page, selector, xpath } from './arbitraries.ts';
import { describeValue, nativeXPath } from './native.js';

const browser = await chromium.launch(await chromiumOptions());
const tab = await browser.newPage();
await tab.addScriptTag({ content: `${describeValue};${nativeXPath}` });
afterAll(() => browser.close());

const cases = (part) =>
  fc.sample(fc.tuple(page, fc.array(part, { minLength: 20, maxLength: 20 })), { ...seeded, numRuns: 100 });

async function compare(part, ours, theirs: string) {
  for (const [source, paths] of cases(part)) {
    const html = `<!doctype html>${source}`;
    const expected = await tab.evaluate(`{
      const { body } = new DOMParser().parseFromString(${JSON.stringify(html)}, 'text/html');
      ${JSON.stringify(paths)}.map((path) => describeValue(${theirs}));
    }`);
    const body = parse(html).querySelector('body');
    paths.forEach((path, index) =>
      expect(describeValue(ours(body, path)), `${path} in ${html}`).toEqual(expected[index]),
    );
  }
}

test("XPath on a server's tree equals document.evaluate", () =>
  compare(
    xpath,
    (body, path) => evaluate(body, path, { namespaces }),
    `nativeXPath(body, path, ${JSON.stringify(namespaces)})`,
  ));

test("CSS on a server's tree equals querySelectorAll", () =>
  compare(selector, (body, path) => select(body, css(path)), '[...body.querySelectorAll(path)]'));
