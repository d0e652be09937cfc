import { describe, expect, test } from 'vitest';
import { LimitError, Markup, parse, Template } from 'treeloom';
import { container, renderAll, withCode } from '../support/dom.ts';

/** Renders with one method, for the node `a`. */
const run = (source, render_a, more = {}) => renderAll(source, { render_a, ...more });

describe('children', () => {
  test('any name works but those of the members', () => {
    const names = ['name', 'constructor', 'toString', '__proto__', 'then', 'state', 'my-item'];
    const source = `<p tdi="a"><i>${names.map((name) => `<b tdi="-${name}"/>`).join('')}</i><b tdi="-content"/></p>`;
    const html = run(source, (node) => {
      names.forEach((name, index) => (node[name].content = index));
      node.child('content').content = '!';
      expect(node.name === node.child('name')).toBe(true);
    });
    expect(html).toBe('<p><i>0123456</i>!</p>');
  });

  test('a mistyped name gets its place and a near match', () => {
    const template = Template.from('\n  <p tdi="row"><b tdi="label"/><b tdi="far" tdi:scope="s"/></p>', {
      name: 'page.html',
    });
    const message = 'page.html:2:3: "row" has no child "lable". Did you mean "label"? Known: label.';
    expect(() => template.render({ render_row: (row) => row.lable })).toThrow(message);
    expect(() => template.render({ render_row: (row) => row.child('lable') })).toThrow(message);
    expect(() => template.render({ render_row: (row) => row.far })).toThrow(withCode('unknown-node'));
    expect(() => template.render({ render_row: (row) => (row.label = 'x') })).toThrow('label.content');
  });

  test.each(['textContent', 'innerHTML', 'value', 'className'])('assigning %s names what to use', (name) => {
    expect(() => run('<p tdi="a"/>', (node) => (node[name] = 'x'))).toThrow(
      `"a" cannot be assigned "${name}". Use content, setAttribute() or setProperty().`,
    );
  });

  test('repeat with the items first names the right order', () => {
    expect(() => run('<p tdi="a"/>', (node) => node.repeat([1], () => {}))).toThrow(
      'repeat(callback, items)',
    );
  });
});

describe('content', () => {
  test.each(
    [
      ['<i>', '&lt;i&gt;'],
      [0, '0'],
      [null, ''],
      [undefined, ''],
      [new Markup('<i>a</i>'), '<i>a</i>'],
      [['<', [new Markup('<i>'), 1, null], new Set([new Markup('</i>')])], '&lt;<i>1</i>'],
      [JSON.parse(JSON.stringify(new Markup('<i>'))), '&lt;i&gt;'],
      [JSON.parse('{ "nodeType": 1, "cloneNode": 1, "html": "<i>" }'), '[object Object]'],
      [parse('<i>a</i>').firstChild, '<i>a</i>'],
      [parse('a<i>b</i>'), 'a<i>b</i>'],
    ].map((pair) => [pair]),
  )('case %#', ([content, expected]) => {
    expect(run('<p tdi="a">old</p>', (node) => void (node.content = content))).toBe(`<p>${expected}</p>`);
  });

  test('a promise is refused', () => {
    expect(() => run('<p tdi="a"/>', (node) => void (node.content = Promise.resolve('x')))).toThrow(
      withCode('async-model'),
    );
  });

  test('one DOM node shows in each place that it is given', () => {
    const icon = parse('<i></i>').firstChild;
    expect(run('<p tdi="a"/>', (node) => node.repeat((row) => void (row.content = icon), [1, 2]))).toBe(
      '<p><i></i></p><p><i></i></p>',
    );
  });

  test('reads as markup, or as null above annotated children', () => {
    const seen = [];
    Template.from('<p tdi="a"><b tdi="b">x &amp; <i>y</i></b></p>').render({
      render_a(node) {
        seen.push(node.content, node.b.content);
        node.content = '<';
        seen.push(node.content, node.raw.content);
      },
    });
    expect(seen).toEqual([null, 'x &amp; <i>y</i>', '&lt;', '&lt;']);
  });

  test('a list that holds itself is refused', () => {
    const list = [];
    list.push(list);
    expect(() => run('<p tdi="a"/>', (node) => (node.content = list))).toThrow(LimitError);
  });

  test('a void element takes none', () => {
    expect(() => run('<img tdi="a">', (node) => (node.content = 'x'))).toThrow(withCode('void-element'));
  });
});

test('attributes', () => {
  const html = run('<input tdi="a" class="x  y" title="t" lang="en" required>', (node) => {
    node.setAttribute('TITLE', 0);
    node.setAttribute('disabled', true);
    node.setAttribute('required', false);
    node.setAttribute('id', undefined);
    node.setAttribute('aria-busy', false);
    node.removeAttribute('LANG');
    expect([node.toggleClass('x'), node.toggleClass('z'), node.toggleClass('w', undefined)]).toEqual([
      false,
      true,
      false,
    ]);
    expect([node.getAttribute('Title'), node.getAttribute('id'), node.hasAttribute('disabled')]).toEqual([
      '0',
      null,
      true,
    ]);
    expect(node.closedElement).toBe(true);
  });
  expect(html).toBe('<input class="y z" title="0" disabled aria-busy="false">');
});

