import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, treeloom } from './treeloom.ts';

const CARD = '<p tdi="café">\n<b tdi="label"/></p>';

function project(files) {
  const cwd = folderWith(files);
  const read = (name = 'templates.d.ts') => readFileSync(join(cwd, name), 'utf8');
  return { cwd, read, types: (...args) => treeloom(['types', ...args], { cwd }) };
}
const failure = (message) => ({ status: 1, stdout: '', stderr: `error: ${message}\n` });

test('it writes once, and --check tells when that is out of date', () => {
  const { cwd, types, read } = project({
    'src/card.html': CARD,
    'index.html': '<p>No annotation',
    'dist/card.html': CARD,
    'node_modules/x/card.html': CARD,
  });
  expect(types('--check')).toEqual(
    failure('src/templates.d.ts: This file is missing. Run "treeloom types".'),
  );
  expect(types()).toEqual({ status: 0, stdout: 'src/templates.d.ts written (1 template).\n', stderr: '' });
  expect(types().stdout).toContain('is up to date');

  const windows = `\ufeff${read('src/templates.d.ts').replaceAll('\n', '\r\n')}`;
  writeFileSync(join(cwd, 'src/templates.d.ts'), windows);
  expect(types('--check').status).toBe(0);
  writeFileSync(join(cwd, 'src/card.html'), '<p tdi="other"/>');
  expect(types('--check').stderr).toContain('out of date');
  expect(read('src/templates.d.ts')).toBe(windows);
});

test('it reads files as they are saved, and takes paths as they are typed', () => {
  const { types, read, cwd } = project({
    'clean/card.html': CARD,
    '[id] (old)/card.html': Buffer.from(`\ufeff${CARD.replace('\n', '\r\n')}`, 'utf16le'),
    'legacy/card.html': Buffer.from(CARD, 'latin1'),
    'upper/CARD.HTM': CARD.replaceAll('tdi', 'TDI'),
  });
  const declared = (path) => (expect(types(path).status).toBe(0), read());
  const expected = declared('clean/*.html');
  expect(expected).toContain("'render_café'?(node: Nodes['café'])");
  expect(declared('[id] (old)')).toBe(expected);
  expect(declared(join(cwd, 'legacy/card.html'))).toBe(expected);
  expect(declared('./upper/')).toBe(expected.replace('card.html', 'CARD.HTM'));
});

test('it tells every mistake, and writes nothing', () => {
  const { cwd, types } = project({ 'a.html': '\n <p tdi="">', 'b.html': '<p tdi:scpoe="a">' });
  const { status, stderr } = types();
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: a\.html:2:2: .*\nerror: b\.html:1:1: .*\n$/);
  expect(existsSync(join(cwd, 'templates.d.ts'))).toBe(false);
});

test('it refuses a path without templates, and a file that is not its own', () => {
  const { types, read } = project({ 'card.html': CARD, 'mine.d.ts': 'declare const mine: 1;' });
  expect(types('crad.html')).toEqual(failure('No HTML file matches crad.html. Check the path.'));
  expect(types('--out', 'mine.d.ts')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not overwrite'),
  });
  expect(read('mine.d.ts')).toBe('declare const mine: 1;');
});

test('the sample apps have current declarations', () => {
  const paths = ['board/app.html', 'board/pages', 'board/components', 'todo'].map((path) => `demo/${path}`);
  expect(treeloom(['types', ...paths, '--out', 'demo/templates.d.ts', '--check']).stderr).toBe('');
});
