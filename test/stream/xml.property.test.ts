import { expect, test } from 'vitest';
import { XML } from 'treeloom';
import { MarkupTemplate } from 'treeloom/dialects';
import { acceptedOf, soup } from '../support/any-input.ts';

const TOKENS = soup(
  '<a>¦</a>¦<a/>¦<a¦<p:b¦ xmlns:p="u"¦ b="¦"¦\'¦>¦/>¦&¦&e;¦&amp;¦&nbsp;¦&#¦x41;¦0;¦<!--¦-->¦<![CDATA[¦]]>¦<?p ¦?>¦\r\n¦ ¦é¦\0',
);
const DOCTYPES = soup('<!ENTITY e "¦<!ENTITY e "x">¦<!ATTLIST ¦&e;¦%e;¦"¦">¦>¦]¦<!--¦-->¦ ');

test.each([
  ['document', TOKENS],
  ['content', TOKENS.map((content) => `<r>${content}</r>`)],
  ['doctype', DOCTYPES.map((subset) => `<!DOCTYPE r [${subset}]><r>&e;</r>`)],
])('any %s is read and can be read again, or is refused with its line', (_, sources) => {
  const read = (source) => {
    const written = XML(source).render();
    expect(() => XML(written)).not.toThrow();
  };
  expect(acceptedOf(sources, read, { line: expect.any(Number) })).toBeGreaterThan(0);
});

const withStrayByte = (start) =>
  new Uint8Array([...new TextEncoder().encode(`${start}<a>é\n`), 0xe9, 60, 47, 97, 62]);

test.each(['', '\ufeff', '<?xml version="1.0" encoding="UTF-8"?>'])(
  'a stray byte after %j is refused',
  (start) => {
    const refusal = expect.objectContaining({ code: 'wrong-encoding', file: 'a.xml', line: 2 });
    expect(() => XML(withStrayByte(start), { file: 'a.xml' })).toThrow(refusal);
    expect(() => new MarkupTemplate(withStrayByte(start), { name: 'a.xml' })).toThrow(refusal);
  },
);
