import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { project } from './project.ts';

const CONTENT = {
  'notes/tea.md': `Title: Tea\nDate: 2031-03-01 09:05\nModified: 2031-07-04\nTags: hot, Green Leaf\nAuthor: Ada\n\nA "good" <b>cup</b>.`,
  'notes/tea.fi.md': 'Title: Tee\n\nKuppi.',
  'jam.md': `---\ntitle: Jam\ndate: 2030-01-01\ntags: [sweet]\ncategory: Jars\n---\n${'word '.repeat(60)}`,
  'help.md': 'Title: Help\n\nAsk.',
};
const TEA = 'notes/tea/index.html';

function themed(templates, settings = {}, files = {}) {
  const theme = Object.entries(templates).map(([name, text]) => [`../look/templates/${name}`, text]);
  return project({ ...CONTENT, ...files, ...Object.fromEntries(theme) }, { theme: 'look', ...settings });
}

/** What each of these pieces of a template gives on one page. */
async function shown(pieces, { path = TEA, templates, ...settings } = {}) {
  const page = pieces.map((piece) => `<output>{% if article %}${piece}{% endif %}</output>`).join('\n');
  const site = themed({ 'page.html': page, ...templates }, settings);
  await site.build();
  return site.find(path, '//output');
}

async function expectShown(cases, options) {
  const pieces = Object.keys(cases);
  const results = await shown(pieces, options);
  expect(Object.fromEntries(pieces.map((piece, index) => [piece, results[index]]))).toEqual(cases);
}

test("dates have Python's members, in the site's zone and language", async () => {
  const timeZone = 'Europe/Helsinki';
  await expectShown(
    {
      '{{ page.date.isoformat() }}': '2031-03-01T09:05:00+02:00',
      '{{ page.date }}': '2031-03-01 09:05:00+02:00',
      '{{ page.date.strftime("%a %-d %B %Y, %I:%M %p %z, day %j at 100%%") }}':
        'Sat 1 March 2031, 09:05 AM +0200, day 060 at 100%',
      '{{ page.date | strftime("%e.%m.%y") }}': ' 1.03.31',
      '{{ page.date.year }} {{ page.date.month }} {{ page.date.day }}': '2031 3 1',
      '{{ page.modified.isoformat() if page.modified }} {{ page.locale_modified }}':
        '2031-07-04T00:00:00+03:00 July 4, 2031',
      '{{ page.modified > page.date }} {{ page.date == articles[0].date }}': 'true true',
    },
    { timeZone },
  );
  await expectShown(
    { '{{ page.date.strftime("%d. %B") }}': '01. maaliskuuta' },
    { timeZone, path: `fi/${TEA}` },
  );
});

test('tags and authors are lists, and still serve as the text that they were', () =>
  expectShown({
    '{% for tag in page.tags %}{{ tag }}|{{ tag.name }}|{{ tag.slug }};{% endfor %}':
      'hot|hot|hot;Green Leaf|Green Leaf|green-leaf;',
    '{{ page.tags | length }} {{ "hot" in page.tags }} {{ page.tags | sort | join("/") }}':
      '2 true Green Leaf/hot',
    '{{ page.authors[0] }} {{ page.author == "Ada" }} {{ page.author | upper }}': 'Ada true ADA',
    '{{ articles[1].tags[0].slug }} {{ articles[1].category.name }} {{ page.category }}': 'sweet Jars ',
    '{{ page.tags }} {{ page.tags | upper }}': 'hot, Green Leaf HOT, GREEN LEAF',
    '{{ page.tags.split(", ")[1] if page.title == "Tea" }}': 'Green Leaf',
    '{{ page.modified }} {{ page.date | datefmt }} {{ page.date.getUTCFullYear() }}':
      '2031-07-04 Mar 1, 2031 2031',
  }));

