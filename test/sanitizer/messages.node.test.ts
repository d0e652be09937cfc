import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { HTMLSanitizer, Template } from 'treeloom';
import { pluralize, Translations, Translator } from 'treeloom/i18n';
import { registerI18n as registerLiquid } from 'treeloom/liquid';
import { registerI18n as registerNunjucks } from 'treeloom/nunjucks';
import { describe, expect, test } from 'vitest';

const clean = (html) => new HTMLSanitizer().toMarkup(html);

test('pluralize fits clean HTML to the form and to the elements around it', () => {
  const form = '<a href="/a"><tdi tdi="who"></tdi></a>';
  const source = `<p tdi="likes" i18n:choose><b i18n:singular>${form}</b><b i18n:plural>${form}</b></p>`;
  const filters = [new Translator(new Translations({ locale: 'en', messages: {} }))];
  const who = ['<', clean('<div><a href="/b"><i>Ann</i></a></div>')];
  expect(
    Template.from(source, { filters }).render({ render_likes: (node) => pluralize(node, 1, { who }) }),
  ).toMatch(/^<p><b><a href="\/a">&lt;(<br>)?<i>Ann<\/i><\/a><\/b><\/p>$/);
});

function inLiquid(message, who) {
  const engine = new Liquid({ outputEscape: 'escape' });
  registerLiquid(engine);
  return engine.parseAndRenderSync(`{{ '${message}' | t: who: who }}`, { who });
}

function inNunjucks(message, who) {
  const engine = new nunjucks.Environment();
  registerNunjucks(engine);
  return engine.renderString(`{{ _('${message}', who=who) }}`, { who });
}

describe.each([inLiquid, inNunjucks])('clean HTML in a message: %o', (render) => {
  const link = clean('<a href="/b"><i>Ann</i></a>');

  test('fits the tags around it', () => {
    expect(render('<a href="/a">%(who)s</a><br>%(who)s', link)).toBe(
      `<a href="/a"><i>Ann</i></a><br>${link}`,
    );
  });

  test('is text in an attribute or a textarea', () => {
    expect(render('<b title="> %(who)s">a</b>', link)).toMatch(/^<b title="> &lt;a href=[^"<>]*">a<\/b>$/);
    expect(render('<textarea>%(who)s</textarea>', link)).toMatch(/^<textarea>&lt;a [^<]*<\/textarea>$/);
  });

  test.each(['<script>"</b>%(who)s"</script>', '<b onclick="%(who)s">a</b>'])('is no code: %s', (message) => {
    expect(() => render(message, link)).toThrow(/cannot be escaped|holds code/);
  });
});
