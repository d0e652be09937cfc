import { expect, test, vi } from 'vitest';
import { open } from './page.ts';

vi.setConfig({ testTimeout: 90_000 });

/** A module with a component whose button shows a label and its clicks. */
const counter = (name, label, { exported = 'export default', methods = '', more = '' } = {}) => `
  import { component, defineElement, signal } from 'treeloom/app';
  import markup from './${name}.html?template';
  ${exported} component(markup, (props, self) => {
    const clicks = signal(0);
    self.onCleanup(() => (window.ended ??= []).push('${label}'));
    return {
      render_count(node) {
        node.content = '${label} ' + clicks.value;
        node.on('click', () => clicks.value++);
      },
      ${methods}
    };
  });
  ${more}`;

const BUTTON = '<button tdi="count"></button>';
const PLACES =
  '<div tdi="card"><b slot="title" tdi="title"></b><p tdi="leaf"></p></div><div tdi="leaf"></div>';
const APP = {
  'app.html': BUTTON + PLACES,
  'app.js': counter('app', 'App', {
    methods: `
      render_card: (node) => node.include(Card),
      render_leaf: (node) => node.include(Leaf),
      render_title: (node) => (node.content = 'Title ' + clicks.value),`,
    more: "import Card from './card.js'; import { Leaf } from './leaf.js';",
  }),
  'card.html': `<style tdi:scoped>h2 { color: rgb(1, 0, 0); margin: 7px }</style>
    <h2><slot name="title"></slot></h2>${BUTTON}<slot></slot>`,
  'card.js': counter('card', 'Card', { methods: "render_added: (node) => (node.content = 'Added')," }),
  'leaf.html': BUTTON,
  'leaf.js': counter('leaf', 'Leaf', { exported: 'export const Leaf =' }),
};
const leaf = (label, options?) => counter('leaf', label, { exported: 'export const Leaf =', ...options });
const buttons = (page) => page.locator('button').allTextContents();

async function clickAll(page) {
  for (const button of await page.locator('button').all()) await button.click();
}

async function openApp() {
  const app = await open("import App from './app.js'; App.mount(main);", APP);
  await clickAll(app.page);
  return app;
}

test('an edit to a template keeps the state of all components, with slots and styles', async () => {
  const { page, edit } = await openApp();
  const clicked = ['App 1', 'Card 1', 'Leaf 1', 'Leaf 1'];
  const style = () =>
    page.locator('h2').evaluate((heading) => {
      const { color, marginLeft } = getComputedStyle(heading);
      return [color, marginLeft];
    });
  expect(await style()).toEqual(['rgb(1, 0, 0)', '7px']);

  const restyled = `<style tdi:scoped>h2 { color: rgb(2, 0, 0) }</style>
    <i tdi="added"></i><h2><slot name="title"></slot></h2><section>${BUTTON}<slot></slot></section>`;
  await edit('card.html', restyled, 'Added');
  expect(await buttons(page)).toEqual(clicked);
  expect(await style()).toEqual(['rgb(2, 0, 0)', '0px']);

  await edit('card.html', `<h2>Plain <slot name="title"></slot></h2>${BUTTON}<slot></slot>`, 'Plain');
  expect(await buttons(page)).toEqual(clicked);
  expect(await style()).toEqual(['rgb(0, 0, 0)', '0px']);
  expect(await page.locator('i').count()).toBe(0);

  await edit('app.html', `<h1>Owner</h1>\n${BUTTON}${PLACES.replace('<p', '<u>Given</u><p')}`, 'Given');
  expect(await buttons(page)).toEqual(clicked);
  await edit('leaf.html', `<label>Wrapped</label><span>${BUTTON}</span>`, 'Wrapped');
  expect(await page.evaluate('window.ended')).toBeUndefined();

  await clickAll(page);
  expect(await buttons(page)).toEqual(['App 2', 'Card 2', 'Leaf 2', 'Leaf 2']);
  expect(await page.innerText('h2')).toBe('Plain Title 2');

  await edit('card.html', `<h2>No slots</h2>${BUTTON}`, 'No slots');
  expect(await buttons(page)).toEqual(['App 2', 'Card 2', 'Leaf 2']);
  expect(await page.evaluate('ended')).toEqual(['Leaf']);
});

