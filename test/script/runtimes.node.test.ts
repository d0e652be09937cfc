import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.ts';
import { openPage } from '../support/page.js';

test('only treeloom/minify holds terser, and it needs no code generation', async () => {
  const sign = 'keep_quoted_props';
  expect(await bundle("export * from 'treeloom'; export * from 'treeloom/script'")).not.toContain(sign);
  const input = await bundle("import { minify } from 'treeloom/minify'; console.log(minify('go( 1 + 2 )'))");
  expect(input).toContain(sign);
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
  expect(String(execFileSync(process.execPath, flags, { input })).trim()).toBe('go(3);');
}, 120_000);

test('scripts are minified, filled and run under Trusted Types', async () => {
  const code = await bundle(`
    import { MinifyFilter } from 'treeloom/minify';
    import { fill, fillAttr } from 'treeloom/script';
    const script = document.querySelector('template').content.firstChild;
    new MinifyFilter().run(script);
    fill(script, { a: '</script>' });
    document.body.append(script);
    const button = document.querySelector('button');
    fillAttr(button, 'onclick', { a: "'" });
    button.click();`);
  const body = `<template><script> window.seen = [ __a__ ]; </script></template><button onclick="seen.push('__a__')"></button>`;
  const policy =
    "script-src 'self' 'unsafe-inline'; require-trusted-types-for 'script'; trusted-types treeloom";
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, code, { body, headers: { 'content-security-policy': policy } });
  expect(await page.evaluate(() => window.seen)).toEqual(['</script>', "'"]);
}, 120_000);
