import { HTMLSanitizer, Markup, sanitize, Template, type RenderOptions } from 'treeloom';
import type { Lab, Page } from '../page.ts';

export const modules = { treeloom: { HTMLSanitizer, Markup, sanitize, Template } };

export async function run(lab: Lab): Promise<void> {
  const template = Template.from(lab.sources.template, { name: 'template' });
  const options = await lab.evaluate<RenderOptions | undefined>('options');
  const model = await lab.evaluate<object>('model');
  const showHtml = (): void => lab.show('HTML', template.render(model, options));
  showHtml();
  lab.show('Outline', template.outline());
  template.mount(lab.preview, model, options);
  new MutationObserver(showHtml).observe(lab.preview, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
}

const options = 'export default { strict: false };';

export const page: Page = {
  summary:
    'Plain HTML with a name on each element that changes. A model fills it, as a string or as live DOM.',
  editors: [
    { name: 'template', label: 'Template', language: 'html' },
    { name: 'model', label: 'Model', language: 'javascript' },
    { name: 'options', label: 'Options', language: 'javascript' },
  ],
  tabs: ['HTML', 'Outline'],
  examples: [
    {
      title: 'Comments',
      note: 'Text stays text, and user HTML is cleaned. Edit either, and the result follows.',
      sources: {
        template: `<ul>
  <li tdi="comment">
    <b tdi="author">Name</b>
    <section tdi="body">Sample text</section>
  </li>
</ul>`,
        model: `import { HTMLSanitizer } from 'treeloom';

const sanitizer = new HTMLSanitizer();
const comments = [
  { author: 'gardener', html: '<em>Ripe</em> figs!' },
  { author: '<guest>', html: '<u onclick=evil()>Hi' },
];

export default {
  render_comment(node) {
    node.repeat((row, { author, html }) => {
      row.author.content = author;
      row.body.content = sanitizer.toMarkup(html);
    }, comments);
  },
};`,
        options,
      },
    },
    {
      title: 'Events',
      note: 'After a handler runs, the view renders again and patches what changed.',
      sources: {
        template: '<button tdi="add">Pick a fig</button>\n<p>In the basket: <b tdi="count">0</b></p>',
        model: `let figs = 0;

export default {
  render_add(node) {
    node.on('click', () => figs++);
  },
  render_count(node) {
    node.content = figs;
  },
};`,
        options,
      },
    },
    {
      title: 'Keyed rows',
      note: 'With a key, a row keeps its elements when it moves. Type a note, then turn the list.',
      sources: {
        template: `<button tdi="turn">Turn</button>
<label tdi="row"><input> <tdi tdi="name">Fruit</tdi></label>
<label tdi="-"><input> Only in the mock-up</label>`,
        model: `const fruits = ['Fig', 'Pear', 'Quince'];

export default {
  render_turn(node) {
    node.on('click', () => fruits.push(fruits.shift()));
  },
  render_row(node) {
    node.repeat((row, fruit) => {
      row.name.content = fruit;
    }, fruits, { key: (fruit) => fruit });
  },
};`,
        options,
      },
    },
    {
      title: 'Separators and scopes',
      note: 'A separator stands only between rows, and a scope has a model of its own. Try the option start: "tag".',
      sources: {
        template: `<h2 tdi="title">Title</h2>
<p tdi:scope="tags">
  <i tdi="tag">tag</i><tdi tdi=":tag">, </tdi>
</p>`,
        model: `export default {
  render_title(node) {
    node.content = 'Quince jam';
  },
  scope_tags: {
    render_tag(node) {
      node.repeat((row, tag) => {
        row.content = tag;
      }, ['autumn', 'sweet', 'slow']);
    },
  },
};`,
        options,
      },
    },
    {
      title: 'Components',
      note: 'A component is a template and a model. Here two share one template.',
      sources: {
        template: '<p tdi="figs"/>\n<p tdi="pears"/>',
        model: `import { Template } from 'treeloom';

const stepper = Template.from('<button tdi="step"/>');
const counter = (name, count = 0) => ({
  render_step(node) {
    node.content = [name, ': ', count];
    node.on('click', () => count++);
  },
});
const [figs, pears] = [counter('Figs'), counter('Pears')];

export default {
  render_figs: (node) => node.include(stepper, figs),
  render_pears: (node) => node.include(stepper, pears),
};`,
        options,
      },
    },
    {
      title: 'Data stays data',
      note: 'The HTML tab shows what became of the bad address. Try to set "onclick" too.',
      sources: {
        template: '<a tdi="link" href="#">A profile</a>',
        model: `export default {
  render_link(node) {
    node.content = '<script>evil()</script>';
    node.setAttribute('href', ' JavaScript:evil()');
  },
};`,
        options,
      },
    },
  ],
};
