import { expect, test } from 'vitest';
import { replace } from 'treeloom/script';
import { withCode } from '../support/dom.ts';
import { run } from './run.ts';

/** Each `x` is tried as the placeholder in turn. */
const SCRIPTS = [
  'f({ x, a, x, x: x, [x]: x, ...x, x() {}, get x() { x }, async *x(x) {}, a: x ? x : x, x })',
  'var x = x, x, [x, , x = x, ...x] = x, { x, x: x, a: [x], [x]: { x }, ...x } = x; x, x',
  'let a = x\nx, x; const b = f(x, x), x = [x, x]',
  'function x(x, { a: x }, [x] = [x], x = x, ...x) { x; return x, x } function* x(x) { yield x; yield\nx }',
  'f(x => x, (x, [x]) => ({ x }), async x => { x }, async (x) => x, (x, x), function (x) { return\nx })',
  'x = x; x += x; x ??= x; x++; --x; ++x.a; x[x] = x; x.a = 1; a[x]++; (x) = 1; ((x))++; (x).a = 1; x == x; x <= x',
  '[x, [x], { a: x }] = x; ({ a: x, b: x.a, x = x } = x); f(x)[x] = [x]; if (x) [x] = x; {} [x] = x',
  'a\n++x\nx\n++a\na++\nx',
  'for (x of x) x; for (x in x); for (let a in x, x); for (const x of [x]); for ([x] of x); for (let a = x, x; x; x++) x; if (x in x) x; else x',
  'x: for (;;) { x; break\nx } a: x; b: { x, x }',
  'switch (x) { case x: x; case x ? x : x: { x, x } default: x }',
  'try { x } catch (x) { x } finally { x } try {} catch ({ x }) {} a.catch(x); a.class(x, { x }); a.var, x',
  'class x extends x { x = x; x; static x = { x }; x(x) { x } [x] = x\n x = x ? x : x\n x\n static { x } get x() {} }',
  'f(class extends g(x) { x() {} }, { class: x, b: { x }, if(x) {}, var: x, x }); new x; new x(x); x(x); x`a`',
  '`${x}${{ x }}${[x, x]}`; a ? { x } : { x }; a ? x : x; f(x)\n{ x }; do x; while (x); x ** x; x?.a; -x',
  'function f(a = 1) { x }',
];
const VALUES = [
  'a',
  'use strict',
  '__proto__',
  'constructor',
  1,
  -1.5,
  null,
  true,
  [],
  [1, 2],
  { a: 1, b: 2 },
];

function parses(script: string): boolean {
  try {
    run(`() => { ${script}\n}`);
    return true;
  } catch {
    return false;
  }
}

test.each(SCRIPTS)('a filled script parses, and only a place for names is refused: %s', (source) => {
  const pieces = source.split(/\bx\b/);
  const withAt = (at: number, text: string) =>
    pieces.reduce((script, piece, index) => script + (index === at ? text : `x${index}`) + piece);
  expect(parses(withAt(0, ''))).toBe(true);
  for (let at = 1; at < pieces.length; at++) {
    const script = withAt(at, '__v__');
    const takesStrings = parses(withAt(at, '"a"'));
    const takesObjects = parses(withAt(at, 'null.a'));
    for (const v of VALUES) {
      const fill = () => replace(script, { v });
      if (!takesStrings) expect(fill, script).toThrow(withCode('misplaced-placeholder'));
      else if (!takesObjects && Object(v) === v) expect(fill, script).toThrow(withCode('invalid-value'));
      else expect(parses(fill()), fill()).toBe(true);
    }
  }
});

test.each([
  'a: for (;;) break __v__',
  'import __v__ from "a"',
  'import * as __v__ from "a"',
  'import { __v__ } from "a"',
  'import b, { a as __v__ } from "a"',
  'export { __v__ }',
])('refuses %s', (script) => {
  expect(() => replace(script, { v: 'a' })).toThrow(withCode('misplaced-placeholder'));
});

test.each(['import __v__', 'import a from __v__', 'import { __v__ as a } from "a"', 'export { a as __v__ }'])(
  'writes a string in %s',
  (script) => {
    expect(replace(script, { v: 1 })).toBe(script.replace('__v__', '"1"'));
    expect(() => replace(script, { v: [] })).toThrow(withCode('invalid-value'));
  },
);

test('a key stays a key', () => {
  for (const v of ['__proto__', -1, 2, null]) {
    expect(Object.keys(run(replace('result = { __v__: {} }', { v })))).toEqual([String(v)]);
    expect(Object.keys(JSON.parse(replace('{ __v__: {} }', { v }, { json: true })))).toEqual([String(v)]);
  }
});

test('a script that is one object takes keys and values', () => {
  expect(replace('{ __k__: __v__ }', { k: 'a', v: { b: 1 } })).toBe('{ "a": {"b":1} }');
});

test('a promise is no value', () => {
  for (const script of ['f(__v__)', '"__v__"'])
    expect(() => replace(script, { v: Promise.resolve(1) })).toThrow('v is a promise');
});
