import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Markup, mount, parse, Template } from 'treeloom';
import { seeded } from '../support/arbitraries.ts';
import { container, containerWith, inside } from '../support/dom.ts';

const NAMES = ['a', 'b', 'c', 'd'];
const name = fc.constantFrom(...NAMES);
const text = fc.constantFrom('', 'x', 'y', '<&>');

const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('text', '<br>', '<!--c-->', '<b tdi="d">leaf</b>'),
    fc.tuple(fc.constantFrom('div', 'tdi'), tie('markup')).map(([tag, body]) => `<${tag}>${body}</${tag}>`),
    fc
      .tuple(name, fc.constantFrom('', '-', '*'), tie('markup'), fc.boolean())
      .map(
        ([id, flag, body, separated]) =>
          `<div tdi="${flag}${id}" title="t">${body}</div>${separated ? `<i tdi=":${id}">,</i>` : ''}`,
      ),
  ),
}));

const card = Template.from('<u tdi="inner">card</u>!');
const items = fc.array(fc.nat(4), { maxLength: 3 });
const label = (row, item) => row.setAttribute('id', item);
const child = (node, id) => {
  try {
    return node.child(id);
  } catch (error) {
    if (error.code !== 'unknown-node') throw error;
  }
};

const step = fc.oneof(
  text.map((value) => (node) => void (node.content = value)),
  text.map((value) => (node) => void (node.content = [new Markup('<s></s>'), value])),
  fc.tuple(fc.constantFrom('title', 'lang'), fc.option(text)).map(
    ([key, value]) =>
      (node) =>
        node.setAttribute(key, value),
  ),
  fc.boolean().map((hidden) => (node) => void (node.hiddenElement = hidden)),
  items.map((list) => (node) => node.repeat(label, list, { key: (item) => item })),
  items.map((list) => (node) => node.repeat(label, list)),
  items.map(
    (list) => (node) =>
      [...node.iterate(list, { key: (item) => item })].forEach(([row, item]) => label(row, item)),
  ),
  name.map((id) => (node) => void (child(node, id) && node.replace(null, node.child(id)))),
  text.map(
    (value) => (node) => node.include(card, { render_inner: (inner) => void (inner.content = value) }),
  ),
  fc.constant((node) => node.remove()),
);

const fillOnce = (row, item) => row.memo(item) || (row.content = item);
const method = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.array(step, { maxLength: 2 }).map((steps) => (node) => steps.forEach((each) => each(node))),
  },
  // It stands alone, since these rows must depend on nothing but their items.
  {
    weight: 1,
    arbitrary: items.map((list) => (node) => node.repeat(fillOnce, list, { key: (item) => item % 3 })),
  },
);
const model = fc.record(Object.fromEntries(NAMES.map((id) => [`render_${id}`, method])), {
  requiredKeys: [],
});

test.each(['mount', 'hydrate'])('after %s and any updates, the DOM equals a fresh render', (start) => {
  const holds = (source, stale, [first, ...later]) => {
    const template = Template.from(source);
    const element = containerWith(template.render(stale));
    const view = template[start](element, first);
    for (const next of [first, ...later]) {
      if (next !== first) view.update(next);
      expect(inside(element)).toBe(inside(parse(template.render(next))));
    }
  };
  fc.assert(fc.property(markup, model, fc.array(model, { minLength: 2, maxLength: 5 }), holds), seeded);
});

test('markup that is its own template equals a fresh render after any updates', () => {
  const holds = (source, [first, ...later]) => {
    const page = `<main>${source}</main>`;
    const element = containerWith(page);
    const view = mount(element.firstChild, first);
    for (const next of [first, ...later]) {
      if (next !== first) view.update(next);
      expect(inside(element)).toBe(inside(parse(Template.from(page).render(next))));
    }
  };
  fc.assert(fc.property(markup, fc.array(model, { minLength: 2, maxLength: 4 }), holds), seeded);
});

test('generate and prerender agree with render', () => {
  const holds = (source, each) => {
    const template = Template.from(source);
    const html = template.render(each);
    expect([...template.generate(each)].join('')).toBe(html);
    const element = container();
    template.prerender(each).mount(element);
    expect(inside(element)).toBe(inside(parse(html)));
  };
  fc.assert(fc.property(markup, model, holds), seeded);
});
