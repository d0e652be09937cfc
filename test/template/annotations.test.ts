import { describe, expect, test } from 'vitest';
import { LimitError, parse, Template, TemplateError } from 'treeloom';
import { renderAll, withCode } from '../support/dom.ts';

const put = (text) => (node) => void (node.content = text);
const each = (items) => (node) => node.repeat((row, item) => void (row.content = item), items);

describe('annotations', () => {
  test.each([
    ['<b tdi="a" id="i">-</b>', '<b id="i">x</b>'],
    ['<B DATA-TDI=" a ">-</B>', '<b>x</b>'],
    ['<b tdi=a>-</b>', '<b>x</b>'],
    ['<b tdi="-a">-</b>', 'x'],
    ['<b tdi="+a">-</b>', '<b>x</b>'],
    ['<b tdi="*a">-</b>', '<b>-</b>'],
    ['<p>1<b tdi="-"><i tdi="a"></i></b>2</p>', '<p>12</p>'],
    ['<b tdi="a"/>after<i/>!', '<b>x</b>after<i></i>!'],
    ['<a href=/path/>text</a>', '<a href="/path/">text</a>'],
    ['<tdi tdi="a">-</tdi><tdi>y</tdi>', 'xy'],
    ['<template tdi="-a">-</template>', 'x'],
    ['<template tdi="a">-</template>', '<template>x</template>'],
    ['<template><b tdi="a">-</b></template>', '<template><b>x</b></template>'],
    ['<b tdi="a">-</b><i tdi="a">-</i>', '<b>x</b><i>x</i>'],
    ['<b title="a > b/" tdi="a">-</b>', '<b title="a &gt; b/">x</b>'],
    [
      '<!-- <b tdi="a"/> --><script>"<b tdi=a/>"</script>',
      '<!-- <b tdi="a"/> --><script>"<b tdi=a/>"</script>',
    ],
    ['<textarea><b tdi="a"/></textarea>', '<textarea>&lt;b tdi="a"/&gt;</textarea>'],
    ['<pre>\n\n<b tdi="a"></b></pre>', '<pre>\n\n<b>x</b></pre>'],
  ])('%j', (source, expected) => expect(renderAll(source, { render_a: put('x') })).toBe(expected));

  test.each([
    [
      '<table><tdi tdi="a"><tr><td>1</td></tr></tdi></table>',
      '<table><tbody><tr><td>1</td></tr><tr><td>1</td></tr></tbody></table>',
    ],
    [
      '<table><tbody><tr><tdi tdi="a"><td>1</td></tdi></tr></tbody></table>',
      '<table><tbody><tr><td>1</td><td>1</td></tr></tbody></table>',
    ],
    [
      '<select><tdi tdi="a"><option>1</option></tdi></select>',
      '<select><option>1</option><option>1</option></select>',
    ],
    ['<svg><tdi tdi="a"><clipPath/></tdi></svg>', '<svg><clipPath></clipPath><clipPath></clipPath></svg>'],
  ])('a neutral container: %j', (source, expected) => {
    expect(renderAll(source, { render_a: (node) => node.repeat(null, [1, 2]) })).toBe(expected);
  });

  test('scopes nest, restart and hide their tags', () => {
    const source =
      '<p tdi:scope="a"><b tdi="x"></b><i data-tdi-scope="-b.c"><b tdi="x"></b><b tdi="x" tdi:scope="="></b>' +
      '<b tdi="x" tdi:scope="=a"></b></i><b tdi="x" tdi:scope="missing">-</b></p>';
    const scope = (name) => ({
      name,
      render_x(node) {
        node.content = this.name;
      },
    });
    const model = { ...scope('root'), scope_a: { ...scope('a'), scope_b: { scope_c: scope('c') } } };
    expect(renderAll(source, model)).toBe('<p><b>a</b><b>c</b><b>root</b><b>a</b><b>-</b></p>');
  });

  test('a scope is read once in a render', () => {
    let reads = 0;
    const model = {
      get scope_a() {
        return { render_x: put(++reads) };
      },
    };
    expect(Template.from('<p tdi:scope="-a"><b tdi="-x"/><b tdi="-x"/></p>').render(model)).toBe('11');
  });

  test('separators stand between rows only', () => {
    const source = '<b tdi="a"></b><i tdi=":-a">, </i>';
    expect(renderAll(source, { render_a: each([1, 2]) })).toBe('<b>1</b>, <b>2</b>');
    expect(renderAll(source, { render_a: each([1]) })).toBe('<b>1</b>');
    expect(renderAll(source, {})).toBe('<b></b>');
  });
});

