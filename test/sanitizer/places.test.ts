import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  css,
  HTML,
  HTMLSanitizer,
  Markup,
  parse,
  sanitize,
  serialize,
  tag,
  Template,
  Transformer,
} from 'treeloom';
import { MarkupTemplate, ViewTemplate } from 'treeloom/dialects';
import { seeded } from '../support/arbitraries.ts';
import { portableMarkup, POLICIES } from './markup.ts';
import { expectToStayInside, hostWith, nestings } from './places.ts';

const sanitizer = new HTMLSanitizer({ forms: true });
const failure = (code) => expect.objectContaining({ code });

const filling = (content) => ({ render_a: (node) => void (node.content = content) });

describe('context', () => {
  test.each([
    ['p', '<p>a</p> <p lang=en>b</p><ul><li>c</ul>', 'a<br> <span lang="en">b</span><br>c'],
    ['li', 'a<li value=2>b</li><ul><li>c</ul>', 'a<div>b</div><ul><li>c</li></ul>'],
    ['a', '<b><a href=/a>b</a></b>', '<b>b</b>'],
    ['div', '<li><rt>a', '<li><rt>a</rt></li>'],
    ['h2', '<h3>a</h3>', '<div>a</div>'],
    ['form', '<button>a</button>', '<button>a</button>'],
    ['tbody', 'a<b>b</b><tr><td>c', '<tr><td>a<b>b</b></td></tr><tr><td>c</td></tr>'],
  ])('%s: %s', (context, html, expected) => {
    expect(sanitizer.sanitize(html, { context })).toBe(expected);
    expect(sanitizer.sanitize(expected, { context })).toBe(expected);
  });

  test('an element brings those around it, and no tag outside the policy is added', () => {
    const context = parse('<a><p><b>').querySelector('b');
    expect(sanitize('<p id=a><a>a</a></p><p>b', { context, safeTags: ['p', 'a'] })).toBe('a\nb');
    expect(sanitizer.inspect('<a>', { context }).removed).toEqual([
      { kind: 'element', name: 'a', reason: 'misplaced' },
    ]);
  });
});

describe('clean HTML stays inside its element', () => {
  const wide = new HTMLSanitizer(POLICIES.wide);
  const built = (names, content) =>
    names.reduceRight((inside, name) => tag[name](inside, tag.template()), content);

  test.each([
    ['a template', (names, clean) => Template.from(hostWith(names, '<tdi tdi="a"/>')).render(filling(clean))],
    ['a builder', (names, clean) => String(built(names, clean))],
    ['a view', (names, clean) => new ViewTemplate(hostWith(names, '{{=clean}}')).render({ clean })],
    [
      'a markup template',
      (names, clean) => new MarkupTemplate(hostWith(names, '${clean}')).render({ clean }),
    ],
    [
      'its events',
      (names, clean) => new MarkupTemplate(hostWith(names, '${clean}')).generate({ clean }).render(),
    ],
  ])('in %s', (_, render) =>
    fc.assert(
      fc.property(
        nestings,
        portableMarkup,
        fc.constantFrom('div', 'div', 'div', 'tbody', 'svg'),
        (names, html, context) => expectToStayInside(render(names, wide.toMarkup(html, { context })), names),
      ),
      seeded,
    ),
  );

  test('a template gives the same in a string and in live DOM, through rows and includes', () => {
    const inner = Template.from('<b><span tdi="a"></span></b>');
    const page = Template.from('<form><ul><li tdi="row"><a tdi="link"></a></li></ul></form>');
    const check = (html, wrap) => {
      const content = wrap(wide.toMarkup(html));
      const render_row = (node) =>
        node.repeat((row) => void row.link.include(inner, filling(content)), [1, 2]);
      const container = parse('<main></main>').firstChild;
      page.mount(container, { render_row });
      const string = page.render({ render_row }).replaceAll('&#65279;', '\ufeff');
      expect(serialize(container)).toBe(`<main>${string}</main>`);
      expect(serialize(parse(string))).toBe(string);
    };
    const wraps = fc.constantFrom(
      (clean) => clean,
      (clean) => ['a', clean],
      (clean) => tag.i(clean),
    );
    fc.assert(fc.property(portableMarkup, wraps, check), seeded);
  });

  test('tags that a model hides after it has set the content do not count', () => {
    const clean = sanitizer.toMarkup('<p>a');
    const page = Template.from('<div><p tdi="a"></p></div>');
    const model = (hidden) => ({
      render_a: (node) => void Object.assign(node, { content: clean, hiddenElement: hidden }),
    });
    const container = parse('<main></main>').firstChild;
    const view = page.mount(container, model(false));
    for (const hidden of [false, true, false]) {
      view.update(model(hidden));
      expect([page.render(model(hidden)), serialize(container.firstChild)]).toEqual(
        Array(2).fill('<div><p>a</p></div>'),
      );
    }
  });

  test('in a Transformer, and through a macro', () => {
    const clean = sanitizer.toMarkup('<li>a');
    expect(
      HTML('<li><div>')
        .pipe(new Transformer(css('div')).append(clean))
        .render(),
    ).toBe('<li><div><div>a</div></div></li>');
    const view = new ViewTemplate('{{def body():}}{{=clean}}{{pass}}<ul>{{=body()}}<li>{{=body()}}</ul>');
    expect(view.render({ clean })).toBe('<ul><li>a</li><li><div>a</div></ul>');
  });

  test("the elements of a feed are not taken for HTML's", () => {
    const feed = new MarkupTemplate('<feed xmlns="urn:feed"><title>${clean}</title></feed>');
    expect(feed.render({ clean: sanitizer.toMarkup('<b>a') }, { method: 'xml' })).toMatch(
      /<title><b[^>]*>a<\/b>/,
    );
  });
});

