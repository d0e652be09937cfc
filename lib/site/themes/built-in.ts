// The theme is a module and not a folder of files, so that it is found wherever the package is installed or bundled.

const layout = `<!DOCTYPE html>
<html>
<head>
<meta name="viewport" content="width=device-width, initial-scale=1">
<title tdi="head_title"></title>
<meta tdi="summary" name="description" content="">
<link rel="stylesheet" href="/theme/site.css">
</head>
<body>
<header>
<a class="home" tdi="home" href="#"><bdi tdi="site_name"/></a>
<nav class="menu" tdi="has_menu" aria-label="Pages"><a tdi="menu" href="#"/><tdi tdi=":menu"> </tdi></nav>
<nav class="languages" tdi="has_languages" aria-label="Languages"><a tdi="languages" href="#"/><tdi tdi=":languages"> </tdi></nav>
</header>
<main tdi:overlay=">main"></main>
</body>
</html>`;

const page = `<main tdi:overlay="<main">
<p class="notice" tdi="untranslated">This page has not been translated yet.</p>
<article>
<h1 tdi="title"/>
<time tdi="date"/>
<tdi tdi="content"/>
</article>
</main>`;

const index = `<main tdi:overlay="<main">
<h1 tdi="title"/>
<tdi tdi="content"/>
<section tdi="has_articles">
<h2>Articles</h2>
<ul class="articles"><li tdi="articles"><a tdi="link"/> <time tdi="date"/> <p tdi="summary"/></li></ul>
</section>
<section tdi="has_pages">
<h2>Pages</h2>
<ul><li tdi="pages"><a tdi="link"/></li></ul>
</section>
</main>`;

export const BUILT_IN = {
  layout: { file: 'built-in layout.html', text: layout },
  page: { file: 'built-in page.html', text: page },
  index: { file: 'built-in index.html', text: index },
};

const inBase = (content: string): string =>
  `{% extends "base.html" %}{% block content %}<h1>{{ title }}</h1>${content}{% endblock %}`;

/** For a Jinja theme that has only a base, as Pelican's "simple" theme serves one. */
export const IN_JINJA_BASE = {
  page: inBase(
    '{% if article %}<time datetime="{{ page.iso_date }}">{{ page.locale_date }}</time>{% endif %}{{ content }}',
  ),
  index: inBase(
    '{{ content }}<ul>{% for each in articles %}<li><a href="{{ each.href }}">{{ each.title }}</a></li>{% endfor %}</ul>',
  ),
};

/** Stand-ins for the parts that Pelican's themes borrow from its "simple" theme. */
export const FROM_SIMPLE: Map<string, { file: string; text: string }> = new Map(
  Object.entries({
    'base.html': `<head>{% block head %}<title>{% block title %}{{ SITENAME }}{% endblock %}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">{% endblock %}</head>
<body>{% block body %}<header>{% block header %}<a href="{{ SITEURL }}/">{{ SITENAME }}</a>{% endblock %}
{% block nav %}<nav>{% for each in menu %}<a href="{{ each.href }}">{{ each.title }}</a> {% endfor %}</nav>{% endblock %}
</header><main>{% block content %}{% endblock %}</main><footer>{% block footer %}{% endblock %}</footer>{% endblock %}`,
    'pagination.html': '',
    'translations.html': `{% macro entry_hreflang(entry) %}{% endmacro %}{% macro translations_for(entry) %}
{% for each in entry.translations %}<a href="{{ each.href }}" hreflang="{{ each.lang }}">{{ each.name }}</a> {% endfor %}
{% endmacro %}`,
  }).map(([name, text]) => [name, { file: `built-in ${name}`, text }]),
);

export const STYLESHEET = `:root {
  color-scheme: light dark;
  --paper: #fdfcf9; --ink: #22261f; --faint: #62685c; --line: #e0dfd5; --tint: #f2f1e8; --accent: #27663f;
}
@media (prefers-color-scheme: dark) {
  :root { --paper: #161915; --ink: #e6e8e1; --faint: #a2a99b; --line: #333930; --tint: #21261f; --accent: #8fd3a4; }
}
* { box-sizing: border-box; }
body {
  max-width: 48rem; margin: 0 auto; padding: 0 1.25rem 4rem; background: var(--paper); color: var(--ink);
  font: 1.0625rem/1.65 system-ui, sans-serif; overflow-wrap: break-word;
}
a { color: var(--accent); text-underline-offset: 0.2em; }
body > header {
  display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0.5rem min(1.5rem, 2vw);
  padding: 1.25rem 0; border-bottom: 1px solid var(--line);
}
body > header a { color: var(--faint); text-decoration: none; }
body > header a:hover { color: var(--accent); }
body > header .home { color: var(--ink); font-size: 1.15rem; font-weight: 700; }
body > header nav { display: flex; flex-wrap: wrap; align-items: baseline; font-size: 0.95rem; }
.menu { flex: auto; gap: 0.25rem 1rem; }
.menu [aria-current] { color: var(--ink); text-decoration: underline; text-underline-offset: 0.4em; }
.languages a { padding: 0.15rem min(0.6rem, 2vw); border-radius: 1rem; font-size: 0.875rem; }
.languages a[aria-current] { background: var(--accent); color: var(--paper); }
@media (max-width: 44rem) { .menu { order: 1; width: 100%; } }
h1, h2, h3 { line-height: 1.25; }
h1 { margin: 2.5rem 0 0.5rem; font-size: clamp(1.75rem, 6vw, 2.35rem); }
h2 { margin: 2.5rem 0 0.5rem; font-size: 1.35rem; }
time { color: var(--faint); font-size: 0.9rem; }
img, video { max-width: 100%; height: auto; border-radius: 0.5rem; }
pre, code, .notice { border-radius: 0.35rem; background: var(--tint); }
code { padding: 0.1em 0.3em; font-size: 0.9em; direction: ltr; unicode-bidi: isolate; }
pre { padding: 1rem; white-space: pre-wrap; direction: ltr; }
pre code { padding: 0; }
blockquote { margin-inline: 0; padding-inline: 1rem; border-inline-start: 3px solid var(--line); color: var(--faint); }
table { display: block; overflow-x: auto; border-collapse: collapse; }
th, td { padding-block: 0.4rem; padding-inline: 0 min(2rem, 4vw); border-bottom: 1px solid var(--line); }
:is(th, td):last-child { padding-inline-end: 0; }
th:not([align]) { text-align: start; }
hr { border: 0; border-top: 1px solid var(--line); }
.notice { margin-top: 1.5rem; padding: 0.6rem 1rem; color: var(--faint); }
.articles { margin: 0; padding: 0; list-style: none; }
.articles li {
  display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 1rem;
  padding: 0.9rem 0; border-bottom: 1px solid var(--line);
}
.articles a { font-weight: 600; text-decoration: none; }
.articles a:hover { text-decoration: underline; }
.articles p { width: 100%; margin: 0; color: var(--faint); }
`;
