import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { entries, exportsOf } from './support/exports.ts';

const sections = readFileSync('docs/exports.md', 'utf8').split(/^## /m).slice(1);

function indexed(entry) {
  const section = sections.find((text) => text.startsWith(`${entry}\n`)) ?? '';
  return [...section.matchAll(/`(\w+)`/g)].map(([, name]) => name);
}

test.each(entries())('the index has each export of %s, and no other', async (entry, file) => {
  const names = exportsOf(file).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(Object.keys(await import(/* @vite-ignore */ `../${file}`))));
  expect(indexed(entry).toSorted()).toEqual(names.toSorted());
});

const MAIN_EXPORTS = {
  treeloom: 'Template mount sanitize HTMLSanitizer',
  'treeloom/app': 'component bind resource router navigate transition defineElement flush',
  'treeloom/policies': 'comment markdown email svg',
};

test.each(Object.entries(MAIN_EXPORTS))(
  'each export of %s has a doc comment, and the main ones an example',
  (entry, main) => {
    const all = exportsOf(new Map(entries()).get(entry));
    expect(all.filter(({ comment }) => comment === '')).toEqual([]);
    const withExample = all.filter(({ comment }) => comment?.includes('@example')).map(({ name }) => name);
    expect(withExample).toEqual(expect.arrayContaining(main.split(' ')));
  },
);
