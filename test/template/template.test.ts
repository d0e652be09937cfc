import { describe, expect, test } from 'vitest';
import { Markup, Template } from 'treeloom';
import { renderAll, withCode } from '../support/dom.ts';

const put = (text) => (node) => void (node.content = text);

describe('overlay', () => {
  const over = (base, ...others) =>
    others.reduce((all, other) => all.overlay(Template.from(other)), Template.from(base));

  test('each place takes the piece, with its tags and flags', () => {
    const base =
      '<p tdi:overlay=">a">1</p><p tdi:overlay="->a">2</p><p tdi:overlay="<a">3</p><p tdi:overlay="b">4</p>';
    expect(renderAll(over(base, '<b tdi:overlay="<a">x</b><b tdi:overlay=">b">y</b>'))).toBe(
      '<b>x</b><b>x</b><p>3</p><p>4</p>',
    );
    expect(renderAll(over(base, '<b tdi:overlay="-b">y</b>'))).toBe('<p>1</p>2<p>3</p>y');
  });

  test("the place's name and scope win", () => {
    const model = {
      scope_place: { render_place: put('place') },
      scope_piece: { render_piece: put('piece') },
    };
    const piece = '<b tdi="piece" tdi:scope="piece" tdi:overlay="a"/>';
    expect(renderAll(over('<p tdi="place" tdi:scope="place" tdi:overlay="a"/>', piece), model)).toBe(
      '<b>place</b>',
    );
    expect(renderAll(over('<p tdi:overlay="a"/>', piece), model)).toBe('<b>piece</b>');
  });

  test('a piece may hold further places', () => {
    const page = over(
      '<p tdi:overlay="a"/>',
      '<b tdi:overlay="<a"><i tdi:overlay=">b"/></b>',
      '<u tdi:overlay="<b">x</u>',
    );
    expect(renderAll(page)).toBe('<b><u>x</u></b>');
  });

  test('two pieces of one name are an error', () => {
    expect(() => over('<p tdi:overlay="a"/>', '<b tdi:overlay="a"/><i tdi:overlay="a"/>')).toThrow(
      withCode('ambiguous-overlay'),
    );
  });
});

describe('prerender', () => {
  const template = Template.from(
    '<div tdi="page"><h1 tdi="title"/><p tdi:scope="s"><b tdi="tab"><i tdi="count">0</i></b><u tdi=":-tab">|</u></p>' +
      '<p><s tdi="item"/><u tdi=":-item">,</u></p></div>',
  );
  const early = {
    render_title: put(new Markup('<i tdi="item">T</i>')),
    scope_s: { render_tab: (node) => node.repeat((row, id) => row.setAttribute('id', id), ['a', 'b']) },
  };
  const late = {
    render_title: put('too late'),
    render_item: (node) => node.repeat((row, item) => void (row.content = item), [1, 2]),
    scope_s: { render_count: put(5) },
  };

  test('leaves the unhandled nodes for a later model', () => {
    const prerendered = template.prerender(early);
    expect(prerendered.outline()).toBe('page\n  count (scope =s)\n  count (scope =s)\n  item\n  :item\n');
    expect(renderAll(prerendered, late)).toBe(
      '<div><h1><i tdi="item">T</i></h1><p><b id="a"><i>5</i></b>|<b id="b"><i>5</i></b></p><p><s>1</s>,<s>2</s></p></div>',
    );
  });

  test('does not change the first template', () => {
    const before = template.render(late);
    template.prerender(early);
    expect(template.render(late)).toBe(before);
  });
});

test('start renders one node, found by a path that may skip levels', () => {
  const template = Template.from(
    '<p tdi="a" tdi:scope="s"><b tdi="b"><i tdi="leaf"/></b></p><i tdi="leaf">other</i>',
  );
  const model = { scope_s: { render_a: () => expect.unreachable(), render_leaf: put('x') } };
  expect(template.render(model, { start: 'a.leaf' })).toBe('<i>x</i>');
  expect([...template.generate(model, { start: 'leaf' })]).toEqual(['<i>other</i>']);
  expect(() => template.render(model, { start: 'a.lef' })).toThrow('Did you mean "leaf"?');
});

test('generate takes an item only when its row is due, and closes the source when it is left', () => {
  const log = [];
  function* numbers() {
    try {
      for (let number = 1; ; number++) yield (log.push(number), number);
    } finally {
      log.push('closed');
    }
  }
  const model = { render_row: (node) => node.repeat((row, item) => void (row.content = item), numbers()) };
  const [first, second] = Template.from('<ul tdi="list"><li tdi="row"/></ul>').generate(model);
  expect([first, second, log]).toEqual(['<ul><li>1</li>', '<li>2</li>', [1, 2, 'closed']]);
});
