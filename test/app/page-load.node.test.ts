// What needs a page of its own: a policy in its headers, a reload, the parser, and a heap to measure.
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { bundle } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.ts';

const STRICT =
  "default-src 'self'; script-src 'self'; require-trusted-types-for 'script'; trusted-types treeloom";

let browser;
let library;
beforeAll(async () => {
  library = await bundle(`
    import { Template } from 'treeloom';
    import * as app from 'treeloom/app';
    const define = (markup, setup) => app.component(Template.from(markup), setup);
    Object.assign(globalThis, app, { define });`);
  browser = await launchChromium();
}, 120_000);
afterAll(() => browser?.close());

/** Opens a site whose every path runs this function before its body is parsed. */
async function open(script, { body = '<main></main>', headers = {} } = {}) {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/main.js';
    response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html', ...headers });
    if (isScript) response.end(`(() => {${library}\n})(); (${script})();`);
    else
      response.end(
        `<!doctype html><script src="/main.js"></script><body>${url.startsWith('/other') ? 'other' : body}`,
      );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    server.close();
    server.closeAllConnections();
    expect(errors).toEqual([]);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

test('components, slots, styles, routes and elements work under a strict policy with Trusted Types', async () => {
  function script() {
    const Card = define('<p><slot/></p><style tdi:scoped>p { text-indent: 7px }</style>');
    const Form = define('<input tdi="name"><div tdi="card"><b tdi="echo"/></div>', () => {
      const name = signal('');
      return {
        render_name: (node) => bind(node, name),
        render_card: (node) => node.include(Card),
        render_echo: (node) => (node.content = name.value),
      };
    });
    const Pages = router({
      '/': define('<a href="/form">Form</a>'),
      '/form': async () => ({ default: Form }),
    });
    defineElement('light-card', Card);
    defineElement('shadow-card', Card, { shadow: true });
    addEventListener('DOMContentLoaded', () => Pages.hydrate(document.querySelector('main')));
  }
  const body =
    '<main><a href="/form">Form</a></main><light-card>Parsed <i>later</i></light-card><shadow-card></shadow-card>';
  const page = await open(script, { body, headers: { 'content-security-policy': STRICT } });
  await expect(page.evaluate(() => (document.body.innerHTML = ''))).rejects.toThrow('TrustedHTML');
  await page.click('a');
  await page.fill('input', '<fig>');
  expect(await page.locator('p').allTextContents()).toEqual(['<fig>', 'Parsed later', '']);
  const indents = await page
    .locator('p')
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).textIndent));
  expect(indents).toEqual(['7px', '7px', '7px']);
});

test('scroll positions outlast a reload, and navigate loads an address outside the base', async () => {
  const page = await open(() => {
    if (location.pathname === '/other') return;
    if (location.pathname === '/') history.replaceState(null, '', '/shop');
    const Pages = router({ '*': define('<h1 style="height: 5000px">Tall</h1>') }, { base: '/shop' });
    addEventListener('DOMContentLoaded', () => Pages.mount(document.querySelector('main')));
  });
  const scrolled = () => page.evaluate(() => scrollY);
  await page.evaluate(() => (scrollTo(0, 300), navigate('/shop/b'), flush(), scrollTo(0, 800)));
  await page.reload();
  await expect.poll(scrolled).toBe(800);
  await page.goBack();
  await expect.poll(scrolled).toBe(300);
  await page.evaluate(() => navigate('/other'));
  await page.waitForURL('**/other');
  expect(await page.innerText('body')).toBe('other');
});

test('10,000 components that share a store come and go, and leave no subscriber and a flat heap', async () => {
  const page = await open(() => {
    let isWatched = false;
    const store = signal(0, { watched: () => (isWatched = true), unwatched: () => (isWatched = false) });
    const Item = define('<b tdi="count"/><slot/><style tdi:scoped>b { top: 0 }</style>', (props) => {
      const sum = computed(() => store.value + props.id);
      const loaded = resource(() => store.value);
      effect(() => void store.value);
      return {
        render_count(node) {
          node.content = [sum.value, loaded.value];
          node.on('click', () => store.value++);
        },
      };
    });
    const List = define('<p tdi="row"><i tdi="note"/></p>', (props) => ({
      render_row: (node) => node.repeat((row, id) => row.include(Item, { id }), Array(props.count).keys()),
      render_note: (node) => (node.content = store.value),
    }));
    let view;
    globalThis.cycle = (ending) => {
      const main = document.querySelector('main');
      (view ??= List.mount(main, { count: 0 })).update({ count: 10_000 });
      store.value++;
      flush();
      const during = [main.children.length, isWatched];
      if (ending === 'emptying') view.update({ count: 0 });
      else view = void view.unmount();
      return [...during, main.children.length, isWatched];
    };
  });
  const session = await page.context().newCDPSession(page);
  async function heapAfter(ending) {
    expect(await page.evaluate((how) => cycle(how), ending)).toEqual([10_000, true, 0, false]);
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  }
  const sizes = [];
  for (const ending of ['unmounting', 'emptying', 'emptying', 'unmounting'])
    sizes.push(await heapAfter(ending));
  // Compiled code goes on growing for some rounds. The margin is 25 bytes for each of the 30,000 later components.
  expect(sizes.at(-1) - sizes[0]).toBeLessThan(750_000);
}, 120_000);
