import fc from 'fast-check';
import { HTMLFormFiller, parse, readForm, select, serialize } from 'treeloom';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { containerWith, withCode } from '../support/dom.ts';

const formOf = (controls: string) => containerWith(`<form>${controls}</form>`).firstChild;
const query = (form) => Array.from(readForm(form), (entry) => entry.join('=')).join('&');
const filled = (controls, data, options?) =>
  query(new HTMLFormFiller({ data, ...options }).run(formOf(controls)));
const nested = (controls) => readForm(formOf(controls), { nested: true });
const fields = (entries: string) =>
  entries
    .split('&')
    .map((entry) => `<input name="${entry.split('=')[0]}" value="${entry.split('=')[1] ?? ''}">`)
    .join('');

describe('showing a submission again never changes it', () => {
  const word = fc.constantFrom('a', 'b', 'on', '0', '');
  const flag = (name, weight = 1) => fc.integer({ min: 0, max: weight }).map((draw) => (draw ? '' : name));
  /** A control as the page has it, and as the user leaves it. */
  const twice = (state, write) => fc.tuple(state, state).map((states) => states.map(write));
  const option = fc.tuple(word, flag('disabled', 4));

  const control = (name, identify = (choice) => choice) =>
    flag('disabled', 5).chain((disabled) => {
      const common = `name="${name}" ${disabled}`;
      return fc.oneof(
        twice(word, (text) => `<input ${common} value="${text}">`),
        twice(word, (text) => `<textarea ${common}>${text}</textarea>`),
        twice(fc.constantFrom('', '0'), (text) => `<input type="number" ${common} value="${text}">`),
        word.map((value) => Array(2).fill(`<input type="hidden" ${common} value="${value}">`)),
        fc
          .tuple(fc.constantFrom('checkbox', 'radio'), fc.option(word))
          .chain(([type, value]) =>
            twice(
              flag('checked'),
              (checked) =>
                `<input type="${type}" ${common} ${value === null ? '' : `value="${value}"`} ${checked}>`,
            ),
          ),
        fc
          .tuple(flag('multiple'), fc.uniqueArray(option, { minLength: 1, maxLength: 3, selector: identify }))
          .chain(([multiple, options]) =>
            twice(fc.array(flag('selected'), { minLength: 3, maxLength: 3 }), (selected) => {
              const written = options.map(
                ([value, off], index) => `<option value="${value}" ${off} ${selected[index]}>`,
              );
              return `<select ${common} ${multiple}>${written.join('')}</select>`;
            }),
          ),
      );
    });
  const sides = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(''));

  test('as entries, whatever controls share a name', () => {
    const controls = fc.array(
      fc.constantFrom('a', 'a', 'b[]', 'r[][x]').chain((name) => control(name)),
      { maxLength: 7 },
    );
    const holds = ([page, used]) => {
      const data = readForm(formOf(used));
      const form = new HTMLFormFiller({ data, clear: true }).run(formOf(page));
      expect([...readForm(form)]).toEqual([...data]);
      expect([...readForm(select(parse(serialize(form)), 'self::form')[0])]).toEqual([...data]);
    };
    fc.assert(fc.property(controls.map(sides), holds), { ...seeded, numRuns: 200 });
  });

  test('as nested data', () => {
    // Nested data chooses by value, so here no select has one twice.
    const names = ['a[b]', 'c.d', 'c[e.f]', 'g[0]', 'g[2][h]', 'i[]', 'r[][x]', 'r[][y]', 'r[][x]', 'r[][y]'];
    const controls = fc
      .subarray(names)
      .chain((some) => fc.tuple(...some.map((name) => control(name, ([value]) => value))));
    const holds = ([page, used]) => {
      const data = JSON.parse(JSON.stringify(readForm(formOf(used), { nested: true })));
      const form = new HTMLFormFiller({ data, clear: true }).run(formOf(page));
      expect(JSON.parse(JSON.stringify(readForm(form, { nested: true })))).toEqual(data);
    };
    fc.assert(fc.property(controls.map(sides), holds), seeded);
  });

  test('a password that stays empty still takes its turn', () => {
    expect(
      filled('<input type="password" name="a"><input name="a">', new URLSearchParams('a=secret&a=b')),
    ).toBe('a=&a=b');
  });
});

