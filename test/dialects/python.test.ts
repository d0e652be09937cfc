// What cannot be asked of Python itself: how its spellings meet JavaScript's values and JavaScript's spellings.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Markup } from 'treeloom';
import { ViewTemplate } from 'treeloom/dialects';
import { failure, markup, text, valueOf } from './support.ts';

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

const data = { new: 1, function: 2, typeof: 3, digits: '3', yes: true, key: 'k', echo: (...args) => args };

test.each([
  ['[new, function, typeof, typeof + 1, typeof or 0]', [1, 2, 3, 'number', 3]],
  ['[echo(*[1], a=2, **{"b": 3}), echo(**{})]', [[1, { a: 2, b: 3 }], []]],
  ['[1, 2].map(lambda n: n * 2)', [2, 4]],
  ['sorted([(1, 2), (2, 1)], key=lambda (a, b): b)[0]', [2, 1]],
  ["[getattr({'a': 1}, 'a'), getattr({}, 'toString', 2), hasattr({}, 'a')]", [1, 2, false]],
  ["['Straße ΟΔΟΣ ı'.casefold(), 'ab\\tc\\t\\n\\td'.expandtabs(4)]", ['strasse οδοσ ı', 'ab  c   \n    d']],
  ["[s.istitle() for s in ['Green Tea', 'Green tea', '1']]", [true, false, false]],
  [
    "['é'.isascii(), 'é_1'.isidentifier(), 'a b'.isprintable(), '\\n'.isprintable()]",
    [false, true, true, false],
  ],
  ["{'a': 1}.iteritems()", [['a', 1]]],
  ['[1 < 2 === yes, 1 < 2 === 2 < 3, 1 < 2 == 2]', [true, true, true]],
  ["['a-b'.replace('-', x => 1), 'a b'.split(' '), 'ab'.split('')]", ['a1b', ['a', 'b'], ['a', 'b']]],
])('%s', (expression, expected) => {
  expect(valueOf(expression, data)).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ["[level == 1 for level in {3: 'high', 1: 'low'}]", [false, true]],
  ["{3: 'high', 1: 'low'}.values()", ['high', 'low']],
  ["[sorted({10: 'a', 9: 'b'}), str({2: 'a', '1': 'b'})]", [[9, 10], "{2: 'a', '1': 'b'}"]],
  ['[year + 1 for year in dict([(2031, 1), (2030, 2)], **{})]', [2032, 2031]],
  [
    '{n: n * n for n in [2, 1]}.items()',
    [
      [2, 4],
      [1, 1],
    ],
  ],
  ['[d.update({1: 0, 5: 0}) or d.keys() for d in [{5: 1}]]', [[5, 1]]],
])('a dictionary keeps its numbers and their order: %s', (expression, expected) => {
  expect(valueOf(expression, {}, { python: true })).toEqual(expected);
});

test('brackets read the entries of a Map, within the usual reach', () => {
  const map = new Map<unknown, unknown>([
    [1, 'one'],
    ['size', 'L'],
    ['all', globalThis],
  ]);
  expect(valueOf("[map[1], map['size'], map.size, map[2]]", { map })).toEqual(['one', 'L', 3, undefined]);
  expect(failure(() => valueOf("map['all']", { map }))).toMatch(/forbidden-name/);
});

test('a dictionary that a view fills keeps its numbers and their order', () => {
  const source =
    '{{seen = {} }}{{for n in [3, 1, 3]: seen[n] = 1; pass}}{{for n in seen:}}{{=n + 1}}{{pass}}';
  expect(new ViewTemplate(source, { python: true }).render()).toBe('42');
});

