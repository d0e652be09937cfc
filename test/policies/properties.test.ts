import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse, serialize, XML } from 'treeloom';
import * as policies from 'treeloom/policies';
import { seeded } from '../support/arbitraries.ts';
import { anyContent, drawing, page } from './content.ts';

const forAll = (content, check) => fc.assert(fc.property(content, check), seeded);
const elementsOf = (html) => [...parse(html, { context: 'div' }).querySelectorAll('*')];

describe.each(Object.entries(policies))('the policy %s', (_, policy) => {
  const sanitizer = new HTMLSanitizer(policy);

  test('a second pass changes nothing and removes nothing', () =>
    forAll(anyContent, (html) => {
      const clean = sanitizer.sanitize(html);
      expect(sanitizer.inspect(clean)).toEqual({ html: clean, clean: true, removed: [] });
    }));

  test('no code is left, and no sheet holds what could end it', () =>
    forAll(anyContent, (html) => {
      const trees = [sanitizer.sanitize(html), serialize(sanitizer.run(parse(html, { context: 'div' })))];
      for (const element of trees.flatMap(elementsOf)) {
        expect(element.localName).not.toMatch(/^(script|iframe|object|form|link|meta|base|set|template)$/);
        if (element.localName === 'style') expect(element.textContent).not.toMatch(/<|@import|\0/);
        for (const { name, value } of element.attributes) {
          expect(name).not.toMatch(/^on|^srcdoc$/i);
          if (/href|src|style|fill/.test(name)) expect(value).not.toMatch(/(^|url\()\s*(java|vb)script:/i);
        }
      }
    }));

  test('every address passes through url', () => {
    const refusing = new HTMLSanitizer({ ...policy, url: (url) => (url[0] === '#' ? url : null) });
    forAll(fc.oneof(page, drawing), (html) => {
      // A stray quote can make a string of an address, and a stray tag text.
      const code = elementsOf(refusing.sanitize(html)).flatMap((element) => [
        element.localName === 'style' ? element.textContent : '',
        ...Array.from(element.attributes, ({ value }) => value),
      ]);
      expect(code.join('\n').replace(/(?<!\()"[^"\n]*"/g, '')).not.toContain('/remote');
    });
  });

  test('two results share no id', () =>
    forAll(fc.oneof(page, drawing), (html) => {
      const [first, second] = ['a', 'b'].map((word) =>
        elementsOf(sanitizer.sanitize(`<svg id="a"><text>${word}</text></svg>${html}`)).flatMap(
          ({ id }) => id || [],
        ),
      );
      expect(first.filter((id) => second.includes(id))).toEqual([]);
    }));
});

test('a drawing is well-formed, and the same tree as XML and as HTML', () => {
  const sanitizer = new HTMLSanitizer(policies.svg);
  const outline = (tree) =>
    Array.from(tree.querySelectorAll('*'), (each) => [each.namespaceURI, each.localName, each.textContent]);
  forAll(fc.oneof(drawing, anyContent), (html) => {
    const clean = sanitizer.sanitize(html);
    fc.pre(clean !== '');
    expect(outline(XML(clean).toDOM())).toEqual(outline(parse(clean)));
  });
});
