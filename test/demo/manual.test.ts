import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { parseHTML } from 'linkedom';
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { linkTo, logged } from '../support/playground.ts';
import { axeViolations, role, visitor } from '../support/visitor.ts';

const visit = visitor();
const MANUAL = 'demo/manual/';
const FIELD = 'input[type=search]';

/** Each page by its address, in the order of the contents. */
const pages = new Map();
const fetchPage = async (url) => parseHTML(await (await fetch(url)).text()).document;
const hrefsIn = (page, selector) => [...page.querySelectorAll(selector)].map((a) => a.getAttribute('href'));
const scriptOf = (href) => JSON.parse(inflateSync(Buffer.from(href.split('.').at(-1), 'base64url'))).script;

beforeAll(async () => {
  const base = inject('demoUrl') + MANUAL;
  for (const href of hrefsIn(await fetchPage(base), '#contents a'))
    pages.set(base + href, await fetchPage(base + href));
});

test("has each page of docs/, in the order of the README's table", () => {
  const names = [...pages.keys()].map((url) => url.split('/').at(-1).replace('.html', '.md'));
  const table = readFileSync('README.md', 'utf8').split('## Manual')[1];
  const listed = Array.from(table.matchAll(/([\w-]+\.md)\)/g), ([, name]) => name.toLowerCase());
  expect(names.slice(0, listed.length + 1)).toEqual(['index.md', ...listed]);
  expect(names).toEqual(expect.arrayContaining(readdirSync('docs').filter((name) => name.endsWith('.md'))));
});

test('each link, picture and hit of the search leads somewhere', async () => {
  const base = inject('demoUrl') + MANUAL;
  const index = await (await fetch(`${base}search.json`)).json();
  const addresses = index.map(({ href }) => [base, href]);
  for (const [url, page] of pages) {
    for (const element of page.querySelectorAll('[href], [src]'))
      addresses.push([url, element.getAttribute('href') ?? element.getAttribute('src')]);
  }
  const exists = new Map();
  const broken = [];
  for (const [from, address] of addresses.filter(([, each]) => !URL.canParse(each))) {
    const [url, id] = new URL(address, from).href.split('#');
    if (!exists.has(url)) exists.set(url, (await fetch(url, { method: 'HEAD' })).ok);
    if (!exists.get(url) || (id && pages.has(url) && !pages.get(url).getElementById(decodeURIComponent(id))))
      broken.push(`${from}: ${address}`);
  }
  expect(exists.size).toBeGreaterThan(pages.size);
  expect(broken).toEqual([]);
});

test('the playground leads to it and back, and both keep one theme', async () => {
  const tab = await visit();
  await tab.click(role('button', 'Dark'));
  await tab.click(role('link', 'Manual'));
  await tab.find('article .tok-keyword');
  await tab.click(role('button', 'Light'));
  await tab.click('header a::-p-text(Playground)');
  await tab.find('#playground');
  await tab.find(role('button', 'Dark'));
});

describe('the search', () => {
  test('finds a page by its title, and Enter opens it', async () => {
    const tab = await visit(MANUAL);
    await tab.fill(FIELD, 'CUSTOM elem');
    expect(await tab.read('#hits b')).toBe('Custom elements');
    await tab.page.keyboard.press('Enter');
    await expect.poll(() => tab.read('h1')).toBe('Custom elements');
  });

  test('finds a word in the text, marks it, and follows the arrow keys', async () => {
    const tab = await visit(MANUAL);
    await tab.fill(FIELD, 'iframehosts(');
    expect(await tab.read('#hits mark')).toBe('iframeHosts');
    const [, second] = await tab.readAll('#hits a', 'href');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await tab.page.keyboard.press(key);
    await expect.poll(() => tab.page.url()).toBe(second);
  });

  test('finds the start of a word or of a part of a name, and not the middle', async () => {
    const tab = await visit(MANUAL);
    await tab.fill(FIELD, 'hosts iframe');
    await expect.poll(() => tab.readAll('#hits mark')).toContain('Hosts');
    await tab.fill(FIELD, 'anitizer');
    await expect.poll(() => tab.read('#hits')).toBe('No page has all of these words.');
  });

  test('says when it finds nothing', async () => {
    const tab = await visit(MANUAL);
    await tab.fill(FIELD, 'template xylophone');
    await expect.poll(() => tab.read('#hits')).toBe('No page has all of these words.');
  });
});

