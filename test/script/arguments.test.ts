import { expect, test } from 'vitest';
import { HTML, Markup, parse } from 'treeloom';
import { minify } from 'treeloom/minify';
import {
  cdata,
  CDATAFilter,
  cleanup,
  escapeInlined,
  escapeString,
  fill,
  fillAttr,
  replace,
  SimpleJSON,
} from 'treeloom/script';
import { withCode } from '../support/dom.ts';

const script = () => parse('<script onload="@a@">@a@</script>').firstChild;

test.each([escapeString, escapeInlined, cleanup, cdata])('%o refuses what has no text', (write) => {
  for (const given of [undefined, {}, Promise.resolve(''), script()])
    expect(() => write(given)).toThrow(withCode('invalid-argument'));
  expect([write(1), write(new Markup('a'))]).toEqual([write('1'), write('a')]);
});

test.each([
  [() => replace('__a__', Promise.resolve({ a: 1 })), 'invalid-argument'],
  [() => replace('__a__', new SimpleJSON({ a: 1 })), 'invalid-argument'],
  [() => replace('@a@', { a: 1 }, /@(\w)@/), 'invalid-option'],
  [() => fill(script(), { a: 1 }, /@(\w)@/), 'invalid-option'],
  [() => fillAttr(script(), 'onload', { a: 1 }, '@(\\w)@'), 'invalid-option'],
  [() => new CDATAFilter().run('<script>a</script>'), 'invalid-node'],
  [() => new CDATAFilter().run(HTML('<script>a</script>')), 'invalid-node'],
  [() => minify('a', { minifier: 'esbuild' }), 'invalid-option'],
  [() => minify('a', { onError: true }), 'invalid-option'],
])('refuses %s', (call, code) => expect(call).toThrow(withCode(code)));

test('fillAttr without the name of an attribute shows the call', () => {
  expect(() => fillAttr(script(), { a: 1 })).toThrow("fillAttr(node, 'onclick', { id })");
});

test.each(['\n', '\r\n', '\r'])('errors count lines that end in %j', (end) => {
  const lines = [];
  const onError = (error) => lines.push(error.line);
  minify(['', '{', '"a":', '}'].join(end), { json: true, onError });
  minify(['', 'a;', 'b;', 'c = '].join(end), { onError });
  expect(lines).toEqual([4, 4]);
  expect(() => replace(['__a__;', '', 'b = /__a__/'].join(end), { a: 1 })).toThrow('in line 3');
});
