import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { built, project } from './project.ts';

test.each([
  ['duplicate-output', { 'b.md': '', 'b.html': '' }],
  ['duplicate-output', { 'a/index.md': '' }],
  ['duplicate-output', { 'b.md': 'url: a/' }],
  ['duplicate-output', { 'A.txt': '', 'b.md': 'save_as: a.txt' }],
  ['duplicate-output', { 'b.md': 'save_as: a' }],
  ['duplicate-output', { 'b.md': 'url: fi/a/' }],
  ['duplicate-output', { 'b.md': 'save_as: .treeloom-site.json' }],
  ['outside-output', { 'b.md': 'save_as: ../b.html' }],
  ['outside-output', { 'b.md': 'save_as: ..\\b.html' }],
  ['outside-output', { 'b.md': 'url: a/%2e%2e/../b/' }],
  ['outside-output', { 'b.md': 'slug: ../b' }],
])('%s leaves the last output whole: %j', async (code, files) => {
  const site = await built({ 'a.md': 'Old' });
  const before = [site.snapshot(), readdirSync(site.at('out')), readdirSync(site.at())];
  const next = project({ 'a.md': 'New', ...files });
  const error = await site.build({ content: next.at('content') }).catch((thrown) => thrown);
  expect((error.errors?.[0] ?? error).code).toBe(code);
  expect([site.snapshot(), readdirSync(site.at('out')), readdirSync(site.at())]).toEqual(before);
});

test('a failure while files are put in place is undone', async () => {
  const site = await built({ 'a.md': 'Old', 'gone.md': '' });
  writeFileSync(site.at('out/z'), 'in the way');
  const before = site.snapshot();
  const next = project({ 'a.md': 'New', 'b.md': '', 'z.md': '' });
  await expect(site.build({ content: next.at('content') })).rejects.toMatchObject({
    code: 'unwritable-file',
  });
  expect(site.snapshot()).toEqual(before);
  expect(existsSync(site.at('out/b'))).toBe(false);
});

test('a build removes only its own files, and rewrites only those that changed', async () => {
  const site = await built({ 'a.md': '', 'b.md': '' });
  expect(await site.build()).toMatchObject({ written: [], removed: [] });
  writeFileSync(site.at('out/a/mine.txt'), 'mine');
  writeFileSync(site.at('out/b/index.html'), 'mine now');
  for (const name of ['a.md', 'b.md']) rmSync(site.at('content', name));
  const { removed } = await site.build();
  expect(removed).toEqual(['a/index.html', 'fi/a/index.html', 'fi/b/index.html']);
  expect([site.read('a/mine.txt'), site.read('b/index.html')]).toEqual(['mine', 'mine now']);
  expect(readdirSync(site.at('out/fi'))).toEqual(['index.html']);
});

test("it replaces no one else's file", async () => {
  const site = project({ 'a.md': '', '../out/index.html': 'mine' });
  await expect(site.build()).rejects.toMatchObject({ code: 'foreign-file' });
  expect(site.snapshot()).toEqual({ 'index.html': 'mine' });
});

test('it writes through no link that leads out', async () => {
  const site = project({ 'a.md': '', '../out/CNAME': '' });
  mkdirSync(site.at('elsewhere'));
  symlinkSync(site.at('elsewhere'), site.at('out/a'), 'junction');
  await expect(site.build()).rejects.toMatchObject({ code: 'outside-output' });
  expect(readdirSync(site.at('elsewhere'))).toEqual([]);
});

test.each([
  [{ version: 2, files: {} }, 'a newer treeloom'],
  [{ files: {} }, 'damaged'],
  [{ version: 1, files: { '../site.json': '' } }, 'outside'],
])('the manifest is checked: %j', async (manifest, message) => {
  const site = project({ 'a.md': '', '../out/.treeloom-site.json': JSON.stringify(manifest) });
  await expect(site.build()).rejects.toThrow(message);
});

test('output inside the content is no content', async () => {
  const site = project({ 'a.md': '' });
  await site.build({ out: site.at('content/out') });
  expect(await site.build({ out: site.at('content/out') })).toMatchObject({ written: [] });
  await expect(site.build({ out: site.at('content') })).rejects.toThrow('apart from the content');
});

test('a file that was there before stays, even if a source had the same content', async () => {
  const site = await built({ 'a.txt': 'same', '../out/a.txt': 'same' });
  rmSync(site.at('content/a.txt'));
  await site.build();
  expect(site.read('a.txt')).toBe('same');
});
