import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CatalogError } from 'treeloom';
import { Catalog, readPO, writeMO, writePO } from 'treeloom/catalog';
import { seeded } from '../support/arbitraries.ts';

const FULL = String.raw`# A title.
#
#, fuzzy
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"X-Own: kept\n"

# Ask the cook.
#. On a button.
#: app.js:3 ${'\u2068'}my page.html${'\u2069'}:7
#, fuzzy, python-format
#| msgid "A fig"
msgctxt "menu"
msgid "One fig"
msgid_plural "%d figs"
msgstr[0] "Eine süße Feige"
msgstr[1] ""
"Erste Zeile\n"
"\"zweite\"\t\\"

# Gone, but not forgotten.
#~| msgid "Older"
#~ msgid "Old"
#~ msgstr "Alt"

# The end.
`;

test('a file is read whole, and written back as it was', () => {
  const catalog = readPO(FULL);
  expect(catalog.getHeader('x-own')).toBe('kept');
  expect(catalog.messages[0]).toEqual({
    context: 'menu',
    id: 'One fig',
    plural: '%d figs',
    strings: ['Eine süße Feige', 'Erste Zeile\n"zweite"\t\\'],
    comments: ['Ask the cook.'],
    extractedComments: ['On a button.'],
    locations: ['app.js:3', 'my page.html:7'],
    flags: ['fuzzy', 'python-format'],
    previous: { id: 'A fig' },
    obsolete: false,
    line: 15,
  });
  expect(writePO(catalog)).toBe(FULL);
});

describe('files as translators save them', () => {
  const plain = FULL.replace(/ \u2068.*/, '');
  const latin1 = plain.replace('UTF-8', 'ISO-8859-1');
  test.each([
    ['a BOM and CRLF', Buffer.from(`\ufeff${plain.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
    ['a declared legacy charset', Buffer.from(latin1, 'latin1')],
    ['UTF-8 under an old declaration', Buffer.from(latin1)],
    ['the charset left unfilled', Buffer.from(plain.replace('UTF-8', 'CHARSET'))],
    ['bytes as escapes', plain.replace('ü', '\\303\\274')],
    ['no blank lines', plain.replaceAll('\n\n', '\n')],
  ])('%s', (_, source) => expect(writePO(readPO(source))).toBe(plain));
});

test.each([
  ['msgid "a"\nmsgstr "b', 2, 'no closing quote'],
  ['msgid "a"\nmsgstr "say "b""', 2, 'Write a quote inside it'],
  ['msgid "a"\nmsgstr “b”', 2, 'double quotes'],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 1, 'no msgstr'],
  ['\nmsgid "a"', 2, 'cut short'],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', 3, 'msgstr[0]'],
  ['msgid "a"\nmsgstr ""\nmsgid "a"\nmsgstr ""', 3, 'line 1 too'],
  ['<<<<<<< ours', 1, 'merge conflict'],
  [Buffer.from('msgid "a"\nmsgstr "ü"', 'latin1'), 2, 'Save the file as UTF-8'],
])('broken file %# gives its line and cause', (source, line, cause) => {
  const read = () => readPO(source, { file: 'de.po' });
  expect(read).toThrow(`de.po:${line}: `);
  expect(read).toThrow(cause);
});

const join = (...tokens) =>
  fc.array(fc.constantFrom(...tokens), { maxLength: 12 }).map((parts) => parts.join(''));

test('any catalog survives being written and read', () => {
  const text = join(...'"\\\n\r\t\0\x7f #1é\u2028', '😀', 'msgid ', 'a long run of words ');
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const comments = fc.array(join(...' #~|:,"a'), { maxLength: 2 });
  const message = fc
    .record({
      id: text.filter(Boolean),
      context: optional(text),
      plural: optional(text),
      strings: fc.array(text, { minLength: 1, maxLength: 3 }),
      comments,
      extractedComments: comments,
      locations: fc.subarray(['a.js:1', 'b c.js:2', 'd']),
      flags: fc.subarray(['fuzzy', 'c-format']),
      previous: optional(fc.record({ id: text, context: optional(text), plural: optional(text) })),
      obsolete: fc.boolean(),
    })
    .map((each) => (each.plural === undefined ? { ...each, strings: each.strings.slice(0, 1) } : each));
  const holds = (messages, width) => {
    const back = readPO(Buffer.from(writePO(Object.assign(new Catalog(), { messages }), { width })));
    expect(back.messages.map((each) => ({ ...each, line: undefined }))).toEqual(messages);
  };
  fc.assert(
    fc.property(fc.uniqueArray(message, { selector: ({ id }) => id }), fc.constantFrom(0, 20, 76), holds),
    seeded,
  );
});

test('any text gives a catalog or a CatalogError', () => {
  const line = join(
    'msgid ',
    'msgstr ',
    'msgstr[0] ',
    'msgctxt ',
    'msgid_plural ',
    '"a"',
    '"',
    '\\',
    '#',
    '#~ ',
    '#| ',
    '\n',
    '\n',
  );
  const holds = (source) => {
    let outcome;
    try {
      outcome = readPO(source);
    } catch (error) {
      outcome = error;
    }
    expect(outcome instanceof Catalog || outcome instanceof CatalogError).toBe(true);
  };
  fc.assert(fc.property(line, holds), { ...seeded, numRuns: 2000 });
});

test('a message that is added by hand needs only its text', () => {
  const catalog = new Catalog();
  catalog.messages.push({ id: 'Fig', strings: ['Feige'] }, { id: 'Plum' });
  expect(writePO(catalog)).toBe('msgid "Fig"\nmsgstr "Feige"\n\nmsgid "Plum"\nmsgstr ""\n');
  expect(writeMO(catalog)).toEqual(writeMO(readPO(writePO(catalog))));
});

test.each([writePO, writeMO])('what is no catalog is not written', (write) => {
  for (const wrong of ['msgid "Fig"\nmsgstr ""', undefined, { Fig: 'Feige' }])
    expect(() => write(wrong)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});
