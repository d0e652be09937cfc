import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { css, HTML, parse, select, serialize, tag, Template, Transformer, XML } from 'treeloom';
import { MarkupTemplate } from 'treeloom/dialects';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

const PAGE = 'data:text/html,<b>';
const PICTURE = 'data:image/svg+xml,<svg/>';
const INVALID = 'about:invalid';

const inPlace = (name, html) =>
  /^(feImage|image|set|animate|use)$/.test(name) ? `<svg>${html}</svg>` : html;
const empty = (name, more = '') => inPlace(name, `<${name} id="it" ${more}></${name}>`);

/** Each way to give data to the attributes of an element. */
const TOOLS = {
  template: (name, pairs) =>
    Template.from(empty(name, 'tdi="it"')).render({
      render_it: (node) => pairs.forEach(([key, value]) => node.setAttribute(key, value)),
    }),
  builder: (name, pairs) =>
    inPlace(
      name,
      String(pairs.reduce((made, [key, value]) => made({ [key]: value }), tag[name]({ id: 'it' }))),
    ),
  Transformer: (name, pairs) =>
    serialize(
      pairs
        .reduce((chain, [key, value]) => chain.attr(key, value), new Transformer(css('#it')))
        .run(parse(empty(name))),
    ),
  'markup template': (name, pairs) =>
    new MarkupTemplate(
      empty(name, pairs.map(([key], index) => `${key}="\${values[${index}]}"`).join(' ')),
    ).render({
      values: pairs.map(([, value]) => value),
    }),
  'attrs directive': (name, pairs) => new MarkupTemplate(empty(name, 'py:attrs="pairs"')).render({ pairs }),
};

describe.each(Object.entries(TOOLS))('%s', (_, write) => {
  const stored = (name, attribute, ...pairs) =>
    select(parse(write(name, pairs)), css('#it'))[0].getAttribute(attribute);
  const alone = (name, attribute, value) => stored(name, attribute, [attribute, value]);

  test.each([
    'a href',
    'area href',
    'base href',
    'link href',
    'a ping',
    'form action',
    'button formaction',
    'input formaction',
    'q cite',
    'iframe src',
    'embed src',
    'embed code',
    'script src',
    'track src',
    'object data',
    'object code',
    'object classid',
    'object archive',
    'object codebase',
    'video poster',
    'img srcset',
    'img longdesc',
    'link imagesrcset',
    'table background',
    'use href',
    'set to',
    'animate from',
    'animate by',
    'animate values',
  ])('guards %s', (place) => {
    const [name, attribute] = place.split(' ');
    expect(alone(name, attribute, ' Java\tScript:go()')).toBe(INVALID);
    expect(alone(name, attribute, 'https://example.org/')).toBe('https://example.org/');
  });

  test.each([
    'img src',
    'input src',
    'source src',
    'video poster',
    'link href',
    'table background',
    'image href',
    'feImage href',
    'img srcset',
  ])('lets SVG data be the picture of %s', (place) =>
    expect(alone(...place.split(' '), PICTURE)).toBe(PICTURE),
  );

  test.each(['a href', 'iframe src', 'embed src', 'embed code', 'object data', 'use href', 'script src'])(
    'refuses SVG data as the document of %s',
    (place) => expect(alone(...place.split(' '), PICTURE)).toBe(INVALID),
  );

  test.each([
    ['track', 'src', 'data:text/vtt,WEBVTT'],
    ['set', 'to', 'data:image/png;base64,AAAA'],
    ['p', 'code', 'javascript:go()'],
    ['p', 'content', '0;url=javascript:go()'],
  ])('lets %s %s be %s', (name, attribute, value) => expect(alone(name, attribute, value)).toBe(value));

  test('guards every spelling of a refresh, with its attributes in either order', () => {
    const space = fc.constantFrom('', ' ', '\t\n', '\f');
    const spelling = fc.tuple(
      space,
      fc.constantFrom('0', '12', '.5', '1.2.3'),
      fc.constantFrom(' ', ';', ',', ' ; ', '\n,'),
      fc.constantFrom('', 'url=', 'URL = ', 'uRl\t='),
      fc.constantFrom('', '"', "'"),
      space,
    );
    const holds = (parts, isContentFirst) => {
      const refresh = (url) => {
        const pairs = [
          ['name', 'description'],
          ['http-equiv', 'Refresh'],
          ['content', parts.join('') + url],
        ];
        return stored('meta', 'content', ...(isContentFirst ? pairs.reverse() : pairs));
      };
      expect(refresh(PAGE)).toBe(INVALID);
      expect(refresh('https://example.org/')).toBe(`${parts.join('')}https://example.org/`);
    };
    fc.assert(fc.property(spelling, fc.boolean(), holds), { ...seeded, numRuns: 40 });
  });

  test('takes a description for text, whichever attribute comes first', () => {
    const content = ['content', '2024, JavaScript: the year in review'];
    expect(stored('meta', 'content', ['name', 'description'], content)).toBe(content[1]);
    expect(stored('meta', 'content', content, ['property', 'og:title'])).toBe(content[1]);
  });

  test('refuses a promise', () => {
    // oxlint-disable-next-line unicorn/no-thenable
    for (const promise of [Promise.resolve('a'), { then() {} }])
      expect(() => alone('p', 'title', promise)).toThrow(withCode('invalid-value'));
  });
});

