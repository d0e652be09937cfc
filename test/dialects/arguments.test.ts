import { expect, test } from 'vitest';
import { Transformer } from 'treeloom';
import { MarkupTemplate, TemplateLoader, TextTemplate, ViewTemplate } from 'treeloom/dialects';
import { withCode } from '../support/dom.ts';
import { markup, valueOf } from './support.ts';

const page = new MarkupTemplate('<p></p>');
const loader = new TemplateLoader({ a: 'b' });

test.each([
  [() => new TextTemplate('', { globals: 'a' }), 'invalid-option'],
  [() => page.render({}, 'xhtml'), 'invalid-option'],
  [() => page.serialize({}, 'xhtml'), 'invalid-option'],
  [() => page.generate().render('xhtml'), 'invalid-option'],
  [() => new ViewTemplate('').render({}, 'xhtml'), 'invalid-option'],
  [() => page.render(Promise.resolve({})), 'invalid-data'],
  [() => page.transform('<p>', new Transformer('p')), 'invalid-filter'],
  [() => page.transform('<p>', { a: 1 }), 'invalid-filter'],
  [() => new ViewTemplate('{{a}}', { lexers: { a: 'b' } }), 'invalid-option'],
  [() => new ViewTemplate('{{a}}', { lexers: { a: async () => 'b' } }), 'invalid-value'],
  [() => new TemplateLoader(['views']), 'invalid-argument'],
  [() => loader.load('a', { relativeTo: page }), 'invalid-option'],
])('refuses %s', (call, code) => expect(call).toThrow(withCode(code)));

test('a loader that gets a promise says so', () => {
  expect(() => new TemplateLoader(async () => '').load('a')).toThrow('The source of "a" is a promise');
});

test('globals may be a Map, as data may', () => {
  expect(markup('$a', {}, { globals: new Map([['a', 1]]) })).toBe('1');
});

test('the names of sources may start with "./" or "/"', () => {
  const sources = { './a.html': '<xi:include href="b.html"/>', '/b.html': 'b' };
  for (const given of [sources, new Map(Object.entries(sources))])
    expect(new TemplateLoader(given).load('./a.html').render()).toBe('b');
});

test('a slice takes None for no bound, and "?."', () => {
  expect(valueOf('[1, 2, 3][1:None]')).toEqual([2, 3]);
  expect(valueOf('list?.[1:].length', { list: null })).toBeUndefined();
});
