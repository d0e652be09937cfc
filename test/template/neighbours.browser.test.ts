// A view shares its page with other code: widgets, extensions, custom elements and the user's own editing.
import { describe, expect, test } from 'vitest';
import { Markup, Template } from 'treeloom';
import { container, withoutMoveBefore } from '../support/dom.ts';
import { pause, press, pressKey } from '../support/user.ts';

const texts = (text) => ({ render_it: (node) => void (node.content = text) });
const rows = (items) => ({
  render_it: (node) => node.repeat((row, item) => void (row.content = item), items, { key: (item) => item }),
});

function mounted(markup, model) {
  const element = container();
  const view = Template.from(markup).mount(element, model);
  return [element.firstChild, view];
}

test("a class of other code survives each way of setting the model's", () => {
  const classed = (list) => ({ render_it: (node) => node.setAttribute('class', list) });
  const [element, view] = mounted('<p class="card" tdi="it"/>', classed('a b'));
  element.classList.add('theirs');
  const lists = [classed('b c'), classed(null), {}].map((model) => (view.update(model), element.className));
  expect(lists).toEqual(['b theirs c', 'theirs', 'theirs card']);
});

test.each(['<p tdi="it"/>', '<p>(<tdi tdi="it"/>)</p>'])(
  'new text replaces all of a split text in %s',
  (markup) => {
    for (const [start, end] of [
      [0, 4],
      [5, 9],
      [5, 15],
      [0, 15],
    ]) {
      const [element, view] = mounted(markup, texts('ripe figs today'));
      const text = [...element.childNodes].find(({ data }) => data.startsWith('ripe'));
      const range = new Range();
      range.setStart(text, start);
      range.setEnd(text, end);
      range.surroundContents(document.createElement('mark'));
      view.update(texts('plums'));
      expect(element.textContent).toMatch(/^\(?plums\)?$/);
    }
  },
);

test("new text replaces what a browser's translation has made of the old", () => {
  const [element, view] = mounted('<p>Hello <tdi tdi="it"/><b tdi="it"/></p>', texts('you'));
  for (const text of [element.childNodes[1], element.lastChild.firstChild]) {
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'du' }));
  }
  view.update(texts('me'));
  expect(element.innerHTML).toBe('Hello me<b>me</b>');
});

test('nodes that other code has added stay through new text and new rows', () => {
  const [button, label] = mounted('<button tdi="it"/>', texts('a'));
  button.prepend(document.createElement('i'));
  label.update(texts('b'));
  expect(button.innerHTML).toBe('<i></i>b');

  const [list, view] = mounted('<p>[<b tdi="it"/>]</p>', rows('ab'));
  list.append(document.createElement('i'));
  const seen = ['bca', '', 'd'].map(
    (items) => (view.update(rows(items)), list.textContent + list.lastChild.localName),
  );
  expect(seen).toEqual(['[bca]i', '[]i', '[d]i']);
});

test('a row that other code has removed comes back with the next change of its list', () => {
  const [list, view] = mounted('<p><b tdi="it"/></p>', rows('abc'));
  list.children[1].remove();
  view.update(rows('abcd'));
  expect(list.textContent).toBe('abcd');
});

test('rows follow into the wrapper that a custom element has put around its children', () => {
  customElements.define(
    'x-boxed',
    class extends HTMLElement {
      connectedCallback() {
        const box = document.createElement('div');
        box.append(...this.childNodes);
        this.append('Title', box);
      }
    },
  );
  const [element, view] = mounted('<x-boxed><b tdi="it"/></x-boxed>', rows('ab'));
  view.update(rows('cbd'));
  expect(element.innerHTML).toBe('Title<div><b>c</b><b>b</b><b>d</b></div>');
});

test.each([
  ['text', (element) => element.innerText, (node, text) => (node.content = text)],
  ['markup', (element) => element.innerHTML, (node, html) => (node.content = new Markup(html))],
])(
  'an editable element whose %s the model follows keeps the typing and the caret',
  async (_, read, write) => {
    let value = '';
    const [element, view] = mounted('<div contenteditable tdi="it"/>', {
      render_it(node) {
        write(node, value);
        node.on('input', ({ target }) => (value = read(target)));
      },
    });
    element.focus();
    await press('fg');
    await pressKey('ArrowLeft');
    await press('i');
    await pressKey('End');
    await pressKey('Enter');
    await press('x');
    expect(element.innerText.trim()).toBe('fig\nx');
    value = 'plum';
    view.update();
    expect(element.innerHTML).toBe('plum');
  },
);

describe('what is not shown', () => {
  test('is not constructed', () => {
    let made = 0;
    customElements.define(
      'x-counted',
      class extends HTMLElement {
        number = ++made;
      },
    );
    const source =
      '<x-counted tdi="none"/><p tdi="gone"><x-counted/></p><p tdi="it"><x-counted/></p><x-counted tdi="-a"/>';
    const model = {
      render_none: (node) => node.repeat(null, []),
      render_gone: (node) => node.remove(),
      ...texts(''),
    };
    const [, view] = mounted(source, model);
    expect(made).toBe(0);
    view.update({ ...model, render_none: (node) => node.repeat(null, [1, 2]) });
    expect(made).toBe(2);
  });

  test('is not fetched', async () => {
    performance.setResourceTimingBufferSize(10_000);
    const source = `<img tdi="a" src="/unshown-a.png"><img tdi="b" src="/unshown-b.png">
      <p tdi="it"><img src="/unshown-c.png"></p><iframe tdi="gone" src="/unshown-d.html"></iframe>`;
    const [image] = mounted(source, {
      render_a: (node) => node.setAttribute('src', '/unshown-not.png'),
      render_b: (node) => node.setProperty('src', '/unshown-not.png'),
      render_gone: (node) => node.remove(),
      ...texts(''),
    });
    await new Promise((done) => (image.onerror = image.onload = done));
    await pause(100);
    const paths = performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => name.match(/unshown-.*/) ?? []);
    expect([...new Set(paths)]).toEqual(['unshown-not.png']);
  });
});

