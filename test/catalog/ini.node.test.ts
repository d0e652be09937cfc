import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIni } from '../../lib/catalog/ini.ts';
import { seeded } from '../support/arbitraries.ts';

const read = (source) =>
  readIni(source, 'setup.cfg').map(({ name, options }) => [
    name,
    Object.fromEntries([...options].map(([key, { value }]) => [key, value])),
  ]);

const TEXT =
  '# a\n[DEFAULT]\nw = 1\n[x: [a].py]\n  Key : é = b ; c\n  list =\n    one\n  ; d\n\n    [two]\n\n[y]\nw=2\n';

test.each([
  TEXT,
  `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
  Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  Buffer.from(TEXT, 'latin1'),
])('reads sections, defaults and long values (%#)', (source) => {
  expect(read(source)).toEqual([
    ['x: [a].py', { w: '1', key: 'é = b ; c', list: '\none\n\n[two]' }],
    ['y', { w: '2' }],
  ]);
});

test.each(['\n\na = b', '[a]\n\n[a]', '[a]\nb = 1\nB = 2', '[a]\n\nb', '\n\n[a', '[a]\n\n= b'])(
  'refuses %j',
  (source) => {
    expect(() => read(source)).toThrow(
      expect.objectContaining({ code: 'invalid-config', file: 'setup.cfg', line: 3 }),
    );
  },
);

test('gives sections or its own error for any input', () => {
  const pieces = fc.array(fc.constantFrom('[a]\n', ...'[]=:#; \t\r\nab'), { maxLength: 20 });
  const outcomeOf = (source) => {
    try {
      return Array.isArray(read(source));
    } catch (error) {
      return error.code === 'invalid-config';
    }
  };
  fc.assert(
    fc.property(pieces, (parts) => outcomeOf(parts.join(''))),
    seeded,
  );
});

test('refuses a stray byte in UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('[a]\nb = Köln\n# '), Buffer.from([0xe9, 10])]);
  expect(() => read(bytes)).toThrow(
    expect.objectContaining({ code: 'wrong-encoding', file: 'setup.cfg', line: 3 }),
  );
});
