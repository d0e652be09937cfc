import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../lib/files/write.ts';
import { version } from '../../package.json';
import { folderWith, treeloom } from './treeloom.ts';

test('it tells its version and its commands', () => {
  expect(treeloom(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(treeloom([])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^ {2}types /m) });
  expect(treeloom(['typse'])).toMatchObject({ status: 1, stderr: expect.stringContaining('mean types?') });
});

describe('writing a file', () => {
  test('makes the folder, and leaves a file with the same content alone', async () => {
    const path = join(folderWith({}), 'a/b.txt');
    expect(await writeAtomically(path, 'é')).toBe(true);
    const { ino } = statSync(path);
    expect(await writeAtomically(path, new TextEncoder().encode('é'))).toBe(false);
    expect(statSync(path).ino).toBe(ino);
  });

  test('keeps links and permissions', async () => {
    const folder = folderWith({ real: 'old' });
    const [real, link] = [join(folder, 'real'), join(folder, 'link')];
    chmodSync(real, 0o600);
    symlinkSync(real, link);
    const { mode } = statSync(real);
    await writeAtomically(link, 'new');
    expect(readFileSync(real, 'utf8')).toBe('new');
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(statSync(real).mode).toBe(mode);
  });

  test.each(['a', 'a/b/c'])('fails clearly for %s, and leaves nothing behind', async (name) => {
    const folder = folderWith({ 'a/b': '' });
    const file = join(folder, name);
    await expect(writeAtomically(file, 'x')).rejects.toMatchObject({ code: 'unwritable-file', file });
    expect(readdirSync(folder, { recursive: true })).toHaveLength(2);
  });
});
