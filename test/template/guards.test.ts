import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Markup, parse, Template } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { container, withCode } from '../support/dom.ts';

const render = (source, render_a) => Template.from(source).render({ render_a });
const stored = (source, name, value) =>
  parse(render(source, (node) => node.setAttribute(name, value)))
    .querySelector('[id]')
    .getAttribute(name);

test.each(['p', 'pre', 'title', 'textarea', 'option', 'text'])('any text stays text in <%s>', (name) => {
  const template = Template.from(`<${name} tdi="a"></${name}>`);
  const holds = (text) => {
    const model = { render_a: (node) => (node.setAttribute('title', text), void (node.content = text)) };
    const live = container();
    template.mount(live, model);
    for (const tree of [parse(template.render(model)), live]) {
      const [element, ...rest] = tree.childNodes;
      expect([element.textContent, element.getAttribute('title'), rest]).toEqual([text, text, []]);
    }
  };
  fc.assert(fc.property(awkwardText, holds), { ...seeded, numRuns: 50 });
});

describe('URLs', () => {
  const scripts = [
    'javascript:a()',
    ' \x01JaVa\tScRi\npt:a()',
    'vbscript:a',
    ['javascript:a()'],
    new URL('javascript:a()'),
  ];
  const places = [
    ['<a id tdi="a"/>', 'href'],
    ['<iframe id tdi="a"/>', 'src'],
    ['<form id tdi="a"/>', 'action'],
    ['<button id tdi="a"/>', 'formaction'],
    ['<object id tdi="a"/>', 'data'],
    ['<video id tdi="a"/>', 'poster'],
    ['<img id tdi="a"/>', 'srcset'],
    ['<svg><a id tdi="a"/></svg>', 'xlink:href'],
    ['<svg><a id tdi="a"/></svg>', 'href'],
    ['<svg><set id tdi="a"/></svg>', 'to'],
  ];

  test.each(places)('%s %s', (source, name) => {
    for (const url of scripts) expect(stored(source, name, url)).toBe('about:invalid');
    for (const url of [
      'https://example.org/?javascript:',
      '/a:b',
      'mailto:a@example.org',
      'blob:a',
      '&#106;avascript:a',
    ]) {
      expect(stored(source, name, url)).toBe(url);
    }
  });

  test.each([
    ['<iframe id tdi="a"/>', 'src', 'data:text/html,<b>', false],
    ['<iframe id tdi="a"/>', 'src', 'DATA: text/html,<b>', false],
    ['<a id tdi="a"/>', 'href', 'data:image/svg+xml,<svg/>', false],
    ['<script id tdi="a"/>', 'src', 'data:,a()', false],
    ['<svg><animate id tdi="a"/></svg>', 'values', '#a; javascript:a()', false],
    ['<meta id tdi="a">', 'content', "0; URL='javascript:a()'", false],
    ['<meta id tdi="a">', 'content', 'JavaScript: a guide', true],
    ['<p id tdi="a"/>', 'title', 'javascript:a()', true],
    ['<img id tdi="a">', 'src', 'data:image/svg+xml,<svg/>', true],
    ['<a id tdi="a"/>', 'href', 'data:text/csv;charset=utf-8,a', true],
  ])('%s %s="%s" passes: %s', (source, name, url, passes) => {
    expect(stored(source, name, url)).toBe(passes ? url : 'about:invalid');
  });

  test('a name that has passed once is guarded the next time, in any spelling', () => {
    for (const name of ['href', 'HREF']) {
      const link = (url) => render('<a tdi="a"/>', (node) => node.setAttribute(name, url));
      expect(link('/figs')).toBe('<a href="/figs"></a>');
      expect(link('javascript:a()')).toBe('<a href="about:invalid"></a>');
    }
    const set = (node) => (node.raw.setAttribute('onclick', 'a()'), node.setAttribute('onclick', 'b()'));
    expect(() => render('<p tdi="a"/>', set)).toThrow(withCode('unsafe-attribute'));
  });

  test('properties are guarded too', () => {
    for (const url of scripts) {
      const live = container();
      Template.from('<a tdi="a"/>').mount(live, { render_a: (node) => node.setProperty('href', url) });
      expect(live.querySelector('a').href).toBe('about:invalid');
    }
  });
});

