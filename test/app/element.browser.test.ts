import { expect, test, vi } from 'vitest';
import { defineElement, flush, signal } from 'treeloom/app';
import { container, containerWith, withCode } from '../support/dom.ts';
import { click, pause } from '../support/user.ts';
import { define, shown } from './support.ts';

let defined = 0;
const newName = () => `test-element-${defined++}`;
const textOf = (node) => (flush(), node.textContent);

function counter(cleanup = () => {}) {
  return define('<button tdi="count"/>', (props, self) => {
    const clicks = signal(0);
    self.onCleanup(cleanup);
    return {
      render_count(node) {
        node.content = `${JSON.stringify(props.startAt)} ${clicks.value}`;
        node.on('click', () => clicks.value++);
      },
    };
  });
}

function placed(Shown, options, content = '', attributes = '') {
  const name = newName();
  defineElement(name, Shown, options);
  const parent = container();
  parent.innerHTML = `<${name} ${attributes}>${content}</${name}>`;
  return parent.firstChild;
}

test('props are attributes and properties, and state outlasts their changes', async () => {
  const element = placed(counter(), { props: ['startAt'] }, '', 'start-at="3"');
  expect([element.startAt, element.textContent]).toEqual(['3', '"3" 0']);
  await click(element.firstChild);
  element.startAt = [4];
  expect(textOf(element)).toBe('[4] 1');
  element.removeAttribute('start-at');
  expect(textOf(element)).toBe('undefined 1');
});

test('a property that was set before the definition wins over the attribute', () => {
  const name = newName();
  const element = containerWith(`<${name} start-at="1"></${name}>`).firstChild;
  element.startAt = 2;
  defineElement(name, counter(), { props: ['startAt'] });
  expect(textOf(element)).toBe('2 0');
  element.setAttribute('start-at', '3');
  expect(textOf(element)).toBe('"3" 0');
});

test.each([false, true])('a move keeps the state, and a removal ends it (shadow: %s)', async (shadow) => {
  const cleanup = vi.fn();
  const element = placed(counter(cleanup), { shadow });
  const root = element.shadowRoot ?? element;
  await click(element);
  container().append(element);
  await pause();
  expect([textOf(root), cleanup.mock.calls.length]).toEqual(['undefined 1', 0]);
  element.remove();
  await expect.poll(() => cleanup.mock.calls.length).toBe(1);
  container().append(element);
  expect(textOf(root)).toBe('undefined 0');
});

const Card = define('<h2><slot name="title">Untitled</slot></h2><p><slot>Empty</slot></p>');

test('children fill the slots as the nodes that they are, also after a return to the page', async () => {
  const element = placed(Card, {}, 'Ripe <i slot="title">Figs</i>');
  const title = element.querySelector('i');
  element.remove();
  await pause();
  container().append(element);
  expect(element.innerHTML).toBe('<h2><i slot="title">Figs</i></h2><p>Ripe </p>');
  expect(element.querySelector('i')).toBe(title);
  expect(placed(Card, {}, '\n<!-- none -->\n').textContent).toBe('UntitledEmpty');
});

test('in a shadow root the browser fills the slots, and a scoped style can reach the host', () => {
  const Box = define('<slot name="title"/><style tdi:scoped>:host { display: grid }</style>');
  const element = placed(Box, { shadow: true }, '<i slot="title">Figs</i>');
  expect(element.shadowRoot.querySelector('slot').assignedNodes()).toEqual([element.firstChild]);
  expect(getComputedStyle(element).display).toBe('grid');
  expect(placed(Box, { shadow: { mode: 'closed' } }).shadowRoot).toBe(null);
});

test('a template can give it props and changing children', () => {
  const [name, size] = [newName(), signal(1)];
  const Inner = define('<b tdi="size"/><p><slot/></p>', (props) => ({
    render_size: (node) => (node.content = props.size),
  }));
  defineElement(name, Inner, { props: ['size'] });
  const { text } = shown(
    define(`<${name} tdi="it"><i tdi="row">*</i></${name}>`, () => ({
      render_it: (node) => node.setProperty('size', size.value),
      render_row: (node) => node.repeat(() => {}, Array(size.value).keys()),
    })),
  );
  expect(text()).toBe('1*');
  size.value = 3;
  expect(text()).toBe('3***');
});

test('a bad name, a name that is taken and a bad component are refused', () => {
  const taken = placed(Card).localName;
  for (const call of [
    ['card', Card],
    [taken, Card],
    [newName(), {}],
    [newName(), Card, { props: 'size' }],
  ]) {
    expect(() => defineElement(...call)).toThrow(withCode('invalid-argument'));
  }
});
