import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Translator } from 'treeloom/i18n';
import { loadTranslations } from 'treeloom/server';
import { axeViolations, role, visitor } from '../support/visitor.ts';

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
  const tab = await visit(`${BOARD}#/new`);
  const { page } = tab;
  await tab.fill(role('textbox', 'Title'), 'Soil');
  await tab.choose(role('combobox', 'Topic'), 'Soil');
  await tab.fill(role('textbox', 'Message'), 'Preview');
  await tab.click(role('button', 'Post thread'));
  await page.evaluate("void (window.before = [...document.querySelectorAll('#app *')])");
  await page.focus(role('combobox', 'Language'));
  await tab.choose(':focus', 'de');

  expect(await page.evaluate('before.every((element) => element.isConnected)')).toBe(true);
  expect(await tab.read('main .problem')).toBe('Schreibe einen Titel mit 5 bis 100 Zeichen.');
  expect(await tab.read('.preview')).toMatch(/^Vorschau\s+Preview$/);
  expect(await tab.read('[name=topic] :checked', 'text')).toBe('Boden');
  expect(await tab.read(role('textbox', 'Titel'), 'value')).toBe('Soil');
  expect(await tab.read(':focus :checked', 'text')).toBe('Deutsch');
  expect(await page.title()).toBe('Neues Thema · The Potting Shed');
  expect(await tab.read('html', 'lang')).toBe('de');
  await page.reload();
  await expect.poll(() => tab.read('h1')).toBe('Neues Thema');
});

test("it starts in the browser's language, and fits a small window there", async () => {
  const tab = await visit(BOARD, { locale: 'pl-PL', width: 320 });
  await expect.poll(() => tab.read('main [role=status]')).toBe('4 wątki');
  expect(await axeViolations(tab)).toEqual([]);
  expect(await tab.page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(320);
});
