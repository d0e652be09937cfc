import { afterEach, expect, test, vi } from 'vitest';
import { LimitError, Template } from 'treeloom';
import { container, fire, inside, renderAll } from '../support/dom.ts';

const page = () => Template.from('\n<p tdi="row"><b tdi="label"/></p>', { name: 'page.html' });
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;
afterEach(() => vi.restoreAllMocks());

const outputs = {
  render: (template, model) => template.render(model),
  generate: (template, model) => [...template.generate(model)],
  prerender: (template, model) => template.prerender(model),
  mount: (template, model) => template.mount(container(), model),
};

test.each(Object.keys(outputs))(
  "a model's error stays itself, and names the template and the node, in %s",
  (name) => {
    const error = new RangeError('No such fig');
    const fail = () => {
      throw error;
    };
    const model = { render_a: (node) => node.include(page(), { render_label: fail }) };
    for (let count = 0; count < 2; count++) {
      expect(() => outputs[name](Template.from('<div tdi="a"/>'), model)).toThrow(error);
      expect(error.message).toBe('No such fig\n  while rendering "label" (page.html:2:14)');
    }
  },
);

test.each([Object.freeze(new Error('Frozen')), 'text', { status: 302 }])(
  '%j is thrown as it is',
  (thrown) => {
    const render_row = () => {
      throw thrown;
    };
    let caught;
    try {
      page().render({ render_row });
    } catch (error) {
      caught = error;
    }
    expect(caught).toBe(thrown);
  },
);

test('a change to a node in a handler is reported once, and has no effect', () => {
  const calls = warnings();
  const element = container();
  page().mount(element, {
    render_row: (node) => node.on('click', () => ((node.label.content = 'late'), node.label.remove())),
  });
  fire(element.querySelector('p'), 'click');
  expect(inside(element)).toBe('\n<p><b></b></p>');
  expect(calls).toEqual([[expect.stringMatching(/"label" \(page.html:2:14\) was changed after its render/)]]);
});

test('so is a change after a string is written', () => {
  const calls = warnings();
  let kept;
  page().render({ render_label: (node) => void (kept = node) });
  kept.content = 'late';
  expect(calls).toHaveLength(1);
});

test('a later method of the same update may still change an earlier node', () => {
  const calls = warnings();
  const element = container();
  let total;
  let count = 0;
  const view = Template.from('<b tdi="total"/><i tdi="last"/>').mount(element, {
    render_total: (node) => void (total = node),
    render_last: () => void (total.content = count++ || null),
  });
  view.update();
  expect([element.textContent, calls]).toEqual(['1', []]);
});

test('a ref on a node without an element is reported, but not one that rows inherit', () => {
  const calls = warnings();
  const ref = vi.fn();
  Template.from('<p tdi="-bare"/><p tdi="row"/>').mount(container(), {
    render_bare: (node) => node.ref(ref),
    render_row: (node) => (node.ref(ref), node.repeat(null, [1])),
  });
  expect([ref.mock.calls.length, calls]).toEqual([
    1,
    [[expect.stringMatching(/"bare" .* has a ref, but no element/)]],
  ]);
});

test('an update loop says that it is one', () => {
  const view = page().mount(container());
  const loop = () => view.update({ render_row: () => view.update() });
  expect(loop).toThrow(LimitError);
  expect(loop).toThrow('page.html: An update loop');
});

test('ordinary words that start with "on" are attributes, and events that no browser has yet are not', () => {
  const set = (name) => renderAll('<p tdi="a"/>', { render_a: (node) => node.setAttribute(name, 'x') });
  for (const name of ['online', 'once', 'only', 'on', 'on-sale', 'onboarding'])
    expect(set(name)).toContain(name);
  for (const name of ['onload', 'ONENDED', 'ontoggle', 'oncellchange', 'onnextyear']) {
    expect(() => set(name)).toThrow('holds code');
  }
});
