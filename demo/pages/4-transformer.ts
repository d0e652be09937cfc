import { css, HTML, parse, select, tag, Transformer } from 'treeloom';
import type { Lab, Page } from '../page.ts';

export const modules = { treeloom: { css, tag } };

export async function run(lab: Lab): Promise<void> {
  const { html } = lab.sources;
  const written = lab.sources.path.trim();
  const path = written.startsWith('css:') ? css(written.slice('css:'.length)) : written;

  const original = parse(html);
  lab.blame('path');
  const matches = select(original, path);
  matches.forEach(highlight);

  const addSteps = await lab.evaluate<(transformer: Transformer) => Transformer>('steps');
  const result = HTML(html).pipe(addSteps(new Transformer(path)));
  lab.show('HTML', result.render());
  const heading = (text: string): Node => tag.h2(text, { class: 'caption' }).toDOM(document);
  const before = original instanceof Document ? original.body : original;
  lab.preview.append(
    heading(`Matches: ${matches.length}`),
    before,
    heading('Result'),
    parse(result.render(), { context: 'div' }),
  );
}

function highlight(node: Node): void {
  const element = node instanceof Attr ? node.ownerElement : node;
  if (element instanceof Element) element.setAttribute('data-match', '');
  else if (node instanceof Text)
    node.replaceWith(tag.span(node.data, { 'data-match': true }).toDOM(document));
}

const html = `<article>
  <h3>Quince jam</h3>
  <p class="note">Ready in <em>two hours</em>.</p>
  <ul>
    <li><a href="https://example.org/quince">Quinces</a></li>
    <li><a href="/sugar">Sugar</a></li>
    <li class="advert">Buy a new pan!</li>
  </ul>
</article>`;

export const page: Page = {
  summary: 'Selects nodes by XPath or CSS and changes them, in a stream or in place on a live page.',
  editors: [
    { name: 'html', label: 'HTML', language: 'html' },
    { name: 'path', label: 'Path: XPath, or css: and a selector', language: 'text' },
    { name: 'steps', label: 'Steps', language: 'javascript' },
  ],
  tabs: ['HTML'],
  examples: [
    {
      title: 'Mark outside links',
      note: 'The path chooses the nodes, which the preview outlines. Each step acts on all of them.',
      sources: {
        html,
        path: './/a[starts-with(@href, "https:")]',
        steps: "export default (links) =>\n  links.attr('rel', 'external').append(' ↗');",
      },
    },
    {
      title: 'CSS selectors',
      note: 'A selector does as well as XPath, :has() and :nth-child() included.',
      sources: { html, path: 'css: li:not(:has(a))', steps: 'export default (adverts) => adverts.remove();' },
    },
    {
      title: 'Build and wrap',
      note: 'New content comes from the tag builder. A string is always text.',
      sources: {
        html,
        path: 'p/em',
        steps: `import { tag } from 'treeloom';

export default (time) => time
  .map((text) => text.toUpperCase())
  .wrap(tag.u)
  .before('<about> ');`,
      },
    },
    {
      title: 'Several selections',
      note: 'end() goes back to the whole tree, from where select() chooses anew.',
      sources: {
        html,
        path: 'h3',
        steps: "export default (heading) => heading\n  .rename('h1').end()\n  .select('.//ul').rename('ol');",
      },
    },
  ],
};