test('any prefix may stand for XLink', () => {
  const link = XML('<a xmlns="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink"/>');
  expect(link.pipe(new Transformer().attr('l:href', PAGE)).render()).toContain(`l:href="${INVALID}"`);
});

test('a promise is no content, however deep in a list', () => {
  const promise = Promise.resolve('a');
  const transform = (chain) => () => HTML('<p>a</p>').pipe(chain).render();
  for (const call of [
    () => tag.p(promise),
    () => tag(['a', [promise]]),
    transform(new Transformer().append(async () => 'a')),
    transform(new Transformer().replace([promise])),
    transform(new Transformer().map(async (text) => text)),
    () => Template.from('<p tdi="a"/>').render({ render_a: (node) => void (node.content = ['a', promise]) }),
    () => Template.from('<p tdi="a"/>').render({ render_a: (node) => node.setAttribute('title', promise) }),
  ]) {
    expect(call).toThrow(/promise/);
  }
});

describe('moving content to another element', () => {
  const renamed = (html, name) => HTML(html).pipe(new Transformer().rename(name)).render();

  test.each(['script', 'STYLE'])('rename makes no <%s> of text, and then changes nothing', (name) => {
    const tree = parse('<p></p><p>go()</p>');
    expect(() => new Transformer().rename(name).run(tree)).toThrow(withCode('unsafe-content'));
    expect(serialize(tree)).toBe('<p></p><p>go()</p>');
  });

  test('rename judges the attributes for the new element', () => {
    expect(renamed('<img src="data:image/svg+xml,a">', 'iframe')).toBe(`<iframe src="${INVALID}"></iframe>`);
    expect(renamed('<p data="javascript:a"></p>', 'object')).toBe(`<object data="${INVALID}"></object>`);
    expect(renamed('<p http-equiv="refresh" content="0 javascript:a"></p>', 'meta')).toContain(INVALID);
    expect(() => renamed('<p srcdoc="a"></p>', 'iframe')).toThrow(withCode('unsafe-attribute'));
    expect(renamed('<p onclick="a()" src="/a"></p>', 'script')).toBe(
      '<script onclick="a()" src="/a"></script>',
    );
  });

  test('unwrap lets no text out into a script', () => {
    const unwrap = () =>
      new Transformer(css('g')).unwrap().run(parse('<svg><script><g>go()</g></script></svg>'));
    expect(unwrap).toThrow(withCode('unsafe-content'));
  });
});
