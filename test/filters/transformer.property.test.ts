import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HTML, serialize, tag, Transformer } from 'treeloom';
import { seeded } from '../support/arbitraries.ts';

const { content } = fc.letrec((tie) => ({
  content: fc.array(fc.oneof({ maxDepth: 4 }, fc.constantFrom('a', 'b c'), tie('element')), { maxLength: 3 }),
  element: fc
    .tuple(fc.constantFrom('b', 'i'), tie('content'))
    .map(([name, inside]) => tag[name]({ id: name }, inside)),
}));
const page = content.map((inside) => tag.main(inside).generate());
const path = fc.constantFrom('.//b', '*', './/*', './/text()', './/i/node()', './/b | .//i/@id');
const same = (events) => events;

/** None of these changes the text. */
const step = fc.constantFrom(
  ['unwrap'],
  ['wrap', 'u'],
  ['rename', 's'],
  ['before', tag.br],
  ['after', tag.br],
  ['append', tag.br],
  ['attr', 'id', null],
  ['invert'],
  ['select', './/node()'],
  ['apply', same],
  ['filter', same],
  ['filter', { run() {} }],
);

test('any chain of steps that only move tags keeps the text', () => {
  const holds = (stream, start, steps) => {
    const chain = steps.reduce(
      (transformer, [name, ...values]) => transformer[name](...values),
      new Transformer(start),
    );
    expect(stream.pipe(chain).render({ method: 'text' })).toBe(stream.render({ method: 'text' }));
  };
  fc.assert(fc.property(page, path, fc.array(step, { maxLength: 5 }), holds), { ...seeded, numRuns: 500 });
});

test('apply gives the tree of the events that come back', () => {
  /** Drops the tags of some elements, and writes each text twice. */
  const editing = (dropped) => (events) =>
    [...events].flatMap((event) =>
      event.name === dropped ? [] : event.text ? [event, { ...event, text: '!' }] : event,
    );
  const holds = (stream, dropped) => {
    const tree = new Transformer('*').apply(editing(dropped)).run(stream.toDOM());
    expect(serialize(tree)).toBe(stream.pipe(editing(dropped)).render());
  };
  fc.assert(fc.property(page, fc.constantFrom('b', 'i', 'main'), holds), seeded);
});

test('a selection and its inverse hold each text once', () => {
  const holds = (stream, start) => {
    const marking = new Transformer(start)
      .map((text) => `(${text})`)
      .invert()
      .map((text) => `(${text})`);
    const texts = [...HTML(marking.run(stream.toDOM()))].filter(({ text }) => text);
    expect(texts.filter(({ text }) => !/^\([^(]+\)$/.test(text))).toEqual([]);
  };
  fc.assert(fc.property(page, path, holds), seeded);
});