describe('sources', () => {
  test('bytes with a BOM and CRLF', () => {
    const bytes = new Uint16Array(
      [...'\ufeff<p>\r\né<b tdi="a"/></p>'].map((character) => character.charCodeAt(0)),
    );
    expect(Template.from(bytes).render({ render_a: put('x') })).toBe('<p>\né<b>x</b></p>');
  });

  test.each([
    ['an element', parse('<p><b tdi="a"></b></p>').firstChild, '<p><b>x</b></p>'],
    ['a <template>', parse('<template><b tdi="a"></b></template>').firstChild, '<b>x</b>'],
    ['a fragment', parse('<b tdi="a"></b>!'), '<b>x</b>!'],
    [
      'a document',
      parse('<!doctype html><title tdi="a"></title>'),
      '<!DOCTYPE html><html><head><title>x</title></head><body></body></html>',
    ],
  ])('%s is copied, not changed', (_, node, expected) => {
    for (let time = 0; time < 2; time++)
      expect(Template.from(node).render({ render_a: put('x') })).toBe(expected);
  });

  test('a tag may be megabytes long', () => {
    const value = 'x'.repeat(8_000_000);
    expect(Template.from(`<p title=${value}>`).render()).toHaveLength(
      value.length + '<p title=""></p>'.length,
    );
  });

  test('filters run once, on load', () => {
    let runs = 0;
    const filter = { run: (tree) => tree.querySelector('p').setAttribute('tdi', `a${++runs}`) };
    const template = Template.from('<p></p>', { filters: [filter] });
    expect(renderAll(template, { render_a1: put('x') })).toBe('<p>x</p>');
    expect(runs).toBe(1);
  });
});

describe('mistakes', () => {
  test.each([
    ['<b tdi="a b">', 'invalid-annotation'],
    ['<b tdi="">', 'invalid-annotation'],
    ['<b tdi="+-a">', 'invalid-annotation'],
    ['<b tdi:scope="a..b">', 'invalid-annotation'],
    [`<b tdi:scope="${'a'.repeat(50_000)}!">`, 'invalid-annotation'],
    ['<b tdi:overlay=">">', 'invalid-annotation'],
    ['<b tdi:scpe="a">', 'invalid-annotation'],
    ['<b tdi=":a">', 'unknown-node'],
    ['<tr tdi="a">', 'misplaced-tag'],
    ['<b tdi="a"></p>x', 'misplaced-tag'],
  ])('case %# gives its place', (tag, code) => {
    const load = () => Template.from(`<p>\r\n\n  ${tag}`, { name: 'page.html' });
    expect(load).toThrow(TemplateError);
    expect(load).toThrow(expect.objectContaining({ code, file: 'page.html', line: 3, column: 3 }));
  });

  test('strict names the missing method or scope', () => {
    const template = Template.from('<b tdi="a"/><b tdi="*b"/><b tdi="c" tdi:scope="s"/>');
    const render = (model) => () => template.render(model, { strict: true });
    expect(render({})).toThrow('template:1:1: The model has no method render_a.');
    expect(render({ render_a() {} })).toThrow(withCode('missing-scope'));
    expect(render({ render_a() {}, scope_s: { render_c() {} } })()).toBe('<b></b><b></b><b></b>');
  });

  test('deep nesting is refused', () => {
    expect(() => Template.from('<div>'.repeat(600))).toThrow(LimitError);
  });
});