describe('a spelling of both languages', () => {
  test.each([
    ['-7 % 3', -1, 2],
    ["'a-b-c'.replace('-', '')", 'ab-c', 'abc'],
    ["'a:b:c'.split(':', 1)", ['a'], ['a', 'b:c']],
    ['digits * 2', 6, '33'],
    ['1 < 2 == yes', true, false],
    ['yes == 1', false, true],
    ['False == False == False', false, true],
    ["'\\d'", 'd', '\\d'],
    ["'😀!'[1]", '\ude00', '!'],
    ['[9, 10].sort()', [10, 9], undefined],
  ])('%s', (expression, inJavaScript, inPython) => {
    expect(valueOf(expression, data, { python: false })).toEqual(inJavaScript);
    expect(valueOf(expression, data, { python: true })).toEqual(inPython);
    expect(warn).not.toHaveBeenCalled();
    expect(valueOf(`[1, 2].map(n => ${expression})[1]`, data)).toEqual(inJavaScript);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^template:1:\d+: Python gives another result/)],
    ]);
  });

  test('a bare key is a string, unless Python is chosen', () => {
    expect(valueOf('[{key: 1}, {key}]', data)).toEqual([{ key: 1 }, { key: 'k' }]);
    expect(valueOf('[{key: 1}, {key}]', data, { python: true })).toEqual([{ k: 1 }, new Set('k')]);
    expect(warn).not.toHaveBeenCalled();
  });
});

test.each([
  "'a' - 1",
  '0 / 0',
  '5 % 0',
  '1 // 0',
  "-'a'",
  "'w' + {}.a * 2",
  '`${[1, 2] * 0.5}`',
  '(-8) ** 0.5 if 1 else 0',
])('%s is never written as NaN', (expression) =>
  expect(failure(() => text(`\${${expression}}`))).toMatch(/^template:1:\d+ invalid-value$/),
);

test('JavaScript may still test for NaN', () => {
  expect(text('${0 / 0 || 5}', {}, { python: false })).toBe('5');
  expect(failure(() => text('${0 / 0 or 5}', {}, { python: true }))).toMatch(/invalid-value/);
});

test('data wins over a built-in, which exists only where it is called', () => {
  expect(text('${sum(1)} $max', { sum: () => 'own', max: 5 })).toBe('own 5');
  expect(text('${user.get(1)}', { user: { get: () => 'own' } })).toBe('own');
  expect(failure(() => text('{% if max %}{% end %}'))).toBe('template:1:7 undefined-name');
  expect(text('[$max${min(2, 1)}]', {}, { lookup: 'lenient' })).toBe('[1]');
  expect(text('${abs(-1)}', {}, { lookup: () => () => 'own' })).toBe('own');
});

test('dates, maps and objects that lead back to themselves are compared by their content', () => {
  const ring = (name) => {
    const node = { children: [], name };
    node.children.push({ parent: node });
    return node;
  };
  const values = { a: ring('a'), same: ring('a'), b: ring('b'), day: new Date(0), map: new Map([['a', 1]]) };
  const code = "[a == same, a == b, day == today, map == {'a': 1}, map.get('b', 2), max(day, today) is day]";
  expect(valueOf(code, { ...values, today: new Date(0) })).toEqual([true, false, true, true, 2, true]);
});

test.each([
  ['${bold % name}', '<b>A &amp; B</b>'],
  ['${bold % rule}', '<b><hr></b>'],
  ['${name + rule + name}', 'A &amp; B<hr>A &amp; B'],
  ['${rule * 2}', '<hr><hr>'],
  ["${rule.join(['<', rule])}", '&lt;<hr><hr>'],
  ["${Markup('<i>{}</i>').format(name)}", '<i>A &amp; B</i>'],
  ["${rule == '<hr>'} ${'hr' in rule} ${len(rule)}", 'true true 4'],
  ['<p title="${rule + name}"></p>', '<p title="&lt;hr&gt;A &amp; B"></p>'],
])('Markup in %s', (source, expected) => {
  expect(markup(source, { bold: new Markup('<b>%s</b>'), rule: new Markup('<hr>'), name: 'A & B' })).toBe(
    expected,
  );
});

test('a block of Python is refused by name', () => {
  expect(() => markup('<p xmlns:py="http://genshi.edgewall.org/">\n<?python x = 1 ?></p>')).toThrow(
    /^template:2:1: .*<\?python/,
  );
  expect(() => text('{% python x = 1 %}')).toThrow('block of Python');
});