describe('examples', () => {
  test('one opens in the playground, and shows its results', async () => {
    const tab = await visit(MANUAL);
    await tab.click(role('link', 'Open in the playground'));
    await tab.click(role('button', 'Run'));
    await expect.poll(() => logged(tab)).toEqual([expect.stringContaining('sanitize('), "'<i>Hello</i>'"]);
  });

  test('those for Node have no link', () => {
    const blocks = [...pages.values()].flatMap((page) => [...page.querySelectorAll('.code')]);
    const forNode = blocks.filter((block) =>
      /from '(node:|treeloom\/(server|catalog))/.test(block.textContent),
    );
    expect(forNode.length).toBeGreaterThan(0);
    expect(forNode.filter((block) => block.querySelector('a'))).toEqual([]);
  });

  test('each that has a link runs, with a result for each marked line', { timeout: 300_000 }, async () => {
    const scripts = [...pages.values()].flatMap((page) => hrefsIn(page, 'a.try')).map(scriptOf);
    const tab = await visit('#/scratchpad');
    const failures = [];
    for (const script of scripts) {
      await tab.page.evaluate((hash) => void (location.hash = hash), linkTo({ script }, 'scratchpad'));
      await (await tab.page.waitForSelector('.hold button')).evaluate((button) => button.click());
      await tab.page.waitForSelector('iframe:not(.pending), .problem');
      const marked = script.split(/\/\/ (?:=>|throws) /).length - 1;
      const problems = await tab.readAll('.problem');
      if (problems.length) failures.push({ script, problems });
      else
        await expect.poll(() => tab.readAll('[data-level=result]'), { message: script }).toHaveLength(marked);
    }
    expect(scripts.length).toBeGreaterThan(50);
    expect(failures).toEqual([]);
  });
});

test.each([
  ['', 'light', 1440],
  ['templates.html', 'dark', 1280],
  ['transformer.html', 'light', 360],
  ['tutorial.html', 'dark', 360],
])(
  '"%s", %s, %i pixels wide: no axe violations, and no scrolling sideways',
  async (name, colorScheme, width) => {
    const tab = await visit(MANUAL + name, { colorScheme, width });
    expect(await axeViolations(tab)).toEqual([]);
    await tab.fill(FIELD, 'signal');
    await tab.find('#hits a');
    expect(await axeViolations(tab)).toEqual([]);
    expect(await tab.read('html', 'scrollWidth')).toBe(await tab.read('html', 'clientWidth'));
    expect(await tab.read('#contents', 'open')).toBe(width > 960);
  },
);

test('a phone shows all of a table with three columns', async () => {
  const tab = await visit(`${MANUAL}sanitizer-options.html`, { width: 390 });
  await tab.find('.table td:nth-child(3)');
  expect(await tab.read('.table', 'scrollWidth')).toBe(await tab.read('.table', 'clientWidth'));
});

test('the development server has the manual too', async () => {
  const env = { ...process.env, NODE_ENV: 'development', VITEST: '', NO_COLOR: '1' };
  const flags = ['--host', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, ['node_modules/vite/bin/vite.js', ...flags], { env });
  onTestFinished(() => void server.kill());
  let printed = '';
  server.stdout.on('data', (data) => (printed += data));
  await vi.waitFor(() => expect(printed).toMatch(/http:\S+\//), { timeout: 60_000 });
  const base = /http:\S+\//.exec(printed)[0] + MANUAL;

  expect((await fetchPage(base)).querySelector('h1').textContent).toBe('treeloom');
  const page = await fetchPage(`${base}routing.html`);
  expect(page.querySelector('[aria-current]').textContent).toBe('Routing');
  for (const name of ['search.json', 'docs/playground.png', 'main.ts'])
    expect((await fetch(base + name)).status, name).toBe(200);
  expect((await fetch(`${base}absent.html`)).status).toBe(404);
});