test('a node that the model gives never leaves its document', () => {
  let adoptions = 0;
  customElements.define(
    'x-given',
    class extends HTMLElement {
      adoptedCallback() {
        adoptions++;
      }
    },
  );
  const given = document.createElement('x-given');
  const [element] = mounted('<p><b><tdi tdi="it"/></b></p>', texts(given));
  expect([element.firstChild.firstChild === given, adoptions]).toEqual([true, 0]);
});

test('a moved row keeps its scroll position without moveBefore', () => {
  withoutMoveBefore();
  const modelOf = (items) => ({ render_it: (node) => node.repeat(null, items, { key: (item) => item }) });
  const box = '<div style="height: 20px; overflow: auto"><p style="height: 200px"></p></div>';
  const [list, view] = mounted(`<ul><li tdi="it">${box}</li></ul>`, modelOf('abc'));
  const scroller = list.querySelector('div');
  scroller.scrollTop = 50;
  view.update(modelOf('bca'));
  expect([list.lastChild.firstChild === scroller, Math.round(scroller.scrollTop)]).toEqual([true, 50]);
});

test('fixed text goes and comes back although other code has put a node before it', () => {
  const [element, view] = mounted('<p tdi="it">Hello <b tdi="b">you</b></p>', {});
  element.prepend(document.createElement('img'));
  const seen = [texts('gone'), {}].map((model) => (view.update(model), element.innerHTML));
  expect(seen).toEqual(['<img>gone', '<img>Hello <b>you</b>']);
});

test.each(['<p>Hello <tdi tdi="it"/>!</p>', '<p><tdi tdi="it"/>!</p>'])(
  'text survives normalize() in %s',
  (markup) => {
    const [element, view] = mounted(markup, texts('fig'));
    element.normalize();
    view.update(texts('plum'));
    expect(element.outerHTML).toBe(Template.from(markup).render(texts('plum')));
  },
);

test('all of a split text goes with its node', () => {
  const [element, view] = mounted('<p>(<tdi tdi="it"/>)</p>', texts('ripe figs'));
  element.childNodes[1].splitText(4);
  view.update({ render_it: (node) => node.remove() });
  expect(element.textContent).toBe('()');
});

test.each([
  ['dragged the first away', (list) => container().append(list.firstElementChild)],
  ['dragged the last away', (list) => container().append(list.lastElementChild)],
  ['removed them all', (list) => list.querySelectorAll('b').forEach((row) => row.remove())],
  ['put the last first', (list) => list.firstElementChild.before(list.lastElementChild)],
])('the text around rows stays in its place after other code has %s', (_, disturb) => {
  for (const items of ['', 'b', 'abcd', 'ba']) {
    const [list, view] = mounted('<p>|<b tdi="it"/>|</p>', rows('abc'));
    disturb(list);
    view.update(rows(items));
    expect(list.textContent).toBe(`|${items}|`);
  }
});

test('the text before rows is found after a first row without tags has come', () => {
  const listing = (items) => ({
    render_it(node) {
      const fill = (row, item) => Object.assign(row, { content: item, hiddenElement: item === 'x' });
      node.repeat(fill, items, { key: (item) => item });
    },
  });
  const [list, view] = mounted('<p>[<b tdi="it"/>]</p>', listing('abcd'));
  const seen = ['xabcd', '', 'a'].map((items) => (view.update(listing(items)), list.textContent));
  expect(seen).toEqual(['[xabcd]', '[]', '[a]']);
});

test('rows that other code has reordered go back with the next change of their list', () => {
  const [list, view] = mounted('<p><b tdi="it"/></p>', rows('abc'));
  list.append(list.firstChild);
  view.update(rows('abcd'));
  expect(list.textContent).toBe('abcd');
});

test.each([
  'nextElementSibling',
  'firstChild',
  'parentNode',
  'contains',
  'isConnected',
  'addEventListener',
  'style',
])('forms may have a control named %s', (name) => {
  const control = `<input name="${name}">`;
  const template = Template.from(
    `<div><form>${control}</form><p tdi="a"/></div><form tdi="it">${control}<b tdi="a"/></form>`,
  );
  const modelOf = (items) => ({
    render_a: (node) => void (node.content = items),
    render_it: (node) =>
      node.repeat(
        (row, item) => (row.setAttribute('style', `order: ${item}`), row.on('submit', () => {})),
        items,
        { key: (item) => item },
      ),
  });
  const element = container();
  element.innerHTML = template.render(modelOf('12'));
  for (const view of [template.hydrate(element, modelOf('12')), template.mount(container(), modelOf('12'))])
    view.update(modelOf('321'));
  expect([element.innerHTML, element.nextSibling.innerHTML]).toEqual(
    Array(2).fill(template.render(modelOf('321'))),
  );
});

test("in a shadow root, an update by other code's listener gives the event to no new handler", () => {
  const root = container().attachShadow({ mode: 'open' });
  const heard = [];
  const modelOf = (name) => ({ render_it: (node) => node.on('click', () => heard.push(name)) });
  const view = Template.from('<p tdi="it"><b></b></p>').mount(root, modelOf('old'));
  root.querySelector('b').addEventListener('click', () => view.update(modelOf('new')));
  root.querySelector('b').click();
  expect(heard).toEqual(['old']);
});
