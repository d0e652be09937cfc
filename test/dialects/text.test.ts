import { describe, expect, test } from 'vitest';
import { Markup } from 'treeloom';
import { TextTemplate } from 'treeloom/dialects';
import { withCode } from '../support/dom.ts';
import { failure, text } from './support.ts';

describe("the examples of Genshi's manual", () => {
  const data = { name: 'reader', items: [1, 2, 3] };
  const intro = 'We have the following items for you:\n';
  const list = `${intro}{% for item in items %}\\\n* $item\n{% end %}\\\n`;

  test('line breaks stay', () => {
    const source = `Dear $name,\n\n{# This is a comment #}\n${intro}{% for item in items %}\n* \${'Item %d' % item}\n{% end %}\n`;
    expect(text(source, data)).toBe(`Dear reader,\n\n\n${intro}\n* Item 1\n\n* Item 2\n\n* Item 3\n\n`);
  });

  test('a backslash removes one', () => {
    expect(text(`Dear $name,\n\n{# This is a comment #}\\\n${list}`, data)).toBe(
      `Dear reader,\n\n${intro}* 1\n* 2\n* 3\n`,
    );
  });

  test('a backslash escapes a delimiter', () => {
    expect(text(`Dear $name,\n\n\\{# This is a comment #}\n${list}`, data)).toBe(
      `Dear reader,\n\n{# This is a comment #}\n${intro}* 1\n* 2\n* 3\n`,
    );
  });
});

test.each([
  ['<&> $a $b', '<&> <&> <b>'],
  ['{% def m(x, y=1) %}<$x$y>{% end %}${m(a)}${m(0, y=2).toString().length}', '<<&>1>4'],
  ['{% choose 2 %}{% when 1 %}a{% end %}{% when 2 %}b{% end %}{% otherwise %}c{% end %}{% end %}', 'b'],
  ['{% with x = 1; y = x + 1 %}$y{% end %}', '2'],
  ["{% if '%}' %}${'{% end %}'}{% end if %}", '{% end %}'],
  ["\\\\{% if 1 %}a\\b \\{% $$a{# it's $nope #}{% end %}", '\\a\\b {% $a'],
  ['{%if 5 %2%}odd{%end%}', 'odd'],
])('%s', (source, expected) => expect(text(source, { a: '<&>', b: new Markup('<b>') })).toBe(expected));

test('delimiters', () => {
  const delimiters = ['<%', '%>', '<%#', '#%>'];
  expect(text('<% if 1 %>{% a %}<%# b #%>\\<%<% end %>', {}, { delimiters })).toBe('{% a %}<%');
  expect(() => text('', {}, { delimiters: ['<', '>'] })).toThrow(withCode('invalid-option'));
});

test('encoding', () => {
  expect([...new TextTemplate('é<').render({}, { encoding: 'latin1' })]).toEqual([0xe9, 0x3c]);
});

test.each([
  ['a\n {% fro x in y %}', '2:2 unknown-directive'],
  ['{% if 1 %}\n{% for x in y %}{% end %}', '1:1 unclosed-directive'],
  ['a{% end %}', '1:2 misplaced-directive'],
  ['a {# b', '1:3 unclosed-tag'],
  ['a\\\nb\\\n{% for x y %}{% end %}', '3:10 invalid-expression'],
])('error in %j', (source, expected) => expect(failure(() => text(source))).toBe(`template:${expected}`));

test('windows-1252 is read, and a stray byte in UTF-8 is refused', () => {
  expect(new TextTemplate(new Uint8Array([0xe9, 10, 0x80])).render()).toBe('é\n€');
  expect(() => new TextTemplate(new Uint8Array([0xc3, 0xa9, 10, 0x80]))).toThrow(
    expect.objectContaining({ code: 'wrong-encoding', line: 2 }),
  );
});