test('an edit to a module swaps its components, and those around and beside them keep their state', async () => {
  const { page, edit } = await openApp();
  await edit('leaf.js', leaf('Second'), 'Second');
  expect(await buttons(page)).toEqual(['App 1', 'Card 1', 'Second 0', 'Second 0']);
  await edit('leaf.js', leaf('Third'), 'Third');
  await clickAll(page);
  expect(await buttons(page)).toEqual(['App 2', 'Card 2', 'Third 1', 'Third 1']);
  expect(await page.evaluate('ended')).toEqual(['Leaf', 'Leaf', 'Second', 'Second']);

  await edit('card.js', counter('card', 'Box'), 'Box');
  expect(await buttons(page)).toEqual(['App 2', 'Box 0', 'Third 0', 'Third 1']);
  await edit('leaf.html', `Edited ${BUTTON}`, 'Edited');
  await edit('app.js', APP['app.js'].replace("'App '", "'Root '"), 'Root');
  expect(await buttons(page)).toEqual(['Root 0', 'Box 0', 'Third 0', 'Third 0']);
});

test('after a mistake in a module or a set-up, the page stays and the next edit carries on', async () => {
  const { page, write, edit } = await openApp();
  const mistakes = {
    'Failed to reload': 'export const Leaf = component(;',
    'In the module': leaf('Broken', { more: "throw new Error('In the module');" }),
    'In the set-up': leaf('Broken', { methods: "x: (() => { throw new Error('In the set-up') })()" }),
  };
  let said = '';
  page.on('console', (message) => (said += message.text()));
  page.on('pageerror', (error) => (said += error.message));
  for (const [index, [message, code]] of Object.entries(mistakes).entries()) {
    const before = await buttons(page);
    await write('leaf.js', code);
    await expect.poll(() => said, { timeout: 30_000 }).toContain(message);
    expect(await buttons(page)).toEqual(before);
    await edit('leaf.js', leaf(`Mended${index}`), `Mended${index}`);
    expect(await buttons(page)).toEqual(['App 1', 'Card 1', `Mended${index} 0`, `Mended${index} 0`]);
  }
});

test('a module that failed when the page loaded reloads it once it is mended', async () => {
  const { page, write } = await openApp();
  await write('leaf.js', leaf('Broken', { more: "throw new Error('In the module');" }));
  await page.waitForEvent('console', (message) => message.text().includes('Failed to reload'));
  const connected = page.waitForEvent('console', (message) => message.text().includes('connected.'));
  await page.reload();
  await connected;
  expect(await buttons(page)).toEqual([]);
  await write('leaf.js', leaf('Mended'));
  await page.getByText('Mended').first().waitFor();
});

test('a module with other exports passes its edit on to those that import it', async () => {
  const { page, write, edit } = await openApp();
  await edit('leaf.js', leaf('Mixed', { more: 'export const size = 1;' }), 'Mixed');
  expect(await buttons(page)).toEqual(['App 0', 'Card 0', 'Mixed 0', 'Mixed 0']);

  await write('app.js', `${APP['app.js']} export const title = String('Figs');`);
  await page.waitForFunction('window.ready && !window.sameLoad');
});

test('a store runs once for an edit, and reloads the page', async () => {
  const store = (start) => `
    import { signal } from 'treeloom/app';
    sessionStorage.runs = (sessionStorage.runs ?? '') + ${start};
    export const count = signal(${start});`;
  const script = "import { count } from './store.js'; main.textContent = 'Count ' + count.value;";
  const { page, write } = await open(script, { 'store.js': store(1) });
  await write('store.js', store(2));
  await page.getByText('Count 2').waitFor();
  expect(await page.evaluate('[window.sameLoad, sessionStorage.runs]')).toEqual([undefined, '12']);
});

test('lazy pages, TypeScript modules, custom elements and plain views are swapped too', async () => {
  const typed = (label) => `
    import { Template } from 'treeloom';
    import { component, type Component } from 'treeloom/app';
    export interface Props {}
    const Page: Component<Props> = component(Template.from('<h1>${label}</h1>'));
    export { Page as default };`;
  const elements = (label) =>
    leaf(label, { more: "defineElement('x-light', Leaf); defineElement('x-dark', Leaf, { shadow: true });" });
  const script = `
    import { Template } from 'treeloom';
    import { router } from 'treeloom/app';
    import { Leaf } from './leaf.js';
    router({ '*': () => import('./page.ts') }).mount(main);
    Template.from('<p tdi="leaf"/>').mount(aside, { render_leaf: (node) => node.memo() || node.include(Leaf) });`;
  const files = { 'page.ts': typed('One'), 'leaf.js': elements('First'), 'leaf.html': BUTTON };
  const body = '<main></main><aside></aside><x-light></x-light><x-dark></x-dark>';
  const { page, edit } = await open(script, files, body);
  await page.getByText('One').waitFor();
  await clickAll(page);
  await edit('page.ts', typed('Two'), 'Two');
  expect(await buttons(page)).toEqual(['First 1', 'First 1', 'First 1']);
  for (const label of ['Second', 'Third']) {
    await edit('leaf.js', elements(label), label);
    await expect.poll(() => buttons(page)).toEqual(Array(3).fill(`${label} 0`));
  }
});
