import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';

let server, exited, browser, url;

beforeAll(async () => {
  const env = { ...process.env, PORT: '0', NODE_ENV: 'development' };
  server = spawn(process.execPath, ['demo/board/server.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  exited = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
  server.stdout.resume();
  browser = await launchChromium();
});

afterAll(async () => {
  server.kill();
  await Promise.all([exited, browser?.close()]);
});

test('the list can be read and searched without JavaScript', async () => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(url);
  await page.getByLabel('Search').fill('fruit');
  await page.keyboard.press('Enter');
  await page.waitForURL(/search=fruit/);
  expect(await page.getByLabel('Search').inputValue()).toBe('fruit');
  await page.locator('.threads a').click();
  await expect.poll(() => page.title()).toContain('fig in a pot');
  expect((await page.goto(`${url}?thread=none`)).status()).toBe(404);
});

test('the browser keeps the nodes of the server, and what was typed before its script came', async () => {
  const page = await browser.newPage();
  let release;
  const typed = new Promise((resolve) => (release = resolve));
  await page.route('**/main.ts', (route) => typed.then(() => route.continue()));
  await page.goto(`${url}?thread=compost`, { waitUntil: 'commit' });
  await page.getByLabel('Your reply').fill('Early <b>bird</b>');
  await page.evaluate("void (window.sent = [...document.querySelectorAll('#app *')])");
  release();
  await page.waitForLoadState('load');

  expect(await page.evaluate('sent.length > 20 && sent.every((element) => element.isConnected)')).toBe(true);
  await page.getByRole('button', { name: 'Post reply' }).click();
  expect(await page.locator('.posts .prose').last().innerHTML()).toBe('Early <b>bird</b>');
});

test('the server answers in the language of the request', async () => {
  const answer = async (language) => (await fetch(url, { headers: { 'accept-language': language } })).text();
  expect(await answer('de-CH, en;q=0.5')).toMatch(/<html lang="de">[^]*<h1>Themen<\/h1>/);
  expect(await answer('ja')).toMatch(/<html lang="en">[^]*<h1>Threads<\/h1>/);
});
