import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

/** The folders, in the order of the architecture page's table. */
const FOLDERS = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `(\w+)` \|/gm)].map(
  (row) => row[1],
);
const rankOf = (path) => FOLDERS.indexOf(path.split('/')[1]);

const imports = globSync('lib/*/**/*.ts').flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*\.ts|node:[^']+)'/g)].map(
    ([, specifier]) => ({
      file,
      target: specifier[0] === '.' ? posix.join(posix.dirname(file), specifier) : specifier,
    }),
  ),
);

test('each folder is in the table', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file }) => rankOf(file) < 0)).toEqual([]);
});

test('a folder imports only from those above it', () => {
  const inLibrary = imports.filter(({ target }) => target.startsWith('lib/'));
  expect(inLibrary.filter(({ file, target }) => rankOf(target) < 0 || rankOf(target) > rankOf(file))).toEqual(
    [],
  );
});

test('no folder above `files` imports from Node', () => {
  const fromNode = imports.filter(({ target }) => target.startsWith('node:'));
  expect(fromNode.filter(({ file }) => rankOf(file) < FOLDERS.indexOf('files'))).toEqual([]);
});

test('no files import each other, not even for types', () => {
  const targetsOf = (file) => imports.filter((each) => each.file === file).map(({ target }) => target);
  const cleared = new Set();
  const cycles = [];
  function follow(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!cleared.has(file)) {
      for (const target of targetsOf(file)) follow(target, [...path, file]);
      cleared.add(file);
    }
  }
  for (const { file } of imports) follow(file, []);
  expect(cycles).toEqual([]);
});
