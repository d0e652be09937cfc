import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Template, type Model, type TemplateNode } from 'treeloom';
import { readArticle, type Article } from './article.ts';
import { pageName, readContents, type Topic } from './contents.ts';

/** The files of the manual, by their paths in its folder. `layout` is index.html, as Vite has prepared it. */
export async function buildManual(root: string, layout: string): Promise<Map<string, string | Uint8Array>> {
  const template = Template.from(layout, { name: 'demo/manual/index.html' });
  const topics = readContents(root);
  const files = [...new Set(topics.flatMap(({ entries }) => entries.map(({ file }) => file)))];
  const articles = await Promise.all(files.map((file) => readArticle(root, file)));

  const fillNeighbour = (node: TemplateNode, index: number): void => {
    if (!files[index]) return node.remove();
    node.setAttribute('href', pageName(files[index]));
    node.name.content = articles[index].title;
  };

  const output = new Map<string, string | Uint8Array>();
  for (const [index, article] of articles.entries()) {
    const html = template.render({
      ...articleModel(article),
      render_topic: (node) => fillContents(node, topics, files[index]),
      render_previous: (node) => fillNeighbour(node, index - 1),
      render_next: (node) => fillNeighbour(node, index + 1),
    });
    output.set(pageName(files[index]), html);
    for (const image of article.images) output.set(image, readFileSync(join(root, image)));
  }
  return output.set('search.json', JSON.stringify(articles.flatMap(({ sections }) => sections)));
}

function articleModel({ title, body }: Article): Model {
  const headings = [...body.querySelectorAll('h2')];
  return {
    render_title: (node) => void (node.content = [...new Set([title, 'treeloom'])].join(' · ')),
    render_article: (node) => void (node.content = body),
    render_outline(node) {
      if (headings.length < 2) return node.remove();
      node.link.repeat((link, heading) => {
        link.content = heading.textContent;
        link.setAttribute('href', `#${heading.id}`);
      }, headings);
    },
  };
}

function fillContents(node: TemplateNode, topics: Topic[], current: string): void {
  node.repeat((topic, { name, entries }) => {
    topic.name.content = name;
    topic.link.repeat((link, { label, file }) => {
      link.content = label;
      link.setAttribute('href', pageName(file));
      link.setAttribute('aria-current', file === current ? 'page' : null);
    }, entries);
  }, topics);
}