test('expressions mean what they do in Jinja', () =>
  expectShown(
    {
      '{% if tags %}a{% elif {} %}b{% elif "" | safe %}c{% else %}d{% endif %}': 'd',
      '{{ [] or "none" }} {{ [0] and "some" }} {{ not [] }} {{ "a" if [] else "b" }}': 'none some true b',
      '{{ not 1 == 2 }} {{ [] == [] }} {{ True and not None }}': 'true true true',
      '{{ "a" in ("a", "b") }} {{ "a" in missing }} {{ (1 + 2) * 2 }} {{ (1,) | length }}': 'true false 6 1',
      '{{ "figs"[1:] }} {{ [1, 2, 3,][:-1] }} {{ [1, 2, 3][::-1] }} {{ [1, 2][-1] }}': 'igs 1,2 3,2,1 2',
      '{{ missing ~ "a" }}{{ missing | trim }}{{ missing | first }}{{ missing | join }} {{ [1] + [2] }}':
        'a 1,2',
      '{{ "%s of %d" % ("a", 2) }} {{ "%(n)s" | format(n=1) }} {{ 7 % 4 }} {{ 2 * 7 % 4 }}': 'a of 2 1 3 2',
      '{{ "a-b-c".replace("-", "") }} {{ "/a/".strip("/") }} {{ "ab".startswith(("x", "a")) }}': 'abc a true',
      '{{ {"a": 1}.get("b", 2) }} {{ "yes" if page.items else "no" }}': '2 no',
      '{{ "a/b/c".split("/", 1)[1] }} {{ " a  b".split() }} {{ [] | default("none", true) }}': 'b/c a,b none',
      '{{ "tag/{slug}".format(slug=page.slug) | length }} {{ "a1".replace(r/1/, 2) }} {{ "%s!" % missing }}':
        '7 a2 !',
      '{% for key in lang_siteurls %}{{ key }} {% endfor %}': 'en fi ',
      '{% for n in [1, 2, 3] if n != 2 %}{{ n }}/{{ loop.length }} {% endfor %}': '1/2 3/2 ',
      '{% for key, null in {"a": 1}.items() if key %}{% include "key.html" %}{% endfor %}': 'a',
      '{% with key = "b" %}{% include "key.html" %}{% endwith %}{{ key }}': 'b',
      '{{ articles | selectattr("title", "equalto", "Jam") | count }}': '1',
      '{% set text %}<b>{{ "&" }}</b>{% endset %}{{ text }}': '&',
    },
    { templates: { 'key.html': '{{ key }}' } },
  ));

test('filters take named arguments, and attributes by their paths', () =>
  expectShown({
    '{% for year, list in articles | groupby("date.year") | reverse %}{{ year }}:{{ list[0].title }} {% endfor %}':
      '2031:Tea 2030:Jam ',
    '{% for group in articles | groupby(attribute="title") %}{{ group.grouper }}{{ group.list | count }} {% endfor %}':
      'Jam1 Tea1 ',
    '{{ (articles | groupby("title")).Jam | count }} {{ (articles | groupby("title") | dictsort)[0][0] }}':
      '1 Jam',
    '{{ articles | sort(attribute="date.year") | join(", ", attribute="title") }}': 'Jam, Tea',
    '{{ articles | map(attribute="title") | map("upper") | join("+") }}': 'TEA+JAM',
    '{{ articles | selectattr("date.year", "equalto", 2030) | join(attribute="slug") }}': 'jam',
    '{{ {"b": 1, "a": 2} | sort | join }}': 'ab',
    '{{ articles | sum(attribute="date.month", start=1) }}': '5',
    '{{ "one two three" | truncate(length=9, end="…") }}': 'one two…',
    '{{ 1.26 | round(precision=1) }} {{ "" | default("none", boolean=true) }}': '1.3 none',
  }));

test('groupby puts equal values together: numbers and their texts, lists, and missing values', () => {
  const counts = (items) => `{% for _, list in ${items} | groupby("k") %}{{ list | count }}{% endfor %}`;
  return expectShown({
    [counts('[{"k": 1}, {"k": 2}, {"k": "1"}]')]: '21',
    [counts('[{"k": ["a", "b"]}, {"k": ["a,b"]}, {"k": ["a", "b"]}]')]: '21',
    [counts('[{}, {"k": "a"}, {"k": None}]')]: '21',
    [counts('[{"k": articles[0]}, {"k": articles[1]}, {"k": articles[0]}]')]: '21',
  });
});

