import { expect, test } from 'vitest';
import { axeViolations, role, visitor } from '../support/visitor.ts';

const visit = visitor();
const BOARD = 'demo/board/';
const SEARCH = role('searchbox', 'Search');
const REPLY = role('textbox', 'Your reply');
const LAST_POST = '.posts > :last-child .prose';

const titles = (tab) => expect.poll(() => tab.readAll('.threads a').then(firstWords));
const firstWords = (texts) => texts.map((text) => text.split(' ')[0]).join(' ');
const heading = (tab) => expect.poll(() => tab.read('h1'));
const follow = (tab, text) => tab.click(`a::-p-text(${text})`);
const settle = (tab) => expect.poll(() => tab.page.evaluate('document.getAnimations().length')).toBe(0);
const press = (tab, name) => tab.click(role('button', name));

async function reply(tab, html) {
  await tab.fill(REPLY, html);
  await press(tab, 'Post reply');
}

test('the playground leads to it, and its routes work without loading a page', async () => {
  const tab = await visit();
  const { page } = tab;
  await follow(tab, 'Sample app');
  await heading(tab).toBe('Threads');
  await page.evaluate('window.sameLoad = true');
  await follow(tab, 'compost');
  await heading(tab).toBe('My compost heap stays cold');
  expect(await page.title()).toContain('compost');
  expect(await page.evaluate('document.activeElement.localName')).toBe('h1');
  await page.evaluate('history.back()');
  await heading(tab).toBe('Threads');
  expect(await page.evaluate('window.sameLoad')).toBe(true);
  await page.goto(new URL('#/threads/none', page.url()).href);
  await heading(tab).toBe('No such thread');
});

test('the list sorts and filters, keeps its rows, and survives a reload', async () => {
  const tab = await visit(BOARD);
  await titles(tab).toBe('My Will Getting Broad');
  const row = await tab.find('.threads li:last-child');
  await tab.choose(role('combobox', 'Sort by'), 'replies');
  await titles(tab).toBe('Broad Will My Getting');
  expect(await row.evaluate((element) => element.parentElement.firstElementChild === element)).toBe(true);

  await tab.click(SEARCH);
  await tab.page.keyboard.type('IN A\n');
  await titles(tab).toBe('Broad Will');
  await tab.page.reload();
  await titles(tab).toBe('Broad Will');
  expect(await tab.read(SEARCH, 'value')).toBe('IN A');
  await tab.fill(SEARCH, 'quince');
  expect(await tab.read('main [role=status]')).toBe('No thread matches.');
});

test('a reply is sanitized, and is stored with its mark', async () => {
  const tab = await visit(`${BOARD}#/threads/shears`);
  const html = '<b onclick="a()">Oil</b><script>b()</script><img src="x"><a href="javascript:c()">it</a>';
  const clean = '<b>Oil</b><a>it</a>';
  await tab.fill(REPLY, html);
  expect(await tab.read('.preview .prose', 'innerHTML')).toBe(clean);
  await press(tab, 'Post reply');
  expect(await tab.read(REPLY, 'value')).toBe('');
  await press(tab, 'Helpful');

  await tab.page.reload();
  expect(await tab.read(LAST_POST, 'innerHTML')).toBe(clean);
  expect(await tab.readAll('button[aria-pressed="true"]')).toHaveLength(1);
  await reply(tab, '<b>'.repeat(600));
  expect(await tab.read('main .problem')).toBe('This HTML is nested too deeply.');
});

test('a refused form says why, is refilled, and can be finished by keyboard', async () => {
  const tab = await visit(`${BOARD}#/new`);
  const { keyboard } = tab.page;
  await tab.fill(role('textbox', 'Title'), '<i>');
  await tab.choose(role('combobox', 'Topic'), 'Soil');
  await tab.fill(role('textbox', 'Message'), 'Is <b>peat</b> needed?');
  await press(tab, 'Post thread');
  expect(await tab.readAll('.problem')).toEqual(['Write a title of 5 to 100 characters.']);
  expect(await tab.readAll(':focus[aria-describedby="title-problem"]', 'name')).toEqual(['title']);

  await tab.page.reload();
  const values = () => tab.readAll('form [name]', 'value');
  await expect.poll(values).toEqual(['<i>', 'Soil', 'Is <b>peat</b> needed?']);
  await tab.click(role('textbox', 'Title'));
  await keyboard.press('End');
  await keyboard.type('Peat\n');
  await heading(tab).toBe('<i>Peat');
  await follow(tab, 'New thread');
  await expect.poll(values).toEqual(['', '', '']);
  await follow(tab, 'All threads');
  await titles(tab).toBe('<i>Peat My Will Getting Broad');
});

