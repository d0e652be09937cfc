import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { built } from './project.ts';

const HIDDEN = { hideLanguageFolders: true };

const alternates = (site, path) =>
  site
    .find(`${path}index.html`, '//link[@hreflang!="x-default"]/@href')
    .map((href) => href.replace('https://example.org/', ''));

test.each([
  [{ 'en/help.md': '', 'fi/help.md': '' }, 'help/', 'fi/help/'],
  [{ 'en/index.md': '', 'FI/index.md': '' }, '', 'fi/'],
  [{ 'help.md': '', 'fi/help.md': 'Slug: apua' }, 'help/', 'fi/apua/'],
  [{ 'help.md': '', 'help.fi.md': 'Slug: apua' }, 'help/', 'fi/apua/'],
  [{ 'doc/en/help.md': '', 'doc/fi/ohje.md': 'Slug: help' }, 'doc/help/', 'fi/doc/help/'],
  [{ 'doc/help.md': '', 'doc/fi/help.md': 'Lang: fi' }, 'doc/help/', 'fi/doc/help/'],
  [
    { 'a/help.md': 'Translation_key: h', 'b/apua.fi.md': '+++\ntranslationKey = "h"\n+++' },
    'a/help/',
    'fi/b/apua/',
  ],
])('%j are one page', async (files, english, finnish) => {
  const site = await built(files, HIDDEN);
  expect(site.warnings).toEqual([]);
  for (const path of [english, finnish]) expect(alternates(site, path)).toEqual([english, finnish]);
  const pages = site.list().filter((path) => path.endsWith('.html'));
  expect(new Set(pages)).toEqual(new Set(['', 'fi/', english, finnish].map((path) => `${path}index.html`)));
});

test.each([
  [{ 'en/a.md': '' }, 'en/a/'],
  [{ 'blog/fi/a.md': '' }, 'blog/fi/a/'],
  [{ 'sv/a.md': '' }, 'sv/a/'],
  [{ 'index.md': '', 'en/index.md': '', 'fi/a.md': '' }, 'en/'],
])('in %j, a folder stays in the address', async (files, path) => {
  expect((await built(files, HIDDEN)).find(`${path}index.html`, '/html/@lang')).toEqual(['en']);
});

test('links may name a language folder', async () => {
  const links = '[a](/en/help/) [b](../en/help.md) [c](help.md) ![d](d.png)';
  const site = await built(
    {
      'en/help.md': '',
      'fi/help.md': 'Slug: apua',
      'fi/a.md': links,
      'fi/d.png': '',
    },
    HIDDEN,
  );
  expect(site.find('fi/a/index.html', '//article//@href | //@src')).toEqual([
    ...Array(3).fill('/fi/apua/'),
    '/fi/d.png',
  ]);
});

test('unless they are hidden, language folders stay in the addresses, and their pages still pair', async () => {
  const site = await built({ 'en/help.md': '', 'fi/help.md': 'Lang: fi', 'fi/a.md': '[b](../en/help.md)' });
  const paths = ['en/help/', 'fi/fi/help/'];
  for (const path of paths) expect(alternates(site, path)).toEqual(paths);
  expect(site.find('fi/fi/a/index.html', '//article//@href')).toEqual(['/fi/fi/help/']);
});

test('a key that two files of one language have is reported, and both are built', async () => {
  const site = await built({ 'a.md': 'Translation_key: k', 'b.md': 'Translation_key: k' });
  expect(site.warnings.map(({ code }) => code)).toEqual(['duplicate-key']);
  expect(site.list()).toEqual(expect.arrayContaining(['a/index.html', 'b/index.html']));
});

test('however each translation is tied to its original, all lead to each other', async () => {
  const WAYS = [
    (page, lang) => [`${page}.${lang}.md`, '', page],
    (page, lang) => [`${lang}/${page}.md`, `Slug: ${page}-${lang}`, `${page}-${lang}`],
    (page, lang) => [`${lang}/x${page}.md`, `Slug: ${page}`, page],
    (page, lang) => [`z/${lang}${page}.md`, `Lang: ${lang}\nTranslation_key: ${page}`, `z/${lang}${page}`],
  ];
  const ways = fc.array(fc.tuple(fc.constantFrom(...WAYS), fc.constantFrom(...WAYS)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(ways, async (chosen) => {
    const pages = chosen.map(([fi, sv], index) => {
      const page = `p${index}`;
      return [[`${page}.md`, `Translation_key: ${page}`, page], fi(page, 'fi'), sv(page, 'sv')];
    });
    const site = await built(Object.fromEntries(pages.flat()), { ...HIDDEN, subsites: { fi: {}, sv: {} } });
    for (const [en, fi, sv] of pages) {
      const paths = [`${en[2]}/`, `fi/${fi[2]}/`, `sv/${sv[2]}/`];
      for (const path of paths) expect(alternates(site, path)).toEqual(paths);
    }
  });
  await fc.assert(property, { ...seeded, numRuns: 15 });
});
