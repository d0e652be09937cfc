import { expect, test } from 'vitest';
import { LimitError, Template } from 'treeloom';
import { flush, signal } from 'treeloom/app';
import { container, fire } from '../support/dom.ts';
import { define, fail, reports, shown } from './support.ts';

const showing = (read) => define('<b tdi="it"/>', () => ({ render_it: (node) => (node.content = read()) }));
const odd = (count) => (count.value % 2 ? fail('Odd') : count.value);
const fallback = (node, error, retry) => ((node.content = `(${error.message})`), node.on('click', retry));

test('an error leaves its component as it was, is reported once, and stops nothing else', () => {
  const errors = reports();
  const [count, other] = [signal(0), signal('a')];
  const Risky = define('<i tdi="count"/><i tdi="odd"/><i tdi="other"/>', () => ({
    render_count: (node) => (node.content = count.value),
    render_odd: (node) => (node.content = odd(count)),
    render_other: (node) => (node.content = other.value),
  }));
  const parts = [Risky, showing(() => count.value)];
  const { text } = shown(
    define('<p tdi="a"/>', () => ({
      render_a: (node) => node.repeat((row, part) => row.include(part), parts),
    })),
  );
  count.value = 1;
  expect(text()).toBe('00a1');
  other.value = 'b';
  expect(text()).toBe('10b1');
  count.value = 2;
  expect(text()).toBe('22b2');
  expect(errors.map(({ message }) => message)).toEqual(['Odd\n  while rendering "odd" (part.html:1:17)']);
});

test('a new row that throws is tried again when what it read changes', () => {
  const errors = reports();
  const items = signal([signal(0)]);
  const { text } = shown(
    define('<p tdi="a"/>', () => ({
      render_a: (node) => node.repeat((row, item) => (row.content = odd(item)), items),
    })),
  );
  const added = signal(1);
  items.value = [...items.value, added];
  expect(text()).toBe('0');
  added.value = 2;
  expect([text(), errors.length]).toEqual(['02', 1]);
});

test.each(['component', 'plain view'])(
  'the nearest fallback in a %s takes a later error, and retry starts afresh',
  (kind) => {
    const errors = reports();
    const count = signal(0);
    const Inner = showing(() => odd(count));
    const Middle = define('<p tdi="a"/>!', () => ({ render_a: (node) => node.include(Inner) }));
    const model = {
      render_a: (node) =>
        void (node.memo() || (node.setAttribute('id', 'kept'), node.include(Middle, {}, { fallback }))),
    };
    const element = container();
    if (kind === 'component') define('<div tdi="a"/>', () => model).mount(element);
    else Template.from('<div tdi="a"/>').mount(element, model).update();
    count.value = 1;
    flush();
    expect(element.innerHTML).toBe('<div id="kept">(Odd)</div>');
    count.value = 2;
    fire(element.firstChild, 'click');
    flush();
    expect([element.textContent, errors]).toEqual(['2!', []]);
  },
);

test('a fallback takes an error of a set-up, in a string too, and the cleanups run', () => {
  const log = [];
  const Broken = define(
    '<p>Never</p>',
    (_, self) => (self.onCleanup(() => log.push('over')), fail('No data')),
  );
  const Page = define('<div tdi="a"/>', () => ({
    render_a: (node) => node.include(Broken, {}, { fallback }),
  }));
  expect([Page.render(), shown(Page).text(), log]).toEqual([
    '<div>(No data)</div>',
    '(No data)',
    ['over', 'over'],
  ]);
  expect(() => Broken.mount(container())).toThrow('No data\n  while rendering a component (part.html)');
});

test('a fallback that throws hands on to the next', () => {
  const count = signal(0);
  const Inner = showing(() => odd(count));
  const Middle = define('<p tdi="a"/>', () => ({
    render_a: (node) => node.include(Inner, {}, { fallback: () => fail('Worse') }),
  }));
  const { text } = shown(
    define('<div tdi="a"/>', () => ({ render_a: (node) => node.include(Middle, {}, { fallback }) })),
  );
  count.value = 1;
  expect(text()).toBe('(Worse)');
});

test('signals that feed each other without end give a clear error, and the page carries on', () => {
  const errors = reports();
  const [a, b, other] = [signal(0), signal(0), signal('x')];
  const { text } = shown(
    define('<i tdi="a"/><i tdi="b"/><i tdi="other"/>', () => ({
      render_a: () => a.value && (b.value = a.value + 1),
      render_b: () => b.value && (a.value = b.value + 1),
      render_other: (node) => (node.content = other.value),
    })),
  );
  a.value = 1;
  flush();
  other.value = 'y';
  expect([text(), errors]).toEqual(['y', [expect.any(LimitError)]]);
  expect(errors[0].message).toMatch(/part.html:1:\d+: An update loop/);
});

test('a fallback follows the signals that it reads', () => {
  const [count, word] = [signal(0), signal('Sorry')];
  const Inner = showing(() => odd(count));
  const apologize = (node) => (node.content = word.value);
  const { text } = shown(
    define('<p tdi="a"/>', () => ({ render_a: (node) => node.include(Inner, {}, { fallback: apologize }) })),
  );
  count.value = 1;
  flush();
  word.value = 'Alas';
  expect(text()).toBe('Alas');
});

test('a loop through refs and keys is stopped too', async () => {
  const errors = reports();
  const key = signal(0);
  const Inner = define('<b tdi="a"/>', () => ({ render_a: (node) => node.ref(() => key.value++) }));
  shown(define('<p tdi="a"/>', () => ({ render_a: (node) => node.include(Inner, {}, { key: key.value }) })));
  await expect.poll(() => errors).toEqual([expect.any(LimitError)]);
});
