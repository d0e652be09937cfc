import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { HTML, XML } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';

const { DOMParser } = new JSDOM().window;

const NAMES = 'p o:p a:b:c a: a:1 xmlns:a xml:a a@b br svg math title noscript script style template pre';
const KEYS =
  'id :a a: @a a:b c:b a:b:c xlink:href xml:lang xmlns xmlns:a xmlns:c xmlns:xml xmlns:xmlns xmlns: 1 é';
const VALUES = [
  '',
  'urn:a',
  'http://www.w3.org/XML/1998/namespace',
  'http://www.w3.org/2000/xmlns/',
  '\ud800\v',
];
const DOCTYPES = ['', 'html', 'html PUBLIC "-//A//B"', `a:b:c PUBLIC '{"é}' 'a"<b>'`, '1 SYSTEM "\v"'];

const name = fc.constantFrom(...NAMES.split(' '));
const attribute = fc
  .tuple(fc.constantFrom(...KEYS.split(' ')), fc.constantFrom(...VALUES))
  .map(([key, value]) => ` ${key}="${value}"`);
const piece = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(name, fc.array(attribute)).map(([tag, all]) => `<${tag}${all.join('')}>`),
  },
  name.map((tag) => `</${tag}>`),
  awkwardText,
  fc.constantFrom('<!--a--b--->', '<?a b?>', '\udc00', ']]>'),
);
const page = fc
  .tuple(fc.constantFrom(...DOCTYPES), fc.array(piece))
  .map(([doctype, pieces]) => `<!doctype ${doctype}>${pieces.join('')}`);

test.each(['xml', 'xhtml'])('any page is well-formed as %s, for another parser too', (method) => {
  const holds = (html) => {
    const xml = HTML(html).render({ method });
    const error = new DOMParser().parseFromString(xml, 'text/xml').querySelector('parsererror');
    expect(error?.textContent, xml).toBeUndefined();
    expect(XML(xml).render({ method: 'text' })).toBeTypeOf('string');
  };
  fc.assert(fc.property(page, holds), { ...seeded, numRuns: 300 });
});

test('a prefix that HTML leaves undeclared keeps its name', () => {
  expect(HTML('<p v-on:click="a" :b="c"><o:p></o:p></p>').render({ method: 'xhtml' })).toBe(
    '<p xmlns:v-on="urn:x-prefix:v-on" v-on:click="a"><o:p xmlns:o="urn:x-prefix:o"></o:p></p>',
  );
});
