import { expect, test, vi } from 'vitest';
import { signal, transition } from 'treeloom/app';
import { containerWith, inside, withCode } from '../support/dom.ts';
import { define, fail, reports, shown } from './support.ts';

const listOf = (items, steps) =>
  define('<ul>(<li tdi="row"/>)</ul>', () => ({
    render_row(node) {
      const fill = (row, item) => ((row.content = item), transition(row, steps));
      node.repeat(fill, items, { key: (item) => item });
    },
  }));

/** A `leave` that lasts until `finish` is called. */
function slowly() {
  const waiting = [];
  return {
    leave: () => new Promise((done) => waiting.push(done)),
    finish: () => waiting.forEach((done) => done()),
  };
}

test('enter runs once for each new element, in its place, and not for what a server has sent', () => {
  const entered = [];
  const items = signal(['a']);
  const List = listOf(items, { enter: (row) => entered.push(row.parentNode.localName + row.textContent) });
  const served = containerWith(List.render());
  const view = List.hydrate(served);
  expect(entered).toEqual([]);
  view.unmount();
  const { text } = shown(List);
  items.value = ['b', 'a'];
  expect([text(), entered]).toEqual(['(ba)', ['ula', 'ulb']]);
});

test('a leaving row stays in its place, inert, while the list goes on changing', async () => {
  const { leave, finish } = slowly();
  const items = signal(['a', 'b', 'c']);
  const { element, text } = shown(listOf(items, { leave }));
  items.value = ['a', 'c'];
  expect(text()).toBe('(abc)');
  items.value = ['x', 'a', 'c', 'b'];
  expect(text()).toBe('(xabcb)');
  expect([...element.querySelectorAll('li')].map((row) => +row.hasAttribute('inert'))).toEqual([
    0, 0, 1, 0, 0,
  ]);
  finish();
  await expect.poll(text).toBe('(xacb)');
  items.value = [];
  expect(text()).toBe('(xacb)');
  finish();
  await expect.poll(text).toBe('()');
});

test('a node that comes back while it leaves is a new element', async () => {
  const { leave, finish } = slowly();
  const isOpen = signal(true);
  const { element, text } = shown(
    define('<p>1<b tdi="note">2</b>3</p>', () => ({
      render_note: (node) => (isOpen.value ? transition(node, { leave }) : node.remove()),
    })),
  );
  isOpen.value = false;
  expect(text()).toBe('123');
  isOpen.value = true;
  expect(text()).toBe('1223');
  finish();
  await expect.poll(() => inside(element)).toBe('<p>1<b>2</b>3</p>');
});

test.each([
  ['another component', (node) => node.include(define('<i>new</i>'))],
  ['text', (node) => (node.content = 'new')],
  ['the content of the template', () => {}],
])("a component's element takes its time when %s takes its place", async (_, replace) => {
  const { leave, finish } = slowly();
  const isOld = signal(true);
  const Old = define('<b tdi="it">old</b>', () => ({ render_it: (node) => transition(node, { leave }) }));
  const { text } = shown(
    define('<p tdi="a">new</p>', () => ({
      render_a: (node) => (isOld.value ? node.include(Old) : replace(node)),
    })),
  );
  isOld.value = false;
  expect(text()).toMatch(/^(oldnew|newold)$/);
  finish();
  await expect.poll(text).toBe('new');
});

test('an element that goes with one around it leaves at once', () => {
  const leave = vi.fn();
  const isOpen = signal(true);
  const List = listOf(['a'], { leave });
  const { text } = shown(
    define('<div tdi="a"/>', () => ({
      render_a: (node) => (isOpen.value ? node.include(List) : node.remove()),
    })),
  );
  isOpen.value = false;
  expect([text(), leave.mock.calls]).toEqual(['', []]);
});

test.each([
  ['returns nothing', () => {}, []],
  ['throws', () => fail('Stuck'), ['Stuck']],
  ['rejects', async () => fail('Stuck'), ['Stuck']],
])('the element goes when leave %s', async (_, leave, messages) => {
  const errors = reports();
  const items = signal(['a']);
  const { text } = shown(listOf(items, { leave }));
  items.value = [];
  await expect.poll(text).toBe('()');
  expect(errors.map(({ message }) => message)).toEqual(messages);
});

test('a class name in place of a function is refused', () => {
  expect(() => listOf(['a'], { enter: 'fade' }).render()).toThrow(withCode('invalid-argument'));
});
