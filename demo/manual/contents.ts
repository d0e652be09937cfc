import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { css, parse, select } from 'treeloom';

export interface Topic {
  name: string;
  /** `file` is a Markdown file's path from the project's root. */
  entries: { label: string; file: string }[];
}

const README = 'README.md';
const markdown = new Marked(gfmHeadingId());

export function readMarkdown(root: string, file: string): DocumentFragment {
  const html = markdown.parse(readFileSync(join(root, file), 'utf8'), { async: false });
  return parse(html, { context: 'div' }) as DocumentFragment;
}

/** The name of a Markdown file's page. All pages lie in one folder. */
export function pageName(file: string): string {
  return file === README ? 'index.html' : `${posix.basename(file, '.md').toLowerCase()}.html`;
}

/** The README, the pages of its table "Manual" in their order, and then the rest of docs/. */
export function readContents(root: string): Topic[] {
  const [table] = select(readMarkdown(root, README), css('#manual ~ table')) as Element[];
  if (!table) throw new Error(`${README} needs a table of the manual's pages, under the heading "Manual".`);
  const topics = Array.from(table.querySelectorAll('tbody tr'), (row) => ({
    name: row.firstElementChild!.textContent,
    entries: Array.from(row.querySelectorAll('a[href$=".md"]'), (link) => ({
      label: capitalize(link.textContent),
      file: link.getAttribute('href')!,
    })),
  }));
  topics[0].entries.unshift({ label: 'Introduction', file: README });

  const listed = new Set(topics.flatMap(({ entries }) => entries.map(({ file }) => file)));
  const rest = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md') && !listed.has(`docs/${name}`))
    .map((name) => ({ label: capitalize(posix.basename(name, '.md')), file: `docs/${name}` }));
  return rest.length ? [...topics, { name: 'More', entries: rest }] : topics;
}

const capitalize = (text: string): string => text[0].toUpperCase() + text.slice(1);
