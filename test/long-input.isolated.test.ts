// V8 keeps a stack for each repeated group of a pattern, and throws a RangeError after some millions of rounds.
import { expect, test } from 'vitest';
import { HTMLSanitizer, XML } from 'treeloom';
import { readPO } from 'treeloom/catalog';
import { TextTemplate } from 'treeloom/dialects';
import { replace } from 'treeloom/script';
import { cappedAt } from './support/capped.ts';
import { withCode } from './support/dom.ts';

const MANY = 7_900_000;

test('toText folds a long run of spaces', () => {
  expect(new HTMLSanitizer().toText(`a${' '.repeat(MANY)}b`)).toBe('a b');
});

test('replace passes over a long word', () => {
  expect(replace(`"€__${'a'.repeat(MANY)}"; __a__`, { a: 1 }).slice(-5)).toBe('a"; 1');
});

test('replace refuses a string that it cannot read, and says where', () => {
  const refusal = expect.objectContaining({ code: 'too-long', line: 2, column: 5 });
  expect(() => replace(`__a__;\nb = "${'a\\n'.repeat(MANY)}"`, { a: 1 })).toThrow(refusal);
});

// V8 stops optimizing patterns in a process that has compiled many. Then each character of a run takes stack.
const unoptimized = cappedAt(400, "require('node:v8').setFlagsFromString('--no-regexp-optimization');");

test('a long run of text, a long value and a long lead parse where patterns are not optimized', () => {
  const lengths = unoptimized(`['a@b', '@<p></p>', '<!--@--><p></p>', '<p title="@"></p>'].map((pattern) =>
    treeloom.Template.from(pattern.replace('@', ' '.repeat(${MANY}))).render().length - ${MANY})`);
  expect(lengths).toEqual([2, 7, 14, 16]);
});

test('XML refuses a declaration with endless values', () => {
  expect(() => XML(`<!DOCTYPE a [<!A ${'""'.repeat(MANY / 2)}>]><a/>`)).toThrow(withCode('malformed-xml'));
});

test('a PO string may be all escapes', () => {
  const [{ id }] = readPO(`msgid "${'\\303\\251'.repeat(50_000)}\\n\\x41"\nmsgstr ""`).messages;
  expect(id === `${'é'.repeat(50_000)}\nA`).toBe(true);
});

test.each(['-', 'a ** '])('the parser itself stops a chain of %j', (link) => {
  const refusal = expect.objectContaining({
    code: 'too-deep',
    message: expect.stringContaining('more than 1000 deep'),
  });
  expect(() => new TextTemplate(`\${${link.repeat(50_000)}a}`)).toThrow(refusal);
});

test('an object is no key', () => {
  const source = `\${${'{'.repeat(50_000)}${'}'.repeat(50_000)}}`;
  expect(() => new TextTemplate(source)).toThrow(withCode('invalid-expression'));
});
