import { HTML, HTMLFormFiller, parse, readForm, select, serialize } from 'treeloom';
import { describe, expect, test } from 'vitest';
import { containerWith, withCode } from '../support/dom.ts';

const fill = (html: string, options) => serialize(new HTMLFormFiller(options).run(parse(html)));
const query = (form) => decodeURIComponent(String(new URLSearchParams(readForm(form))));

/** What the filled controls submit: the same at once, and after a trip through markup. */
function submitted(controls: string, data, options = {}) {
  const tree = new HTMLFormFiller({ data, ...options }).run(containerWith(`<form>${controls}</form>`));
  const result = query(tree.firstChild);
  expect(query(select(parse(serialize(tree)), 'form')[0])).toBe(result);
  return result;
}

const inputs = (names: string) =>
  names
    .split(' ')
    .map((name) => `<input name="${name}" value="old">`)
    .join('');
const choices = (type: string) =>
  `<input type="${type}" name="a" value="0"><input type="${type}" name="a" value="1" checked><input type="${type}" name="a" value="false">`;

describe('controls', () => {
  test.each('text SEARCH Tel url email hidden number range unknown select'.split(' '))(
    'type="%s"',
    (type) => {
      expect(submitted(`<input type="${type}" name="a">`, { a: 7 })).toBe('a=7');
    },
  );

  test('text stays text', () => {
    expect(
      fill('<form><input name="a"><textarea name="a">old</textarea></form>', {
        data: { a: '\n"></textarea>&' },
      }),
    ).toBe(
      '<form><input name="a" value="\n&quot;&gt;&lt;/textarea&gt;&amp;"><textarea name="a">\n\n"&gt;&lt;/textarea&gt;&amp;</textarea></form>',
    );
  });

  test('groups of checkboxes and radio buttons', () => {
    expect(submitted(choices('CHECKBOX'), { a: [0, false] })).toBe('a=0&a=false');
    expect(submitted(choices('checkbox'), { a: new Set([0]) })).toBe('a=0');
    expect(submitted(choices('checkbox'), { a: [] })).toBe('');
    expect(submitted(choices('radio'), { a: 0 })).toBe('a=0');
    expect(submitted(choices('radio'), { a: 'other' })).toBe('');
  });

  test('a lone checkbox takes a boolean, and its hidden twin stays', () => {
    const twins = '<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1">';
    expect(submitted(twins, { a: true })).toBe('a=0&a=1');
    expect(submitted(twins, { a: false })).toBe('a=0');
    expect(submitted('<input type="checkbox" name="a">', { a: 'yes' })).toBe('a=on');
  });

  test('selects', () => {
    const options =
      '<option selected>a<optgroup><option> b \n c <option value="">none</optgroup><option value="0">a';
    expect(submitted(`<select name="s">${options}</select>`, { s: 'b c' })).toBe('s=b+c');
    expect(submitted(`<select name="s">${options}</select>`, { s: '' })).toBe('s=');
    expect(submitted(`<select name="s" multiple>${options}</select>`, { s: [0, 'b c'] })).toBe('s=b+c&s=0');
  });

  test('passwords when asked; files and buttons never', () => {
    const html =
      '<form><input type="Password" name="a"><input type="file" name="a"><input type="submit" name="a" value="Go"></form>';
    expect(fill(html, { data: { a: 'x' }, clear: true })).toBe(html);
    expect(fill(html, { data: { a: 'x' }, passwords: true })).toBe(html.replace('name="a"', '$& value="x"'));
  });
});

