import { expect, test } from 'vitest';
import { flush, signal } from 'treeloom/app';
import { container, containerWith } from '../support/dom.ts';
import { define, shown } from './support.ts';

const widths = (root) => [...root.querySelectorAll('p')].map((each) => getComputedStyle(each).textIndent);
const sheetsWith = (root, text) =>
  [...root.querySelectorAll('style')].filter((each) => each.textContent.includes(text));
const indented = (pixels, markup = '<p/>', setup?) =>
  define(`${markup}<style tdi:scoped>p { text-indent: ${pixels}px }</style>`, setup);

test('a sheet reaches its own elements, and neither those around, nor below, nor in its slot', () => {
  const Plain = define('<p/>');
  const Card = indented(11, '<p/><p tdi="row"/><div tdi="below"/><slot/>', () => ({
    render_row: (node) => node.repeat(() => {}, [1, 2]),
    render_below: (node) => node.include(Plain),
  }));
  const Page = indented(12, '<p/><div tdi="card"><p/></div>', () => ({
    render_card: (node) => node.include(Card),
  }));
  expect(widths(shown(Page).element)).toEqual(['12px', '11px', '11px', '11px', '0px', '12px']);
  expect(widths(containerWith(Page.render()))).toEqual(['12px', '11px', '11px', '11px', '0px', '12px']);
  expect(widths(containerWith('<p></p>'))).toEqual(['0px']);
});

test('it stands in the page once for all views, and outlasts the component that brought it', () => {
  const Note = indented(13);
  const served = containerWith(Note.render());
  const view = Note.hydrate(served);
  expect(widths(served)).toEqual(['13px']);
  const { element } = shown(Note);
  view.unmount();
  expect([widths(element), sheetsWith(document, '13px').length]).toEqual([['13px'], 1]);
});

test('a component that comes later is styled before its refs run', () => {
  const [isShown, measured] = [signal(false), []];
  const Note = indented(14, '<p tdi="it"/>', () => ({
    render_it: (node) => node.ref((element) => measured.push(getComputedStyle(element).textIndent)),
  }));
  shown(define('<div tdi="a"/>', () => ({ render_a: (node) => isShown.value && node.include(Note) })));
  isShown.value = true;
  flush();
  expect(measured).toEqual(['14px']);
});

test('each shadow root gets the sheet once, also on a second mount', () => {
  const Note = indented(15);
  for (const root of [container(), container()].map((host) => host.attachShadow({ mode: 'open' }))) {
    Note.mount(root).unmount();
    Note.mount(root).update();
    expect([widths(root), sheetsWith(root, '15px').length]).toEqual([['15px'], 1]);
  }
  expect(sheetsWith(document, '15px')).toEqual([]);
});

test('a container may join the page after the mount, even if it is a link', () => {
  const link = document.createElement('a');
  indented(16).mount(link);
  container().append(link);
  expect([widths(link), link.childNodes.length]).toEqual([['16px'], 1]);
});