test('a named argument that a filter lacks is an error with its line', () =>
  expect(shown(['', '{{ "a" | truncate(size=3) }}'])).rejects.toThrow(/page.html:2: truncate has no "size"/));

test('a condition takes the branch that Python would', async () => {
  const VALUES = {
    '[]': false,
    '[0]': true,
    '{}': false,
    '""': false,
    '"a"': true,
    0: false,
    missing: false,
  };
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...Object.entries(VALUES)),
      tie('condition').map(([a, x]) => [`(not ${a})`, !x]),
      fc.tuple(tie('condition'), tie('condition')).map(([[a, x], [b, y]]) => [`(${a} and ${b})`, x && y]),
      fc.tuple(tie('condition'), tie('condition')).map(([[a, x], [b, y]]) => [`(${a} or ${b})`, x || y]),
    ),
  }));
  const cases = fc.sample(condition, { ...seeded, numRuns: 200 });
  await expectShown(
    Object.fromEntries(cases.map(([text, is]) => [`{{ "true" if ${text} else "false" }}`, `${is}`])),
  );
});

test.each([
  ['https://example.org/docs', TEA],
  ['https://example.org', `fi/${TEA}`],
  ['', TEA],
  ['/docs', `fi/${TEA}`],
])('SITEURL before a url gives one address, under %j in %s', async (siteUrl, path) => {
  const url = `${siteUrl}/${path.replace('index.html', '')}`;
  await expectShown(
    {
      '{{ page.url }}': url,
      '{{ SITEURL }}/{{ page.url }}': url,
      '{{ SITEURL }}/{% if page %}{{ page.url | e }}{% endif %}': url,
      '{{ SITEURL }}/{{ page.url | urlencode }}': url,
      '{{ SITEURL + "/" + page.url }}': url,
      '{{ "%s/%s" | format(SITEURL, page.url) }}': url,
      '{{ (SITEURL ~ "/" ~ page.url) | urlencode }}': encodeURIComponent(url),
      '{% macro to(path) %}{{ SITEURL }}/{{ path }}{% endmacro %}{{ to(page.url) | urlencode }}':
        encodeURIComponent(url),
      '{{ SITEURL }}/{{ page.translations[0].url if page.translations }}': `${siteUrl}/${path === TEA ? 'fi/' : ''}notes/tea/`,
    },
    { siteUrl, path },
  );
});

test("a sub-site's addresses of files lead to their one copy, and the content's text stays", async () => {
  const page = `<meta name="a" content="{{ SITEURL }}/theme/a.png"><style>p { background: url({{ SITEURL }}/b.png) }</style>
    <script>go("{{ SITEURL }}/theme/a.png?v=1", "{{ SITEURL }}/{{ page.url }}", 1 < 2)</script>{{ content }}`;
  const text = 'https://example.org/https://example.org/fi/b.png';
  const files = { '../look/static/a.png': '', 'b.png': '', 'c.md': `\`${text}\`` };
  const site = themed({ 'page.html': page }, {}, files);
  await site.build();
  expect(site.find('fi/c/index.html', '//meta/@content | //style | //script | //code')).toEqual([
    'https://example.org/theme/a.png',
    'p { background: url(https://example.org/b.png) }',
    'go("https://example.org/theme/a.png?v=1", "https://example.org/fi/c/", 1 < 2)',
    text,
  ]);
});

