import { describe, expect, test } from 'vitest';
import { css, HTML, HTMLSanitizer, Markup, parse, serialize, Stream, tag, Transformer, XML } from 'treeloom';
import { container, renderAll, withCode } from '../support/dom.ts';

const withoutPlaces = (stream) => [...stream].map((event) => ({ ...event, pos: undefined }));
const same = (events) => events;

function* upperCase(events) {
  for (const event of events)
    yield event.kind === 'text' ? { ...event, text: event.text.toUpperCase() } : event;
}

describe('events', () => {
  test('are plain objects, with an end for every start', () => {
    expect(withoutPlaces(HTML('<p id=a>x<br><!--c--><svg/></p>'))).toEqual([
      { kind: 'start', name: 'p', attrs: { id: 'a' } },
      { kind: 'text', text: 'x' },
      { kind: 'start', name: 'br', attrs: {} },
      { kind: 'end', name: 'br' },
      { kind: 'comment', text: 'c' },
      { kind: 'start', name: 'svg', attrs: {}, namespace: 'http://www.w3.org/2000/svg' },
      { kind: 'end', name: 'svg' },
      { kind: 'end', name: 'p' },
    ]);
  });

  test.each([
    '<!DOCTYPE html><html><head><title>a&lt;</title></head><body><pre>\n\nx</pre></body></html>',
    '<template><tr><td>a</td></tr></template><script>a<b && "$&"</script>',
    '<p @click="a" :b="c" __proto__="d" "="e">x<name@example.org></name@example.org><o:p></o:p></p>',
    '<svg viewBox="0 0 1 1"><use xlink:href="#a"></use><foreignObject><br><style>a>b{}</style></foreignObject></svg>',
    '<math><mi><b>x</b></mi></math><div xmlns="urn:a"><br></div>',
    '<select><script>a<b</script></select>',
  ])('come through JSON and through a tree unchanged: %s', (html) => {
    const copy = new Stream(JSON.parse(JSON.stringify([...HTML(html)])));
    expect(HTML(html).render()).toBe(html);
    expect(copy.render()).toBe(html);
    expect(copy.pipe({ run() {} }).render()).toBe(html);
  });
});

describe('pipe', () => {
  const html = HTML('<p onclick="alert(1)">Hello, world!</p>');

  test('mixes tree filters and event functions, and leaves its source alone', () => {
    const sanitizer = new HTMLSanitizer();
    expect(String(html.pipe(sanitizer))).toBe('<p>Hello, world!</p>');
    expect(String(html.pipe(sanitizer, upperCase))).toBe('<p>HELLO, WORLD!</p>');
    expect(html.filter(upperCase).filter(sanitizer).render({ method: 'text' })).toBe('HELLO, WORLD!');
    expect(String(html)).toBe('<p onclick="alert(1)">Hello, world!</p>');
  });

  test('a filter that changes events or nodes reaches neither a stream nor its node', () => {
    const marking = (events) => [...events].map((event) => (event.attrs && (event.attrs.id = 'x'), event));
    const node = parse('<p></p>');
    for (const stream of [HTML(node), HTML('<p></p>'), XML('<p/>'), tag.p.generate()]) {
      expect(stream.pipe(marking).render({ method: 'html' })).toBe('<p id="x"></p>');
      expect(stream.pipe({ run: (tree) => tree.firstChild.remove() }).render()).toBe('');
      expect(stream.render({ method: 'html' })).toBe('<p></p>');
    }
  });

  test('mistakes are named', () => {
    expect(() => html.pipe('upper')).toThrow(withCode('invalid-filter'));
    expect(() => html.pipe(() => {}).render()).toThrow('neither return nor yield');
    expect(() => [...html.pipe(() => {})]).toThrow('neither return nor yield');
    expect(() => html.render('xml')).toThrow(withCode('invalid-option'));
    expect(() => html.toDOM(container())).toThrow(withCode('invalid-node'));
    expect(() => HTML(undefined)).toThrow(withCode('invalid-source'));
  });
});

