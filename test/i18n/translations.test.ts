import fc from 'fast-check';
import { CatalogError } from 'treeloom';
import { Translations } from 'treeloom/i18n';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { withCode } from '../support/dom.ts';
import { moFile, POLISH } from './mo.ts';

const of = (messages, options?) => new Translations({ messages, ...options });
const charset = (name) => ['', `Content-Type: text/plain; charset=${name}\n`];
const polishFile = (littleEndian?) =>
  moFile(
    [
      ['', `Language: pl_PL\nPlural-Forms: ${POLISH}\n`],
      ['Open', 'Otwórz'],
      ['state\x04Open', 'Otwarte'],
      ['%(num)s file\0%(num)s files', '%(num)s plik\0%(num)s pliki\0%(num)s plików'],
      ['tree\x04leaf\0leaves', 'liść\0liście\0'],
      ['Empty', ''],
    ],
    littleEndian,
  );

describe('MO files', () => {
  test.each([true, false])('little-endian: %s', (littleEndian) => {
    const polish = Translations.fromMO(polishFile(littleEndian));
    expect(polish.locale).toBe('pl-PL');
    expect([polish.gettext('Open'), polish.pgettext('state', 'Open'), polish.pgettext('x', 'Open')]).toEqual([
      'Otwórz',
      'Otwarte',
      'Open',
    ]);
    const files = [1, 2, 5, 22, -1].map((n) => polish.ngettext('%(num)s file', '%(num)s files', n));
    expect(files).toEqual(['1 plik', '2 pliki', '5 plików', '22 pliki', '-1 plik']);
    expect([2, 5].map((n) => polish.npgettext('tree', 'leaf', 'leaves', n))).toEqual(['liście', 'leaves']);
    expect(['Empty', '', 'constructor'].map((id) => polish.gettext(id))).toEqual([
      'Empty',
      '',
      'constructor',
    ]);
  });

  test('an ArrayBuffer, and a view into a larger one', () => {
    const padded = new Uint8Array([1, 2, 3, ...polishFile()]);
    for (const source of [polishFile().buffer, padded.subarray(3)])
      expect(Translations.fromMO(source).gettext('Open')).toBe('Otwórz');
  });

  test.each([
    ['ISO-8859-2', [0xb3], 'ł'],
    ['windows-1252', [0x80], '€'],
    ['KOI8-R', [0xc4, 0xc1], 'да'],
    ['Shift_JIS', [0x95, 0x5c], '表'],
    ['CHARSET', [0xc3, 0xa9], 'é'],
  ])('the charset %s', (name, bytes, text) => {
    expect(Translations.fromMO(moFile([charset(name), ['a', new Uint8Array(bytes)]])).gettext('a')).toBe(
      text,
    );
  });

  test.each([
    ['text', 'msgid ""\nmsgstr "not compiled"'],
    ['nothing', undefined],
    ['other bytes', new Uint8Array(40)],
    ['an unknown charset', moFile([charset('EBCDIC-9')])],
    ['bytes that the charset lacks', moFile([charset('UTF-8'), ['a', new Uint8Array([0xe9])]])],
  ])('%s is refused', (_, source) => {
    const read = () => Translations.fromMO(source, { file: 'de.mo' });
    expect(read).toThrow(
      expect.objectContaining({ name: 'CatalogError', code: 'invalid-mo', file: 'de.mo' }),
    );
  });

  test('strings that overlap many times are refused', () => {
    const bytes = moFile([['long', 'x'.repeat(5000)], ...Array.from({ length: 99 }, (_, n) => [`${n}`, ''])]);
    for (let index = 1; index < 100; index++) bytes.copyWithin(828 + 8 * index, 828, 836);
    expect(() => Translations.fromMO(bytes)).toThrow(withCode('invalid-mo'));
  });

  test('any messages come back, also through JSON', () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((each) => !each.includes('\0'));
    const pairs = fc.uniqueArray(fc.tuple(fc.oneof(text, fc.constant('__proto__')), text), {
      selector: ([id]) => id,
    });
    const check = (all, littleEndian) => {
      const read = Translations.fromMO(moFile(all, littleEndian));
      for (const each of [read, Translations.fromJSON(JSON.stringify(read))])
        expect(all.map(([id]) => [id, each.gettext(id)])).toEqual(all);
    };
    fc.assert(fc.property(pairs, fc.boolean(), check), seeded);
  });

  test('a file that is cut anywhere is refused', () => {
    const bytes = polishFile();
    for (let length = 0; length < bytes.length; length++)
      expect(() => Translations.fromMO(bytes.subarray(0, length))).toThrow(CatalogError);
  });

  test('a damaged file is read, or refused with a CatalogError', () => {
    const changes = fc.array(fc.tuple(fc.nat(polishFile().length - 1), fc.nat(255)), { minLength: 1 });
    const check = (all) => {
      const bytes = polishFile();
      for (const [at, value] of all) bytes[at] = value;
      try {
        return typeof Translations.fromMO(bytes).ngettext('%(num)s file', 'files', 3) === 'string';
      } catch (error) {
        return error instanceof CatalogError;
      }
    };
    fc.assert(fc.property(changes, check), { ...seeded, numRuns: 1000 });
  });
});