test.each([
  ['<p tdi="a"/>', (node) => node.setAttribute('OnClick', 'a()'), 'unsafe-attribute', 'on()'],
  ['<iframe tdi="a"/>', (node) => node.setAttribute('srcdoc', 'a'), 'unsafe-attribute', 'raw'],
  ['<p tdi="a"/>', (node) => node.setAttribute('a b', 'a'), 'invalid-attribute', 'letters'],
  ['<p tdi="a"/>', (node) => node.raw.setAttribute('a>', 'a'), 'invalid-attribute', 'letters'],
  ['<p tdi="a"/>', (node) => node.setProperty('innerHTML', 'a'), 'unsafe-property', 'raw'],
  ['<script tdi="a"/>', (node) => node.setProperty('text', 'a'), 'unsafe-property', 'raw'],
  ['<script tdi="a"/>', (node) => (node.content = 'a'), 'unsafe-content', 'fill'],
  ['<script tdi="a"/>', (node) => (node.content = Markup.escape('a()')), 'unsafe-content', 'fill'],
  ['<style tdi="a"/>', (node) => node.include(Template.from('a')), 'unsafe-content', 'raw'],
  ['<svg><script><tdi tdi="a"/></script></svg>', (node) => (node.content = 'a'), 'unsafe-content', 'fill'],
])("the programmer's mistake %# throws", (source, method, code, remedy) => {
  expect(() => render(source, method)).toThrow(withCode(code));
  expect(() => render(source, method)).toThrow(remedy);
});

test('raw is the way past the guards, though not out of a script', () => {
  const html = render('<script tdi="a"/>', (node) => {
    node.raw.setAttribute('onload', 'a("<")');
    node.raw.content = 'a < "</script>"';
  });
  expect(html).toBe('<script onload="a(&quot;&lt;&quot;)">a < "<\\/script>"</script>');
});

test('a refresh is guarded through properties too, in either order', () => {
  const calls = [
    (node) => node.setProperty('httpEquiv', 'refresh'),
    (node) => node.setAttribute('content', '0, javascript:go()'),
  ];
  for (const order of [calls, calls.toReversed()]) {
    const html = render('<meta name="x" tdi="a">', (node) => order.forEach((call) => call(node)));
    expect(html).toContain('content="about:invalid"');
  }
  const root = container();
  Template.from('<meta http-equiv="refresh" tdi="a">').mount(root, {
    render_a: (node) => node.setProperty('content', '9999;url=data:text/html,a'),
  });
  expect(root.firstChild.content).toBe('about:invalid');
  root.remove();
});

test('content that was text in one update is judged anew when its meta becomes a refresh', () => {
  let isRefresh = false;
  const root = container();
  const view = Template.from('<meta name="description" tdi="a">').mount(root, {
    render_a(node) {
      if (isRefresh) node.setAttribute('http-equiv', 'refresh');
      node.setAttribute('content', '9999, JavaScript: a review');
    },
  });
  expect(root.firstChild.getAttribute('content')).toBe('9999, JavaScript: a review');
  isRefresh = true;
  view.update();
  expect(root.firstChild.getAttribute('content')).toBe('about:invalid');
});

test('replace brings no node from outside into a script', () => {
  let label;
  const template = Template.from('<svg><g tdi="-label">a</g><script><g tdi="-a"></g></script></svg>');
  const model = {
    render_label: (node) => void (label = node.copy()),
    render_a: (node) => void node.replace((copy) => void (copy.content = 'go()'), label),
  };
  expect(() => template.render(model)).toThrow(withCode('unsafe-content'));
});

test('a promise is no value for a built-in property, but a property of the program may hold one', () => {
  const setting = (name) => () =>
    render('<input tdi="a">', (node) => node.setProperty(name, Promise.resolve()));
  for (const name of ['value', 'checked', 'title']) expect(setting(name)).toThrow(withCode('async-model'));
  expect(setting('loaded')()).toBe('<input>');
});
