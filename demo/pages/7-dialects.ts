import { Markup, parse, tag } from 'treeloom';
import { MarkupTemplate, TemplateLoader, TextTemplate, ViewTemplate } from 'treeloom/dialects';
import type { Lab, Page } from '../page.ts';

const DIALECTS = { markup: MarkupTemplate, text: TextTemplate, view: ViewTemplate };

interface Options {
  dialect?: keyof typeof DIALECTS;
  /** The sources of includes and layouts, by name. */
  files?: Record<string, string>;
}

export const modules = { treeloom: { Markup } };

export async function run(lab: Lab): Promise<void> {
  const {
    dialect = 'markup',
    files = {},
    ...options
  } = (await lab.evaluate<Options | undefined>('options')) ?? {};
  if (!Object.hasOwn(DIALECTS, dialect))
    throw new Error(`The dialect is one of ${Object.keys(DIALECTS).join(', ')}.`);
  const loader = new TemplateLoader(files);
  const template = new DIALECTS[dialect](lab.sources.template, { ...options, name: 'template', loader });
  const output = template.render(await lab.evaluate<object>('data'));
  lab.show('Output', output);
  lab.preview.append(
    dialect === 'text' ? tag.pre(output).toDOM(document) : parse(output, { context: 'div' }),
  );
}

const data = `export default {
  teas: [
    { name: 'Assam', price: 4.5 },
    { name: 'Mint & lime', price: 3, sale: true },
  ],
};`;

export const page: Page = {
  summary: 'Three syntaxes with inline logic on one engine, for mail, feeds, configuration and ported sites.',
  editors: [
    { name: 'template', label: 'Template', language: 'html' },
    { name: 'data', label: 'Data', language: 'javascript' },
    { name: 'options', label: 'Options', language: 'javascript' },
  ],
  tabs: ['Output'],
  examples: [
    {
      title: 'Markup',
      note: "Genshi's directives, as attributes or as elements. Mistype a name to see the hint.",
      sources: {
        template: `<table>
  <tr t:for="tea in teas">
    <td>$tea.name</td>
    <td>\${'%.2f' % tea.price}
      <b t:if="'sale' in tea">on sale</b></td>
  </tr>
</table>`,
        data,
        options: "export default { dialect: 'markup' };",
      },
    },
    {
      title: 'Macros and match rules',
      note: 'A macro is called by name. A rule replaces each later element that its path matches.',
      sources: {
        template: `<div>
  <em t:def="cost(tea)">\${tea.price} euros</em>
  <details t:match="offer" open>
    <summary>\${select('@title')}</summary>\${select('node()')}
  </details>
  <offer t:for="tea in teas" title="$tea.name">\${cost(tea)}</offer>
</div>`,
        data,
        options: "export default { dialect: 'markup' };",
      },
    },
    {
      title: 'Text',
      note: 'For plain text, so nothing is escaped. A backslash removes a line break.',
      sources: {
        template: `Your order has \${len(teas)} teas:
{% for tea in teas %}\\
* $tea.name
{% end %}`,
        data,
        options: "export default { dialect: 'text' };",
      },
    },
    {
      title: 'Views',
      note: "web2py's syntax, with a layout and a block.",
      sources: {
        template: `{{extend 'layout.html'}}
{{block title}}Teas | {{super}}{{end}}
{{for tea in teas:}}
  <p>{{=tea.name}}</p>
{{pass}}`,
        data,
        options: `export default {
  dialect: 'view',
  files: {
    'layout.html': '<h2>{{block title}}Shop{{end}}</h2>{{include}}',
  },
};`,
      },
    },
  ],
};
