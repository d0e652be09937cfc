import { describe, expect, test, vi } from 'vitest';
import { LimitError, Markup, mount, parse, serialize, Template } from 'treeloom';
import { container, containerWith, fire, inside, withCode } from '../support/dom.ts';

/** Tests compare nodes by identity alone: printing a linkedom node for a diff takes minutes. */
const indexesIn = (old, nodes) => [...nodes].map((node) => old.indexOf(node));

function listApp(items, fill = (row, item) => void (row.content = item)) {
  const element = container();
  const model = {
    items,
    render_row(node) {
      node.repeat(fill, this.items, { key: (item) => item });
    },
  };
  const view = Template.from('<ul><li tdi="row"/><tdi tdi=":row">,</tdi></ul>').mount(element, model);
  const show = (next) => view.update(Object.assign(model, { items: next }));
  return { element, view, show, rows: () => [...element.querySelectorAll('li')] };
}

describe('rows', () => {
  test('keep their elements by key', () => {
    const { element, show, rows } = listApp([...'abcd']);
    const old = rows();
    show([...'dxba']);
    expect(inside(element)).toBe('<ul><li>d</li>,<li>x</li>,<li>b</li>,<li>a</li></ul>');
    expect(indexesIn(old, rows())).toEqual([3, -1, 1, 0]);
  });

  test('change in one stretch, together with other nodes of their parent', () => {
    const template = Template.from('<p><b tdi="lead"/><i tdi="a"/>, <u tdi="b"/><s tdi="end"/></p>');
    const modelOf = (a, b, hasEnds) => {
      const list = (items) => (node) =>
        node.repeat((row, item) => void (row.content = item), items, { key: (item) => item });
      const end = (node) => void (hasEnds || node.remove());
      return { render_lead: end, render_a: list([...a]), render_b: list([...b]), render_end: end };
    };
    const element = container();
    const view = template.mount(element, modelOf('abcdefgh', 'ABCDEFGH', true));
    const last = [...element.querySelectorAll('i')].at(-1);
    for (const model of [
      modelOf('abdefgh', 'ABCDEFGH', true),
      modelOf('xabdefgh', 'ABDCEFGH', true),
      modelOf('xabefgh', 'ABDCEFGH', false),
      modelOf('xabeyzfgh', 'BDCEFGH', true),
    ]) {
      view.update(model);
      expect(inside(element)).toBe(template.render(model));
      expect(last.parentNode).toBe(element.firstChild);
    }
  });

  test('may share a key', () => {
    const { element, show } = listApp([...'aab']);
    show([...'baaa']);
    expect(element.textContent).toBe('b,a,a,a');
  });

  test('memo leaves a row as it is until its values change', () => {
    const versions = { a: 1, b: 1 };
    const filled = [];
    const { element, show } = listApp([...'ab'], (row, item) => {
      if (row.memo(versions[item])) return;
      filled.push(item);
      row.content = item + versions[item];
    });
    versions.b = 2;
    show([...'ba']);
    expect([element.textContent, filled]).toEqual(['b2,a1', [...'abb']]);
  });

  test('keep their namespace, also from markup and from included templates', () => {
    const element = container();
    Template.from('<svg><circle tdi="a"/><g tdi="b"/><g tdi="c"/></svg><math><mi tdi="a"/></math>').mount(
      element,
      {
        render_a: (node) => node.repeat(null, [1, 2]),
        render_b: (node) => void (node.content = new Markup('<rect/>')),
        render_c: (node) => node.include(Template.from('<path/>')),
      },
    );
    const spaces = [...element.querySelectorAll('circle, rect, path, mi')].map((node) =>
      node.namespaceURI.split('/').at(-1),
    );
    expect(spaces).toEqual(['svg', 'svg', 'svg', 'svg', 'MathML', 'MathML']);
  });
});

test('memo works on a child, and is false in a string', () => {
  const template = Template.from('<p tdi="a"><b tdi="b"/></p>');
  let fills = 0;
  const model = { render_b: (node) => void (node.memo(1) || (node.content = ++fills)) };
  const element = container();
  template.mount(element, model).update();
  expect([inside(element), template.render(model)]).toEqual(['<p><b>1</b></p>', '<p><b>2</b></p>']);
});

