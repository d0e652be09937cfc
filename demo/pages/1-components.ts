import { Template } from 'treeloom';
import * as app from 'treeloom/app';
import type { Lab, Page } from '../page.ts';

export const modules = { treeloom: { Template }, 'treeloom/app': app };

export async function run(lab: Lab): Promise<void> {
  for (const name of ['page', 'part'])
    lab.addFile(`./${name}.html?template`, Template.from(lab.sources[name], { name }));
  // The frame's links resolve against the playground's address, and its history is the playground's too.
  lab.preview.addEventListener('click', ({ target }) => {
    const href = (target as Element).closest('a')?.getAttribute('href');
    if (href?.startsWith('#/')) app.navigate(href, { replace: true });
  });
  const App = await lab.evaluate<app.Component | undefined>('script');
  if (!App?.mount) throw new Error('Make a component the default export: export default component(page).');
  App.mount(lab.preview);
  const showHtml = (): void => lab.show('HTML', lab.preview.innerHTML);
  showHtml();
  new MutationObserver(showHtml).observe(lab.preview, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
}

// Marked, so that the frame's script does not carry the examples too.
/* @__NO_SIDE_EFFECTS__ */
const script = (names: string, code: string): string =>
  `import { ${names} } from 'treeloom/app';
import page from './page.html?template';
import part from './part.html?template';

${code}`;

export const page: Page = {
  summary:
    'A template with state of its own. When a signal changes, only the methods that read it run again.',
  editors: [
    { name: 'page', label: 'page.html', language: 'html' },
    { name: 'part', label: 'part.html', language: 'html' },
    { name: 'script', label: 'Script', language: 'javascript' },
  ],
  tabs: ['HTML'],
  examples: [
    {
      title: 'A counter',
      note: 'The attribute tdi names an element, and the method with that name fills it. Edit either, and the result follows.',
      sources: {
        page: '<button tdi="pick">Pick a fig</button>\n<p>In the basket: <b tdi="count">0</b></p>',
        script: `import { component, signal } from 'treeloom/app';
import page from './page.html?template';

export default component(page, () => {
  const figs = signal(0);
  return {
    render_pick(node) {
      node.on('click', () => figs.value++);
    },
    render_count(node) {
      node.content = figs.value;
    },
  };
});`,
        css: 'button { padding: 0.4em 1em }\nb { color: seagreen }',
      },
    },
    {
      title: 'Props and slots',
      note: 'Each place of a component has its own state. Its slot shows what the page wrote, and its style stays inside.',
      sources: {
        page: '<p tdi="figs"><b>Figs</b>, one by one</p>\n<p tdi="eggs"><b>Eggs</b>, by the box</p>',
        part: `<button tdi="add">0</button> <slot/>
<style tdi:scoped>button { min-width: 3em }</style>`,
        script: script(
          'component, signal',
          `const Counter = component(part, (props) => {
  const count = signal(0);
  return {
    render_add(node) {
      node.content = count.value;
      node.on('click', () => (count.value += props.step));
    },
  };
});

export default component(page, () => ({
  render_figs: (node) => node.include(Counter, { step: 1 }),
  render_eggs: (node) => node.include(Counter, { step: 6 }),
}));`,
        ),
      },
    },
    {
      title: 'State and lists',
      note: 'bind ties a field to a signal. Only new rows are filled, and a removed row stays until its animation ends.',
      sources: {
        page: `<form tdi="form">
  <input tdi="name" aria-label="Fruit" required>
  <button>Add</button>
</form>
<p tdi="row"/>`,
        part: '<button tdi="eat">Eat</button> <tdi tdi="name">Fig</tdi>',
        script: script(
          'bind, component, signal, transition',
          `const name = signal('Plum');
const fruits = signal([{ name: 'Fig' }, { name: 'Pear' }]);

function eat(fruit) {
  fruits.value = fruits.value.filter((f) => f !== fruit);
}

const Fruit = component(part, (props) => ({
  render_name(node) {
    node.content = props.fruit.name;
  },
  render_eat(node) {
    node.on('click', () => eat(props.fruit));
  },
}));

export default component(page, () => ({
  render_name: (node) => bind(node, name),
  render_form(node) {
    node.on('submit', (event) => {
      event.preventDefault();
      fruits.value = [...fruits.value, { name: name.value }];
      name.value = '';
    });
  },
  render_row(node) {
    node.repeat((row, fruit) => {
      row.include(Fruit, { fruit });
      transition(row, { leave: (p) => p.animate({ opacity: 0 }, 400) });
    }, fruits, { key: (fruit) => fruit });
  },
}));`,
        ),
      },
    },
    {
      title: 'Async data',
      note: 'The resource loads again as you type, and drops stale answers. Type a digit to make it fail.',
      sources: {
        page: '<label>Search <input tdi="query"></label>\n<div tdi="hits"/>',
        part: '<p tdi="status" role="status"/>\n<ul><li tdi="hit">Fig</li></ul>',
        script: script(
          'bind, component, resource, signal',
          `const query = signal('p');

async function find(text) {
  await new Promise((done) => setTimeout(done, 600));
  if (/\\d/.test(text)) throw new Error('No fruit has a digit.');
  const fruits = ['apple', 'fig', 'pear', 'plum', 'quince'];
  return fruits.filter((fruit) => fruit.includes(text));
}

const Hits = component(part, () => {
  const hits = resource(() => find(query.value), { initial: [] });
  return {
    render_status(node) {
      if (hits.pending) node.content = 'Searching…';
      else node.content = hits.error?.message ?? \`Found: \${hits.value.length}\`;
    },
    render_hit(node) {
      node.repeat((row, hit) => (row.content = hit), hits.value);
    },
  };
});

export default component(page, () => ({
  render_query: (node) => bind(node, query),
  render_hits: (node) => node.include(Hits),
}));`,
        ),
      },
    },
    {
      title: 'Routing',
      note: 'Links are plain links. One page has a parameter, and one is lazy and fails, so the fallback takes its place.',
      sources: {
        page: `<a href="#/trees/fig">Fig</a> ·
<a href="#/trees/quince">Quince</a> ·
<a href="#/shop">Shop</a>
<div tdi="outlet"/>`,
        part: '<h1>The <tdi tdi="name">fig</tdi> tree</h1>',
        script: `import { Template } from 'treeloom';\n${script(
          'component, router',
          `const Tree = component(part, (props) => ({
  render_name(node) {
    node.content = props.params.name;
  },
}));

const Pages = router({
  '/': component(Template.from('<h1>Choose a tree</h1>')),
  '/trees/:name': Tree,
  '/shop': () => import('./shop.js'),
}, { hash: true });

const fallback = (node) => (node.content = 'That page did not load.');

export default component(page, () => ({
  render_outlet: (node) => node.include(Pages, {}, { fallback }),
}));`,
        )}`,
      },
    },
    {
      title: 'Custom elements',
      note: 'A component as an HTML element, for any page or framework. Its props are attributes and properties.',
      sources: {
        page: '<star-rating stars="4">Figs</star-rating>\n<star-rating stars="2">Quinces</star-rating>',
        part: `<span tdi="stars">★★★</span> <slot/>
<style tdi:scoped>
  :host { display: block }
  span { color: darkorange }
</style>`,
        script: script(
          'component, defineElement',
          `const Rating = component(part, (props) => ({
  render_stars(node) {
    const full = '★'.repeat(Number(props.stars));
    node.content = full.padEnd(5, '☆');
  },
}));

defineElement('star-rating', Rating, { props: ['stars'], shadow: true });

export default component(page);`,
        ),
      },
    },
  ],
};
