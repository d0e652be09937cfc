import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, treeloom } from './treeloom.ts';

const SETTINGS = '\ufeff{ "siteUrl": "https://example.org", "defaultLang": "en", "subsites": { "fi": {} } }';
const ARGS = ['site', 'content', '-o', 'out', '-c', 'site.json'];

test('it builds, and sums up', () => {
  const cwd = folderWith({ 'site.json': SETTINGS, 'content/help.md': 'Help' });
  expect(treeloom(ARGS, { cwd })).toEqual({
    status: 0,
    stdout: 'out: 4 pages in en, fi (6 files written, 0 removed).\n',
    stderr: '',
  });
  expect(existsSync(join(cwd, 'out/fi/help/index.html'))).toBe(true);
  expect(treeloom([...ARGS, '-q'], { cwd }).stdout).toBe('');
  expect(treeloom(['-q', ...ARGS], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a broken link is a warning, and with --strict an error', () => {
  const cwd = folderWith({ 'site.json': SETTINGS, 'content/help.md': 'Title: Help\n\n[x](/gone/)' });
  const report = `${join('content', 'help.md')}:3: The link "/gone/" leads to no page or file. Check its path.\n`;
  expect(treeloom([...ARGS, '--strict'], { cwd })).toMatchObject({ status: 1, stderr: `error: ${report}` });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
  expect(treeloom(ARGS, { cwd })).toMatchObject({ status: 0, stderr: `warning: ${report}` });
});

test('one run lists each bad file', () => {
  const cwd = folderWith({
    'site.json': SETTINGS,
    'content/a.md': 'Date: soon',
    'content/b.md': 'url: ../b',
  });
  const { status, stderr } = treeloom(ARGS, { cwd });
  expect([status, stderr.match(/\w\.md:1/g)]).toEqual([1, ['a.md:1', 'b.md:1']]);
});