describe('clean HTML is not code', () => {
  const HTML_SOURCE = '<b title="a">run()</b>" onclick="run()\' &amp;';
  const clean = sanitizer.toMarkup(HTML_SOURCE);
  const markup = (source) => new MarkupTemplate(source).render({ clean });
  const view = (source, value = clean) => new ViewTemplate(source).render({ clean: value });

  test.each([
    ['unsafe-content', () => tag.script(clean)],
    [
      'unsafe-content',
      () =>
        Template.from('<script tdi="a"></script>').render({
          render_a: ({ raw }) => void (raw.content = clean),
        }),
    ],
    [
      'unsafe-attribute',
      () =>
        Template.from('<b tdi="a"></b>').render({
          render_a: ({ raw }) => raw.setAttribute('onclick', clean),
        }),
    ],
    ['unsafe-content', () => tag.style([Markup.escape(clean)])],
    [
      'unsafe-content',
      () =>
        HTML('<script></script>')
          .pipe(new Transformer(css('script')).append(clean))
          .render(),
    ],
    ['unsafe-content', () => markup('<style>${clean}</style>')],
    ['unsafe-attribute', () => markup('<b onclick="${clean}"/>')],
    ['unsafe-attribute', () => markup('<iframe srcdoc="${clean}"/>')],
    ['unsafe-content', () => view('<script>{{=clean}}</script>')],
    ['unsafe-content', () => view('<svg><style>{{=[clean]}}</style></svg>')],
    ['unsafe-attribute', () => view('<b onclick="{{=clean}}">')],
    ['unsafe-content', () => view('<b title={{=clean}}>')],
    ['unsafe-content', () => view('<b {{=clean}}>')],
    ['unsafe-content', () => view('<{{=clean}}>')],
  ])('%s, case %#', (code, render) => expect(render).toThrow(failure(code)));

  test('in an attribute, a comment or a text area it is text', () => {
    for (const html of [
      view('<p title="{{=clean}}">'),
      view("<p title='{{=clean}}'>"),
      markup('<p title="${clean}"/>'),
    ]) {
      expect(Array.from(parse(html).firstChild.attributes, ({ value }) => value)).toEqual([HTML_SOURCE]);
    }
    for (const html of [
      view('<textarea>{{=clean}}</textarea>'),
      markup('<textarea>${clean}</textarea>'),
      String(tag.textarea(clean)),
    ]) {
      expect(parse(html).firstChild.textContent).toBe(HTML_SOURCE);
    }
    expect(serialize(parse(view('<!-- {{=clean}} -->a')).lastChild)).toBe('a');
    expect(view('<a href="{{=clean}}">', sanitizer.toMarkup('javascript:run()'))).toBe(
      '<a href="about:invalid">',
    );
  });

  test('in a script of a markup template it is a string', () => {
    const script = new MarkupTemplate('<script>${clean}</script>').render({
      clean: sanitizer.toMarkup('run()'),
    });
    expect(script).toBe('<script>"run()"</script>');
  });

  test('Markup of your own still is', () =>
    expect(view('<script>{{=clean}}</script>', new Markup('a<b'))).toBe('<script>a<b</script>'));
});
