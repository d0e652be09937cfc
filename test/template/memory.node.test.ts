import { expect, test } from 'vitest';
import { cappedAt } from '../support/capped.ts';

const capped = cappedAt(
  128,
  `const { parse, serialize, Template } = treeloom;
  const container = () => parse('<div></div>').firstChild;
  const outputs = {
    render: (template, model) => template.render(model),
    generate: (template, model) => [...template.generate(model)].join(''),
    prerender: (template, model) => template.prerender(model).render(),
    mount(template, model) {
      const element = container();
      template.mount(element, model).update();
      return serialize(element).slice('<div>'.length, -'</div>'.length);
    },
  };
  const boldsIn = (template, model) =>
    Object.values(outputs).map((output) => outcomeOf(() => output(template, model).split('<b>').length - 1));

  const bold = Template.from('<b tdi="a"/>');
  const including = (levels) => ({ render_a: (node) => void (levels > 1 && node.include(bold, including(levels - 1))) });`,
);

const REFUSED = 'LimitError too-deep';
const inEachOutput = (outcome) => Array(4).fill(outcome);

test('a template may be 500 deep, and no more', () => {
  const load = (levels) => `Template.from('<b tdi="a">'.repeat(${levels}))`;
  expect(capped(`[boldsIn(${load(500)}), outcomeOf(() => ${load(501)})]`)).toEqual([
    inEachOutput(500),
    REFUSED,
  ]);
});

test('a render may be 1,000 nodes deep, where an included template and its node are two', () => {
  expect(capped('[500, 501, Infinity].map((levels) => boldsIn(bold, including(levels)))')).toEqual(
    [500, REFUSED, REFUSED].map(inEachOutput),
  );
});

test.each([
  ['replace', '(node) => { const again = (each) => void each.replace(again, each); again(node); }'],
  ['repeat', '(node) => { const again = (row) => row.repeat(again, [1, 2]); again(node); }'],
  ['render', '(node) => { const again = (each) => void each.render({ callback: again }); again(node); }'],
  ['a copy', '(node) => { const again = () => void node.copy().render({ callback: again }); again(); }'],
])('endless recursion through %s is refused', (_, method) => {
  expect(capped(`boldsIn(bold, { render_a: ${method} })`)).toEqual(inEachOutput(REFUSED));
});

test('an update may ask for another until there are 100', () => {
  const rounds = `(wanted) => {
    let count = 0;
    const view = bold.mount(container());
    const render_a = (node) => {
      node.repeat((row, index) => void (row.content = index + count), Array(1000).keys());
      if (++count < wanted) view.update();
    };
    return outcomeOf(() => (view.update({ render_a }), count));
  }`;
  expect(capped(`[100, 101, Infinity].map(${rounds})`)).toEqual([100, REFUSED, REFUSED]);
});
