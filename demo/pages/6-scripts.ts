import { Template, type Model } from 'treeloom';
import { MinifyFilter } from 'treeloom/minify';
import * as script from 'treeloom/script';
import type { Lab, Page } from '../page.ts';

export const modules = { 'treeloom/script': script };

export async function run(lab: Lab): Promise<void> {
  const load = (...filters: MinifyFilter[]): Template =>
    Template.from(lab.sources.template, { name: 'template', filters });
  const template = load();
  const model = await lab.evaluate<Model>('model');
  const html = template.render(model);
  lab.show('HTML', html);
  lab.blame('template');
  const minifier = new MinifyFilter({
    onError(error) {
      throw new Error(`A script does not parse: ${error.message}`);
    },
  });
  lab.show('Minified', load(minifier).render(model));
  // Unlike a mounted template's, the scripts of such a fragment run.
  lab.preview.append(document.createRange().createContextualFragment(html));
}

export const page: Page = {
  summary: 'Puts data into inline scripts and handlers, each value written for the place where it stands.',
  editors: [
    { name: 'template', label: 'Template', language: 'html' },
    { name: 'model', label: 'Model', language: 'javascript' },
  ],
  tabs: ['HTML', 'Minified'],
  examples: [
    {
      title: 'Fill a script',
      note: 'In code, a value becomes a literal. Inside quotes, it joins the string. The script runs in the preview.',
      sources: {
        template: `<p id="out"></p>
<script tdi="setup">
  // Greets the visitor.
  const cart = __cart__;
  out.textContent = 'Hello, __user__. Figs: ' + cart.figs;
</script>`,
        model: `import { fill } from 'treeloom/script';

export default {
  render_setup(node) {
    fill(node, { cart: { figs: 3 }, user: "'</script>" });
  },
};`,
      },
    },
    {
      title: 'Handlers',
      note: 'fillAttr is the guarded way into an on… attribute.',
      sources: {
        template: '<button tdi="show" onclick="this.textContent = __word__">Show</button>',
        model: `import { fillAttr } from 'treeloom/script';

export default {
  render_show(node) {
    fillAttr(node, 'onclick', { word: '"); evil(); ("' });
  },
};`,
      },
    },
    {
      title: 'JSON blocks',
      note: 'In a JSON block the result stays valid JSON, and is compacted as JSON.',
      sources: {
        template: `<script tdi="data" id="data" type="application/json">
  { "title": "On __topic__", "tags": __tags__ }
</script>
<p id="out"></p>
<script>out.textContent = JSON.parse(data.text).title;</script>`,
        model: `import { fill } from 'treeloom/script';

export default {
  render_data(node) {
    fill(node, { topic: '"figs" <!--', tags: ['jam'] });
  },
};`,
      },
    },
  ],
};
