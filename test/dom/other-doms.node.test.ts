// Each tool gives, on a page of the user's own DOM, what it gives on a page from `parse`.
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { DOMParser, parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import {
  css,
  HTML,
  HTMLFormFiller,
  HTMLSanitizer,
  Markup,
  parse,
  readForm,
  select,
  serialize,
  tag,
  Template,
  Transformer,
} from 'treeloom';
import { Translations, Translator } from 'treeloom/i18n';

const PAGE =
  '<!DOCTYPE html><html lang="en"><head><title>Figs</title></head><body>' +
  '<template id="row"><li class="a">Fig</li><input name="hidden"><template><b>in</b></template></template>' +
  '<form><input name="fruit"><input type="checkbox" name="ripe" checked>' +
  '<select name="size"><option>1</option><option>2</option></select><textarea name="note">a</textarea></form>' +
  '<div><!--c--><p tdi="it" onclick="a()">Fig</p><svg viewBox="0 0 1 1"><path d="M0 0"></path></svg></div>' +
  '<script type="x">b()</script><a href="/a">Fig</a></body></html>';

function inHappyDOM(html) {
  const { document } = new Window();
  document.write(html);
  return document;
}

const DOMS = [
  ['linkedom', (html) => parseHTML(html).document, (page) => String(page)],
  ['jsdom', (html) => new JSDOM(html).window.document, (page) => page.documentElement.outerHTML],
  ['happy-dom', inHappyDOM, (page) => page.documentElement.outerHTML],
];

const names = (nodes) => nodes.map((node) => node.localName);
const changed = (filter) => (page) => (filter.run(page), serialize(page));
const model = { render_it: (node) => void (node.content = new Markup('<template><i>new</i></template>')) };

const TOOLS = {
  serialize: (page) => ['html', 'xhtml', 'text'].map((method) => serialize(page, { method })),
  'a stream': (page) => [[...HTML(page)], HTML(page).select('.//form').render()],
  XPath: (page) =>
    ['//*', '//a/preceding::*', '//template/*', '//option/ancestor::*', '//input/following-sibling::*'].map(
      (path) => names(select(page, path)),
    ),
  CSS: (page) => ['li', 'template:empty', 'form > *', ':root'].map((path) => names(select(page, css(path)))),
  attr: changed(new Transformer(css('a, li')).attr('rel', 'next')),
  append: changed(new Transformer(css('template, form, select')).append(tag.option('3'))),
  'append of a template': changed(new Transformer(css('div')).append(tag.template(tag.b('new')))),
  empty: changed(new Transformer(css('template, form')).empty()),
  remove: changed(new Transformer(css('input, option')).remove()),
  wrap: changed(new Transformer(css('textarea, template')).wrap('span')),
  unwrap: changed(new Transformer(css('form, template')).unwrap()),
  rename: changed(new Transformer(css('form, template')).rename('section')),
  substitute: changed(new Transformer().substitute(/Fig/, 'Pear')),
  invert: changed(new Transformer(css('a')).invert().substitute(/Fig/, 'Pear')),
  apply: changed(new Transformer(css('a')).apply((events) => events)),
  'the form filler'(page) {
    new HTMLFormFiller({ data: { fruit: 'Fig', size: 2, note: 'b', hidden: 'c' } }).run(page);
    return [serialize(page), [...readForm(page.querySelector('form'))]];
  },
  'form errors'(page) {
    const shown = changed(new HTMLFormFiller({ errors: { fruit: ['Short', 'Odd'], size: 'Sold out' } }))(
      page,
    );
    return [shown, changed(new HTMLFormFiller({ errors: {} }))(page)];
  },
  'nested reading': (page) => readForm(page.querySelector('form'), { nested: true }),
  'selectors of state': (page) =>
    [':checked', ':read-write', ':link', ':target', 'p:dir(ltr)'].map((path) =>
      names(select(page, css(path))),
    ),
  'substitute with content': changed(new Transformer().substitute(/i/g, (letter) => tag.mark(letter))),
  'readForm after a script'(page) {
    page.querySelector('[name=ripe]').checked = false;
    return [...readForm(page.querySelector('form'))];
  },
  'the sanitizer': (page) => (new HTMLSanitizer().run(page.body), serialize(page)),
  'the sanitizer on a whole page': changed(new HTMLSanitizer()),
  'the Translator': changed(new Translator(new Translations({ locale: 'de', messages: { Fig: 'Feige' } }))),
  'Template.from': (page) => Template.from(page).render(model),
  mount: (page) => (Template.from(page.querySelector('div')).mount(page.body, model), serialize(page)),
  toDOM: (page) => serialize(HTML('<template><b>a</b></template><p @click="b"><math><mi/>').toDOM(page)),
};

describe.each(DOMS)('in %s', (_, open, write) => {
  test.each(Object.entries(TOOLS))('%s', (_, use) => expect(use(open(PAGE))).toEqual(use(parse(PAGE))));

  test("the DOM's own output shows what has changed in a template", () => {
    const page = open(PAGE);
    new Transformer(css('template'))
      .empty()
      .append(tag.template(tag.i('new')))
      .run(page);
    expect(write(page)).toContain('<template id="row"><template><i>new</i></template></template>');
  });
});

test.each([
  ['linkedom', (xml) => new DOMParser().parseFromString(xml, 'text/xml')],
  ['jsdom', (xml) => new JSDOM(xml, { contentType: 'text/xml' }).window.document],
  ['happy-dom', (xml) => new new Window().DOMParser().parseFromString(xml, 'text/xml')],
])('markup that is added to an XML document of %s is read as XML', (_, open) => {
  const feed = open('<rss><item/></rss>');
  new Transformer('//item').append(new Markup('<pubDate>today</pubDate><link>a</link>')).run(feed);
  expect(serialize(feed, { method: 'xml' })).toBe(
    '<rss><item><pubDate>today</pubDate><link>a</link></item></rss>',
  );
});
