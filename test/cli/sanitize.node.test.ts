import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, treeloom } from './treeloom.ts';

const DIRTY = '<p onclick="a()">Café <b>open</b></p><script>b()</script>';
const CLEAN = '<p>Café <b>open</b></p>';
const sanitize = (args, files = {}, input = DIRTY) =>
  treeloom(['sanitize', ...args], { cwd: folderWith(files), input });

test('it cleans standard input, to HTML or to text', () => {
  expect(sanitize([])).toEqual({ status: 0, stdout: CLEAN, stderr: '' });
  expect(sanitize(['--text']).stdout).toBe('Café open\n');
});

test('it reads files as they are saved, and goes on after one that is missing', () => {
  const files = {
    a: `\ufeff${DIRTY}`,
    b: Buffer.from(`\ufeff${DIRTY}`, 'utf16le'),
    c: Buffer.from(DIRTY, 'latin1'),
  };
  expect(sanitize(['a', 'gone', 'b', '-', 'c'], files)).toEqual({
    status: 1,
    stdout: `${CLEAN}\n`.repeat(4),
    stderr: 'error: gone: There is no such file. Check the path.\n',
  });
});

test('its report stays apart from the output', () => {
  expect(sanitize(['--report'])).toEqual({
    status: 0,
    stdout: CLEAN,
    stderr:
      '<stdin>: removed attribute onclick (not-allowed)\n<stdin>: removed element script (not-allowed)\n',
  });
});

test.each([
  ['p.json', '\ufeff{ "safeTags": ["b"] }'],
  ['p.mjs', 'export default { safeTags: new Set(["b"]) }'],
])('it takes a policy from %s', (name, policy) => {
  expect(sanitize(['--policy', name], { [name]: policy }).stdout).toBe('Café <b>open</b>');
});

test.each([
  ['p.json', '{ "safeTags": ["script"] }', 'p.json: "script" is never safe'],
  ['p.json', '{ "safeTag": [] }', 'p.json: Invalid "safeTag"'],
  ['p.json', 'null', 'p.json: Invalid options'],
  ['p.json', '{\n"svg": true,\n}', 'p.json:3:1: This is not JSON'],
  ['p.mjs', 'export const safeTags = []', 'default export'],
  ['p.json', '{ "limits": { "length": 5 } }', '<stdin>: More than 5 characters'],
  ['p.json', '{ "limits": { "depth": 1 } }', '<stdin>: Nested more than 1'],
])('with %s as %s, it fails and writes nothing', (name, policy, cause) => {
  expect(sanitize(['--policy', name], { [name]: policy })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

const DRAWING = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;" onload="a()"><text>Café&#160;</text></svg>`;

test('--policy svg writes a well-formed file', () => {
  expect(sanitize(['--policy', 'svg'], {}, Buffer.from(DRAWING, 'latin1')).stdout).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg"><text>Café\u00a0</text></svg>',
  );
});

test.each([
  ['svg', DRAWING.slice(0, -6), '<stdin>:3:'],
  ['svg', '<svg xmlns="http://www.w3.org/2000/svg"><g/>', 'Expected </svg>'],
  ['svg', gzipSync(DRAWING), 'packed with gzip'],
  ['email', 'Subject: Figs\r\nMIME-Version: 1.0\r\n\r\n<p>a=3Db', 'its HTML part'],
  ['svg', '<p>a</p>', '<stdin>: This input has no <svg>'],
  ['emial', '', 'Did you mean "email"?'],
])('--policy %s names the cause, case %#', (policy, input, cause) => {
  expect(sanitize(['--policy', policy], {}, input)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('--policy email reads a document in the encoding that it declares, however late', () => {
  const head = `<html><head><!-- ${'a'.repeat(2000)} --><meta http-equiv=Content-Type content="text/html; charset=koi8-r">`;
  const message = Buffer.concat([Buffer.from(`${head}<body style="color:red">`), Buffer.from([0xc4, 0xc1])]);
  expect(sanitize(['--policy', 'email'], {}, message).stdout).toMatch(/style="color: red"[^>]*>да</);
});

test.each([
  ['ks_c_5601-1987', '8c63b0a1', '똠가', /^$/],
  ['big5', '9defa440', '嘅一', /^$/],
  ['euc-kr', 'b0a10ab0', '가\n\ufffd', /^warning: <stdin>:2: /],
])('--policy email reads all of %s: %s', (label, hex, text, warning) => {
  const message = Buffer.concat([Buffer.from(`<meta charset=${label}>`), Buffer.from(hex, 'hex')]);
  const { stdout, stderr } = sanitize(['--policy', 'email'], {}, message);
  expect(stdout).toContain(`>${text}<`);
  expect(stderr).toMatch(warning);
});

test.each(['<meta charset=utf-8>', ''])(
  'a stray byte in UTF-8 costs one character, with a warning: %s',
  (head) => {
    const message = Buffer.concat([Buffer.from(`${head}Café\n`), Buffer.from([0xe9, 0x21])]);
    const { status, stdout, stderr } = sanitize(['--policy', 'email'], {}, message);
    expect([status, stdout]).toEqual([0, expect.stringContaining('Café\n\ufffd!')]);
    expect(stderr).toMatch(/^warning: <stdin>:2: This line is not in utf-8/);
  },
);

test("a file of options comes before a policy's name, and a module may change a policy", () => {
  expect(sanitize(['--policy', 'comment'], { comment: '{ "safeTags": [] }' }).stdout).toBe('Café open');
  const files = {
    'p.mjs': "import { svg } from 'treeloom/policies'; export default { ...svg, idPrefix: 'a-' };",
  };
  const cwd = folderWith(files, import.meta.dirname);
  expect(treeloom(['sanitize', '--policy', 'p.mjs'], { cwd, input: '<svg id="b"/>' }).stdout).toContain(
    'id="a-b"',
  );
});
