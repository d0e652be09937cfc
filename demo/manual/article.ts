import { posix } from 'node:path';
import { css, select, tag, Transformer } from 'treeloom';
import { codeBlock } from './code-block.ts';
import { pageName, readMarkdown } from './contents.ts';
import type { Section } from './ranking.ts';

export interface Article {
  title: string;
  body: DocumentFragment;
  sections: Section[];
  /** The pictures that it shows, by their paths from the project's root. */
  images: string[];
}

const HEADINGS = 'h1, h2, h3';

/** A Markdown file, made ready for a page. */
export async function readArticle(root: string, file: string): Promise<Article> {
  const body = readMarkdown(root, file);
  const title = body.querySelector('h1')?.textContent ?? file;
  const sections = sectionsOf(body, title, pageName(file));
  const images: string[] = [];
  const pathOf = (address: string): string => posix.join(posix.dirname(file), address);

  for (const link of matches(body, 'a[href]')) {
    const href = link.getAttribute('href')!;
    if (isOutside(href) || href.startsWith('#')) continue;
    const [path, fragment] = href.split(/(?=#)/);
    // The site holds no source files, so a link to one becomes its text.
    if (!path.endsWith('.md')) link.replaceWith(...link.childNodes);
    else link.setAttribute('href', pageName(pathOf(path)) + (fragment ?? ''));
  }
  for (const image of matches(body, 'img[src]')) {
    const src = image.getAttribute('src')!;
    if (isOutside(src)) continue;
    images.push(pathOf(src));
    image.setAttribute('src', pathOf(src));
  }
  for (const pre of matches(body, 'pre')) new Transformer().replace(await codeBlock(pre)).run(pre);

  for (const table of matches(body, 'table')) nameColumns(table);
  // A wide table scrolls by itself, also from the keyboard.
  new Transformer(css('table')).wrap(tag.div({ class: 'table', tabindex: 0 })).run(body);
  new Transformer(css('th:empty')).rename('td').run(body);
  return { title, body, sections, images };
}

const isOutside = (address: string): boolean => URL.canParse(address);

const matches = (body: Node, selector: string): Element[] => select(body, css(selector)) as Element[];

/** On a phone, the style sheet shows each cell with the head of its column. */
function nameColumns(table: Element): void {
  const heads = matches(table, 'th').map((head) => head.textContent);
  for (const row of matches(table, 'tbody tr')) {
    for (const [index, cell] of [...row.children].entries())
      if (heads[index]) cell.setAttribute('data-column', heads[index]);
  }
}

function sectionsOf(body: DocumentFragment, page: string, name: string): Section[] {
  const sections: Section[] = [];
  for (const element of body.children) {
    const text = element.textContent.replaceAll(/\s+/g, ' ').trim();
    if (element.matches('h1')) sections.push({ page, heading: '', href: name, text: '' });
    else if (element.matches(HEADINGS))
      sections.push({ page, heading: text, href: `${name}#${element.id}`, text: '' });
    else if (sections.length) sections.at(-1)!.text += `${text} `;
  }
  return sections;
}
