import { expect, test } from 'vitest';
import { axeViolations, visitor } from '../support/visitor.ts';

const visit = visitor();
const BOARD = 'demo/board/';

const titles = (page) => expect.poll(() => page.locator('.threads a').allInnerTexts().then(firstWords));
const firstWords = (texts) => texts.map((text) => text.split(' ')[0]).join(' ');
const heading = (page) => expect.poll(() => page.innerText('h1'));
const follow = (page, name) => page.getByRole('link', { name }).click();
const press = (page, name) => page.getByRole('button', { name }).first().click();

async function reply(page, html) {
  await page.getByLabel('Your reply').fill(html);
  await press(page, 'Post reply');
}

test('the playground leads to it, and its routes work without loading a page', async () => {
  const page = await visit();
  await follow(page, 'Sample app');
  await heading(page).toBe('Threads');
  await page.evaluate('window.sameLoad = true');
  await follow(page, 'compost');
  await heading(page).toBe('My compost heap stays cold');
  expect(await page.title()).toContain('compost');
  expect(await page.evaluate('document.activeElement.localName')).toBe('main');
  await page.goBack();
  await heading(page).toBe('Threads');
  expect(await page.evaluate('window.sameLoad')).toBe(true);
  await page.goto(`${page.url()}?thread=none`);
  await heading(page).toBe('No such thread');
});

test('the list sorts and filters, keeps its rows, and survives a reload', async () => {
  const page = await visit(BOARD);
  await titles(page).toBe('My Will Getting Broad');
  const row = await page.locator('.threads li').last().elementHandle();
  await page.getByLabel('Sort by').selectOption('Most replies');
  await titles(page).toBe('Broad Will My Getting');
  expect(await row.evaluate((element) => element.parentElement.firstElementChild === element)).toBe(true);

  await page.getByLabel('Search').pressSequentially('IN A');
  await page.keyboard.press('Enter');
  await titles(page).toBe('Broad Will');
  await page.reload();
  await titles(page).toBe('Broad Will');
  expect(await page.getByLabel('Search').inputValue()).toBe('IN A');
  await page.getByLabel('Search').fill('quince');
  expect(await page.getByRole('status').innerText()).toBe('No thread matches.');
});

test('a reply is sanitized, and is stored with its mark', async () => {
  const page = await visit(`${BOARD}?thread=shears`);
  const html = '<b onclick="a()">Oil</b><script>b()</script><img src="x"><a href="javascript:c()">it</a>';
  const clean = '<b>Oil</b><a>it</a>';
  await page.getByLabel('Your reply').fill(html);
  expect(await page.innerHTML('.preview .prose')).toBe(clean);
  await press(page, 'Post reply');
  expect(await page.getByLabel('Your reply').inputValue()).toBe('');
  await press(page, 'Helpful');

  await page.reload();
  expect(await page.locator('.posts .prose').last().innerHTML()).toBe(clean);
  expect(await page.getByRole('button', { pressed: true }).count()).toBe(1);
  await reply(page, '<b>'.repeat(600));
  expect(await page.innerText('main .problem')).toBe('This HTML is nested too deeply.');
});

test('a refused form says why, is refilled, and can be finished by keyboard', async () => {
  const page = await visit(`${BOARD}?new`);
  await page.getByLabel('Title').fill('<i>');
  await page.getByLabel('Topic').selectOption('Soil');
  await page.getByLabel('Message').fill('Is <b>peat</b> needed?');
  await press(page, 'Post thread');
  expect(await page.locator('.problem').allInnerTexts()).toEqual(['Write a title of 5 to 100 characters.']);
  expect(await page.getAttribute(':focus', 'aria-describedby')).toBe('title-problem');

  await page.reload();
  const values = () => page.locator('form [name]').evaluateAll((all) => all.map(({ value }) => value));
  await expect.poll(values).toEqual(['<i>', 'Soil', 'Is <b>peat</b> needed?']);
  await page.getByLabel('Title').press('End');
  await page.keyboard.type('Peat\n');
  await heading(page).toBe('<i>Peat');
  await follow(page, 'New thread');
  await expect.poll(values).toEqual(['', '', '']);
  await follow(page, 'All threads');
  await titles(page).toBe('<i>Peat My Will Getting Broad');
});

test('two tabs see, and keep, what the other posts', async () => {
  const page = await visit(`${BOARD}?thread=shears`);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await reply(other, 'First');
  await page.getByText('1 reply').waitFor();
  await reply(page, 'Second');
  await expect.poll(() => other.getByRole('status').innerText()).toBe('2 replies');
});

test('it works with damaged storage, and says when it cannot store', async () => {
  const page = await visit(`${BOARD}?thread=shears`);
  for (const damaged of ['{"a', '[null]', '[{"title":"a","posts":[{}]}]']) {
    await page.evaluate((text) => localStorage.setItem('potting-shed.1.threads', text), damaged);
    await page.reload();
    await heading(page).toContain('shears');
  }
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await reply(page, 'Unsaved');
  expect(await page.locator('.posts .prose').last().innerText()).toBe('Unsaved');
  expect(await page.getByRole('alert').innerText()).toContain('refuses to store');
});

test.each([
  ['light', 1280],
  ['dark', 320],
])('each page passes axe and fits the window: %s, %i px', async (colorScheme, width) => {
  const page = await visit(BOARD, { colorScheme, viewport: { width, height: 700 } });
  const check = async () => {
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
  };
  await heading(page).toBe('Threads');
  await check();
  await follow(page, 'fig');
  await press(page, 'Helpful');
  await reply(page, `<pre>${'wide'.repeat(80)}</pre>`);
  await check();
  await follow(page, 'New thread');
  await page.getByLabel('Message').fill('<a href="https://example.com/">A link</a>');
  await press(page, 'Post thread');
  await check();
});
