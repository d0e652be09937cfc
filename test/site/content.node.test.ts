import { buildSite } from 'treeloom/site';
import { expect, test } from 'vitest';
import { built, project } from './project.ts';

test('each source goes to its place, and static files are written once', async () => {
  const site = await built({
    'help.md': 'Help',
    'help.fi.md': 'Apua',
    'about/index.fi.md': 'Tietoa',
    'node.js.md': 'Node',
    'logo.svg': '<svg/>',
    '.env': 'private',
    'soon.md': 'Status: Draft\n\nSoon',
  });
  expect(site.list()).toEqual([
    '.treeloom-site.json',
    'about/index.html',
    'fi/about/index.html',
    'fi/help/index.html',
    'fi/index.html',
    'fi/node.js/index.html',
    'help/index.html',
    'index.html',
    'logo.svg',
    'node.js/index.html',
    'sitemap.xml',
    'theme/site.css',
  ]);
  expect(site.find('fi/help/index.html', '//article/p')).toEqual(['Apua']);
});

const LINES = 'Title: Päivä\nDate: 2031-03-01\nLang: fi\n\nTeksti\n';
test.each([
  ['lines', 'a.md', LINES],
  ['other letter case', 'a.MD', 'TITLE: Päivä\ndate: 2031/03/01\nLANG: FI\n\nTeksti'],
  ['a BOM and CRLF', 'a.md', `\ufeff${LINES.replaceAll('\n', '\r\n')}`],
  ['UTF-16', 'a.md', Buffer.from(`\ufeff${LINES}`, 'utf16le')],
  ['a legacy encoding', 'a.md', Buffer.from(LINES, 'latin1')],
  ['YAML', 'a.md', '\ufeff---\r\nTitle: "Päivä"\r\ndate: 2031-03-01\r\nlang: fi_FI\r\n---\r\nTeksti'],
  [
    'TOML',
    'a.md',
    '\ufeff+++\r\n# c\r\nTitle = "Päivä"\r\ndate = 2031-03-01\r\nlang = "fi"\r\n[a]\r\nb = 1\r\n+++\r\nTeksti',
  ],
  ['a heading', 'a.FI.md', 'Date: 2031-03-01\n\n# Päivä\n\nTeksti'],
  ['lines in HTML', 'a.html', LINES.replace('Teksti', '<p>Teksti</p>')],
  [
    'a page of HTML',
    'a.html',
    '<html lang=fi><title>Päivä</title><meta name=Date content=2031-03-01><p>Teksti',
  ],
])('metadata as %s', async (_, name, text) => {
  const site = await built({ [name]: text });
  expect(site.find('fi/a/index.html', '//article/*')).toEqual(['Päivä', '1. maaliskuuta 2031', 'Teksti']);
});

test('text that only looks like metadata stays', async () => {
  const site = await built({ 'a.md': 'Note: figs\n\nMore' });
  expect(site.find('a/index.html', '//article/p')).toEqual(['Note: figs', 'More']);
});

test("a time in TOML is in the site's zone, unless it has an offset", async () => {
  const files = {
    'a.md': '+++\ndate = 2031-03-01T01:00:00\n+++',
    'b.md': '+++\ndate = 2031-03-05T01:00:00Z\n+++',
  };
  const site = await built(files, { timeZone: 'America/Lima' });
  expect(site.find('index.html', '//time/@datetime')).toEqual(['2031-03-04', '2031-03-01']);
});

test('headings have ids, and footnotes lead there and back, anew in each file', async () => {
  const text = 'Title: A\n\n## Hyvää päivää!\n\nFigs[^f] `[^f]`\n\n## Hyvää päivää\n\n[^f]: See [b](b.md).';
  const site = await built({ 'a.md': text, 'b.md': text });
  expect(site.warnings).toEqual([]);
  for (const path of ['a/index.html', 'b/index.html']) {
    expect(site.find(path, '//h2/@id')).toEqual(['hyvää-päivää', 'hyvää-päivää-1']);
    expect(site.find(path, '//h2 | //sup | //code')).toEqual(['Hyvää päivää!', '1', '[^f]', 'Hyvää päivää']);
    expect(site.find(path, '//sup/a/@id | //li/@id')).toEqual(['footnote-ref-f', 'footnote-f']);
    expect(site.find(path, '//article//@href')).toEqual(['#footnote-f', '/b/', '#footnote-ref-f']);
  }
});

test('a date keeps its day in any time zone', async () => {
  const files = {
    'a.md': 'Date: 2031-03-01',
    'b.md': 'Date: 2031-03-05T01:00:00Z',
    'c.md': 'Date: 2031-03-09 00:30',
  };
  const site = await built(files, { timeZone: 'America/Lima' });
  expect(site.find('index.html', '//time/@datetime')).toEqual(['2031-03-09', '2031-03-04', '2031-03-01']);
});

test('slug joins translations, and url and save_as move them', async () => {
  const site = await built({
    'help.md': 'save_as: faq.html',
    'ohje.md': 'Slug: help\nLang: fi\nURL: /apua/',
    'other/help.fi.md': 'Another page',
  });
  expect(site.find('faq.html', '//a[@hreflang]/@href')).toEqual(['/faq.html', '/fi/apua/']);
  expect(site.find('fi/apua/index.html', '//link[@hreflang]/@href')).toEqual([
    'https://example.org/faq.html',
    'https://example.org/fi/apua/',
    'https://example.org/faq.html',
  ]);
});

