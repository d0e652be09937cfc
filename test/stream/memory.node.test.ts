import { expect, test } from 'vitest';
import { cappedAt } from '../support/capped.ts';

const PRELUDE = `
  const { css, HTML, parse, select, serialize, Stream, Transformer, XML } = treeloom;
  function* starts(levels) {
    while (levels--) yield { kind: 'start', name: 'b', attrs: {} };
    yield { kind: 'text', text: 'x' };
  }
  const events = (levels) => new Stream(() => starts(levels));
  function tree(levels) {
    const root = parse('');
    let node = root;
    while (levels--) node = node.appendChild(root.ownerDocument.createElement('b'));
    node.append('x');
    return root;
  }`;
const capped = cappedAt(128, PRELUDE);

const REFUSED = 'LimitError too-deep';
const lengthOf = (levels: number) => levels * '<b></b>'.length + 1;
const outcomes = (work: string, depths: string) =>
  capped(`${depths}.map((levels) => outcomeOf(() => ${work}))`);

test.each([
  ['events(levels).render().length', lengthOf(1000)],
  ["[...events(levels).serialize({ method: 'xml' })].join('').length", lengthOf(1000)],
  ["events(levels).pipe(new Transformer('//b').rename('i')).render().length", lengthOf(1000)],
  // Each match holds all those inside it: a million events in all.
  ["events(levels).select('//b').render({ method: 'text' }).length", 1000],
])('a stream may be 1,000 deep, and no more: %s', (work, expected) => {
  expect(outcomes(work, '[1000, 1001, Infinity]')).toEqual([expected, REFUSED, REFUSED]);
});

test.each([
  ['serialize(tree(levels)).length', lengthOf(1000)],
  ['HTML(tree(levels)).render().length', lengthOf(1000)],
  ["select(tree(levels), '//b/ancestor::b | //text()').length", 1000],
  ["select(tree(levels), css('b b:has(b)')).length", 998],
  ["serialize(new Transformer('//b').unwrap().run(tree(levels)))", 'x'],
  ["serialize(new Transformer('//text()').invert().remove().run(tree(levels)))", 'x'],
  ["serialize(new Transformer().map(() => 'xy').run(tree(levels))).length", lengthOf(1000) + 1],
  ['serialize(new Transformer().apply((all) => all).run(tree(levels))).length', lengthOf(1000)],
])('a tree may be 1,000 deep, and a deeper one is refused: %s', (work, expected) => {
  expect(outcomes(work, '[1000, 1002, 20_000]')).toEqual([expected, REFUSED, REFUSED]);
});

test('sorting matches takes memory for their number, and not for that times their depth', () => {
  const page = "parse('<b>'.repeat(499) + '<i></i><u></u>'.repeat(25_000))";
  expect(capped(`select(${page}, '//u | //i').length`)).toBe(50_000);
});

test('many namespace declarations are read and written in time', () => {
  const declarations = 'Array.from({ length: 1000 }, (_, index) => ` xmlns:p${index}="u"`).join(\'\')';
  const source = `('<a' + ${declarations} + '>').repeat(100) + 'x' + '</a>'.repeat(100)`;
  expect(capped(`XML(${source}).render() === ${source}`)).toBe(true);
});