describe('data', () => {
  test('0, false and the empty string are values; null and undefined are not', () => {
    expect(submitted(inputs('a b c d e'), { a: 0, b: false, c: '', d: null, e: undefined })).toBe(
      'a=0&b=false&c=&d=old&e=old',
    );
  });

  test('inherited names are not data', () => {
    expect(submitted(inputs('constructor __proto__ a.length a[map] s.0'), { a: [], s: 'x' })).toBe(
      'constructor=old&__proto__=old&a.length=old&a[map]=old&s.0=old',
    );
  });

  test('nested names', () => {
    const data = { a: { b: 1, c: [{ d: 2 }] }, 'a.b': 3, list: [4, 5], map: new Map([['k', 6]]) };
    expect(submitted(inputs('a[b] a.c[0].d a.b list[] list[] map.k'), data)).toBe(
      'a[b]=1&a.c[0].d=2&a.b=3&list[]=4&list[]=5&map.k=6',
    );
  });

  test('repeated names take a list in turn, in each form', () => {
    expect(submitted(inputs('a a a b b'), { a: [1, 2], b: 3 })).toBe('a=1&a=2&a=&b=3&b=3');
    expect(fill('<form><input name="a"></form>'.repeat(2), { data: { a: [1, 2] } })).toBe(
      '<form><input name="a" value="1"></form>'.repeat(2),
    );
  });

  test('Map, FormData and URLSearchParams', () => {
    const formData = new FormData();
    for (const value of '12') formData.append('a', value);
    for (const data of [new Map([['a', [1, 2]]]), formData, new URLSearchParams('a=1&a=2')]) {
      expect(submitted(inputs('a a get'), data)).toBe('a=1&a=2&get=old');
    }
  });

  test('what has no text leaves a field empty', () => {
    const data = {
      a: { toString: 1 },
      b: Object.create(null),
      c: new File([], 'f'),
      d: new Date(NaN),
      e: new URL('a:b'),
    };
    expect(submitted(inputs('a b c d e'), data)).toBe('a=&b=&c=&d=&e=a:b');
  });

  test.each([
    ['date', new Date(2027, 0, 3, 23, 30), '2027-01-03'],
    ['date', new Date('2027-01-03'), '2027-01-03'],
    ['month', new Date(2027, 0, 1), '2027-01'],
    ['week', new Date(2027, 0, 3), '2026-W53'],
    ['week', new Date(2024, 11, 30), '2025-W01'],
    ['time', new Date(2027, 0, 3, 9, 0), '09:00'],
    ['datetime-local', new Date(2027, 0, 3, 9, 5, 7, 8), '2027-01-03T09:05:07'],
    ['hidden', new Date(0), '1970-01-01T00:00:00.000Z'],
  ])('a Date in type="%s"', (type, a, expected) => {
    expect(submitted(`<input type="${type}" name="a">`, { a })).toBe(`a=${expected}`);
  });

  test('clear empties what the data lacks', () => {
    const html = `${inputs('t')}${choices('radio')}<textarea name="x">old</textarea><select name="s"><option>1<option selected>2</select>`;
    expect(submitted(html, {})).toBe('t=old&a=1&x=old&s=2');
    expect(submitted(html, {}, { clear: true })).toBe('t=&x=&s=1');
  });
});

describe('forms', () => {
  const PAGE =
    '<form id="f" name="n"><input name="a"><input name="a" form="g"></form><form id="g"></form><input name="a" form="f"><input name="a">';
  const filled = (tree) =>
    select(tree, '//input')
      .map((input) => Number(input.hasAttribute('value')))
      .join('');

  test.each([
    [{}, '1110'],
    [{ id: 'f' }, '1010'],
    [{ name: 'n' }, '1010'],
    [{ id: 'g' }, '0100'],
    [{ id: 'n' }, '0000'],
  ])('%j', (options, expected) => {
    expect(filled(new HTMLFormFiller({ data: { a: 1 }, ...options }).run(parse(PAGE)))).toBe(expected);
  });

  test('a form brings the controls that are tied to it', () => {
    const form = new HTMLFormFiller({ data: { a: 1 } }).run(parse(PAGE).children[1]);
    expect(filled(form)).toBe('0100');
    expect(query(form)).toBe('a=1');
  });

  test('fills a stream, and leaves its source alone', () => {
    const source = HTML(
      '<form><input name="user"><input type="password" name="secret"><input type="checkbox" name="stay"></form>',
    );
    const before = source.render();
    expect(
      source.pipe(new HTMLFormFiller({ data: { user: 'guest', secret: 'x', stay: true } })).render(),
    ).toBe(
      '<form><input name="user" value="guest"><input type="password" name="secret"><input type="checkbox" name="stay" checked></form>',
    );
    expect(source.render()).toBe(before);
  });

  test('controls in a tree without forms', () => {
    expect(fill('<input name="a">', { data: { a: 1 } })).toBe('<input name="a" value="1">');
  });

  test("controls named like a form's members", () => {
    const names =
      'elements id name localName firstChild parentNode getAttributeNode isConnected cloneNode nodeType'.split(
        ' ',
      );
    const form = containerWith(`<form id="f">${inputs(names.join(' '))}</form>`).firstChild!;
    new HTMLFormFiller({ id: 'f', data: new Map(names.map((name) => [name, 1])) }).run(form);
    expect(query(form)).toBe(names.map((name) => `${name}=1`).join('&'));
  });

  test('a deep tree is refused before anything changes', () => {
    const form = parse('<form><input name="a"></form>').firstChild!;
    for (let depth = 0, node = form; depth < 1500; depth++)
      node = node.appendChild(form.ownerDocument!.createElement('b'));
    expect(() => new HTMLFormFiller({ data: { a: 1 } }).run(form)).toThrow(withCode('too-deep'));
    expect(serialize(form.firstChild!)).toBe('<input name="a">');
  });

  test('wrong kinds of argument', () => {
    expect(() => new HTMLFormFiller({ data: 'a=1' })).toThrow(withCode('invalid-option'));
    for (const bare of [{ fruit: 'Fig' }, new URLSearchParams('fruit=Fig'), new Map(), null])
      expect(() => new HTMLFormFiller(bare)).toThrow(withCode('invalid-option'));
    expect(() => new HTMLFormFiller().run('<form>')).toThrow(withCode('invalid-node'));
    expect(() => readForm(parse('<p>').firstChild!)).toThrow(withCode('invalid-node'));
  });
});
