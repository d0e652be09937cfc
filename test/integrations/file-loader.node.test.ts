import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fileLoader } from 'treeloom/server';
import { folderWith } from '../cli/treeloom.ts';
import { withCode } from '../support/dom.ts';

test('the first folder that has a name wins', () => {
  const root = folderWith({
    'own/part.html': 'own',
    'theme/part.html': 'theme',
    'theme/page.html': '<p><xi:include href="part.html"/>$a</p>',
  });
  const loader = fileLoader([join(root, 'own'), pathToFileURL(join(root, 'theme'))], { globals: { a: 1 } });
  expect(loader.load('page.html').render()).toBe('<p>own1</p>');
});

test('it keeps a template until its file changes', () => {
  const root = folderWith({ 'page.txt': '{% include part.txt %}', 'part.txt': 'a' });
  const loader = fileLoader(root);
  const page = loader.load('page.txt');
  expect(page.render()).toBe('a');
  writeFileSync(join(root, 'part.txt'), 'b');
  expect(loader.load('page.txt')).toBe(page);
  expect(page.render()).toBe('b');
  rmSync(join(root, 'part.txt'));
  expect(() => page.render()).toThrow(withCode('template-not-found'));
});

test('it reads nothing outside its folders', () => {
  const root = folderWith({ 'views/a/page.txt': '{% include $name %}', 'views-old/outside.txt': 'outside' });
  symlinkSync(join(root, 'views-old'), join(root, 'views/link'), 'junction');
  const loader = fileLoader(join(root, 'views'));
  const names = [
    '../../views-old/outside.txt',
    '..\\..\\views-old\\outside.txt',
    join(root, 'views-old/outside.txt'),
  ];
  for (const name of [...names, 'link/outside.txt', 'a', 'a/page.txt\0', 'x'.repeat(5000)]) {
    expect(() => loader.load(name)).toThrow(withCode('template-not-found'));
    expect(() => loader.load('a/page.txt').render({ name })).toThrow(withCode('template-not-found'));
  }
  expect(() => fileLoader(join(root, 'none'))).toThrow(withCode('unreadable-file'));
});

test('what is no folder is refused', () => {
  const root = folderWith({ 'page.txt': '' });
  expect(() => fileLoader(join(root, 'page.txt/views'))).toThrow(withCode('unreadable-file'));
  for (const wrong of [undefined, { path: root }, [root, null], new URL('https://example.org/views')]) {
    expect(() => fileLoader(wrong)).toThrow(withCode('invalid-option'));
  }
});