describe('Plural-Forms', () => {
  const forms = Array.from({ length: 50 }, (_, index) => String(index));
  const rule = (pluralForms) => (n) => of({ a: forms }, { pluralForms }).lookup('a', undefined, n);

  test.each([
    [undefined, '1011'],
    ['nplurals=INTEGER; plural=EXPRESSION;', '1011'],
    ['nplurals=1; plural=0', '0000'],
    [' NPLURALS = 2 ; PLURAL = (n>1) ;', '0011'],
    ['plural=n==0?3:n==1?2:!!n;', '3211'],
    ['plural=9-n-1-n/2*2;', '8743'],
  ])('%s', (header, indexes) => {
    expect([0, 1, 2, 3].map(rule(header)).join('')).toBe(indexes);
  });

  test.each([
    '',
    'n n',
    '(n',
    'n)',
    'n ? 1',
    'n = 1',
    'n & 1',
    'x',
    'exit(1)',
    '1.5',
    `${'!'.repeat(2000)}n`,
  ])('refuses %.20s', (expression) => {
    expect(() => rule(`nplurals=2; plural=${expression};`)(1)).toThrow(withCode('invalid-plural-forms'));
  });

  test('an index past the forms, or a division by zero, falls back', () => {
    expect([rule('plural=99')(1), rule('plural=1/n')(0), rule('plural=0-1')(1)]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test('any expression means what it does in C', () => {
    const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];
    // prettier-ignore
    const APPLY = {
      '||': (a, b) => a !== 0 || b !== 0, '&&': (a, b) => a !== 0 && b !== 0, '==': (a, b) => a === b,
      '!=': (a, b) => a !== b, '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b,
      '>=': (a, b) => a >= b, '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b,
      '/': (a, b) => (a - (a % b)) / b, '%': (a, b) => a % b,
    };
    // Each tree is written with the fewest parentheses, so that precedence and direction must be right.
    const within = (part, level) => (part.level < level ? `(${part.text})` : part.text);
    const number = fc
      .integer({ min: 1, max: 12 })
      .map((value) => ({ text: `${value}`, level: 9, at: () => value }));
    const binary = ([operator, a, b]) => {
      const level = LEVELS.findIndex((each) => each.includes(operator));
      const text = `${within(a, level)} ${operator} ${within(b, level + 1)}`;
      return { text, level, at: (n) => Number(APPLY[operator](a.at(n), b.at(n))) };
    };
    const { tree } = fc.letrec<any>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(number, fc.constant({ text: 'n', level: 9, at: (n) => n })),
        fc.tuple(fc.constantFrom(...LEVELS.flat().slice(0, -2)), tie('tree'), tie('tree')).map(binary),
        fc.tuple(fc.constantFrom('/', '%'), tie('tree'), number).map(binary),
        tie('tree').map((a) => ({ text: `!${within(a, 8)}`, level: 8, at: (n) => Number(a.at(n) === 0) })),
        fc.tuple(tie('tree'), tie('tree'), tie('tree')).map(([a, b, c]) => ({
          text: `${within(a, 0)} ? ${b.text} : ${c.text}`,
          level: -1,
          at: (n) => (a.at(n) === 0 ? c : b).at(n),
        })),
      ),
    }));
    const check = ({ text, at }, n) => {
      fc.pre(text.length < 900);
      expect(rule(`plural=((${text}) % 50 + 50) % 50`)(n)).toBe(String(((at(n) % 50) + 50) % 50));
    };
    fc.assert(fc.property(tree, fc.nat(30), check), { ...seeded, numRuns: 500 });
  });
});