describe('a record', () => {
  const FRUIT =
    '<input type="checkbox" name="f" value="fig"><input type="checkbox" name="f" value="plum"><input name="f">';

  test('gives a text field what no choice of its name has', () => {
    expect(filled(FRUIT, { f: ['quince', 'plum'] })).toBe('f=plum&f=quince');
    expect(filled(FRUIT, { f: ['fig', 'plum'] })).toBe('f=fig&f=plum&f=');
  });

  test("leaves a box off for its twin's value", () => {
    expect(
      filled('<input type="hidden" name="a" value="0"><input type="checkbox" name="a">', { a: '0' }),
    ).toBe('a=0');
  });

  test('fills a disabled control only with an item to spare', () => {
    const controls = '<input name="a" disabled><input name="a"><input name="a">';
    expect(filled(controls, { a: [1, 2] })).toBe('a=1&a=2');
    expect(filled(controls, { a: [1, 2, 3] })).toBe('a=2&a=3');
  });

  test('may have getters, and methods that are no data', () => {
    class Tree {
      #age = 3;
      kind = 'Fig';
      get age() {
        return this.#age;
      }
      get() {}
    }
    const data = { tree: new (class extends Tree {})(), tags: new Set('a') };
    expect(filled(fields('tree.kind&tree.age&tree.get&tags.size'), data)).toBe(
      'tree.kind=Fig&tree.age=3&tree.get=&tags.size=',
    );
  });

  test('fills rows', () => {
    const row = '<input type="checkbox" name="r[][on]"><input name="r[][x]">';
    expect(filled(row.repeat(3), { r: [{ x: 1 }, { x: 2, on: true }] })).toBe(
      'r[][x]=1&r[][on]=on&r[][x]=2&r[][x]=',
    );
  });

  test.each([
    ['date', '2027-03-05T00:00:00.000Z', '2027-03-05'],
    ['date', '2027-03-05T23:30:00', '2027-03-05'],
    ['month', '2027-03-05', '2027-03'],
    ['time', '2027-03-05 09:30:00', '09:30'],
    ['datetime-local', new Date(2027, 2, 5, 9, 30).toJSON(), '2027-03-05T09:30'],
    ['datetime-local', '2027-03-05T09:30:01.5', '2027-03-05T09:30:01.5'],
    ['date', '2027-02-30T00:00:00Z', ''],
    ['text', '2027-03-05T00:00:00Z', '2027-03-05T00:00:00Z'],
  ])('gives type="%s" the timestamp %s', (type, a, expected) => {
    expect(filled(`<input type="${type}" name="a">`, { a })).toBe(`a=${expected}`);
  });

  test.each(['+02:00', '+0200', '+02'])('reads the zone %s', (zone) => {
    const input = '<input type="datetime-local" name="a">';
    expect(filled(input, { a: `2027-03-05T09:30:00.123456${zone}` })).toBe(
      filled(input, { a: new Date('2027-03-05T07:30Z') }),
    );
  });

  test('with a promise in it changes nothing', () => {
    const form = formOf(fields('a=old&b=old'));
    expect(() => new HTMLFormFiller({ data: { a: 1, b: Promise.resolve() } }).run(form)).toThrow(
      withCode('invalid-value'),
    );
    expect(query(form)).toBe('a=old&b=old');
    expect(() => new HTMLFormFiller({ data: Promise.resolve({}) })).toThrow(withCode('invalid-option'));
  });
});

describe('nested reading', () => {
  test.each([
    [
      'a[b]=1&a.c=2&d[0]=3&d[1].e=4&f[]=5&g=6&g=7',
      { a: { b: '1', c: '2' }, d: ['3', { e: '4' }], f: ['5'], g: ['6', '7'] },
    ],
    ['quota[example.org]=5', { quota: { 'example.org': '5' } }],
    ['r[][x]=1&r[][t][]=a&r[][t][]=b&r[][x]=2', { r: [{ x: '1', t: ['a', 'b'] }, { x: '2' }] }],
    [
      'r[][n]=1&r[][s][][x]=a&r[][s][][x]=b&r[][n]=2&r[][s][][x]=c',
      {
        r: [
          { n: '1', s: [{ x: 'a' }, { x: 'b' }] },
          { n: '2', s: [{ x: 'c' }] },
        ],
      },
    ],
    ['price[4000000000]=1', { price: { 4000000000: '1' } }],
    ['a[b]=1&a=2&[]=3&a[length]=4', { 'a[b]': '1', a: '2', '[]': '3', 'a[length]': '4' }],
  ])('%s', (entries, expected) => {
    expect(nested(fields(entries))).toEqual(expected);
    expect(filled(fields(entries.replace(/=\w+/g, '')), expected)).toBe(entries);
  });

  test('a checkbox stays in its row', () => {
    const row = (state) => `<input type="checkbox" name="r[][on]" ${state}><input name="r[][x]">`;
    expect(nested(row('') + row('checked'))).toEqual({ r: [{ x: '' }, { on: 'on', x: '' }] });
  });

  test('no name reaches a prototype', () => {
    const data = nested(fields('__proto__[a]=1&constructor[prototype][a]=2'));
    expect(JSON.stringify(data)).toBe('{"__proto__":{"a":"1"},"constructor":{"prototype":{"a":"2"}}}');
    expect([data.a, {}.a]).toEqual([undefined, undefined]);
  });

  test('a name that nests too deep is refused', () => {
    expect(() => nested(fields(`a${'[a]'.repeat(5000)}`))).toThrow(withCode('too-deep'));
  });
});
