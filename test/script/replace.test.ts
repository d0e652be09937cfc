import { describe, expect, test } from 'vitest';
import { LiteralJSON, replace, SimpleJSON } from 'treeloom/script';
import { withCode } from '../support/dom.ts';
import { HAZARD, run } from './run.ts';

describe('names', () => {
  test('fills in one pass, and leaves unknown and inherited names', () => {
    const holders = Object.assign(Object.create({ up: 1 }), { a: '__b__', b: 2, user_id: 3 });
    expect(
      replace('f("__a__", __b__, __user_id__, __c__, __up__, __toString__, __dirname, __b__)', holders),
    ).toBe('f("__b__", 2, 3, __c__, __up__, __toString__, __dirname, 2)');
  });

  test('takes a Map, and patterns of any form', () => {
    const holders = new Map([['a', "'"]]);
    for (const pattern of [/\{\{(\w+)\}\}/y, /(\{\{)(?<name>\w+)\}\}/g, '\\{\\{(\\w+)\\}\\}']) {
      expect(run(replace("result = [{{a}}, '{{a}}', '__a__']", holders, { pattern }))).toEqual([
        "'",
        "'",
        '__a__',
      ]);
    }
    expect(() => replace('', {}, { pattern: /@\w+/ })).toThrow(withCode('invalid-option'));
    expect(() => replace('', {}, { pattern: '(' })).toThrow(withCode('invalid-option'));
    expect(() => replace('', null)).toThrow(withCode('invalid-argument'));
  });

  test('one script is read afresh for other names', () => {
    const script = 'result = [_, "_", __a__, "__b__"]';
    expect(replace(script, { a: 'x' })).toBe('result = [_, "_", "x", "__b__"]');
    expect(replace(script, { b: 'x' })).toBe('result = [_, "_", __a__, "x"]');
  });
});

describe('places', () => {
  test.each([
    ['result = __v__', 'result = 1', 'result = 1'],
    ['result = 5-__v__', -1, 6],
    ['result = __v__ ** 2', -3, 9],
    ['result = __v__.toFixed(1)', 2, '2.0'],
    ['result = __v__.toFixed(1)', new SimpleJSON(-2), '-2.0'],
    ['result = [__v__, "__v__"]', -Infinity, [-Infinity, '-Infinity']],
    ['result = __v__', 10n, 10n],
    ['result = [__v__, "__v__"]', null, [null, 'null']],
    [
      'result = [__v__, "__v__"]',
      new URL('https://example.com'),
      ['https://example.com/', 'https://example.com/'],
    ],
    ['result = (() => __v__)()', { a: 1 }, { a: 1 }],
    ['result = 1\n__v__.forEach((n) => result += n)', [2], 3],
    ['result = 1\nif (false)\n__v__.forEach((n) => result += n)', [2], 1],
    ['for (result of\n__v__);', [2], 2],
    ['result = [0, 5][__v__]>4', [1], true],
    ['result = `${`${__v__}__v__`}`', '${1}`', '${1}`${1}`'],
    ['result = String.raw`\\d__v__${1}__v__`', '`\n', '\\d`\n1`\n'],
    ["/'/.test(''); /* \" */ result = __v__ // '", 'a', 'a'],
    ["result = 4 / 2 + '/__v__'", "'", "2/'"],
    ["<!-- don't\nresult = __v__\n--> isn't `\nresult += '__v__'", 'a', 'aa'],
    ['result = "</__v__>"', 'script', '</script>'],
    ['result = "<__v__/script>"', '', '</script>'],
    ['result = `$__v__{1}`', '', '${1}'],
    ['result = "\\0__v__"', 1, '\x001'],
    ['result = "\\\\__v__"', 'n', '\\n'],
    ['const page = {}; page.__v__ = __v__; result = page', 1, { __v__: 1 }],
  ])('%j', (script, v, expected) => {
    const filled = replace(script, { v });
    expect(run(filled)).toEqual(expected);
    expect(filled.replace(/^<!--/, '')).not.toMatch(HAZARD);
  });

  test('a comment stays as it is', () => {
    const script = '/* __v__ */ // __v__\n<!-- __v__';
    expect(replace(script, { v: '*/\nrun()' })).toBe(script);
  });

  test.each(['/__v__/', 'a__v__', '1__v__', '"\\__v__"', '"\\u00__v__"', '"open __v__'])(
    'refuses %s',
    (script) => {
      expect(() => replace(`a();\n${script}`, { v: 1 })).toThrow(
        expect.objectContaining({ code: 'misplaced-placeholder', line: 2 }),
      );
    },
  );

  test('JSON takes only what JSON can hold', () => {
    expect(replace('{"a": __v__}', { v: -1 }, { json: true })).toBe('{"a": -1}');
    expect(() => replace('__v__', { v: NaN }, { json: true })).toThrow(withCode('invalid-value'));
  });
});

