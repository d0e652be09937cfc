import { describe, expect, test } from 'vitest';
import { Markup, Template } from 'treeloom';
import { container, containerWith, withoutMoveBefore } from '../support/dom.ts';
import { choose, press, type } from '../support/user.ts';

function mutationsOf(element, change) {
  const observer = new MutationObserver(() => {});
  observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
  change();
  return observer.takeRecords();
}

const list = Template.from(
  '<ul>\n<li tdi="row"><b tdi="label">-</b><input tdi="field"><p tdi="note"/></li>\n</ul>',
);
const listOf = (items, suffix = '') => ({
  render_row: (node) =>
    node.repeat(
      (row, item) => {
        row.setAttribute('id', item);
        row.label.content = `Row ${item}${item === 'c' ? suffix : ''}`;
        row.field.setProperty('value', '');
        row.field.on('blur', () => {});
        row.note.content = new Markup('<i>note</i>');
      },
      items,
      { key: (item) => item },
    ),
});

test('an update touches only what changed', () => {
  const element = container();
  const view = list.mount(element, listOf('abc'));
  expect(mutationsOf(element, () => view.update(listOf('abc')))).toEqual([]);
  expect(mutationsOf(element, () => view.update(listOf('abc', '!'))).map(({ type }) => type)).toEqual([
    'characterData',
  ]);
});

test.each([
  ['bcdefa', 1],
  ['fabcde', 1],
  ['aecdbf', 2],
  ['fedcba', 5],
  ['acdf', 0],
])('abcdef to %s takes %i moves', (order, moves) => {
  const element = container();
  const view = list.mount(element, listOf('abcdef'));
  const added = mutationsOf(element, () => view.update(listOf(order))).flatMap((record) => [
    ...record.addedNodes,
  ]);
  expect(added).toHaveLength(moves);
});

describe.each(['with', 'without'])('a moved row, %s moveBefore', (mode) => {
  function setUp() {
    if (mode === 'without') withoutMoveBefore();
    const element = container();
    return { element, view: list.mount(element, listOf('abcd')) };
  }

  test('keeps focus, caret and typed text', async () => {
    const { element, view } = setUp();
    const input = element.querySelector('input');
    await type(input, 'typed');
    input.setSelectionRange(1, 3);
    view.update(listOf('bcda'));
    expect(element.querySelector('li:last-child input')).toBe(document.activeElement);
    await press('X');
    expect(input.value).toBe('tXed');
  });

  test('keeps typing going in a field that does not expose its caret', async () => {
    const { element, view } = setUp();
    const input = Object.assign(element.querySelector('input'), { type: 'number' });
    await type(input, '12');
    view.update(listOf('bcda'));
    await press('3');
    expect(input.value).toBe('123');
  });

  test('keeps selected text', () => {
    const { element, view } = setUp();
    const text = element.querySelector('b').firstChild;
    getSelection().setBaseAndExtent(text, 2, text, 5);
    view.update(listOf('bcda'));
    expect(getSelection().toString()).toBe('w a');
  });
});

test('hiding and showing tags keeps the focus inside them', () => {
  const element = container();
  const view = Template.from('<p tdi="a"><input></p>').mount(element);
  const input = element.querySelector('input');
  input.focus();
  for (const hidden of [true, false]) {
    view.update({ render_a: (node) => void (node.hiddenElement = hidden) });
    expect(document.activeElement).toBe(input);
  }
});

