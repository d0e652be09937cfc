import { css, evaluate, parse, select, Transformer, XML } from 'treeloom';
import { expect, test } from 'vitest';
import { withCode } from '../support/dom.ts';

const FEED = `<rss xmlns:dc="urn:dc" xmlns:same="urn:dc">
  <item dc:id="1"><dc:creator>Ann</dc:creator><same:creator>Bo</same:creator></item>
  <item><m:clip xmlns:m="urn:one">a</m:clip><m:clip xmlns:m="urn:two">b</m:clip></item>
</rss>`;
const texts = (path, options?) => select(XML(FEED).toDOM(), path, options).map((node) => node.textContent);

test("a document's own prefixes need no option, wherever it declares them", () => {
  expect(texts('item/dc:creator')).toEqual(['Ann', 'Bo']);
  expect(texts(css('dc|*'))).toEqual(['Ann', 'Bo']);
  expect(texts('.//m:clip')).toEqual(['a', 'b']);
  expect(evaluate(XML(FEED).toDOM(), 'string(item/@dc:id)')).toBe('1');
});

test('the option wins over the document', () => {
  expect(texts('.//dc:*', { namespaces: { dc: 'urn:two' } })).toEqual(['b']);
});

test('they work in streams, and from an item that lacks them', () => {
  expect(XML(FEED).select('item/dc:creator/text()').render()).toBe('AnnBo');
  expect(XML(FEED).pipe(new Transformer('item').select('m:clip').remove()).render()).not.toContain('clip');
});

test('in HTML, a name with a colon matches as it is written', () => {
  const page = parse('<p><o:p>a</o:p><svg><a xlink:href="#b"/></svg></p>');
  expect(evaluate(page, 'concat(o:p, .//@xlink:href)')).toBe('a#b');
});

test('a prefix that is nowhere is an error with a hint', () => {
  expect(() => texts('item/sane:creator')).toThrow(withCode('unknown-namespace'));
  expect(() => texts('item/sane:creator')).toThrow('Did you mean "same"?');
});
