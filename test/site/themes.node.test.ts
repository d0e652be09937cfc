import { expect, test } from 'vitest';
import { built, project } from './project.ts';

const catalog = (id, text) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "${id}"\nmsgstr "${text}"\n`;
const FILES = {
  'help.md': 'Title: Help\n\n*Text*',
  'help.fi.md': 'Title: <Apua>\nTags: a\n\n*Teksti*',
  '../look/static/main.css': 'p {}',
  '../look/translations/fi/LC_MESSAGES/messages.po': catalog('Welcome', 'Tervetuloa'),
};
const PAGE = 'fi/help/index.html';

test('an annotated theme, with a layout', async () => {
  const layout = `<!DOCTYPE html><link rel="stylesheet" href="../static/main.css"><link rel="canonical" href="x">
    <p>Welcome</p><a href="/help/">?</a><a tdi="translations" href="#"/><a tdi="main_siteurl" href="#">!</a>
    <ul><li tdi="extra_siteurls"><a tdi="link"/></li></ul><main tdi:overlay=">main"/>`;
  const page = `<main tdi:overlay="<main"><p tdi="title"/><p tdi="main_lang"/><p tdi="relpath_to_site"/>
    <p tdi="meta_tags"/><p tdi="meta_none">Sample</p><tdi tdi="content"/></main>`;
  const files = { ...FILES, '../look/templates/layout.html': layout, '../look/templates/page.html': page };
  const site = await built(files, { theme: 'look' });
  expect(site.find(PAGE, '//p')).toEqual(['Tervetuloa', '<Apua>', 'en', '..', 'a', 'Teksti']);
  expect(site.find(PAGE, '//a/@href')).toEqual(['/fi/help/', '/help/', 'https://example.org/', '/']);
  expect(site.find(PAGE, '//link[not(@hreflang)]/@href')).toEqual([
    '/theme/main.css',
    'https://example.org/fi/help/',
  ]);
  expect(site.list().filter((path) => path.endsWith('main.css'))).toEqual(['theme/main.css']);
});

test("a theme in Jinja's syntax", async () => {
  const base = `\ufeff<link rel="stylesheet" href="{{ SITEURL }}/{{ THEME_STATIC_DIR }}/main.css">{% block main %}{% endblock %}`;
  const page = `{% extends "base.html" %}{% block main %}<p>{% trans %}Welcome{% endtrans %}</p><p>{{ page.title }}</p>
    {{ page.content }}<p>{{ main_lang }} {{ main_siteurl }} {{ relpath_to_site(DEFAULT_LANG, main_lang) }} {{ motto }}</p>
    {% for lang, url in lang_siteurls.items() %}<a href="{{ url }}/">{{ lang }}</a>{% endfor %}
    {% for lang, url in extra_siteurls %}<p>{{ lang }}</p>{% endfor %}
    {% for t in translations %}<a href="{{ t.url }}"></a><a href="{{ SITEURL }}/{{ t.url }}"></a>{% endfor %}{% endblock %}`;
  const files = { ...FILES, '../look/templates/base.html': base, '../look/templates/page.html': page };
  const site = await built(files, { theme: 'look', variables: { motto: 'Figs' } });
  expect(site.find(PAGE, '//p')).toEqual([
    'Tervetuloa',
    '<Apua>',
    'Teksti',
    'en https://example.org .. Figs',
    'en',
  ]);
  expect(site.find(PAGE, '//a/@href')).toEqual(
    ['/', '/fi/', '/help/', '/help/'].map((path) => `https://example.org${path}`),
  );
  expect(site.find(PAGE, '//link[@rel="stylesheet"]/@href')).toEqual(['/theme/main.css']);
  expect(site.find('help/index.html', '//p[1]')).toEqual(['Welcome']);
});

test("a sub-site's own theme brings its files, and gets language buttons", async () => {
  const page = '<link rel="stylesheet" href="/theme/main.css"><h1 tdi="title"/>';
  const site = await built({ ...FILES, '../look/page.html': page }, { subsites: { fi: { theme: 'look' } } });
  expect(site.find(PAGE, '//link[@rel="stylesheet"]/@href | //nav/a/@href')).toEqual([
    '/fi/theme/main.css',
    '/help/',
    '/fi/help/',
  ]);
  expect(site.read('fi/theme/main.css')).toBe('p {}');
});

test('localeDir, domain and templatesLang', async () => {
  const site = await built(
    {
      'a.md': '',
      '../look/page.html': '<p>Hei</p>',
      '../po/en/LC_MESSAGES/site.po': catalog('Hei', 'Hello'),
    },
    { theme: 'look', localeDir: 'po', domain: 'site', templatesLang: 'fi', subsites: { fi: {}, sv: {} } },
  );
  expect(['a', 'fi/a'].flatMap((path) => site.find(`${path}/index.html`, '//p'))).toEqual(['Hello', 'Hei']);
  expect(site.warnings.map(({ code }) => code)).toEqual(['missing-catalog']);
});

test("a catalog wins over the built-in theme's words", async () => {
  const files = {
    'a.fi.md': '',
    'b.fi.md': 'Date: 2031-03-01',
    '../po/fi/LC_MESSAGES/messages.po': catalog('Pages', 'Muut'),
  };
  const site = await built(files, { localeDir: 'po' });
  expect(site.find('fi/index.html', '//h2')).toEqual(['Artikkelit', 'Muut']);
});

test('a mistake in a theme names its file', async () => {
  const site = project({ 'a.md': '', '../look/page.html': '\n{% iff %}' }, { theme: 'look' });
  await expect(site.build()).rejects.toMatchObject({
    code: 'invalid-theme',
    file: site.at('look/page.html'),
  });
});

test.each([
  ['layout.html', '<b>Welcome</b><main tdi:overlay=">main"/>'],
  ['base.html', '<b>{{ _("Welcome") }}</b><main>{% block content %}{% endblock %}</main>'],
])('%s alone is a theme', async (name, text) => {
  const files = { ...FILES, 'new.fi.md': 'Date: 2031-03-01', [`../look/templates/${name}`]: text };
  const site = await built(files, { theme: 'look' });
  expect(site.find(PAGE, '//b | //h1 | //em')).toEqual(['Tervetuloa', '<Apua>', 'Teksti']);
  expect(site.find('fi/index.html', '//b | (//main//@href)[1]')).toEqual(['Tervetuloa', '/fi/new/']);
});
