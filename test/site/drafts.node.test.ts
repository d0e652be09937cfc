import { expect, test } from 'vitest';
import { built, project } from './project.ts';

async function outcomeOf(name, text, settings) {
  const site = await built({ [name]: text }, settings);
  const isPublished = Object.values(site.snapshot()).some((each) => each.includes('Secret'));
  for (const { file } of site.warnings) expect(file).toBe(site.at('content', name));
  return [isPublished, ...site.warnings.map(({ code }) => code)];
}

test.each([
  ['a.md', '---\ndraft: true\n---', [false]],
  ['a.md', 'Draft: Yes', [false]],
  ['a.md', '\ufeff+++\r\ndraft = true\r\n+++', [false]],
  ['a.md', '---\npublished: false\n---', [false]],
  ['a.md', 'Status: skip', [false]],
  ['a.html', '<meta name="draft" content="true">', [false]],
  ['a.md', '---\ndraft: false\npublished: 2031-03-01\n---', [true]],
  ['a.md', 'Draft: the first of three', [true]],
  ['a.md', '# Hugo\n\n```\ndraft: true\n```', [true]],
  ['drafts/a.md', 'Status: published', [true]],
  ['a.txt', 'Notes', [true]],
  ['a.md', 'Status: darft', [false, 'unknown-status']],
  ['a.md', 'Status: final', [true, 'unknown-status']],
  ['a.md', '---\ndraft: maybe\n---', [true, 'unknown-status']],
  ['a.md', '# Plans\n\nStatus: draft', [true, 'possible-draft']],
  ['a.md', '{\n"draft": true,\n"title": "Plans"\n}', [true, 'possible-draft']],
  ['_drafts/a.md', '', [true, 'possible-draft']],
  ['a.rst', 'Plans\r\n=====\r\n\r\n:Status: Draft\r\n', [false, 'possible-draft']],
  ['a.adoc', '= Plans\n:page-draft: true', [false, 'possible-draft']],
  ['a.txt', 'Status: draft', [false, 'possible-draft']],
  ['a.RST', 'Plans\n=====', [true, 'unread-source']],
  ['a.md', '+++\ntitle = "Plans"\n[params]\ndraft = true\n+++', [true, 'possible-draft']],
  ['a.md', '---\nisDraft: true\n---', [true, 'possible-draft']],
  ['a.md', '---\npublish: false\n---', [true, 'possible-draft']],
  ['a.njk', '---\ndraft: true\n---', [false, 'possible-draft']],
  ['a.hbs', '---\npublished: false\n---', [false, 'possible-draft']],
  ['a.ipynb', '{"cells": []}', [true, 'unread-source']],
  ['a.asc', '= Plans', [true, 'unread-source']],
  ['key.asc', '-----BEGIN PGP PUBLIC KEY BLOCK-----', [true]],
  ['a.md~', '', [true, 'unread-source']],
])('%s with %j', async (name, start, outcome) => {
  expect(await outcomeOf(name, `${start}\n\nSecret`)).toEqual(outcome);
});

test('a draft in UTF-16 is known as one', async () => {
  const bytes = Buffer.from('\ufeff:status: draft\n', 'utf16le');
  expect((await built({ 'a.rst': bytes })).list()).not.toContain('a.rst');
});

test('staticPaths are copied as they are, without a word', async () => {
  const files = { 'proof (1).html': 'Title: x', 'raw/a.rst': ':status: draft', 'raw/b.md': '# B' };
  const site = await built(
    { ...files, 'rawer.md': '[b](raw/b.md)' },
    { staticPaths: ['proof (1).html', './raw/'] },
  );
  expect(site.warnings).toEqual([]);
  expect(site.snapshot()).toMatchObject(files);
  expect(site.find('fi/rawer/index.html', '//article//@href')).toEqual(['/raw/b.md']);
});

test('staticPaths are checked', async () => {
  const { warnings } = await built({ 'a.md': '' }, { staticPaths: ['gone'] });
  expect(warnings.map(({ code }) => code)).toEqual(['unknown-path']);
  await expect(project({ 'a.md': '' }, { staticPaths: 'a.md' }).build()).rejects.toThrow('a list of paths');
});
