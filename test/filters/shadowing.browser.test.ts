// In a browser, `<input name="prefix">` hides the member of that name on its form.
import { expect, test } from 'vitest';
import { css, HTML, HTMLFormFiller, parse, serialize, tag, Transformer } from 'treeloom';
import { container } from '../support/dom.ts';

const MEMBERS =
  'prefix remove localName namespaceURI nodeType parentNode firstChild nextSibling insertBefore ownerDocument attributes getAttribute getAttributeNames getAttributeNode setAttribute removeAttribute';
const same = (events) => events;
const form = new Transformer(css('form'));
const input = new Transformer(css('input'));

const FILTERS = {
  events: same,
  remove: form.remove(),
  'remove an attribute': form.select('@id').remove(),
  'remove a child': input.remove(),
  empty: form.empty(),
  unwrap: form.unwrap(),
  wrap: form.wrap('p'),
  'wrap a child': input.wrap('o:p'),
  replace: form.replace('a'),
  insert: form.before('a').after('b').prepend(tag.i).append(tag.b),
  attr: form.attr('id', (_, old) => `${old}2`).attr('class', null),
  rename: form.rename('p'),
  map: form.map((text) => text.toUpperCase()),
  'map an attribute': form.select('@id').map((text) => text.toUpperCase()),
  invert: input.invert().remove(),
  filter: form.filter(new HTMLFormFiller({ clear: true })),
  apply: form.apply(same).attr('id', 'g'),
};

test.each(Object.entries(FILTERS))('%s is not misled by the name of a control', (_, filter) => {
  function outcomes(name) {
    const html = `<div><form id="f" class="c">a<input name="${name}"></form><hr></div>`;
    const results = [HTML(html).pipe(filter).render(), HTML(html).pipe(same, filter).select('.').render()];
    if (filter.run) results.push(serialize(filter.run(parse(html))));
    return results.join().replaceAll(`"${name}"`, '"…"');
  }
  for (const name of MEMBERS.split(' ')) expect(outcomes(name), name).toBe(outcomes('plain'));
});

test('nor by the name of an image, which hides a member of its document', () => {
  const page = container().appendChild(document.createElement('iframe')).contentDocument!;
  const { body } = page;
  for (const name of ['createElement', 'createTextNode', 'activeElement', 'body']) {
    body.innerHTML = `<img name="${name}">`;
    new Transformer('img').after(tag.b('a')).run(body);
    expect(body.innerHTML).toBe(`<img name="${name}"><b>a</b>`);
  }
});
