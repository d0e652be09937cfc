import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { css, HTML, HTMLSanitizer, Markup, parse, serialize, tag, Transformer, XML } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { containerWith, fire, withCode } from '../support/dom.ts';

const at = (path) => new Transformer(path);
const upper = (text) => text.toUpperCase();
const same = (events) => events;

/** Transforms in a pipe and in place; checks that both agree, and gives the markup. */
function transform(html, transformer) {
  const piped = HTML(`<div>${html}</div>`).pipe(transformer).render();
  expect(serialize(transformer.run(containerWith(html)))).toBe(piped);
  return piped.slice('<div>'.length, -'</div>'.length);
}

function* renameToU(events) {
  for (const event of events)
    yield event.mark === 'enter' || event.mark === 'exit' ? { ...event, name: 'u' } : event;
}

describe('steps', () => {
  const html = 'a <em id="e">b <i>c</i></em> d';

  test.each([
    ['empty', at('em').empty(), 'a <em id="e"></em> d'],
    ['remove', at('em').remove(), 'a  d'],
    ['remove text', at('em/text()').remove(), 'a <em id="e"><i>c</i></em> d'],
    ['remove an attribute', at('em/@id').remove(), 'a <em>b <i>c</i></em> d'],
    ['unwrap', at('em').unwrap(), 'a b <i>c</i> d'],
    [
      'wrap',
      at('.//i')
        .wrap('u')
        .wrap(tag.s({ id: 's' })),
      'a <em id="e">b <u><s id="s"><i>c</i></s></u></em> d',
    ],
    ['unwrap and wrap', at('em').unwrap().wrap(tag.u), 'a <u>b <i>c</i></u> d'],
    ['replace', at('em').replace(['<', tag.br]).after('!'), 'a &lt;<br>! d'],
    [
      'before and after',
      at('.//i').before(1).after(new Markup('<br>')),
      'a <em id="e">b 1<i>c</i><br></em> d',
    ],
    [
      'prepend and append',
      at('em').prepend('[').append(HTML('<b>]')),
      'a <em id="e">[b <i>c</i><b>]</b></em> d',
    ],
    ['computed content', at('em').replace((em) => em.textContent), 'a b c d'],
    [
      'attr',
      at('em')
        .attr('ID', (_, old) => `${old}2`)
        .attr('hidden', true),
      'a <em id="e2" hidden>b <i>c</i></em> d',
    ],
    ['attr to null', at('em').attr('id', null).attr('onclick', null), 'a <em>b <i>c</i></em> d'],
    ['rename', at('em').rename('q').append('!'), 'a <q id="e">b <i>c</i>!</q> d'],
    ['map', at('em').map(upper), 'a <em id="e">B <i>C</i></em> d'],
    ['map an attribute', at('em/@id').map(upper), 'a <em id="E">b <i>c</i></em> d'],
    ['substitute', at('.').substitute(/[ac]/g, '<$&>'), '&lt;a&gt; <em id="e">b <i>&lt;c&gt;</i></em> d'],
    ['select', at('em').select('text()').map(upper), 'a <em id="e">B <i>c</i></em> d'],
    ['end', at(css('i')).remove().end().select('em').unwrap(), 'a b  d'],
    ['invert', at('.//i').invert().map(upper), 'A <em id="e">B <i>c</i></em> D'],
    ['each', at('.//*').each((node, index) => node.append(index)), 'a <em id="e">b <i>c1</i>0</em> d'],
    ['filter by a Transformer', at('em').filter(at('i').remove()).append('!'), 'a <em id="e">b !</em> d'],
    ['filter by a function', at('em').filter((events) => [...events].filter(({ text }) => text)), 'a b c d'],
    ['apply', at('em').apply(renameToU).append('!'), 'a <u id="e">b <i>c</i>!</u> d'],
    ['no match', at('nothing').wrap('u').rename('b').apply(same).remove(), html],
  ])('%s', (_, transformer, expected) => expect(transform(html, transformer)).toBe(expected));

  test('invert and remove leave only the matches', () => {
    expect(String(HTML(`<p>${html}</p>`).pipe(at('.//i').invert().remove()))).toBe('<i>c</i>');
  });

  test('filter sees the tags of the match', () => {
    const cleaning = at('b').filter(new HTMLSanitizer());
    expect(transform('<b onclick="a">x</b><i onclick="a"></i>', cleaning)).toBe(
      '<b>x</b><i onclick="a"></i>',
    );
  });

  test('trace shows the marks', () => {
    const marks = [];
    at('b')
      .trace(({ mark }) => marks.push(mark))
      .run(parse('<p><b>x</b></p>'));
    expect(marks).toEqual([undefined, 'enter', 'inside', 'exit', undefined]);
  });

  test('copy and cut fill a list for later steps', () => {
    const notes = [];
    const moving = at('.//small').cut(notes).buffer().end().select('footer').append(notes);
    const page = '<p>a<small>1</small></p><footer></footer><small>2</small>';
    expect(transform(page, moving)).toBe('<p>a</p><footer><small>1</small><small>2</small></footer>');
    transform('<b>3</b>', at('b/text()').copy(notes, { accumulate: true }));
    expect(notes.map(String)).toEqual(['<small>1</small>', '<small>2</small>', '3', '3']);
  });

  test('a chain never changes, and each match gets its own copy of content', () => {
    const base = at('b');
    base.remove();
    const adding = base.append(parse('<i></i>')).append(['x'].values());
    expect(transform('<b></b><b></b>', adding)).toBe('<b><i></i>x</b><b><i></i>x</b>');
  });
});

