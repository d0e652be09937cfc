import * as treeloom from 'treeloom';
import * as app from 'treeloom/app';
import * as dialects from 'treeloom/dialects';
import * as i18n from 'treeloom/i18n';
import * as policies from 'treeloom/policies';
import * as script from 'treeloom/script';
import type { Lab, Page } from '../page.ts';
import type { ENTRIES } from '../scratchpad/entries.ts';
import { runShowingResults } from '../scratchpad/results.ts';

export const modules: Record<(typeof ENTRIES)[number], object> = {
  treeloom,
  'treeloom/app': app,
  'treeloom/policies': policies,
  'treeloom/script': script,
  'treeloom/dialects': dialects,
  'treeloom/i18n': i18n,
};

export async function run(lab: Lab): Promise<void> {
  lab.preview.innerHTML = lab.sources.html;
  await runShowingResults(lab, 'script');
}

export const page: Page = {
  summary: 'A plain script, with its results in the console. The examples of the manual open here.',
  editors: [
    { name: 'script', label: 'Script', language: 'javascript' },
    { name: 'html', label: 'HTML', language: 'html' },
  ],
  tabs: [],
  largeConsole: true,
  examples: [
    {
      title: 'Results',
      note: 'Write // => after an expression, and the console shows its value. With // throws, it shows the error.',
      sources: {
        script: `import { parse, sanitize, select } from 'treeloom';

sanitize('<i onclick="evil()">Figs</i>'); // =>

const list = parse('<ul><li>Fig<li>Pear</ul>');
select(list, './/li'); // =>
select(list, './/li['); // throws

console.log('Picked', { figs: 3, pears: [1, 2] });`,
        html: '<p>The script can reach this page as <code>document</code>.</p>',
      },
    },
    {
      title: 'Markup in the page',
      note: 'mount takes markup that is in the page already, and makes it its own template.',
      sources: {
        script: `import { mount } from 'treeloom';

let figs = 0;

mount(document.querySelector('#basket'), {
  render_pick(node) {
    node.content = \`Figs: \${figs}\`;
    node.on('click', () => console.log('Picked', ++figs));
  },
});`,
        html: '<p id="basket"><button tdi="pick">Figs</button></p>',
      },
    },
  ],
};