test.each([
  ['hide', [], '/fi/only/', '/fi/only/'],
  ['keep', ['Only'], '/fi/only/', '/fi/only/'],
  ['remove', [], '/only/', '/fi/'],
])('untranslated articles under %s', async (policy, listed, link, button) => {
  const site = await built(
    { 'only.md': 'Title: Only\nDate: 2031-03-01\n\nText', 'a.fi.md': '[x](/only/)' },
    { subsites: { fi: { untranslatedArticles: policy } } },
  );
  expect(site.find('fi/index.html', '//ul[@class="articles"]//a')).toEqual(listed);
  expect(site.find('fi/a/index.html', '//article//a/@href')).toEqual([link]);
  expect(site.find('only/index.html', '//a[@hreflang="fi"]/@href')).toEqual([button]);
  expect(site.list().includes('fi/only/index.html')).toBe(policy !== 'remove');
});

test('a stand-in says what language it is in, and search engines get the original', async () => {
  const site = await built({ 'only.md': 'Text' }, { subsites: { ar: {} } });
  const find = (path) => site.find('ar/only/index.html', path);
  expect(find('/html/@lang | /html/@dir | //article/div/@*')).toEqual(['ar', 'rtl', 'en', 'ltr']);
  expect(find('//link[@rel="canonical"]/@href')).toEqual(['https://example.org/only/']);
  expect(site.read('sitemap.xml').match(/(?<=<loc>)[^<]+/g)).toEqual([
    'https://example.org/only/',
    'https://example.org/',
    'https://example.org/ar/',
  ]);
});

test('metadata stays text', async () => {
  const text = '</title><script>go()</script> "a" & {{ 1 }}';
  const site = await built(
    { 'a&b.md': `Title: ${text}\nSummary: ${text}\nDate: 2031-03-01` },
    { siteName: text },
  );
  expect(site.find('a&b/index.html', '//h1 | //meta[@name="description"]/@content')).toEqual([text, text]);
  expect(site.read('index.html') + site.read('a&b/index.html')).not.toContain('<script');
  expect(site.read('sitemap.xml')).toContain('/a&amp;b/');
});

test('a language without a site is reported', async () => {
  const { warnings } = await built({ 'a.de.md': 'Text' });
  expect(warnings.map(({ code }) => code)).toEqual(['unknown-language']);
});

test.each([
  ['Title: A\nDate: 01/04/2031', 2],
  ['Title: A\nLang: finnish!', 2],
  ['Title: A\ntitle: B', 2],
  ['---\nlang: fi\ntitle: a: b\n---', 3],
  ['---\ntitle: [a]\n---', 2],
  ['---\ntitle: a\n\nText', 1],
  ['+++\ntitle = "a"\ndraft = tru\n+++', 3],
  ['+++\ntitle = "a"\n\nlang = "finnish!"\n+++', 4],
  ['+++\ntitle = "a"\n\nText', 1],
])('bad metadata has its line: %j', async (text, line) => {
  await expect(project({ 'a.md': text }).build()).rejects.toMatchObject({ code: 'invalid-metadata', line });
});

test.each([
  [{ siteURL: '' }, 'Did you mean "siteUrl"?'],
  [{ I18N_UNTRANSLATED_PAGES: 'hide' }, 'Did you mean "untranslatedPages"?'],
  [{ subsites: { fi: { them: 'x' } } }, '"subsites.fi.them". Did you mean "theme"?'],
  [{ untranslatedPages: 'hid' }, 'Did you mean "hide"?'],
  [{ siteUrl: 'example.org' }, 'such as "https://example.org"'],
  [{ subsites: { '../x': {} } }, 'must be a language'],
  [{ subsites: { EN: {} } }, 'the same language. Take "EN" out of "subsites"'],
  [{ timeZone: 'Nowhere' }, 'must be a time zone'],
  [{ theme: 'gone' }, 'no such folder'],
])('bad settings: %j', async (settings, message) => {
  await expect(project({ 'a.md': '' }, settings).build()).rejects.toThrow(message);
});

test('an encoding that had to be guessed is reported', async () => {
  const { warnings, at } = await built({
    'a.md': Buffer.from('Päivä', 'latin1'),
    'b.md': Buffer.from('\ufeffPäivä', 'utf16le'),
    'c.html': Buffer.from('<meta charset="iso-8859-1">Päivä', 'latin1'),
  });
  expect(warnings.map(({ code, file }) => [code, file])).toEqual([['unclear-encoding', at('content/a.md')]]);
});

test('a stray byte in UTF-8 is never passed over', async () => {
  const damaged = (start) => Buffer.concat([Buffer.from(`${start}Päivää\n\n`), Buffer.from([0xe4])]);
  const { warnings, read } = await built({
    'a.md': damaged(''),
    'b.html': damaged('<meta charset="utf-8">'),
  });
  expect(warnings.map(({ code }) => code)).toEqual(['unclear-encoding', 'unclear-encoding']);
  expect(read('a/index.html')).toContain('<p>Päivää</p>\n<p>\ufffd</p>');
});

test.each([
  ['content', 'invalid-setting', "like { content: 'content', out: 'output' }"],
  [null, 'invalid-setting', 'must be an object'],
  [{ content: ['a', 'b'] }, 'invalid-setting', '"content" must be a string'],
  [{ out: new URL('file:///out') }, 'invalid-setting', '"out" must be a string'],
  [{ config: { siteName: 'A' } }, 'invalid-setting', '"config" must be a string'],
  [{ onProgress: true }, 'invalid-setting', '"onProgress" must be a function'],
  [{ outt: 'site' }, 'unknown-setting', 'Did you mean "out"?'],
])('bad options: %j', async (options, code, text) => {
  await expect(buildSite(options)).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
});
