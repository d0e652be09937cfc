import { expect, test } from 'vitest';
import { Template } from 'treeloom';
import { container, fire, inside, renderAll } from '../support/dom.ts';

test.each([
  ['svg', '<linearGradient tdi="a"><stop/></linearGradient><a><title>Sky</title></a>', 'svg svg svg svg'],
  ['svg', '<!-- A picture -->\n<image href="a.png"/>', 'svg'],
  ['svg', '<foreignObject><p tdi="a"><a>Link</a></p></foreignObject>', 'svg xhtml xhtml'],
  ['svg', '<a><image href="a.png"/><image tdi="a"/><rect/></a>', 'svg svg svg svg'],
  ['math', '<msup><mi tdi="a">x</mi><mn>2</mn></msup>', 'MathML MathML MathML'],
  ['p', '<a tdi="a">Link</a>', 'xhtml'],
])('a template in <%s> takes its namespace from there: %s', (name, source, expected) => {
  const part = Template.from(source);
  const render_place = (node) => node.include(part, {});
  for (const page of [`<${name} tdi="place"/>`, `<${name}><tdi tdi="place"/></${name}>`]) {
    renderAll(page, { render_place });
    const element = container();
    Template.from(page).mount(element, { render_place });
    const spaces = [...element.firstChild.querySelectorAll('*')].map(({ namespaceURI }) =>
      namespaceURI.split('/').at(-1),
    );
    expect(spaces.join(' ')).toBe(expected);
  }
});

test('an included template keeps its elements as long as its key', () => {
  const part = Template.from('<input>');
  const modelOf = (key) => ({ render_a: (node) => node.include(part, {}, { key }) });
  const element = container();
  const view = Template.from('<p tdi="a"/>').mount(element, modelOf(1));
  const first = element.querySelector('input');
  expect([1, 2].map((key) => (view.update(modelOf(key)), element.querySelector('input') === first))).toEqual([
    true,
    false,
  ]);
});

const risky = Template.from('<b tdi="name"/><i tdi="price"/>');
const guarded = (read) => ({
  render_a: (node) =>
    node.include(
      risky,
      {
        render_name: (name) => void (name.content = 'Fig'),
        render_price: (price) => void (price.content = read()),
      },
      {
        fallback(failed, error, retry) {
          failed.setAttribute('role', 'alert');
          failed.again.content = error.message;
          failed.again.on('click', retry, { update: false });
        },
      },
    ),
});
const noPrice = () => {
  throw new Error('No price');
};

test('a fallback fills the node, in each kind of output', () => {
  const page = Template.from('<p tdi="a"><button tdi="again"/></p>');
  const html = '<p role="alert"><button>No price</button></p>';
  expect([renderAll(page, guarded(noPrice)), page.prerender(guarded(noPrice)).render()]).toEqual([
    html,
    html,
  ]);
});

test('a fallback replaces what was shown, and retry brings it back', () => {
  let read = () => 4;
  const element = container();
  const view = Template.from('<p tdi="a"><button tdi="again"/></p>').mount(
    element,
    guarded(() => read()),
  );
  read = noPrice;
  view.update();
  read = () => 5;
  fire(element.querySelector('button'), 'click');
  expect(inside(element)).toBe('<p><b>Fig</b><i>5</i></p>');
});