test('each thread has its own draft, which a dialog discards', async () => {
  const tab = await visit(`${BOARD}#/threads/figs`);
  const { page } = tab;
  await tab.fill(REPLY, 'Fleece');
  await page.evaluate("location.hash = '/threads/beans'");
  await heading(tab).toContain('beans');
  expect(await tab.read(REPLY, 'value')).toBe('');
  await page.evaluate('history.back()');
  await heading(tab).toContain('fig');

  for (const cancel of [() => press(tab, 'Cancel'), () => page.keyboard.press('Escape')]) {
    await press(tab, 'Discard draft');
    expect(await tab.read(role('dialog', 'Discard this draft?'))).toContain('will be lost');
    await cancel();
    await expect.poll(() => tab.readAll('dialog')).toEqual([]);
    expect(await tab.read(REPLY, 'value')).toBe('Fleece');
    expect(await page.evaluate('document.activeElement.innerText')).toBe('Discard draft');
  }
  await press(tab, 'Discard draft');
  await press(tab, 'Discard');
  await expect.poll(() => tab.read('textarea', 'value')).toBe('');
  await page.reload();
  expect(await tab.read(REPLY, 'value')).toBe('');
});

test('the lazy page says that it is loading, or that it failed, and can be tried again', async () => {
  const tab = await visit(BOARD);
  await heading(tab).toBe('Threads');
  const held = [];
  await tab.page.setRequestInterception(true);
  tab.page.on('request', (request) =>
    /compose-.*\.js$/.test(request.url()) && !held.length ? held.push(request) : request.continue(),
  );
  await follow(tab, 'New thread');
  await expect.poll(() => tab.read('.loading')).toBe('Loading…');
  expect(await tab.read('h1')).toBe('Threads');

  await expect.poll(() => held.length).toBe(1);
  await held[0].abort();
  expect(await tab.read(role('alert'))).toContain('This page could not be shown');
  expect(await tab.read('.loading')).toBe('');
  expect(await axeViolations(tab)).toEqual([]);
  await press(tab, 'Try again');
  await heading(tab).toBe('New thread');
});

test('the other pages still work after one has failed', async () => {
  const tab = await visit(BOARD);
  await heading(tab).toBe('Threads');
  await tab.page.setRequestInterception(true);
  tab.page.on('request', (request) =>
    request.url().includes('compose-') ? request.abort() : request.continue(),
  );
  await follow(tab, 'New thread');
  await heading(tab).toBe('This page could not be shown');
  await follow(tab, 'The Potting Shed');
  await heading(tab).toBe('Threads');
  await follow(tab, 'compost');
  await heading(tab).toContain('compost');
});

test.each([
  [false, ['My', 'Will', 'Broad']],
  [true, []],
])('rows fade out, unless the visitor wants less motion: %s', async (reducedMotion, faded) => {
  const tab = await visit(BOARD, { reducedMotion });
  await heading(tab).toBe('Threads');
  await settle(tab);
  const leaving = await tab.page.evaluate(async () => {
    const search = document.querySelector('[name=search]');
    search.value = 'rust';
    search.dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    const rows = [...document.querySelectorAll('.threads li[inert]')];
    return rows.filter((row) => row.getAnimations().length).map((row) => row.innerText.split(' ')[0]);
  });
  expect(leaving).toEqual(faded);
  await titles(tab).toBe('Getting');
});

test('two tabs see, and keep, what the other posts', async () => {
  const tab = await visit(`${BOARD}#/threads/shears`);
  const other = await tab.newTab();
  await other.page.goto(tab.page.url());
  await reply(other, 'First');
  await expect.poll(() => tab.read('main [role=status]')).toBe('1 reply');
  await reply(tab, 'Second');
  await expect.poll(() => other.read('main [role=status]')).toBe('2 replies');
});

test('it works with damaged storage, and says when it cannot store', async () => {
  const tab = await visit(`${BOARD}#/threads/shears`);
  for (const damaged of ['{"a', '[null]', '[{"title":"a","posts":[{}]}]']) {
    await tab.page.evaluate((text) => localStorage.setItem('potting-shed.1.threads', text), damaged);
    await tab.page.reload();
    await heading(tab).toContain('shears');
  }
  await tab.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await reply(tab, 'Unsaved');
  expect(await tab.read(LAST_POST)).toBe('Unsaved');
  expect(await tab.read(role('alert'))).toContain('refuses to store');
});

test.each([
  ['light', 1280],
  ['dark', 320],
])('each page passes axe and fits the window: %s, %i px', async (colorScheme, width) => {
  const tab = await visit(BOARD, { colorScheme, width });
  const check = async () => {
    await settle(tab);
    expect(await axeViolations(tab)).toEqual([]);
    expect(await tab.page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
  };
  expect(await tab.page.evaluate(`matchMedia('(prefers-color-scheme: ${colorScheme})').matches`)).toBe(true);
  await heading(tab).toBe('Threads');
  await check();
  await follow(tab, 'fig');
  await press(tab, 'Helpful');
  await reply(tab, `<pre>${'wide'.repeat(80)}</pre>`);
  await check();
  await follow(tab, 'New thread');
  await tab.fill(role('textbox', 'Message'), '<a href="https://example.com/">A link</a>');
  await press(tab, 'Post thread');
  await check();
  await press(tab, 'Discard draft');
  await check();
});