describe('JSON values', () => {
  test.each(['{"__proto__":{"a":1}}', '{ "\\u005F_pr\\u006fto__" : {"a":1}}'])(
    '%s sets no prototype',
    (json) => {
      for (const v of [new LiteralJSON(json), new SimpleJSON(JSON.parse(json))]) {
        const result = run(replace('result = __v__', { v }));
        expect(Object.keys(result)).toEqual(['__proto__']);
        expect(result.a).toBeUndefined();
      }
    },
  );

  const cycle = { list: [] };
  cycle.list.push(cycle);
  test.each([
    [{ user: { tags: [1, () => 1] } }, 'value.user.tags[1] is a function'],
    [{ 'a b': NaN }, 'value["a b"] is NaN'],
    [[undefined], 'value[0] is undefined'],
    [{ n: 1n }, 'value.n is a bigint'],
    [{ seen: new Set() }, 'value.seen is of type Set'],
    [cycle, 'value.list[0] is a circular reference'],
  ])('SimpleJSON names the path (%#)', (value, message) => {
    expect(() => new SimpleJSON(value)).toThrow(message);
  });

  test('long values are escaped throughout', () => {
    const text = `${'я'.repeat(9000)}${'a'.repeat(9000)}${'<😀'.repeat(9000)}`;
    const filled = replace('result = [__a__, __b__]', { a: text, b: [text] });
    expect(filled).toMatch(/^[ -;=-~]*$/);
    expect(run(filled)).toEqual([text, [text]]);
  });

  test('deep nesting is refused', () => {
    expect(() => new SimpleJSON(JSON.parse('['.repeat(501) + ']'.repeat(501)))).toThrow(withCode('too-deep'));
  });

  test('dates, instances and nested JSON are written', () => {
    class Point {
      x = 1;
      y = undefined;
    }
    const json = new SimpleJSON([new Date(0), new Point(), new LiteralJSON('\ufeff1.0'), '<é']);
    expect(json.asJSON()).toBe('["1970-01-01T00:00:00.000Z",{"x":1},1.0,"\\u003c\\u00e9"]');
  });

  test('LiteralJSON and asJSON() must give JSON', () => {
    expect(() => new LiteralJSON('run()')).toThrow(withCode('invalid-json'));
    expect(() => new LiteralJSON({})).toThrow(withCode('invalid-json'));
    expect(() => replace('__v__', { v: { asJSON: () => 'run()' } })).toThrow(withCode('invalid-json'));
  });

  test('asJSON() hears of inlining, and can be turned off', () => {
    const v = { asJSON: (inlined) => `["<", ${inlined}]`, toString: () => 'text' };
    expect(replace('__v__', { v })).toBe('["\\u003c", true]');
    expect(replace('__v__', { v }, { inlined: false })).toBe('["<", false]');
    expect(replace('__v__', { v }, { asJSON: false })).toBe('"text"');
  });
});
