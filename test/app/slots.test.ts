import { expect, test, vi } from 'vitest';
import { parse, Template } from 'treeloom';
import { flush, signal } from 'treeloom/app';
import { container, fire, inside } from '../support/dom.ts';
import { define, shown } from './support.ts';

const Card = define('<header><slot name="title">Untitled</slot></header><main><slot>Empty</slot></main>');

function bothWays(Page) {
  const html = Page.render();
  expect([...Page.generate()].join('')).toBe(html);
  expect(inside(shown(Page).element)).toBe(inside(parse(html)));
  return html;
}

test.each([
  [' ', '<header>Untitled</header><main>Empty</main>'],
  ['Text <b>bold</b>', '<header>Untitled</header><main>Text <b>bold</b></main>'],
  ['<h2 slot="title" tdi="name"/>', '<header><h2 slot="title">Fig</h2></header><main>Empty</main>'],
  [
    '<tdi slot="title">A <tdi tdi="name"/></tdi><p slot="none">No</p>!',
    '<header>A Fig</header><main>!</main>',
  ],
])("slots show the includer's content, filled by its owner: %s", (content, expected) => {
  const model = { render_card: (node) => node.include(Card), render_name: (node) => (node.content = 'Fig') };
  expect(bothWays(define(`<tdi tdi="card">${content}</tdi>`, () => model))).toBe(expected);
});

test('slot content follows its own signals, and keeps its elements when the includer runs', () => {
  const [name, title] = [signal('a'), signal('t')];
  const render_name = vi.fn((node) => (node.content = name.value));
  const { element, text } = shown(
    define('<div tdi="card"><h2 slot="title" tdi="*title"/><b tdi="name"/><input></div>', () => ({
      render_card: (node) => (node.include(Card), (node.title.content = title.value)),
      render_name,
    })),
  );
  const input = element.querySelector('input');
  name.value = 'b';
  title.value = 'u';
  expect([text(), render_name.mock.calls.length, element.querySelector('input') === input]).toEqual([
    'ub',
    2,
    true,
  ]);
});

test("slot content in a row has that row's item", () => {
  const items = signal([...'ab']);
  const { text } = shown(
    define('<p tdi="row"><b tdi="label"/><i tdi="number"/></p>', () => ({
      render_row: (node) =>
        node.repeat((row, item) => ((row.label.content = item), row.include(Card)), items, {
          key: (item) => item,
        }),
      render_number: (node) => (node.content = node.ctx.index),
    })),
  );
  items.value = [...'cb a'].filter((each) => each.trim());
  expect(text().replaceAll('Untitled', ' ')).toBe(' c0 b1 a2');
});

test('a plain view fills slots by its own rules', () => {
  const element = container();
  Template.from('<div tdi="card"><button tdi="count"/></div>').mount(element, {
    count: 0,
    render_card: (node) => node.include(Card),
    render_count(node) {
      node.content = this.count;
      node.on('click', () => this.count++);
    },
  });
  fire(element.querySelector('button'), 'click');
  expect(element.textContent).toBe('Untitled1');
});

test('a slot can come and go, be passed on, and provide to its content', () => {
  const open = signal(false);
  const Fold = define('<div tdi="body"><slot></slot></div>', (_, self) => {
    self.provide('place', 'inside');
    return { render_body: (node) => open.value || node.remove() };
  });
  const Wrapper = define('<tdi tdi="fold">[<slot></slot>]</tdi>', () => ({
    render_fold: (node) => node.include(Fold),
  }));
  const Leaf = define('<b tdi="a"/>', (_, self) => ({
    render_a: (node) => (node.content = self.inject('place')),
  }));
  const Page = define('<tdi tdi="wrapper"><p tdi="leaf"/></tdi>', () => ({
    render_wrapper: (node) => node.include(Wrapper),
    render_leaf: (node) => node.include(Leaf),
  }));
  const { text } = shown(Page);
  expect(text()).toBe('');
  open.value = true;
  flush();
  expect([text(), bothWays(Page)]).toEqual(['[inside]', '<div>[<p><b>inside</b></p>]</div>']);
});
