// Calls that the types do not allow, but that give a right result. No check of arguments may refuse them.
import { HTML, HTMLFormFiller, Stream } from 'treeloom';
import { MarkupTemplate, TemplateLoader, TextTemplate } from 'treeloom/dialects';
import { formatDecimal, I18n, Translations } from 'treeloom/i18n';
import { minify } from 'treeloom/minify';
import { escapeString } from 'treeloom/script';
import { expect, test } from 'vitest';

const text = new TextTemplate('$a');
const markup = new MarkupTemplate('<b>$a</b>', 'page.html');
const start = { kind: 'start', name: 'b', attrs: [] };

test.each([
  [() => [{ a: 1 }, { a: 2 }].map(text.render, text), ['1', '2']],
  [() => text.render({ a: 1 }, 'text'), '1'],
  [() => markup.render({ a: 1 }, 'html'), '<b>1</b>'],
  [() => markup.generate({ a: 1 }).render(false), '<b>1</b>'],
  [() => new TemplateLoader({ 'a.txt': 'a' }).load('a.txt', 'b.txt').render(), 'a'],
  [() => new TextTemplate('a', { globals: false }).render(), 'a'],
  [() => new Stream([start]).render('html'), '<b></b>'],
  [() => HTML('<p></p>').pipe(new HTMLFormFiller(false)).render(), '<p></p>'],
  [() => formatDecimal(1000, ''), '1,000'],
  [() => new Translations({ locale: 'en', name: 'English' }).locale, 'en'],
  [() => new Translations({ messages: [] }).gettext('a'), 'a'],
  [() => new I18n({ translations: false }).gettext('a'), 'a'],
  [() => minify('a( )', { onError: null }), 'a();'],
  [() => escapeString({ [Symbol.toPrimitive]: () => 'a' }), 'a'],
])('%s', (call, result) => {
  expect(call()).toEqual(result);
});
