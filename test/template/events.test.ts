// An event goes to the handlers that its path had when it set out.
import { expect, test } from 'vitest';
import { Template } from 'treeloom';
import { container, fire } from '../support/dom.ts';

/** `render_outer` gets the node, whether the button has been clicked, and a maker of handlers. */
function clicked(render_outer, times = 1) {
  const heard = [];
  let after = false;
  const element = container();
  Template.from('<p tdi="outer"><button tdi="inner"/></p>').mount(element, {
    render_outer: (node) => render_outer(node, after, (name) => () => heard.push(name)),
    render_inner: (node) => node.on('click', () => (after = true)),
  });
  const button = element.querySelector('button');
  for (let count = 0; count < times; count++) fire(button, 'click');
  return heard;
}

test('a handler that an update adds hears only the next event', () => {
  for (const once of [false, true]) {
    const outer = (node, after, note) => after && node.on('click', note('new'), { once });
    expect([clicked(outer), clicked(outer, 2)]).toEqual([[], ['new']]);
  }
});

test('a handler that an update replaces or takes away still hears the event', () => {
  expect(clicked((node, after, note) => node.on('click', note(after ? 'new' : 'old')), 2)).toEqual([
    'old',
    'new',
  ]);
  expect(clicked((node, after, note) => void (after || node.on('click', note('old'))), 2)).toEqual(['old']);
  expect(clicked((node, after, note) => (after ? node.remove() : node.on('click', note('old'))), 2)).toEqual([
    'old',
  ]);
});

test('one event object can be dispatched again', () => {
  let count = 0;
  const element = container();
  Template.from('<p tdi="a"><b tdi="a"/></p>').mount(element, {
    render_a(node) {
      const next = count + 1;
      const isOuter = node.content === null;
      node.on('click', () => isOuter && (count = next));
    },
  });
  const { Event } = element.ownerDocument.defaultView;
  const event = new Event('click', { bubbles: true });
  for (let times = 0; times < 3; times++) element.querySelector('b').dispatchEvent(event);
  expect(count).toBe(3);
});

test('after a failed update, the handlers are those of what the page shows', () => {
  const heard = [];
  const modelOf = (items) => ({
    render_a: (node) =>
      node.repeat((row, item) => row.on('click', () => heard.push(item.name)) ?? item.name, items),
  });
  const element = container();
  const view = Template.from('<p tdi="a"/>').mount(element, modelOf([{ name: 'shown' }]));
  expect(() => view.update(modelOf([{ name: 'unseen' }, null]))).toThrow(TypeError);
  fire(element.firstChild, 'click');
  expect(heard).toEqual(['shown']);
});