test.each([
  ['rename', at('.//b').rename('i'), '<i>a<i>b</i></i>'],
  ['wrap', at('.//b').wrap('i'), '<i><b>a<i><b>b</b></i></b></i>'],
  ['unwrap', at('.//b').unwrap().wrap('i'), '<i>a<i>b</i></i>'],
  ['replace', at('.//b').replace('x'), 'x'],
  ['map', at('.//b').map((text) => `${text}!`), '<b>a!<b>b!</b></b>'],
  ['select', at('.//b').select('.//text()').after('!'), '<b>a!<b>b!</b></b>'],
  ['apply', at('.//b').apply(renameToU), '<u>a<u>b</u></u>'],
])('%s acts on matches inside matches', (_, transformer, expected) => {
  expect(transform('<b>a<b>b</b></b>', transformer)).toBe(expected);
});

describe('whole pages', () => {
  const page = (body) =>
    `<!DOCTYPE html><html><head><title>Some Title</title></head><body>Some ${body} text.</body></html>`;
  const html = HTML(page('<em>body</em>'));

  test('a long chain', () => {
    const chain = at('body/em').map(upper).unwrap().wrap(tag.u).end().select('body/u').prepend('underlined ');
    expect(String(html.pipe(chain))).toBe(page('<u>underlined BODY</u>'));
    expect(String(html.pipe(same, chain))).toBe(page('<u>underlined BODY</u>'));
  });

  test('a step of our own', () => {
    expect(String(html.pipe(at('body//em').map(upper).apply(renameToU)))).toBe(page('<u>BODY</u>'));
  });

  test('XML keeps its letter case, sections and instructions', () => {
    const xml = XML('<Doc><?a b?><Item ID="1"><![CDATA[x]]><?c d?></Item></Doc>');
    const chain = at('Item')
      .rename('Entry')
      .map(upper)
      .attr('Key', 2)
      .end()
      .select('node()')
      .wrap('W')
      .apply(same);
    expect(String(xml.pipe(chain))).toBe(
      '<Doc><W><?a b?></W><W><Entry ID="1" Key="2"><![CDATA[X]]><?c d?></Entry></W></Doc>',
    );
  });
});

