import { signal } from '@preact/signals-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Markup, parse, Template } from 'treeloom';
import { flush } from 'treeloom/app';
import { seeded } from '../support/arbitraries.ts';
import { containerWith, inside } from '../support/dom.ts';
import { define, fail, reports } from './support.ts';

const NAMES = ['a', 'b', 'c', 'd'];
const name = fc.constantFrom(...NAMES);
const source = fc.nat(3);

const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('text', '<br>', '<b tdi="d">leaf</b>'),
    fc.tuple(fc.constantFrom('div', 'tdi'), tie('markup')).map(([tag, body]) => `<${tag}>${body}</${tag}>`),
    fc
      .tuple(name, fc.constantFrom('', '', '-'), tie('markup'), fc.boolean())
      .map(
        ([id, flag, body, separated]) =>
          `<div tdi="${flag}${id}">${body}</div>${separated ? `<i tdi=":${id}">,</i>` : ''}`,
      ),
  ),
}));

function child(node, id) {
  try {
    return node.child(id);
  } catch (error) {
    if (error.code !== 'unknown-node') throw error;
  }
}

const plain = Template.from('<u tdi="inner"/>');
const Frame = define('<s tdi="label"/><tdi tdi="body"><slot>none</slot></tdi>', (props) => ({
  render_label: (node) => (node.content = props.label),
  render_body: (node) => props.shown.value === 0 && node.remove(),
}));

/** Each step gets a node, and the signals: four numbers and two lists. */
const STEPS = {
  text: (node, { numbers }, n) => (node.content = numbers[n].value),
  markup: (node, { numbers }, n) =>
    numbers[n].value > 1 && (node.content = new Markup(`<q>${numbers[n].value}</q>`)),
  attribute: (node, { numbers }, n) => node.setAttribute('title', numbers[n].value || null),
  hide: (node, { numbers }, n) => (node.hiddenElement = numbers[n].value % 2),
  remove: (node, { numbers }, n) => numbers[n].value === 3 && node.remove(),
  context: (node, _, n) => node.setAttribute('lang', n % 2 ? node.ctx?.index : node.ctx?.item),
  reach: (node, { numbers }, n, id) =>
    numbers[n].value % 2 && child(node, id)?.setAttribute('dir', numbers[n].value),
  replace: (node, { numbers }, n, id) =>
    numbers[n].value === 2 && child(node, id) && node.replace(null, node.child(id)),
  signalRows: (node, { numbers, lists }, n) =>
    node.repeat(
      (row, item) => row.setAttribute('id', item + numbers[item].value),
      lists[n % 2],
      n > 1 ? {} : { key: (item) => item },
    ),
  plainRows: (node, { lists }, n) =>
    node.repeat((row, item) => row.setAttribute('id', item), lists[n % 2].value),
  plain: (node, { numbers }, n) =>
    node.include(plain, { render_inner: (inner) => void (inner.content = numbers[n].value) }),
  framed: (node, { numbers }, n) => node.include(Frame, { label: numbers[n].value, shown: numbers[3 - n] }),
  fail: (_, { broken, numbers }, n) => numbers[n].value > 1 && broken.value && fail('Broken'),
};
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), source, name), { maxLength: 2 });
const methods = fc.record(Object.fromEntries(NAMES.map((id) => [id, steps])), { requiredKeys: [] });
const change = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('numbers'), source, fc.nat(3)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('lists'), fc.nat(1), fc.array(fc.nat(3), { maxLength: 3 })) },
);
const round = fc.record({ changes: fc.array(change, { minLength: 1, maxLength: 3 }), breaks: fc.nat(3) });

test.each(['mount', 'hydrate'])(
  'after %s and any changes to signals, the page equals a fresh render',
  (start) => {
    const errors = reports();
    const holds = (html, recipes, rounds) => {
      let watched = 0;
      const counted = (value) => signal(value, { watched: () => watched++, unwatched: () => watched-- });
      const state = {
        numbers: [0, 1, 2, 1].map(counted),
        lists: [[0, 1], [2]].map(counted),
        broken: counted(false),
      };
      const method = (recipe) => (node) =>
        recipe.forEach(([step, ...rest]) => STEPS[step](node, state, ...rest));
      const Page = define(html, () =>
        Object.fromEntries(Object.entries(recipes).map(([id, each]) => [`render_${id}`, method(each)])),
      );
      const element = containerWith(Page.render());
      const view = Page[start](element);
      for (const { changes, breaks } of rounds) {
        state.broken.value = !breaks;
        for (const [kind, index, value] of changes) state[kind][index].value = value;
        flush();
        state.broken.value = false;
        flush();
        expect(inside(element)).toBe(inside(parse(Page.render())));
      }
      view.unmount();
      expect([watched, errors.splice(0).filter(({ message }) => !message.startsWith('Broken'))]).toEqual([
        0,
        [],
      ]);
    };
    fc.assert(fc.property(markup, methods, fc.array(round, { minLength: 2, maxLength: 6 }), holds), {
      ...seeded,
      numRuns: 400,
    });
  },
);
