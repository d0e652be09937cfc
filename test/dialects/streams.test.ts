import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HTML, Markup, parse, tag, Transformer } from 'treeloom';
import { MarkupTemplate } from 'treeloom/dialects';
import { seeded } from '../support/arbitraries.ts';
import { markup } from './support.ts';

const asEvents = (events) => events;

/** Markup with these tags, attributes and texts, up to three deep. */
function sourcesOf(names, attributes, texts) {
  const level = (inner) =>
    fc
      .array(
        fc.oneof(
          fc.constantFrom(...texts),
          fc
            .tuple(fc.constantFrom(...names), fc.constantFrom('', ...attributes), inner)
            .map(([name, attribute, content]) => `<${name}${attribute}>${content}</${name}>`),
        ),
        { maxLength: 4 },
      )
      .map((parts) => parts.join(''));
  return level(level(level(fc.constant('a'))));
}

describe('a generated stream', () => {
  test('renders as its events do', () => {
    const data = {
      text: '<&"',
      list: [1, '\n'],
      loose: new Markup('<b>&copy;<br/>'),
      others: [HTML('<i>s</i>'), tag.b('t'), parse('<u>n</u>')],
    };
    const sources = sourcesOf(
      ['div', 'b', 'select', 'pre', 'svg', 'template'],
      [' class="$text"', ' t:for="x in list"', ' t:strip=""'],
      ['a', '\n', '${text}', '${list}', '${loose}', '${others}', '<!--c-->', '<br>', '<style>a<b/></style>'],
    );
    const check = (source) => {
      const stream = new MarkupTemplate(source).generate(data);
      expect(stream.render()).toBe(stream.pipe(asEvents).render());
    };
    fc.assert(fc.property(sources, check), seeded);
  });

  test('takes the options of output', () => {
    const stream = new MarkupTemplate('<p>$text<br></p>').generate({ text: 'é' });
    expect(stream.render({ method: 'xhtml' })).toBe('<p>é<br /></p>');
    expect(new TextDecoder().decode(stream.render({ encoding: 'utf-8' }))).toBe('<p>é<br></p>');
    expect(new TextDecoder().decode(stream.render({ encoding: 'ascii' }))).toBe('<p>&#233;<br></p>');
  });

  test('shows a tree filter the places in the template', () => {
    const lines = [];
    const noting = new Transformer('.//b').apply(function* (events) {
      for (const event of events) {
        if (event.mark === 'enter') lines.push(event.pos.line);
        yield event;
      }
    });
    new MarkupTemplate('<p>\n<b>a</b></p>').generate().pipe(noting, asEvents, noting).render();
    expect(lines).toEqual([2, 2]);
  });

  test('closes the iterators of its loops when it is left or fails', () => {
    const closed = [];
    function* endless(name) {
      try {
        for (;;) yield name;
      } finally {
        closed.push(name);
      }
    }
    const template = new MarkupTemplate('<p t:for="a in endless(1)"><b t:for="b in endless(2)">$c</b></p>');
    for (const event of template.generate({ endless, c: 'c' })) if (event.kind === 'text') break;
    expect(() => [...template.generate({ endless })]).toThrow('"c" is not defined');
    expect(closed).toEqual([2, 1, 2, 1]);
  });
});

describe('match rules', () => {
  test.each([
    [
      '<feed xmlns="urn:a"><t:match path="*[@id]">${select("*")}</t:match><entry id="1"><pubDate><a:B xmlns:a="urn:b"/></pubDate></entry></feed>',
      '<feed xmlns="urn:a"><pubDate><a:B xmlns:a="urn:b"/></pubDate></feed>',
    ],
    [
      '<svg><symbol t:match="*[@viewBox]" t:attrs="select(\'@*\')">${select("*")}</symbol><marker viewBox="1"><clipPath pathLength="2"/></marker></svg>',
      '<svg><symbol viewBox="1"><clipPath pathLength="2"></clipPath></symbol></svg>',
    ],
    [
      '<rss><t:match path="item">${select("*")}</t:match><item xmlns:m="urn:m"><a><m:b/></a></item></rss>',
      '<rss><a xmlns:m="urn:m"><m:b/></a></rss>',
    ],
    [
      '<rss><t:match path="item">${select("a/b")}</t:match><item><a xmlns:m="urn:m"><b><c m:d="1"/></b></a></item></rss>',
      '<rss><b xmlns:m="urn:m"><c m:d="1"/></b></rss>',
    ],
  ])('keep the names in what they select: %s', (source, expected) => expect(markup(source)).toBe(expected));

  test('give each use of a selection its own events', () => {
    function* marking(events) {
      for (const event of events) {
        if (event.kind === 'start') event.attrs.id += '!';
        if (event.kind === 'text') event.text += '!';
        yield event;
      }
    }
    const template = new MarkupTemplate(
      '<t:match path="p">${select("*")}${select("*")}</t:match><p><b id="a">b${1}</b></p>',
    );
    expect(template.generate().pipe(marking).render()).toBe('<b id="a!">b1!</b>'.repeat(2));
  });

  test('give the same for a plain path as for one that needs the whole tree', () => {
    const sources = sourcesOf(['div', 'b', 'i', 'svg', 'template'], [' id="a"'], ['a', '${1}', '<!--c-->']);
    const paths = fc.constantFrom('b', 'B', 'div/b', 'div//i', '*', "*[@id='a']", 'b[@id]', 'node()');
    const selected = fc.constantFrom('*', 'text()', 'node()', '@*', 'b/text()', '*/@id', "*[name()!='b']");
    const check = (source, path, part) => {
      const rendered = (more) =>
        new MarkupTemplate(
          `<t:match path="${path}${more}">(\${select("${part}${more}")})</t:match>${source}`,
        ).render();
      expect(rendered('')).toBe(rendered('[true()]'));
    };
    fc.assert(fc.property(sources, paths, selected, check), seeded);
  });
});