test('a theme for Pelican lists its articles, with what Pelican fills in', async () => {
  const site = themed(
    {
      'base.html': `{% if DISPLAY_PAGES_ON_MENU %}{% for p in pages %}<nav>{{ p.title }} {{ p == page }}</nav>{% endfor %}{% endif %}
        {% for name, null in categories %}<nav>{{ name }}</nav>{% endfor %}{% block content %}{% endblock %}`,
      'index.html': `{% extends "base.html" %}{% block content %}{% import "translations.html" as t with context %}
        {% for a in articles_page.object_list %}<h2>{{ a.title }} by {{ a.author }} in {{ a.category }}</h2>
        <p title="{{ a.summary | striptags | safe }}">{{ a.summary }}</p>{{ t.translations_for(a) }}{% endfor %}
        {% if articles_page.has_other_pages() %}<h2>More</h2>{% endif %}{% include "pagination.html" %}{% endblock %}`,
      'article.html': '<p title="{{ article.content | striptags }}">{{ article.date.isoformat() }}</p>',
    },
    { variables: { AUTHOR: 'Bo' } },
  );
  await site.build();
  const summaries = ['A "good" cup.', `${'word '.repeat(50)}…`];
  expect(site.find('index.html', '//h2')).toEqual(['Tea by Ada in notes', 'Jam by Bo in Jars']);
  expect(site.find('index.html', '//p')).toEqual(summaries);
  expect(site.find('index.html', '//p/@title')).toEqual(summaries);
  expect(site.find('index.html', '//body/a[@hreflang]/@href')).toEqual(['/fi/notes/tea/']);
  expect(site.find(TEA, '//p/@title')).toEqual([summaries[0]]);
  expect(site.find('help/index.html', '//nav[not(@class)] | //p')).toEqual(['Help true', 'Ask.']);
});

test.each([
  ['{% if title %}\n\nopen', 'expected elif, else, or endif'],
  ['{% for a in b %}\n\nopen', 'unexpected end of file'],
  ['{{ (title', 'not closed'],
  ['{% assets "a" %}', 'unknown block tag: assets'],
  ['{% set ns.a = 1 %}', 'plain names'],
  ['{% block a %}{% endblock %}{% block a %}{% endblock %}', 'a block "a" already'],
  ['{{ title | typogrify }}', 'filter not found: typogrify'],
  ['{% if title is plugin %}{% endif %}', 'test not found: plugin'],
  ['{% trans n="x" %}a{% pluralize %}b{% endtrans %}', 'count'],
  ['{{ gravatar() }}', 'gravatar'],
  ['{{ title.decode() }}', '"decode"'],
  ['{{ title | strftime("%Y") }}', 'strftime needs'],
  ['{{ articles[0].date.strftime("%Q") }}', '"%Q"'],
  ['{% include "gone.html" %}', 'template not found: gone.html'],
])('%j gets one error, with its file and line', async (mistake, words) => {
  const site = themed({
    'base.html': '{% block content %}{% endblock %}',
    'index.html': '{% extends "base.html" %}{% block content %}{% include "side.html" %}{% endblock %}',
    'page.html': '{% include "side.html" %}{{ other | mistake }}',
    'side.html': `{{ title }}\n${mistake}`,
  });
  const error = await site.build().catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'invalid-theme', file: site.at('look/templates/side.html'), line: 2 });
  expect(error.message).toContain(words);
});

test("a theme may extend the base of Pelican's simple theme", async () => {
  const base =
    '{% extends "!simple/base.html" %}{% block head %}{{ super() }}<style>p {}</style>{% endblock %}';
  const site = themed({ 'base.html': base }, { siteName: 'Figs' });
  await site.build();
  expect(site.find('help/index.html', '//title | //style | //main/*')).toEqual([
    'Figs',
    'p {}',
    'Help',
    'Ask.',
  ]);
});

test('a template that includes itself is named', async () => {
  const site = themed({ 'page.html': '{% include "side.html" %}', 'side.html': '{% include "side.html" %}' });
  await expect(site.build()).rejects.toMatchObject({ file: site.at('look/templates/side.html'), line: 1 });
});

test("a mistake in a macro has the macro's place, and one after it the caller's", async () => {
  const macros = '{% macro good() %}{{ 1 }}{% endmacro %}\n{% macro bad() %}{{ gone() }}{% endmacro %}';
  const placeOf = async (call) => {
    const site = themed({ 'm.html': macros, 'page.html': `{% import "m.html" as m %}\n\n{{ ${call} }}` });
    return (await site.build().catch((error) => error)).message.match(/\w+\.html:\d+/)[0];
  };
  expect([await placeOf('m.bad()'), await placeOf('m.good() | strftime')]).toEqual([
    'm.html:2',
    'page.html:3',
  ]);
});
