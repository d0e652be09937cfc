import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { built, project } from './project.ts';

const FILES = {
  'help.md': '',
  'help.fi.md': 'url: apua',
  'only.md': '',
  'blog/next.md': '',
  'blog/a b.png': '',
};
const LINKS = {
  '{filename}../help.md#top': '/fi/apua/#top',
  '{filename}/help.fi.md': '/fi/apua/',
  '|filename|next.md': '/fi/blog/next/',
  '../help.md': '/fi/apua/',
  '/help/': '/fi/apua/',
  '/apua/': '/fi/apua/',
  '/only?x=1': '/fi/only/?x=1',
  '/only/index.html': '/fi/only/',
  '/fi/only/': '/fi/only/',
  '../../only/': '/fi/only/',
  '../next/': '/fi/blog/next/',
  './': '/fi/blog/post/',
  '/': '/fi/',
  'a%20b.png': '/blog/a%20b.png',
  '../a%20b.png': '/blog/a%20b.png',
  '{static}/blog/a%20b.png': '/blog/a%20b.png',
};
const post = (links) => links.map((link) => `[x](${link})`).join('\n');

test.each(['', '/docs'])("links stay in the reader's language, under %j", async (base) => {
  const outside = ['#top', 'mailto:a@example.org', 'https://example.org/help/', '//example.com/'];
  const site = await built(
    { ...FILES, 'blog/post.fi.md': post([...Object.keys(LINKS), ...outside]) },
    { siteUrl: `https://example.org${base}/` },
  );
  expect(site.warnings).toEqual([]);
  expect(site.find('fi/blog/post/index.html', '//article//@href')).toEqual([
    ...Object.values(LINKS).map((href) => base + href),
    ...outside,
  ]);
});

test('hreflang chooses a language, and srcset is resolved', async () => {
  const html = '<a href="help.md" hreflang="en">x</a><img srcset="a.png 1x, b.png 2x">';
  const site = await built({ ...FILES, 'a.png': '', 'b.png': '', 'c.fi.html': html });
  expect(site.find('fi/c/index.html', '//article/*/@href | //@srcset')).toEqual([
    '/help/',
    '/a.png 1x, /b.png 2x',
  ]);
});

test('a sub-site on another host has its own sitemap, and links back for files', async () => {
  const site = await built(
    { ...FILES, 'a.fi.md': post(['/only/', 'blog/a%20b.png']) },
    {
      subsites: { fi: { siteUrl: 'https://fi.example.org' }, sv: { siteUrl: 'https://example.org/svenska' } },
    },
  );
  expect(
    site.find('fi/a/index.html', '//link[@rel="stylesheet"]/@href | //a[@hreflang]/@href | //article//@href'),
  ).toEqual([
    'https://example.org/theme/site.css',
    'https://example.org/a/',
    '/a/',
    'https://example.org/svenska/a/',
    '/only/',
    'https://example.org/blog/a%20b.png',
  ]);
  expect(site.list()).toContain('svenska/index.html');
  expect(site.read('fi/sitemap.xml')).toContain('<loc>https://fi.example.org/apua/</loc>');
  expect(site.read('sitemap.xml')).not.toContain('<loc>https://fi.');
});

test('a broken link is reported once, with its file and line', async () => {
  const text =
    'Title: A\n\n`[x](/gone/)`\n\n[x](/gone/)\n![x]({static}ä.png)\n[x][r]\n\n[r]: no.md\n\n<a href="/gone/">x</a>';
  const site = project({ 'a.md': text.replaceAll('\n', '\r\n') });
  const { warnings } = await site.build();
  expect(warnings.map(({ code, file, line }) => [code, file, line])).toEqual(
    [5, 11, 6, 9].map((line) => ['broken-link', site.at('content/a.md'), line]),
  );
  await expect(site.build({ strict: true })).rejects.toThrow('a.md:6: The link "{static}ä.png"');
});

test('whatever is translated and whatever the policy, each link leads to a file', async () => {
  const page = fc.subarray(['en', 'fi', 'ar'], { minLength: 1 });
  const policy = fc.constantFrom('hide', 'remove', 'keep');
  const property = fc.asyncProperty(fc.tuple(page, page, page), policy, async (pages, untranslatedPages) => {
    const text = post(['/p 0ä/', '../p 1ä/', `{filename}p 2ä.${pages[2][0]}.md`].map(encodeURI));
    const files = pages.flatMap((langs, index) => langs.map((lang) => [`p ${index}ä.${lang}.md`, text]));
    const site = await built(Object.fromEntries(files), { untranslatedPages, subsites: { fi: {}, ar: {} } });
    const all = site.list();
    const hrefs = all.filter((path) => path.endsWith('.html')).flatMap((path) => site.find(path, '//@href'));
    const targets = hrefs.map((href) => decodeURI(href).replace(/^(https:\/\/example.org)?\//, ''));
    expect(targets.filter((path) => !all.includes(path) && !all.includes(`${path}index.html`))).toEqual([]);
  });
  await fc.assert(property, { ...seeded, numRuns: 20 });
});
