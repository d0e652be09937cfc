import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { parse, serialize, Template } from 'treeloom';
import { minify, MinifyFilter } from 'treeloom/minify';
import { CDATAFilter, JSInlineFilter, replace } from 'treeloom/script';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';
import { jsonValue } from './arbitraries.ts';
import { HAZARD, run } from './run.ts';

const filtered = (filter, html) => serialize(filter.run(parse(html)));

function errorsOf(script, options) {
  const errors = [];
  expect(minify(script, { ...options, onError: (error) => errors.push(error) })).toBe(script);
  return errors.map(({ code, line }) => [code, line]);
}

describe('minify', () => {
  test('keeps top-level names, except in a module', () => {
    const script = '<!--\nconst unused = 1;\nfunction twice(number) { return 2 * number; }\n//-->';
    expect(minify(script)).toMatch(/^const unused=1;function twice\((\w)\)\{return 2\*\1\}$/);
    expect(minify(`const unused = 1; await go();`, { module: true })).toBe('await go();');
  });

  test('keeps licences, also of code that it drops', () => {
    expect(minify('/*! One */ go(); // note\n/* @license Two */ stop()')).toMatch(
      /^\/\*! One[^]*@license Two/,
    );
    expect(minify('go(); // note')).toBe('go();');
    const module = minify('go(); function unused() { /*! Three */ return 1; }', { module: true });
    expect(module).toBe('/*! Three */\ngo();');
  });

  test.each([
    ['__v__', undefined],
    ['__v.é__', undefined],
    ['{{v}}', /\{\{(\w+)\}\}/],
  ])('%s can be filled afterwards', (holder, pattern) => {
    const script = `const table = { '@': 1 };
      result = ['@' === 'a b', '@'.length, table['@'], 'x' + '@', \`\${@}\`, typeof @, !'@'];`.replaceAll(
      '@',
      holder,
    );
    const minified = minify(script, { pattern });
    expect(minified).toContain(`"x"+"${holder}"`);
    const filled = replace(minified, { v: 'a b', 'v.é': 'a b' }, { pattern });
    expect(run(filled)).toEqual([true, 3, 1, 'xa b', 'a b', 'string', false]);
  });

  test.each([
    'result = ["<" + "/script>", "<!" + "--", "]]" + ">", "\\u2028\\ud800\\x001"]',
    'var a = [[2]], b = [0], c = 2; result = [a[b[0]] > 1, b[0] < !--c, c-- > 0, c < /script/.exec("script").length]',
    '/*! </script> */ result = String.raw`<!--`',
  ])('%s stays safe to inline', (script) => {
    const minified = minify(script);
    expect(minified).not.toMatch(HAZARD);
    expect(run(minified)).toEqual(run(script));
  });

  test('reports a script that does not parse, with its line', () => {
    expect(errorsOf('\r\n<!--\r\ngo();\r\nlet = = 1;\r\n//-->')).toEqual([['invalid-script', 4]]);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    minify('go();\nstop(;');
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/script:2: .*stop\(;/));
    warn.mockRestore();
  });

  test('takes another minifier, and makes its output safe', () => {
    const minifier = vi.fn(() => '"</script>"');
    expect(minify('<!--\ngo(__a__)\n//-->', { minifier })).toBe('"<\\/script>"');
    expect(minifier).toHaveBeenCalledWith('go(__a__)', { module: false, placeholders: ['__a__'] });
    expect(() => minify('go()', { minifier: async () => '' })).toThrow(withCode('invalid-argument'));
  });

  test('compacts JSON and changes no value', () => {
    expect(minify('{ "b": 12345678901234567890, "1": [ __a__, "a  b" ] }', { json: true })).toBe(
      '{"b":12345678901234567890,"1":[__a__,"a  b"]}',
    );
    const property = fc.property(jsonValue, (value) => {
      const compact = minify(JSON.stringify(value, null, 2), { json: true, onError: expect.unreachable });
      expect(compact).not.toMatch(HAZARD);
      expect(JSON.stringify(JSON.parse(compact))).toBe(JSON.stringify(value));
    });
    fc.assert(property, seeded);
  });

  test.each(['[1,\n]', '{\na: 1}', '[1\n2]', '{"a"\n}', '[\n1', '1\n2', '[\nstring]', '[\n01]', '{"a":1\n]'])(
    'reports %j as bad JSON',
    (json) => expect(errorsOf(json, { json: true })).toEqual([['invalid-script', 2]]),
  );
});

describe('filters', () => {
  test.each([
    ['', 'var a = 1;', 'var a=1;'],
    [' type=" Text/JavaScript "', 'var a = 1;', 'var a=1;'],
    [' type="module"', 'var a = 1; go( );', 'go();'],
    [' type="importmap"', '{ "imports": { } }', '{"imports":{}}'],
    [' type="application/ld+json"', '[ 1 ]', '[1]'],
    [' type="text/template"', ' a  b ', ' a  b '],
    [' language="vbscript"', ' a  b ', ' a  b '],
    [' src="a.js"', ' a( ) ', ' a( ) '],
  ])('MinifyFilter on <script%s>', (attributes, script, expected) => {
    const page = (text) => `<template><script${attributes}>${text}</script></template>`;
    expect(filtered(new MinifyFilter(), page(script))).toBe(page(expected));
  });

  test('an empty script goes, unless something may fill it', () => {
    const html = '<script>// a</script><script tdi="a"> </script><script id="b"></script>';
    expect(filtered(new MinifyFilter(), html)).toBe('<script tdi="a"></script><script id="b"></script>');
    expect(filtered(new MinifyFilter({ standalone: true }), html)).toBe('<script id="b"></script>');
    expect(filtered(new CDATAFilter({ stripEmpty: false }), '<script> </script>')).toBe('<script></script>');
    const template = Template.from('<script data-tdi="a"/>', { filters: [new MinifyFilter()] });
    expect(template.render({ render_a: (node) => void (node.raw.content = 'a()') })).toBe(
      '<script>a()</script>',
    );
  });

  test('CDATAFilter wraps modules in their own way, and leaves JSON', () => {
    expect(
      filtered(new CDATAFilter(), '<script type="module">a()</script><script type="importmap">{}</script>'),
    ).toBe('<script type="module">//<![CDATA[\na()\n//]]></script><script type="importmap">{}</script>');
  });

  test('JSInlineFilter takes a script as the root, and a whole document', () => {
    const filter = new JSInlineFilter((script, { kind }) => `${script}/* ${kind} */`);
    expect(serialize(filter.run(parse('<script>a</script>').firstChild))).toBe(
      '<script>a/* classic */</script>',
    );
    expect(filtered(filter, '<!doctype html><script>a</script>')).toContain('a/* classic */');
  });

  test('a function that fails leaves every script as it was', () => {
    const html = '<script>a</script><script>b</script>';
    const tree = parse(html);
    expect(() => new JSInlineFilter((script) => ({ a: 'c' })[script]).run(tree)).toThrow(
      withCode('invalid-argument'),
    );
    expect(serialize(tree)).toBe(html);
  });
});