describe('select', () => {
  const doc = HTML('<doc><elem id="1">foo</elem><elem>bar</elem></doc>');

  test.each([
    ['elem', '<elem id="1">foo</elem><elem>bar</elem>'],
    ['elem/text()', 'foobar'],
    ['elem/@id', '1'],
    ['doc', ''],
    ['.', '<doc><elem id="1">foo</elem><elem>bar</elem></doc>'],
  ])('%s', (path, expected) => expect(String(doc.select(path))).toBe(expected));

  test('takes selectors and variables, and chains', () => {
    expect(String(doc.select(css('elem:last-child')).select('text()'))).toBe('bar');
    expect(String(doc.select('*[. = $word]', { variables: { word: 'bar' } }))).toBe('<elem>bar</elem>');
  });
});

describe('output', () => {
  test('serialize is lazy', () => {
    let count = 0;
    const endless = new Stream(function* () {
      yield { kind: 'start', name: 'ul', attrs: {} };
      for (;;) yield* tag.li(++count).generate();
    });
    let html = '';
    for (const chunk of endless.pipe(upperCase).serialize()) if ((html += chunk).endsWith('2</li>')) break;
    expect([html, count]).toEqual(['<ul><li>1</li><li>2</li>', 2]);
  });

  test('takes the options of serialize', () => {
    const stream = HTML('<p>a  \n\n<br></p>').pipe(same);
    expect(stream.render({ method: 'xhtml', doctype: 'html5', stripWhitespace: true })).toBe(
      '<!DOCTYPE html>\n<p>a\n<br /></p>',
    );
    expect(HTML('').pipe(same).render({ doctype: 'html5' })).toBe('<!DOCTYPE html>\n');
  });

  test('strips the blank lines that a tree filter leaves', () => {
    const stream = HTML('<ul>\n<li></li>\n<li></li>\n</ul>').pipe(new Transformer('li').remove());
    expect(stream.render({ stripWhitespace: true })).toBe('<ul>\n</ul>');
  });

  test('toDOM gives new nodes, for a document if one is given', () => {
    const stream = HTML('<p>a</p><svg><a/></svg>');
    const element = container();
    const fragment = stream.pipe(upperCase).toDOM(element.ownerDocument);
    expect(fragment.firstChild.ownerDocument === element.ownerDocument).toBe(true);
    element.append(fragment, stream.toDOM());
    expect(serialize(element)).toBe('<div><p>A</p><svg><a></a></svg><p>a</p><svg><a></a></svg></div>');
    expect(element.querySelector('a').namespaceURI).toBe('http://www.w3.org/2000/svg');
  });

  test('streams and builders are content for templates', () => {
    const render_p = (node) =>
      void (node.content = [XML('<i/>'), tag.br, tag.b('<'), HTML(new Markup('<u>a'))]);
    expect(renderAll('<p tdi="p"></p>', { render_p })).toBe('<p><i></i><br><b>&lt;</b><u>a</u></p>');
  });
});

describe('deep nesting is a LimitError', () => {
  const starts = Array.from({ length: 20_000 }, () => ({ kind: 'start', name: 'b', attrs: {} }));
  const selfHolding = tag.b();
  selfHolding(selfHolding);
  const selfHoldingFragment = tag();
  selfHoldingFragment(selfHoldingFragment);
  const list = [];
  list.push(list);

  function deepNode() {
    let node = parse('<b></b>').firstChild;
    for (let depth = 0; depth < 1500; depth++) node = node.appendChild(node.ownerDocument.createElement('b'));
    return node.getRootNode();
  }

  test.each([
    ['HTML', () => HTML('<b>'.repeat(20_000))],
    ['XML', () => XML('<b>'.repeat(20_000))],
    ['a node', () => HTML(deepNode()).render()],
    ['events to text', () => new Stream(starts).render()],
    ['events to a tree', () => new Stream(starts).toDOM()],
    ['a builder', () => String(starts.reduce((inner) => tag.b(inner), ''))],
    ['a builder in itself', () => String(selfHolding)],
    ['a fragment in itself', () => String(selfHoldingFragment)],
    ['a list in itself', () => tag.b(list)],
  ])('%s', (_, run) =>
    expect(run).toThrow(expect.objectContaining({ name: 'LimitError', code: 'too-deep' })),
  );

  test('and 500 levels pass', () => {
    const source = `${'<b>'.repeat(500)}x${'</b>'.repeat(500)}`;
    for (const stream of [HTML(source), XML(source)])
      expect(stream.pipe(same, { run() {} }).render()).toBe(source);
  });
});