describe('events', () => {
  function counter(handler, options?) {
    const element = container();
    const model = {
      count: 0,
      render_button(node) {
        const { count } = this;
        node.content = count;
        node.on('click', () => handler(this, count), options);
      },
    };
    const view = Template.from('<button tdi="button"/>').mount(element, model);
    const button = element.firstChild;
    return { model, view, button, click: () => fire(button, 'click') };
  }
  const increase = (model, count) => void (model.count = count + 1);

  test('the latest handler runs, and the view follows', () => {
    const { button, click } = counter(increase);
    click();
    click();
    expect(button.textContent).toBe('2');
  });

  test('update: false leaves the view alone, and once holds across updates', () => {
    const { button, click, view, model } = counter(increase, { update: false, once: true });
    click();
    expect(button.textContent).toBe('0');
    view.update();
    click();
    expect(model.count).toBe(1);
  });

  test('the view follows again when a promise settles', async () => {
    const { button, click } = counter(async (model) => {
      model.count = 1;
      await Promise.resolve();
      model.count = 2;
    });
    click();
    expect(button.textContent).toBe('1');
    await vi.waitFor(() => expect(button.textContent).toBe('2'));
  });

  test('unmount takes nodes and handlers away', () => {
    const { button, click, view, model } = counter(increase);
    const element = button.parentNode;
    view.unmount();
    click();
    view.update();
    expect([model.count, element.childNodes.length]).toEqual([0, 0]);
  });
});

test('a ref runs once its element is placed, and cleans up when it goes', () => {
  const log = [];
  const { show, view } = listApp([...'ab'], (row, item) =>
    row.ref((element) => {
      log.push(`${item} in ${element.parentNode.localName}`);
      return () => log.push(`${item} gone`);
    }),
  );
  show([...'b']);
  view.unmount();
  expect(log).toEqual(['a in ul', 'b in ul', 'a gone', 'b gone']);
});

describe('failures', () => {
  test('if the model throws, the page stays, and the next update works', () => {
    const { element, show, rows } = listApp([...'ab'], (row, item) => {
      if (item === '!') throw new Error('bad record');
      row.content = item;
    });
    const old = rows();
    expect(() => show([...'ba!'])).toThrow('bad record');
    expect(element.textContent).toBe('a,b');
    show([...'ba']);
    expect(indexesIn(old, rows())).toEqual([1, 0]);
  });

  test('if the DOM throws half way, the next update repairs the page', () => {
    const { element, show } = listApp([...'ab'], (row, item) => {
      row.content = item;
      if (item === '!') row.setProperty('nextSibling', 1);
    });
    expect(() => show([...'b!'])).toThrow(TypeError);
    show([...'cb']);
    expect(element.textContent).toBe('c,b');
  });

  test('updates that ask for updates without end are stopped', () => {
    let endless = false;
    const view = Template.from('<p tdi="a"/>').mount(container(), {
      render_a: () => endless && view.update(),
    });
    endless = true;
    expect(() => view.update()).toThrow(LimitError);
  });

  test('a missing container is named', () => {
    expect(() => Template.from('').mount(null)).toThrow(withCode('invalid-argument'));
  });
});

test('an update that a new model asks for keeps that model', () => {
  const element = container();
  const view = Template.from('<p tdi="a">old</p>').mount(element, {});
  let renders = 0;
  view.update({
    render_a(node) {
      node.content = `new ${++renders}`;
      if (renders === 1) view.update();
    },
  });
  expect(element.textContent).toBe('new 2');
});

test('a second view in a container retires the first', () => {
  const { element, show } = listApp([...'ab']);
  Template.from('<p>new</p>').mount(element);
  show([...'c']);
  expect(inside(element)).toBe('<p>new</p>');
});

