// Follows the sections of https://github.com/tastejs/todomvc/blob/master/app-spec.md
import { expect, test } from 'vitest';
import { axeViolations, role, visitor } from '../support/visitor.ts';

const visit = visitor();
const TODO = 'demo/todo/';

const row = (number) => `.todo-list li:nth-child(${number})`;
const titles = (tab, rows = 'li') => expect.poll(() => tab.readAll(`.todo-list ${rows} label`));
const isShown = async (tab, selector) => (await tab.find(selector)).isVisible();
const filter = (tab, name) => tab.click(role('link', name));
const stored = (tab) => tab.page.evaluate("JSON.parse(localStorage.getItem('todos-treeloom'))");

async function listOf(todos, options?) {
  const tab = await visit(TODO, options);
  await tab.click('.new-todo');
  for (const title of todos) await tab.page.keyboard.type(`${title}\n`);
  return tab;
}

async function edit(tab, number, text) {
  await (await tab.find(`${row(number)} label`)).click({ count: 2 });
  await tab.find('.edit:focus');
  await tab.shortcut('a', 'SelectAll');
  await tab.page.keyboard.press('Backspace');
  await tab.page.keyboard.type(text);
}

test('the playground leads to an empty list, whose field has the focus', async () => {
  const tab = await visit();
  await tab.click('a::-p-text(TodoMVC)');
  await tab.find('.new-todo:focus');
  expect([await isShown(tab, '.main'), await isShown(tab, '.footer')]).toEqual([false, false]);
});

test('Enter appends a trimmed todo and clears the field, and a blank one is ignored', async () => {
  const tab = await listOf(['  Sow  ', '   ', '', '<b>Reap</b>']);
  expect(await tab.readAll('.todo-list label', 'textContent')).toEqual(['Sow', '<b>Reap</b>']);
  expect(await tab.read('.new-todo', 'value')).toBe('');
  expect([await isShown(tab, '.main'), await isShown(tab, '.footer')]).toEqual([true, true]);
});

test('the counter and "Mark all as complete" follow the todos', async () => {
  const tab = await listOf(['Sow', 'Reap']);
  const state = async () => [await tab.read('.todo-count'), await tab.read('.toggle-all', 'checked')];
  expect(await tab.read('.todo-count strong')).toBe('2');
  await tab.click(`${row(1)} .toggle`);
  expect(await state()).toEqual(['1 item left', false]);
  await tab.click(`${row(2)} .toggle`);
  expect(await state()).toEqual(['0 items left', true]);
  await tab.click('.toggle-all');
  expect(await state()).toEqual(['2 items left', false]);
  expect(await tab.readAll('.toggle', 'checked')).toEqual([false, false]);
  await tab.click('.toggle-all');
  await titles(tab, '.completed').toEqual(['Sow', 'Reap']);
  await tab.click('.clear-completed');
  expect(await tab.read('.toggle-all', 'checked')).toBe(false);
});

test('"Clear completed" shows only while it has work, and a row shows its button under the pointer', async () => {
  const tab = await listOf(['Sow', 'Weed', 'Reap']);
  expect(await isShown(tab, '.clear-completed')).toBe(false);
  await tab.click(`${row(2)} .toggle`);
  await tab.click('.clear-completed');
  await titles(tab).toEqual(['Sow', 'Reap']);
  expect(await isShown(tab, '.clear-completed')).toBe(false);

  await tab.hover(row(1));
  const opacities = (buttons) => buttons.map((button) => getComputedStyle(button).opacity);
  expect(await tab.page.$$eval('.destroy', opacities)).toEqual(['1', '0']);
  await tab.click(`${row(1)} .destroy`);
  await titles(tab).toEqual(['Reap']);
});

test('a double click brings a focused field in place of the controls', async () => {
  const tab = await listOf(['Sow', 'Reap']);
  await (await tab.find(`${row(2)} label`)).click({ count: 2 });
  expect(await tab.read(`${row(2)}.editing .edit:focus`, 'value')).toBe('Reap');
  for (const control of ['.toggle', 'label', '.destroy'])
    expect(await isShown(tab, `${row(2)} ${control}`)).toBe(false);
});

test.each([
  ['Enter', '  Dig ', ['Dig', 'Reap']],
  ['Enter', 'Sow', ['Sow', 'Reap']],
  ['Enter', '  ', ['Reap']],
  ['blur', '  Dig ', ['Dig', 'Reap']],
  ['blur', '', ['Reap']],
  ['Escape', 'Dig', ['Sow', 'Reap']],
  ['Escape', '', ['Sow', 'Reap']],
])('%s ends the edit %j', async (ending, text, expected) => {
  const tab = await listOf(['Sow', 'Reap']);
  await edit(tab, 1, text);
  await (ending === 'blur' ? tab.click('h1') : tab.page.keyboard.press(ending));
  await titles(tab).toEqual(expected);
  expect(await tab.readAll('.editing, .edit')).toEqual([]);
  expect((await stored(tab)).map(({ title }) => title)).toEqual(expected);
});

test('the todos outlast a reload, and an unfinished edit does not', async () => {
  const tab = await listOf(['Sow', 'Reap']);
  await tab.click(`${row(1)} .toggle`);
  await edit(tab, 2, 'Reap');
  await tab.page.reload();
  await titles(tab, '.completed').toEqual(['Sow']);
  expect(await tab.readAll('.editing')).toEqual([]);
  expect(await stored(tab)).toEqual([
    { id: expect.any(Number), title: 'Sow', completed: true },
    { id: expect.any(Number), title: 'Reap', completed: false },
  ]);
});

test('it works with storage that is damaged or full', async () => {
  const tab = await visit(TODO);
  for (const damaged of ['[{"a', 'null', '[null]', '[{}]']) {
    await tab.page.evaluate((text) => localStorage.setItem('todos-treeloom', text), damaged);
    await tab.page.reload();
    await tab.find('.new-todo:focus');
  }
  await tab.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await tab.page.keyboard.type('Sow\nReap\n');
  await titles(tab).toEqual(['Sow', 'Reap']);
});

test('the routes filter the list, also after a change, a reload and a step back', async () => {
  const tab = await listOf(['Sow', 'Weed', 'Reap']);
  expect(await tab.readAll('.selected')).toEqual(['All']);
  await filter(tab, 'Active');
  await tab.click(`${row(2)} .toggle`);
  await titles(tab).toEqual(['Sow', 'Reap']);
  await filter(tab, 'Completed');
  await tab.page.reload();
  await titles(tab).toEqual(['Weed']);
  expect(await tab.page.evaluate('location.hash')).toBe('#/completed');
  expect(await tab.readAll('.selected[aria-current=page]')).toEqual(['Completed']);
  await tab.page.evaluate('history.back()');
  await titles(tab).toEqual(['Sow', 'Reap']);
  expect(await tab.readAll('.selected')).toEqual(['Active']);
  await tab.page.evaluate("location.hash = '/no/such/filter'");
  await titles(tab).toEqual(['Sow', 'Weed', 'Reap']);
});

test.each([
  ['light', 1280],
  ['dark', 320],
])('it passes axe and fits the window: %s, %i px', async (colorScheme, width) => {
  const tab = await listOf(['Sow', 'wide'.repeat(20), 'Reap'], { colorScheme, width });
  await tab.click(`${row(1)} .toggle`);
  await edit(tab, 3, 'Rest');
  expect(await axeViolations(tab)).toEqual([]);
  expect(await tab.page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
});
