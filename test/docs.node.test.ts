import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse, select } from 'treeloom';

const find = (file, path) =>
  select(parse(`<div>${marked.parse(readFileSync(file, 'utf8'))}</div>`), path).map(
    (node) => node.value ?? node.textContent,
  );

/** The anchors that code hosts make of headings. */
const anchorsOf = (file) =>
  find(file, '//h1 | //h2 | //h3 | //h4').map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(link, page) {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const file = path ? join(dirname(page), path) : page;
  return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
}

test('each relative link and anchor in the manual leads somewhere', () => {
  const links = globSync(['*.md', 'docs/**/*.md']).flatMap((page) =>
    find(page, '//a/@href | //img/@src')
      .filter((link) => !URL.canParse(link))
      .map((link) => [link, page]),
  );
  expect(links).toContainEqual(['trees.md#parse', 'docs/vite.md']);
  expect(links.filter(([link, page]) => !leadsSomewhere(link, page))).toEqual([]);
});