describe('controls', () => {
  const select = Template.from('<select tdi="pick"><option tdi="option"/></select>');
  const pick = (value, options) => ({
    render_pick: (node) => node.setProperty('value', value),
    render_option: (node) => node.repeat((row, item) => void (row.content = item), options),
  });

  test("a select's value takes effect once its options exist", async () => {
    const element = container();
    const view = select.mount(element, pick('b', ''));
    const values = [pick('b', 'abc'), pick('b', 'xyab'), pick('y', 'xyab')].map(
      (model) => (view.update(model), element.firstChild.value),
    );
    expect(values).toEqual(['b', 'b', 'y']);
    choose(element.firstChild, 'a');
    view.update();
    expect(element.firstChild.value).toBe('a');
    view.update(pick('x', 'xyab'));
    expect(element.firstChild.value).toBe('x');
  });

  test('a model that handles input has the last word', async () => {
    let digits = '';
    const element = container();
    Template.from('<input tdi="a">').mount(element, {
      render_a(node) {
        node.setProperty('value', digits);
        node.on('input', (event) => (digits = event.target.value.replace(/\D/g, '')));
      },
    });
    await type(element.firstChild, '1a2b');
    expect(element.firstChild.value).toBe('12');
  });

  test('hydrate keeps what the user did before it', async () => {
    const form = Template.from(
      '<input tdi="text"><textarea tdi="text"/><input type="checkbox" tdi="box"><p tdi="choice"/>',
    );
    const model = {
      render_text: (node) => node.setProperty('value', 'server'),
      render_box: (node) => node.setProperty('checked', true),
      render_choice: (node) => node.include(select, pick('b', 'abc')),
    };
    const element = containerWith(form.render(model));
    const [input, textarea, box, menu] = element.querySelectorAll('input, textarea, select');
    input.value = '';
    box.click();
    choose(menu, 'c');
    await type(textarea, '!');
    expect(mutationsOf(element, () => form.hydrate(element, model).update())).toEqual([]);
    expect([input.value, textarea.value, box.checked, menu.value]).toEqual(['', 'server!', false, 'c']);
    expect(document.activeElement).toBe(textarea);
  });

  test('hydrate tells the handlers of the fields that the user changed, and of no others', () => {
    const form = Template.from(`<form tdi="form"><input name="title" tdi="title"><input name="same" value="a">
      <input type="color" name="color"><input type="range" name="range"><input type="checkbox" name="box">
      <input type="radio" name="size" value="s" checked><input type="radio" name="size" value="m">
      <select name="many" multiple><option selected>a</option><option>b</option></select>
      <select name="one"><option>a</option><option tdi="late">b</option></select>
      <textarea name="note" tdi="note"/><output tdi="echo"/></form>`);
    const heard = [];
    const model = {
      title: '',
      isServer: true,
      render_form: (node) => node.on('change', ({ target }) => heard.push(`${target.name} ${target.value}`)),
      render_title(node) {
        node.setProperty('value', this.title);
        node.on('input', (event) => (this.title = event.target.value));
      },
      render_late: (node) => (model.isServer ? node.remove() : node.setProperty('selected', true)),
      render_note: (node) => void (node.content = model.isServer ? '' : 'Repaired'),
      render_echo: (node) => void (node.content = model.title),
    };
    const element = containerWith(form.render(model));
    const { title, box, size, many } = element.firstChild.elements;
    title.value = 'typed';
    box.click();
    size[1].click();
    many.options[1].selected = true;

    model.isServer = false;
    form.hydrate(element, model).update();
    expect(heard).toEqual(['title typed', 'box on', 'size m', 'many a']);
    expect(element.querySelector('output').value).toBe('typed');
  });

  test.each([
    ['<input type="range" tdi="a">', { min: 10, max: 20 }],
    ['<input type="range" tdi="a">', { value: 500, max: 1000 }],
    ['<select><option tdi="a">a<option>b</select>', { disabled: true }],
    ['<select tdi="a"><option>a<option>b</select>', { multiple: true }],
    ['<input type="radio" name="r" tdi="a"><input type="radio" name="r" checked>', { checked: true }],
  ])('hydrate takes %s with %j for untouched', (source, attributes) => {
    const form = Template.from(source);
    const model = {
      render_a: (node) => Object.entries(attributes).forEach((pair) => node.setAttribute(...pair)),
    };
    const element = containerWith(form.render(model));
    const heard = [];
    element.addEventListener('input', ({ target }) => heard.push(target.outerHTML));
    form.hydrate(element, model);
    expect(heard).toEqual([]);
  });

  test.each([
    [['banner'], []],
    [[], ['banner']],
    [['a'], ['b', 'c', 'a']],
  ])('hydrate finds a named field when the rows before it go from %j to %j', async (before, after) => {
    const form = Template.from(
      '<div tdi="row"><input tdi="own"></div><div><label>Find <input name="q" tdi="q"></label></div>',
    );
    let query = '';
    const modelOf = (names) => ({
      render_row: (node) => node.repeat((row, name) => row.own.setAttribute('name', name), names),
      render_q: (node) => node.on('input', (event) => (query = event.target.value)),
    });
    const element = containerWith(form.render(modelOf(before)));
    const field = element.querySelector('[name=q]');
    await type(field, 'figs');
    form.hydrate(element, modelOf(after));
    expect(element.innerHTML).toBe(form.render(modelOf(after)));
    expect([query, element.querySelector('[name=q]'), document.activeElement]).toEqual([
      'figs',
      field,
      field,
    ]);
  });
});

test('a custom element has its properties and handlers before it connects', () => {
  customElements.define(
    'x-greeter',
    class extends HTMLElement {
      #data;
      set data(value) {
        this.#data = value;
      }
      connectedCallback() {
        this.dispatchEvent(new CustomEvent('saidHello', { detail: this.#data }));
      }
    },
  );
  const data = {};
  let heard;
  const element = container();
  Template.from('<tdi><x-greeter tdi="a"/></tdi><p tdi="b"/>').mount(element, {
    render_a(node) {
      node.setProperty('data', data);
      node.on('saidHello', (event) => (heard = event.detail));
    },
    render_b: (node) => void (node.content = heard === data),
  });
  expect(element.textContent).toBe('true');
});

test.each(['append', 'remove', 'content', 'insertBefore', 'lastChild'])(
  'a form may have a control named %s',
  (name) => {
    const control = `<input name="${name}">`;
    const element = container();
    Template.from(`<form tdi="-">${control}</form><form>${control}<b tdi="row"/></form>`).mount(element, {
      render_row: (node) => node.repeat(null, [1, 2]),
    });
    expect(element.innerHTML).toBe(`<form>${control}<b></b><b></b></form>`);
  },
);

test('a view works in a shadow root', () => {
  const root = container().attachShadow({ mode: 'open' });
  list.mount(root, listOf('ab')).update(listOf('ba'));
  expect([...root.querySelectorAll('li')].map(({ id }) => id)).toEqual(['b', 'a']);
});