describe('hydrate', () => {
  const template = Template.from(
    '<p>Hi <tdi tdi="name"/>!<b tdi="name"/></p><input name="q"><i tdi="button"/>',
  );
  const modelOf = (name) => ({
    render_name: (node) => void (node.content = name),
    render_button: (node) => node.on('click', () => (name = 'clicked')),
  });

  test.each(['you', ''])('keeps the elements, with the text %j', (name) => {
    const element = containerWith(template.render(modelOf(name)));
    const old = [...element.querySelectorAll('*')];
    template.hydrate(element, modelOf(name));
    fire(old[3], 'click');
    expect(indexesIn(old, element.querySelectorAll('*'))).toEqual([0, 1, 2, 3]);
    expect(element.textContent).toBe('Hi clicked!clicked');
  });

  test('repairs a mismatch, and keeps what fits', () => {
    const element = containerWith('<hr><p id="x">Old</p><input name="other"><input name="q">');
    const old = [...element.children];
    template.hydrate(element, modelOf('you'));
    expect(inside(element)).toBe(template.render(modelOf('you')));
    expect(indexesIn(old, element.children)).toEqual([1, 3, -1]);
  });

  test('leaves open what the user has opened', () => {
    const element = containerWith('<details open></details>');
    Template.from('<details/>').hydrate(element);
    expect(inside(element)).toBe('<details open></details>');
  });

  test.each(['mount', 'hydrate'])('%s takes a whole document', (method) => {
    const page = Template.from('<!doctype html><title tdi="name"/><body><p tdi="name"/>');
    const tree = parse(page.render(modelOf('old')));
    page[method](tree, modelOf('new'));
    expect(serialize(tree)).toBe(page.render(modelOf('new')));
  });
});

describe('mount in place', () => {
  const model = (items) => ({
    render_row: (node) => node.repeat((row, item) => void (row.content = item), items),
  });

  test('keeps the fixed nodes, and drops the annotations', () => {
    const element = containerWith('<ul><li tdi="row">a</li><li tdi="-">b</li><li id="last"></li></ul><hr>');
    const old = [...element.querySelectorAll('ul, #last, hr')];
    mount(element.firstChild, model([1, 2])).update(model([1, 2, 3]));
    expect(inside(element)).toBe('<ul><li>1</li><li>2</li><li>3</li><li id="last"></li></ul><hr>');
    expect(indexesIn(old, element.querySelectorAll('ul, #last, hr'))).toEqual([0, 1, 2]);
  });

  test('the element may have an annotation of its own', () => {
    const element = containerWith('<hr><p tdi="row"></p><br>');
    const view = mount(element.querySelector('p'), model([]));
    view.update(model([1, 2]));
    expect(inside(element)).toBe('<hr><p>1</p><p>2</p><br>');
  });
});

test('empty content may be followed by any other, with or without tags', () => {
  const modelOf = (content, hidden) => ({
    render_a: (node) => void Object.assign(node, { content, hiddenElement: hidden }),
  });
  const element = container();
  const view = Template.from('<b tdi="a">x</b>').mount(element, modelOf('', false));
  const seen = [modelOf('hi', true), modelOf('', false), modelOf('ho', false)].map(
    (model) => (view.update(model), inside(element)),
  );
  expect(seen).toEqual(['hi', '<b></b>', '<b>ho</b>']);
});

test('a given node may move further in, and leave its place to text', () => {
  const given = parse('<hr>').firstChild;
  const modelOf = (a, b) => ({
    render_a: (node) => void (node.content = a),
    render_b: (node) => void (node.content = b),
  });
  const element = container();
  Template.from('<div><b tdi="a"/><tdi tdi="b"/></div>')
    .mount(element, modelOf('', given))
    .update(modelOf(given, 'text'));
  expect(inside(element)).toBe('<div><b><hr></b>text</div>');
});

test.each([
  ['adds', (items) => items.push('d'), 'abcd'],
  ['removes', (items) => items.pop(), 'ab'],
])('a callback that %s items gets the rows that a string has', (_, change, expected) => {
  const template = Template.from('<i tdi="row"></i>');
  const fill = (row, item, items) => {
    row.content = item;
    if (item === 'a') change(items);
  };
  const model = {
    render_row(node) {
      const items = [...'abc'];
      node.repeat(fill, items, { fixed: [items] });
    },
  };
  const live = container();
  const view = template.mount(live, model);
  expect(live.textContent).toBe(expected);
  view.update();
  expect(live.innerHTML).toBe(template.render(model));
});
