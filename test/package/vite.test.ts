import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { preview } from 'vite';
import { expect, inject, onTestFinished, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';
import { launchChromium } from '../support/chromium.ts';

const APP = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{}',
  'vite.config.js': `
    import treeloom from 'treeloom/vite';
    export default { base: '/app/', plugins: [treeloom({ minifyScripts: true })] };`,
  'index.html': '<!doctype html><main></main><script type="module" src="/src/main.js"></script>',
  'src/card.html':
    '<button tdi="count">0</button><p tdi="-">Mock-up</p><img src="./dot.svg#a"><script>a( 1 )</script>',
  'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  'src/model.js': `
    export const model = {
      clicks: 0,
      render_count(node) {
        node.content = this.clicks;
        node.on('click', () => this.clicks++);
      },
    };`,
  'src/main.js': `
    import card from './card.html?template';
    import { model } from './model.js';
    card.mount(document.querySelector('main'), model);`,
  'src/server.js': `
    import card from './card.html?template';
    import { model } from './model.js';
    console.log(card.render(model));`,
};
const counter = (step) => `
  import { component, signal } from 'treeloom/app';
  import card from './card.html?template';
  export default component(card, () => {
    const clicks = signal(0);
    return {
      render_count(node) {
        node.content = clicks.value;
        node.setAttribute('title', 'Step ${step}');
        node.on('click', () => (clicks.value += ${step}));
      },
    };
  });`;
// Only the code that the plugin writes imports `treeloom` and `treeloom/i18n`, and only once the page is loaded.
const COMPONENTS = {
  'src/de.po': 'msgid "Fig"\nmsgstr "Feige"\n',
  'src/counter.js': counter(1),
  'src/main.js': `
    import { router } from 'treeloom/app';
    sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
    router({ '*': () => import('./de.po').then(() => import('./counter.js')) }).mount(document.querySelector('main'));`,
};
const VITE = 'node_modules/vite/bin/vite.js';
const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined, NO_COLOR: '1' };

/** An app with the installed package, and with this checkout's Vite as its peer. */
function freshApp(files = {}) {
  const cwd = folderWith({ ...APP, ...files }, inject('installed'));
  cpSync(join(cwd, '../node_modules/treeloom'), join(cwd, 'node_modules/treeloom'), { recursive: true });
  symlinkSync(join(process.cwd(), 'node_modules/vite'), join(cwd, 'node_modules/vite'), 'junction');
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  return { cwd, node };
}

async function serve(cwd) {
  const vite = spawn(process.execPath, [VITE, '--host', '127.0.0.1', '--port', '0'], { cwd, env });
  const exited = once(vite, 'exit');
  onTestFinished(() => (vite.kill(), exited));
  let url;
  for await (const line of createInterface(vite.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
  return url;
}

async function clickOnce(url) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: '0' }).click();
  await page.waitForFunction("document.querySelector('img').naturalWidth === 7");
  return page;
}

test('a fresh app builds for the browser and for the server, with one result', async () => {
  const { cwd, node } = freshApp();
  node(VITE, 'build');
  node(VITE, 'build', '--ssr', 'src/server.js', '--outDir', 'dist-server');
  expect(existsSync(join(cwd, 'src/templates.d.ts'))).toBe(true);
  const html = node('dist-server/server.js').trim();
  expect(html).toMatch(
    /^<button>0<\/button><img src="\/app\/assets\/dot-.{8}\.svg#a"><script>a\(1\);<\/script>$/,
  );

  const server = await preview({
    root: cwd,
    base: '/app/',
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await clickOnce(server.resolvedUrls.local[0]);
  expect(await page.innerHTML('main')).toBe(html.replace('>0<', '>1<'));
});

test('a mistake fails its build, with the place', () => {
  const { cwd, node } = freshApp();
  writeFileSync(join(cwd, 'src/card.html'), '<p>\n  <b tdi="a b"></b>');
  expect(() => node(VITE, 'build')).toThrow(/src\/card\.html:2:3: tdi="a b" is not an annotation/);
});

test('it updates hot, where Vite has bundled the library ahead', async () => {
  const { cwd } = freshApp();
  const url = await serve(cwd);
  const page = await clickOnce(url);
  expect(existsSync(join(cwd, 'node_modules/.vite/deps/treeloom.js'))).toBe(true);
  writeFileSync(join(cwd, 'src/card.html'), '<h1>Edited</h1><button tdi="count"/>');
  await page.getByText('Edited').waitFor();
  await page.click('button');
  expect(await page.innerText('button')).toBe('2');
});

test.each([
  ['bundled ahead', {}],
  ['excluded from that', { exclude: ['treeloom'] }],
])('components update hot and the page loads once, with the library %s', async (_, optimizeDeps) => {
  const config = APP['vite.config.js'].replace(
    'base:',
    `optimizeDeps: ${JSON.stringify(optimizeDeps)}, base:`,
  );
  const { cwd } = freshApp({ ...COMPONENTS, 'vite.config.js': config });
  const page = await clickOnce(await serve(cwd));
  writeFileSync(join(cwd, 'src/card.html'), '<h1>Edited</h1><button tdi="count"/>');
  await page.getByText('Edited').waitFor();
  expect(await page.innerText('button')).toBe('1');
  writeFileSync(join(cwd, 'src/counter.js'), counter(10));
  await page.getByTitle('Step 10').click();
  expect(await page.innerText('button')).toBe('10');
  expect(await page.evaluate('sessionStorage.loads')).toBe('1');
});

test('a build of components has nothing of the hot update', () => {
  const { cwd, node } = freshApp(COMPONENTS);
  node(VITE, 'build', '--minify', 'false');
  const assets = join(cwd, 'dist/assets');
  const code = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
  expect(code.join()).toContain('Step 1');
  expect(code.join()).not.toMatch(/__treeloom|swapComponents|defineOnce|forEachView|import\.meta\.hot/);
});