describe('in place', () => {
  test.each([
    ['wrap', at('p').wrap('section')],
    ['unwrap', at('p').unwrap()],
    ['rename', at('p').rename('h1')],
    ['apply', at('p').apply(renameToU)],
    ['filter', at('p').filter(at('input').attr('id', 'a'))],
    [
      'events',
      at('p').filter((events) =>
        [...events].map((event) => (event.attrs ? { ...event, attrs: { id: 'a' } } : event)),
      ),
    ],
  ])('%s keeps the nodes inside, their listeners and the focus', (_, transformer) => {
    const root = containerWith('<p>a<input value="text"></p>');
    const input = root.querySelector('input');
    let clicks = 0;
    input.addEventListener('click', () => clicks++);
    input.focus();
    const focused = root.ownerDocument.activeElement;
    const before = serialize(root);
    transformer.run(root);
    fire(root.querySelector('input'), 'click');
    expect(serialize(root)).not.toBe(before);
    expect([clicks, root.ownerDocument.activeElement === focused]).toEqual([1, true]);
  });

  test('a node from a function goes in as it is', () => {
    const root = containerWith('<p></p>');
    const button = root.ownerDocument.createElement('button');
    at('p')
      .append(() => button)
      .run(root);
    expect(root.firstChild.firstChild === button).toBe(true);
  });

  test('nothing outside the node changes', () => {
    const root = containerWith('<p><b></b></p><b></b>');
    at('//b').attr('id', 'a').run(root.firstChild);
    expect(serialize(root)).toBe('<div><p><b id="a"></b></p><b></b></div>');
  });

  test('a function that fails changes nothing', () => {
    const root = containerWith('<b>a</b><b>b</b>');
    const broken = (events) =>
      [...events].map((event) => ({ ...event, text: 'x' })).concat({ kind: 'end', name: 'p' });
    expect(() => at('b').apply(broken).run(root)).toThrow(withCode('invalid-event'));
    expect(serialize(root)).toBe('<div><b>a</b><b>b</b></div>');
  });
});

describe('guards', () => {
  test('text stays text', () => {
    const holds = (text) => {
      const html = HTML('<p>x</p>').pipe(
        at('.')
          .map(() => text)
          .append(text)
          .attr('title', text),
      );
      const { childNodes, firstChild } = parse(String(html));
      expect([childNodes.length, firstChild.textContent, firstChild.getAttribute('title')]).toEqual([
        1,
        text + text,
        text,
      ]);
    };
    fc.assert(fc.property(awkwardText, holds), seeded);
  });

  test('URLs and handlers', () => {
    for (const transformer of [
      at('a').attr('href', 'javascript:go()'),
      at('a/@href').map(() => 'javascript:go()'),
    ]) {
      expect(transform('<a href="/"></a>', transformer)).toBe('<a href="about:invalid"></a>');
    }
    expect(() => transform('<a></a>', at('a').attr('onclick', 'go()'))).toThrow(withCode('unsafe-attribute'));
  });

  test('code changes only on purpose', () => {
    const html = 'a<style>a{}</style>';
    expect(transform(html, at('.').map(upper))).toBe('A<style>a{}</style>');
    expect(transform(html, at('style').map(upper).append(new Markup('b>c{}')))).toBe(
      'a<style>A{}b>c{}</style>',
    );
    for (const transformer of [
      at('style').append('x'),
      at('style/text()').replace('x'),
      at('text()').wrap('script'),
    ]) {
      expect(() => transform(html, transformer)).toThrow(withCode('unsafe-content'));
    }
  });

  test('mistakes are named', () => {
    const lone = parse('<p></p>').firstChild;
    lone.remove();
    expect(() => at('p[')).toThrow(withCode('invalid-path'));
    expect(() => at('p').rename('a b')).toThrow(withCode('invalid-name'));
    expect(() => at('p').run('<p>')).toThrow(withCode('invalid-node'));
    expect(() => at('.').rename('b').run(lone)).toThrow(withCode('no-parent'));
    expect(() => transform('<p></p>', at('p').wrap(tag(tag.b, tag.i)))).toThrow(withCode('invalid-wrapper'));
  });

  test.each([
    ['map', 'text'],
    ['each'],
    ['apply', at('b')],
    ['trace', 'label'],
    ['cut'],
    ['attr', { rel: 'me' }],
    ['substitute', 'a'],
  ])('%s refuses a wrong argument at once', (step, ...values) => {
    expect(() => at('p')[step](...values)).toThrow(withCode('invalid-argument'));
  });

  test('a tree that grows too deep is a LimitError', () => {
    const deepening = at('.//b').wrap('i').wrap('u');
    expect(() => String(HTML('<b>'.repeat(400)).pipe(deepening))).toThrow(withCode('too-deep'));
  });
});