describe('order of work', () => {
  const source = '<p tdi="a"><b tdi="b"><i tdi="c"/></b></p><p tdi="d"/>';
  function calls(render_a) {
    const names = [];
    const log = (name) => () => void names.push(name);
    Template.from(source).render({ render_a, render_b: log('b'), render_c: log('c'), render_d: log('d') });
    return names.join('');
  }

  test('document order, even after a change by the parent', () => {
    expect(calls((node) => node.b.setAttribute('id', 1))).toBe('bcd');
  });
  test('true stops the methods below', () => expect(calls(() => true)).toBe('d'));
  test('rows start afresh', () => expect(calls((node) => (node.b.repeat(null, [1, 2]), true))).toBe('ccd'));
  test('a row can stop them', () =>
    expect(calls((node) => node.repeat((_, item) => item, [true, false]))).toBe('bcd'));
  test('rows of iterate get none', () => expect(calls((node) => void [...node.iterate([1, 2])])).toBe('d'));
  test('an async method is refused', () =>
    expect(() => calls(async () => {})).toThrow(withCode('async-model')));
});

describe('repetition', () => {
  const source = '<p tdi="a"><b tdi="-b"/></p><i tdi=":-a">,</i>';

  test('ctx and fixed reach rows, their children and separators', () => {
    const html = run(
      source,
      (node) => {
        expect(node.ctx).toBeUndefined();
        node.repeat((row, item, unit) => row.setAttribute('id', item + unit), new Set('xy'), {
          fixed: ['!'],
        });
      },
      {
        render_b: (node) => void (node.content = JSON.stringify(node.ctx)),
        separate_a: (node, unit) => void (node.content = [node.ctx.index, node.ctx.item, unit]),
      },
    );
    expect(html).toBe(
      '<p id="x!">{"index":0,"item":"x","fixed":["!"]}</p>0xy!<p id="y!">{"index":1,"item":"y","fixed":["!"]}</p>',
    );
  });

  test('iterate yields rows now, and may be left early', () => {
    const html = run(source, (node) => {
      for (const [row, item] of node.iterate([1, 2, 3], { separate: (gap) => void (gap.content = '+') })) {
        row.b.content = item;
        if (item === 2) break;
      }
    });
    expect(html).toBe('<p>1</p>+<p>2</p>');
  });

  test('items must be iterable', () => {
    expect(() => run(source, (node) => node.repeat([1], () => {}))).toThrow(withCode('invalid-argument'));
  });
});

describe('replace, copy and render', () => {
  test('a tree, by replacing a node with its ancestor', () => {
    const tree = { name: 'a', twigs: [{ name: 'b', twigs: [{ name: 'c', twigs: [] }] }] };
    const html = run('<p tdi="-a">(<b tdi="-name"/><b tdi="twig"/>)</p>', (node) => {
      const blank = node.copy();
      const fill = (branch, { name, twigs }) => {
        branch.name.content = name;
        branch.twig.repeat((row, twig) => void row.replace(fill, blank, twig), twigs);
      };
      fill(node, tree);
    });
    expect(html).toBe('(a(b(c)))');
  });

  test('a replaced node gets its callback, not a model method', () => {
    const fail = () => expect.unreachable();
    const html = run(
      '<p tdi="a"><b tdi="b"/><i tdi="*c">c</i></p>',
      (node) => void node.b.replace(null, node.c),
      {
        render_b: fail,
        render_c: fail,
      },
    );
    expect(html).toBe('<p><i>c</i><i>c</i></p>');
  });

  test('render gives a copy as a string', () => {
    const html = run(
      '<p tdi="a"><b tdi="b">-</b></p>',
      (node) => {
        const callback = (copy, id) => copy.setAttribute('id', id);
        expect(node.render({ callback, params: [7] })).toBe('<p id="7"><b>own</b></p>');
        expect(node.render({ model: {} })).toBe('<p><b>-</b></p>');
      },
      { render_b: (node) => void (node.content = 'own') },
    );
    expect(html).toBe('<p><b>own</b></p>');
  });
});

describe('include', () => {
  const card = Template.from('<b tdi="title"/>');
  const titled = (text) => ({ render_title: (node) => void (node.content = text) });

  test("takes a model, or else the node's own", () => {
    expect(run('<p tdi="a"/>', (node) => (node.include(card, titled('given')), true))).toBe(
      '<p><b>given</b></p>',
    );
    expect(run('<p tdi="a"/>', (node) => node.include(card), titled('own'))).toBe('<p><b>own</b></p>');
  });

  test('endless recursion is a LimitError in each kind of output', () => {
    const template = Template.from('<p tdi="a"/>');
    for (const render_a of [
      (node) => node.include(template),
      function again(node) {
        node.replace(again, node);
      },
    ]) {
      expect(() => template.render({ render_a })).toThrow(LimitError);
      expect(() => [...template.generate({ render_a })]).toThrow(LimitError);
      expect(() => template.mount(container(), { render_a })).toThrow(LimitError);
    }
  });
});

test.each([
  ['<input tdi="a">', 'value', '"', '<input value="&quot;">'],
  ['<input tdi="a" checked>', 'checked', 0, '<input>'],
  ['<textarea tdi="a">-</textarea>', 'value', '\n<', '<textarea>\n\n&lt;</textarea>'],
  [
    '<select tdi="a"><option selected>a</option><option> b </option></select>',
    'value',
    'b',
    '<select><option>a</option><option selected> b </option></select>',
  ],
  [
    '<select tdi="a" multiple><option value="1"></option><option value="2"></option></select>',
    'value',
    [1, 2],
    '<select multiple><option value="1" selected></option><option value="2" selected></option></select>',
  ],
  ['<x-chart tdi="a"></x-chart>', 'value', { points: [] }, '<x-chart></x-chart>'],
])('a property shows in the markup: %s', (source, name, value, expected) => {
  expect(run(source, (node) => node.setProperty(name, value))).toBe(expected);
});
