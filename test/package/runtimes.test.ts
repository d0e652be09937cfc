import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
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

test("Next's edge runtime, which has neither a DOM, nor Node's modules, nor eval", async () => {
  const code = await bundled(program('treeloom', 'report(work());'), {
    conditions: ['edge-light', 'browser', 'module'],
    format: 'iife',
  });
  const outcomes = [];
  const globals = { atob, TextDecoder, TextEncoder, URL, report: (outcome) => outcomes.push(outcome) };
  runInNewContext(code, globals, { contextCodeGeneration: { strings: false } });
  expect(outcomes).toEqual([EXPECTED]);
});

test('without a DOM, each tool of the build for pages throws no-dom', () => {
  const code = `
    import * as treeloom from 'treeloom';
    import { email } from 'treeloom/policies';
    const { HTML, HTMLSanitizer, parse, sanitize, tag, Template, Transformer, XML } = treeloom;
    const uses = [
      () => parse('a'), () => parse('<html>'), () => parse('<body>'), () => HTML('a'), () => sanitize('a'),
      () => sanitize('a', email), () => new HTMLSanitizer().toText('a'), () => Template.from('a').render({}),
      () => tag.b().toDOM(), () => XML('<a/>').pipe(new Transformer()).render(),
    ];
    console.log(String(uses.map((use) => { try { use(); } catch (error) { return error.code; } })));`;
  const flags = ['--conditions=browser', '--input-type=module', '--eval', code];
  const printed = String(execFileSync(process.execPath, flags, { cwd: folder }));
  expect(new Set(printed.trim().split(','))).toEqual(new Set(['no-dom']));
});

test("under Vitest with jsdom and with happy-dom, the nodes are that DOM's", () => {
  const home = join(folder, 'with-vitest');
  mkdirSync(join(home, 'node_modules'), { recursive: true });
  const modules = join(import.meta.dirname, '../../node_modules');
  for (const name of ['vitest', 'jsdom', 'happy-dom'])
    symlinkSync(join(modules, name), join(home, 'node_modules', name), 'junction');
  for (const environment of ['jsdom', 'happy-dom']) {
    // In two parts, or Vitest would take the comment for this file's own.
    const source = `// @vitest-${'environment'} ${environment}
      import { expect, test } from 'vitest';
      import { parse, sanitize } from 'treeloom';
      test('append', () => {
        document.body.append(parse(sanitize('<b onclick="a()">Figs</b>')));
        expect(document.body.innerHTML).toBe('<b>Figs</b>');
      });`;
    writeFileSync(join(home, `${environment}.test.js`), source);
  }
  const flags = [join(modules, 'vitest/vitest.mjs'), 'run', '--reporter=json'];
  const report = JSON.parse(String(execFileSync(process.execPath, flags, { cwd: home })));
  expect(report).toMatchObject({ numPassedTests: 2, success: true });
});

test('where no ES module can be required, as in Jest, the error names a remedy that works', () => {
  const code = program('treeloom', 'console.log(work());');
  const flags = ['--no-experimental-require-module', '--conditions=module-sync', '--input-type=module'];
  const printed = (...more) =>
    String(execFileSync(process.execPath, [...flags, ...more, '--eval', code], { cwd: folder })).trim();
  expect(printed()).toContain("customExportConditions: ['node', 'worker']");
  expect(printed('--conditions=worker')).toBe(EXPECTED);
});
