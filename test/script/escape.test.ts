import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cdata, cleanup, escapeInlined, escapeString } from 'treeloom/script';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';
import { scriptText } from './arbitraries.ts';
import { HAZARD, run } from './run.ts';

describe('escapeString', () => {
  test('gives ASCII that reads back in any quote, and in JSON', () => {
    const property = fc.property(scriptText, (text) => {
      const escaped = escapeString(text);
      expect(escaped).toMatch(/^[ -~]*$/);
      expect(escaped).not.toMatch(/[<>&]/);
      for (const quote of '\'"`') expect(run(`result = ${quote}${escaped}${quote}`)).toBe(text);
      expect(JSON.parse(`"${escaped}"`)).toBe(text);
    });
    fc.assert(property, seeded);
  });

  test('leaves markup alone where it is not inlined', () => {
    expect(escapeString('</script>\n', { inlined: false })).toBe('</script>\\n');
  });
});

describe('escapeInlined', () => {
  test.each([
    'result = "</ScRiPt><!--<script>]]>-->"',
    'result = `</script>${"<!--"}]]>`',
    'result = String.raw`\\d</script>${1}<!--\\\u2028]]>`',
    'result = [/[</script]<!--]]>/.test("s<!--]]>"), /(?<!--)a/u.test("--a"), /[<!--]/.test("#")]',
    'const a = [[2]], b = [0]; result = a[b[0]]>1',
    'result = 0</script/.exec("script").length',
    'let i = 2; result = [i-->1, 1<<!--i]',
    "result = 1 <!-- it's a comment\n--> and so is this\n+ 1",
    'result = 1 // </script>\u2028result = 2',
    'result = (() => { return /* \u2029 */ 1 })()',
    'result = ["\u2028", "a\\\u2028b", "\\\\\u2028", "\x001", "\\\0", "\ud800", "\\\udc00", "😀"]',
  ])('keeps the meaning of %j', (script) => {
    const escaped = escapeInlined(script);
    expect(escaped).not.toMatch(HAZARD);
    expect(run(escaped)).toEqual(run(script));
  });

  test('keeps JSON valid', () => {
    const property = fc.property(scriptText, (text) => {
      const escaped = escapeInlined(JSON.stringify([text]));
      expect(escaped).not.toMatch(HAZARD);
      expect(JSON.parse(escaped)).toEqual([text]);
    });
    fc.assert(property, seeded);
  });

  test('leaves no hazard in any text', () => {
    fc.assert(
      fc.property(scriptText, (text) => !HAZARD.test(escapeInlined(text))),
      { ...seeded, numRuns: 3000 },
    );
  });

  test.each(['</script>', 'a<!--b', 'a]]>b', 'a\u2028b', '\x001'])(
    'takes %j for the inside of a string',
    (text) => {
      expect(run(`result = '${escapeInlined(text)}'`)).toBe(text);
    },
  );

  test('refuses a flood of HTML comments', () => {
    expect(() => escapeInlined('<!--\n'.repeat(101))).toThrow(withCode('too-many-comments'));
  });
});

describe('wrappers', () => {
  const code = '// A comment first\nresult = "-->"; // and last';

  test.each([
    ['<!--\n', '\n//-->'],
    ["  <!-- don't show this\r\n", '\r\n// stop hiding -->\r\n'],
    ['<!--\n', '\n-->'],
    ['//<![CDATA[\n', '\n//]]>'],
    ['\ufeff// <![CDATA[\n', '\n// ]]>'],
    ['/* <![CDATA[ */', '\n/* ]]> */'],
    ['<![CDATA[', ']]>'],
    ['<!--//--><![CDATA[//><!--\n', '\n//--><!]]>'],
    ['\n', '\n'],
  ])('cleanup takes off %j and %j', (start, end) => {
    expect(cleanup(start + code + end)).toBe(code);
  });

  test.each(['// see <!-- here\na()', 'a() // to -->', 'a = `\n//]]>`', 'a = "<![CDATA[ ]]>"'])(
    'cleanup leaves %j',
    (script) => expect(cleanup(script)).toBe(script),
  );

  test('cleanup wakes no code that a browser takes for a comment', () => {
    expect(cleanup('<!-- a() //-->')).toBe('');
    expect(cleanup('<!--\na() -->')).toBe('a()');
  });

  test('cdata wraps once, and the script still runs', () => {
    const wrapped = cdata('// First\nresult = "]]>" // last');
    expect(wrapped).toBe('<!--//--><![CDATA[//><!--\n// First\nresult = "]]\\u003e" // last\n//--><!]]>');
    expect(cdata(wrapped)).toBe(wrapped);
    expect(run(wrapped)).toBe(']]>');
    expect(cdata('a()', { module: true })).toBe('//<![CDATA[\na()\n//]]>');
    expect(cdata('<!--\n//-->')).toBe('');
  });
});
