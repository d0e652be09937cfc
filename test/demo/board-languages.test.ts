import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Translator } from 'treeloom/i18n';
import { loadTranslations } from 'treeloom/server';
import { axeViolations, visitor } from '../support/visitor.ts';

const visit = visitor();
const BOARD = 'demo/board/';

test.each(['de', 'pl'])('%s has all messages of the templates', (locale) => {
  const catalog = loadTranslations(`${BOARD}locale`, locale);
  const ids = readdirSync(BOARD, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.html'))
    .flatMap((name) => Translator.extract(readFileSync(BOARD + name)).map(({ id }) => id));
  expect(ids).toContain('Post reply');
  expect(ids.filter((id) => !catalog.lookup(id))).toEqual([]);
});

test('a switch keeps the form as it is, and lasts over a reload', async () => {
  const page = await visit(`${BOARD}?new`);
  await page.getByLabel('Title').fill('Soil');
  await page.getByLabel('Topic').selectOption('Soil');
  await page.getByLabel('Message').fill('Preview');
  await page.getByRole('button', { name: 'Post thread' }).click();
  await page.evaluate("void (window.before = [...document.querySelectorAll('#app *')])");
  await page.getByLabel('Language').focus();
  await page.getByLabel('Language').selectOption('Deutsch');

  expect(await page.evaluate('before.every((element) => element.isConnected)')).toBe(true);
  expect(await page.innerText('main .problem')).toBe('Schreibe einen Titel mit 5 bis 100 Zeichen.');
  expect(await page.innerText('.preview')).toMatch(/^Vorschau\s+Preview$/);
  expect(await page.innerText('[name=topic] :checked')).toBe('Boden');
  expect([await page.getByLabel('Titel').inputValue(), await page.inputValue(':focus')]).toEqual([
    'Soil',
    'de',
  ]);
  expect([await page.title(), await page.getAttribute('html', 'lang')]).toEqual([
    'Neues Thema · The Potting Shed',
    'de',
  ]);
  await page.reload();
  await expect.poll(() => page.innerText('h1')).toBe('Neues Thema');
});

test("it starts in the browser's language, and fits a small window there", async () => {
  const page = await visit(BOARD, { locale: 'pl-PL', viewport: { width: 320, height: 700 } });
  await expect.poll(() => page.getByRole('status').innerText()).toBe('4 wątki');
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(320);
});
