// What version 0.1.0 of the board left behind: addresses, and a localStorage that was recorded from it.
import { expect, test } from 'vitest';
import { role, visitor } from '../support/visitor.ts';
import storage from './board-released-storage.json' with { type: 'json' };

const visit = visitor();
const BOARD = 'demo/board/';

test('its threads, marks, drafts and language still open', async () => {
  const tab = await visit(BOARD);
  const { page } = tab;
  const { id } = JSON.parse(storage['potting-shed.1.threads']).at(-1);
  await page.evaluate((items) => void Object.assign(localStorage, items), storage);
  await page.goto(new URL(`?thread=${id}`, page.url()).href);

  expect(await tab.read('h1')).toBe('Quince or medlar?');
  expect(await tab.read('.topic')).toBe('Obst');
  expect(await tab.readAll('.posts .prose', 'innerHTML')).toEqual(['Room for <b>one</b> tree.', 'Quince.']);
  expect(await tab.readAll('.posts button', 'ariaPressed')).toEqual(['true', 'false']);
  expect(await tab.read('textarea', 'value')).toBe('On second thought');
  await tab.click(role('link', 'Neues Thema'));
  await expect.poll(() => tab.readAll('form [name]', 'value')).toEqual(['Leaf mould', 'Soil', 'How long']);
  expect(await page.evaluate('({ ...localStorage })')).toEqual(storage);
});

test.each([
  ['?thread=shears', '#/threads/shears', 'Getting rust off old shears'],
  ['?thread=a/%25b', '#/threads/a%2F%25b', 'No such thread'],
  ['?new', '#/new', 'New thread'],
  ['?search=fig&sort=title', '#/?search=fig&sort=title', 'Threads'],
])('%s leads to %s', async (query, route, heading) => {
  const tab = await visit(BOARD + query);
  expect(await tab.read('h1')).toBe(heading);
  expect(await tab.page.evaluate('location.search + location.hash')).toBe(route);
});
