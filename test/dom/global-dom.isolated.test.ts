// Vitest and Jest put jsdom or happy-dom into the globals, and Node still loads the build for servers.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  css,
  HTML,
  HTMLSanitizer,
  parse,
  sanitize,
  serialize,
  tag,
  Template,
  Transformer,
  XML,
} from 'treeloom';

const MARKUP =
  '<p @click="a" class="b  c">Figs<o:p></o:p></p><template><td>d</td></template>' +
  '<svg viewBox="0 0 1 1"><use xlink:href="#e"></use><foreignObject></foreignObject></svg><!--f-->';

describe.each([
  ['jsdom', () => new JSDOM().window],
  ['happy-dom', () => new Window()],
])('with %s in the globals', (_, open) => {
  beforeAll(() => {
    const window = open();
    for (const name of ['document', 'DOMParser', 'HTMLElement', 'happyDOM'])
      vi.stubGlobal(name, window[name]);
  });
  afterAll(() => void vi.unstubAllGlobals());

  test.each([
    ['parse', () => parse('<b>Figs</b>')],
    ['a part of a parsed page', () => parse('<!doctype html><b>Figs</b>').querySelector('b')],
    ['a stream', () => HTML('<b>Figs</b>').toDOM()],
    ['the builder', () => tag.b('Figs').toDOM()],
    ['the sanitizer', () => new HTMLSanitizer().toFragment('<b onclick="a()">Figs</b>')],
  ])('%s gives nodes of the global DOM', (_, make) => {
    document.body.replaceChildren();
    document.body.append(make());
    expect(document.body.firstChild).toBeInstanceOf(HTMLElement);
    expect(document.body.innerHTML).toBe('<b>Figs</b>');
  });

  test('they hold all that the source does', () => {
    const page = `<!DOCTYPE html><html><head><noscript><img src="data:,"></noscript></head><body>${MARKUP}</body></html>`;
    expect([serialize(parse(MARKUP)), serialize(parse(page))]).toEqual([MARKUP, page]);
  });

  test('a filter in a pipe can add nodes of that DOM, and positions hold', () => {
    const adding = new Transformer().each((node) =>
      node.append(parse('<b>a</b>'), document.createElement('hr')),
    );
    const stream = HTML('\n<div></div>').pipe(adding);
    expect(stream.render()).toBe('\n<div><b>a</b><hr></div>');
    expect([...stream][1].pos).toMatchObject({ line: 2, column: 1 });
  });

  test('strings are those of any server', () => {
    expect(sanitize('<b onclick="a()">Figs</b><script>b()</script>')).toBe('<b>Figs</b>');
    expect(Template.from(MARKUP).render({})).toBe(MARKUP);
    expect(XML('<a><![CDATA[b]]></a>').pipe(new Transformer().attr('C', 'd')).render()).toBe(
      '<a C="d"><![CDATA[b]]></a>',
    );
  });

  test('a view works in the page', () => {
    let clicks = 0;
    const element = document.body.appendChild(document.createElement('div'));
    Template.from(`<button tdi="it"/>${MARKUP}`).mount(element, {
      render_it(node) {
        node.content = parse(`<i>${clicks}</i>`);
        node.on('click', () => clicks++);
      },
    });
    element.querySelector('button').click();
    expect(serialize(element)).toBe(`<div><button><i>1</i></button>${MARKUP}</div>`);
  });

  test('a parsed page loads nothing', async () => {
    const asked = [];
    const server = createServer((request, response) => (asked.push(request.url), response.end()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const site = `http://127.0.0.1:${server.address().port}`;
    globalThis.happyDOM?.setURL(site);
    const page = `<!doctype html><link rel="stylesheet" href="${site}/a">
      <script src="${site}/c"></script><iframe src="${site}/d"></iframe>`;
    parse(page);
    HTML(page)
      .pipe(new Transformer(css('link')).attr('href', `${site}/e`))
      .render();
    await fetch(`${site}/last`);
    await globalThis.happyDOM?.waitUntilComplete();
    expect(asked).toEqual(['/last']);
  });
});
