import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { role, tabs } from '../support/visitor.ts';

const openTab = tabs();
let server, exited, url;

beforeAll(async () => {
  const env = { ...process.env, PORT: '0', NODE_ENV: 'development' };
  server = spawn(process.execPath, ['demo/board/server.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  exited = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
  server.stdout.resume();
});

afterAll(async () => {
  server.kill();
  await exited;
});

test('the list can be read and searched without JavaScript', async () => {
  const tab = await openTab({ scripts: false });
  const { page } = tab;
  // Finding by role takes promises, which Firefox does not run here.
  const search = 'input[type=search]';
  await page.goto(url);
  expect(await tab.read('body')).toContain('Posting needs JavaScript.');
  await tab.click(search);
  await Promise.all([page.waitForNavigation(), page.keyboard.type('fruit\n')]);
  expect(page.url()).toContain('search=fruit');
  expect(await tab.read(search, 'value')).toBe('fruit');
  expect(await tab.readAll('.threads a')).toHaveLength(1);
  await tab.click('.threads a');
  await expect.poll(() => page.title()).toContain('fig in a pot');
  expect((await page.goto(`${url}threads/none`)).status()).toBe(404);
});

test('the browser keeps the nodes of the server, and what was typed before its script came', async () => {
  const tab = await openTab();
  const { page } = tab;
  let release;
  const typed = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.url().endsWith('/main.ts')) await typed;
    await request.continue();
  });
  const loaded = page.goto(`${url}threads/compost`);
  await tab.fill('textarea', 'Early <b>bird</b>');
  await page.evaluate("void (window.sent = [...document.querySelectorAll('#app *')])");
  release();
  await loaded;

  expect(await page.evaluate('sent.length > 20 && sent.every((element) => element.isConnected)')).toBe(true);
  await tab.click(role('button', 'Post reply'));
  expect(await tab.read('.posts > :last-child .prose', 'innerHTML')).toBe('Early <b>bird</b>');
});

test('an address with a query leads to its route, and links go on without loading a page', async () => {
  const tab = await openTab();
  const { page } = tab;
  await page.goto(`${url}?thread=figs`);
  expect(page.url()).toBe(`${url}threads/figs`);
  await page.goto(`${url}?new`);
  await expect.poll(() => tab.read('h1')).toBe('New thread');
  await page.evaluate('window.sameLoad = true');
  await tab.click('a::-p-text(All threads)');
  await tab.click('a::-p-text(compost)');
  await expect.poll(() => tab.read('h1')).toContain('compost');
  expect(await page.evaluate('window.sameLoad && location.href')).toBe(`${url}threads/compost`);
});

test('a thread that only the browser knows takes the place of what the server sent', async () => {
  const tab = await openTab();
  await tab.page.goto(`${url}new`);
  await tab.fill(role('textbox', 'Title'), 'Peat or not');
  await tab.choose(role('combobox', 'Topic'), 'Soil');
  await tab.fill(role('textbox', 'Message'), 'Is it needed?');
  await tab.click(role('button', 'Post thread'));
  expect((await tab.page.reload()).status()).toBe(404);
  await expect.poll(() => tab.read('h1')).toBe('Peat or not');
  expect(await tab.page.title()).toBe('Peat or not · The Potting Shed');
});

test('the server answers in the language of the request', async () => {
  const answer = async (language) => (await fetch(url, { headers: { 'accept-language': language } })).text();
  expect(await answer('de-CH, en;q=0.5')).toMatch(/<html lang="de">[^]*<h1>Themen<\/h1>/);
  expect(await answer('ja')).toMatch(/<html lang="en">[^]*<h1>Threads<\/h1>/);
});
