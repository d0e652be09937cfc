import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HTML, parse, serialize, Stream, XML } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';

const start = (name, attrs = {}) => ({ kind: 'start', name, attrs });
const end = (name) => ({ kind: 'end', name });
const text = (value) => ({ kind: 'text', text: value });
const render = (...events) => new Stream(events).render();

const NAMES =
  'p b pre svg math mtext mglyph foreignObject desc select option table col template script SCRIPT style xmp title textarea noscript iframe noframes annotation-xml';
const NAMESPACES = [undefined, undefined, null, 'http://www.w3.org/1999/xhtml', 'http://www.w3.org/2000/svg'];
const closers = ['', '-->', '>', ']]>', '?>', '">', ...NAMES.split(' ').map((name) => `</${name}>`)];
const hostile = fc
  .tuple(awkwardText, fc.constantFrom(...closers))
  .map((parts) => `${parts.join('')}<input id=escaped><template id=escaped>`);

/** Text of each kind, split in two at any place. */
const leaf = fc
  .tuple(fc.constantFrom('text', 'text', 'comment', 'cdata', 'instruction'), hostile, fc.nat(30))
  .map(([kind, data, at]) =>
    [data.slice(0, at), data.slice(at)].map((part) => ({ kind, target: 'pi', text: part })),
  );
const wrapper = fc.record({
  name: fc.constantFrom(...NAMES.split(' ')),
  namespace: fc.constantFrom(...NAMESPACES),
  attrs: fc.record({ checked: fc.constant(''), '=a': hostile, title: hostile }, { requiredKeys: [] }),
  sibling: fc.constantFrom('p', 'col', 'frameset'),
});
const anyEvents = fc
  .tuple(fc.array(wrapper, { maxLength: 5 }), leaf)
  .map(([wrappers, inner]) =>
    wrappers.reduce(
      (events, { sibling, ...tag }) => [
        start(sibling),
        end(sibling),
        { kind: 'start', ...tag },
        ...events,
        end(tag.name),
      ],
      inner,
    ),
  );

test.each(['html', 'xhtml'])('no text of any event becomes markup in %s', (method) => {
  const holds = (events) => {
    const stream = new Stream(events);
    for (const html of [stream.render({ method }), serialize(stream.toDOM(), { method })]) {
      expect([...HTML(html)].filter((event) => event.attrs?.id)).toEqual([]);
    }
  };
  fc.assert(fc.property(anyEvents, holds), { ...seeded, numRuns: 400 });
});

test('any events are well-formed as xml, with the same elements', () => {
  const namesOf = (events) => [...events].filter(({ kind }) => kind === 'start').map(({ name }) => name);
  const holds = (inner) => {
    const events = [start('root'), ...inner, end('root')];
    expect(namesOf(XML(new Stream(events).render({ method: 'xml' })))).toEqual(namesOf(events));
  };
  fc.assert(fc.property(anyEvents, holds), seeded);
});

test('a tree and its events are written alike', () => {
  const options = fc.record({
    method: fc.constantFrom('html', 'xhtml', 'xml', 'text'),
    stripWhitespace: fc.boolean(),
  });
  const holds = (events, chosen) => {
    const tree = parse(new Stream(events).render());
    expect([...HTML(tree).serialize(chosen)].join('')).toBe(serialize(tree, chosen));
  };
  fc.assert(fc.property(anyEvents, options, holds), seeded);
});

test('script text is unchanged, but for an end tag, even a split one', () => {
  expect(render(start('script'), text('a<b && "$& $1 </scr'), text('ipt>"'), end('script'))).toBe(
    '<script>a<b && "$& $1 <\\/script>"</script>',
  );
});

test('a style in SVG keeps its text', () => {
  const html = render(start('svg'), start('style'), text('a > b::after { content: "<i>&lt;" }'));
  expect(parse(html).querySelector('style').textContent).toBe('a > b::after { content: "<i>&lt;" }');
});

test('values are coerced, and open elements are closed', () => {
  expect(render(start('p', { a: 1, hidden: true, b: null, c: false }), text(2))).toBe(
    '<p a="1" hidden>2</p>',
  );
});

test.each([
  ['invalid-name', [start('p onclick=a')]],
  ['invalid-name', [start('!--')]],
  ['invalid-name', [start(undefined)]],
  ['invalid-event', [start('p', { 'a onclick': '' })]],
  ['invalid-event', [start('p', { 'a><b': '' })]],
  ['invalid-event', [start('p', { '': '' })]],
  ['invalid-event', [start('p', [['id', 'a']])]],
  ['invalid-event', [start('p', new Map([['id', 'a']]))]],
  ['invalid-event', [end('p')]],
  ['invalid-event', [start('script'), end('p')]],
  ['invalid-event', [start('br'), text('lost')]],
  ['invalid-event', ['<b>']],
  ['invalid-event', [null]],
])('%s: %j', (code, events) => {
  expect(() => render(...events)).toThrow(withCode(code));
  expect(() => new Stream(events).toDOM()).toThrow(withCode(code));
});