describe('values', () => {
  const none = new Translations();

  test.each([
    ['Value: %(value)s', { value: 42 }, 'Value: 42'],
    ['%(a)d, %(a)s', { a: 2.7 }, '2, 2.7'],
    ['%(a)s %(b)s %(toString)s', { a: '%(b)s $&' }, '%(b)s $& %(b)s %(toString)s'],
    ['%(a)s', undefined, '%(a)s'],
    ['30% off for %d days, %(a)s', { a: 0 }, '30% off for %d days, 0'],
    ['100%% sure', { a: 1 }, '100%% sure'],
    ['%(a)s%% of %%(a)s', { a: 5 }, '5% of %(a)s'],
  ])('%s', (id, values, text) => expect(none.gettext(id, values)).toBe(text));

  test('n is num and count, unless they are given', () => {
    expect(none.ngettext('%(num)s Apple', '%(num)s Apples', 1)).toBe('1 Apple');
    expect(none.ngettext('', '%(num)d %(count)s %d', 1000, { count: '1,000' })).toBe('1000 1,000 %d');
  });

  test('a value may translate while it is filled in', () => {
    const inner = { toString: () => none.gettext('a long way to %(x)s', { x: 1 }) };
    expect(none.gettext('%(a)s%(b)s', { a: inner, b: 2 })).toBe('a long way to 12');
  });
});

describe('several catalogs', () => {
  const assemble = () =>
    of({ a: 'main a', b: 'main b', c: '', n: ['one', 'few', 'many'] }, { locale: 'pl', pluralForms: POLISH })
      .addFallback(of({ b: 'far b', c: 'far c' }).add(of({ d: 'far shop d' }, { domain: 'shop' })))
      .merge(of({ a: 'plugin a', b: '', m: ['many', 'one'] }, { pluralForms: 'plural=n==1' }))
      .add(of({ a: 'shop a', n: ['item', 'items'] }, { domain: 'shop' }));

  test.each([
    ['as assembled', assemble()],
    ['through JSON', Translations.fromJSON(`\ufeff${JSON.stringify(assemble())}`)],
  ])('%s', (_, all) => {
    expect([...'abcd'].map((id) => all.gettext(id))).toEqual(['plugin a', 'main b', 'far c', 'd']);
    expect([all.ngettext('n', '', 3), all.ngettext('m', '', 1), all.locale]).toEqual(['few', 'one', 'pl']);
    expect([all.dgettext('shop', 'a'), all.dgettext('shop', 'd'), all.dgettext('other', 'a')]).toEqual([
      'shop a',
      'far shop d',
      'plugin a',
    ]);
    expect(all.dngettext('shop', 'n', '', 3)).toBe('items');
  });

  test('fallbacks never go round', () => {
    const [a, b] = [of({}), of({})];
    a.addFallback(b);
    expect(() => b.addFallback(a)).toThrow(withCode('invalid-catalog'));
    expect(b.merge(a).merge(b).gettext('x')).toBe('x');
  });

  test.each([
    '{"version":1,',
    null,
    { a: 'b' },
    { version: 2, messages: {} },
    { version: 1 },
    { version: 1, messages: null },
    { version: 1, messages: ['a'] },
    { version: 1, messages: { a: ['b', 1] } },
    { version: 1, messages: {}, fallbacks: 3 },
    { version: 1, messages: {}, pluralForms: 3 },
  ])('JSON that is refused: %j', (json) => {
    expect(() => Translations.fromJSON(json)).toThrow(withCode('invalid-catalog'));
  });
});
