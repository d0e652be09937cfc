import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { openPage } from '../support/page.js';

const folder = inject('installed');

/** A module that uses a template, the sanitizer and the Transformer, and hands the outcome to `report`. */
const program = (from, report) => `
  import { HTML, Markup, sanitize, Template, Transformer } from '${from}';
  function work() {
    try {
      const render_a = (node) => void (node.content = new Markup(sanitize('<a href="/" onclick="a()">x</a><script>b()</script>')));
      return HTML(Template.from('<p tdi="a"/>').render({ render_a })).pipe(new Transformer('a').attr('rel', 'me')).render();
    } catch (error) {
      return error.message;
    }
  }
  ${report}`;
const EXPECTED = '<p><a href="/" rel="me">x</a></p>';

async function bundled(contents, options) {
  const stdin = { contents, resolveDir: folder };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, ...options });
  return outputFiles[0].text;
}

let browser;
beforeAll(async () => void (browser = await launchChromium()), 60_000);
afterAll(() => browser.close());

async function inWebWorker(from, options) {
  const worker = await bundled(program(from, 'postMessage(work());'), options);
  const main = `
    const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(worker)}], { type: 'text/javascript' })), { type: 'module' });
    globalThis.outcome = new Promise((resolve) => (worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message)));`;
  return (await openPage(browser, main)).evaluate(() => globalThis.outcome);
}

test('a Web Worker, bundled with the worker condition', async () => {
  expect(await inWebWorker('treeloom', { conditions: ['worker'] })).toBe(EXPECTED);
});

test('a Web Worker that gets the browser build is told the remedy, which works', async () => {
  expect(await inWebWorker('treeloom')).toContain('treeloom/worker');
  expect(await inWebWorker('treeloom/worker')).toBe(EXPECTED);
});

test('a page without a bundler', async () => {
  const files = {
    '/treeloom.js': readFileSync(join(folder, 'node_modules/treeloom/dist/treeloom.browser.js')),
  };
  const page = await openPage(browser, program('/treeloom.js', 'globalThis.outcome = work();'), { files });
  expect(await page.evaluate(() => globalThis.outcome)).toBe(EXPECTED);
});

test("Node's worker threads", async () => {
  const file = join(folder, 'thread.js');
  writeFileSync(
    file,
    program('treeloom', "(await import('node:worker_threads')).parentPort.postMessage(work());"),
  );
  expect(await once(new Worker(file, { execArgv: [] }), 'message')).toEqual([EXPECTED]);
});

test('workerd', async () => {
  const code = program('treeloom', 'export default { test() { console.log(work()); } };');
  // These are the conditions that Wrangler bundles with.
  writeFileSync(
    join(folder, 'edge.js'),
    await bundled(code, { conditions: ['workerd', 'worker', 'browser'] }),
  );
  writeFileSync(
    join(folder, 'edge.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (modules = [(name = "edge.js", esModule = embed "edge.js")], compatibilityDate = "2025-01-01")),
    ]);`,
  );
  const { default: workerd } = createRequire(import.meta.url)('workerd');
  expect(String(execFileSync(workerd, ['test', 'edge.capnp'], { cwd: folder, stdio: 'pipe' }))).toContain(
    EXPECTED,
  );
});
