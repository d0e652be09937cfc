import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CatalogError } from 'treeloom';
import { extract, readPO } from 'treeloom/catalog';
import { describe, expect, test } from 'vitest';
import { extractFrom, method, project } from './extract-project.ts';

const python = method('python');
const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));
const textOf = ({ bytes }) => Buffer.from(bytes).toString();

describe('the POT file', () => {
  const output = 'locale/messages.pot';

  test('has each message once, with its places, comments and flags', async () => {
    const files = {
      'a.py': '# NOTE: x\n_("%(n)d a")\n_("30% off")',
      'b/c.js': '// NOTE: x\nngettext("%(n)d a", "b", n)',
    };
    expect(
      textOf(await extractFrom(files, { omitHeader: true, commentTags: ['NOTE'], stripCommentTags: true })),
    ).toBe(
      '#. x\n#: a.py:2 b/c.js:2\n#, python-format\nmsgid "%(n)d a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n\n' +
        '#: a.py:3\nmsgid "30% off"\nmsgstr ""\n',
    );
  });

  test('has the header fields that are given', async () => {
    const options = {
      project: 'Shop',
      version: '2',
      copyrightHolder: 'Shop $&',
      msgidBugsAddress: 'a@example.org',
    };
    const text = textOf(await python.run('', options));
    expect(text).toMatch(/^# Translations template for Shop.\n# Copyright \(C\) \d{4} Shop \$&\n/);
    expect(text).toContain('"Project-Id-Version: Shop 2\\n"\n"Report-Msgid-Bugs-To: a@example.org\\n"');
  });

  test.each(['\n', '\r\n'])('stays as it is while nothing is new, with lines that end in %j', async (end) => {
    const cwd = project({ 'a.py': '_("a")' });
    const old = textOf(await extract({ cwd, output }))
      .replaceAll(/\b20\d\d\b/g, '2001')
      .replaceAll('\n', end);
    writeFileSync(join(cwd, output), old);
    expect((await extract({ cwd, output })).changed).toBe(false);
    writeFileSync(join(cwd, 'b.py'), '_("b")');
    expect((await extract({ cwd, output, check: true })).changed).toBe(true);
    expect((await extract({ cwd, output, dryRun: true })).changed).toBe(true);
    expect(readFileSync(join(cwd, output), 'utf8')).toBe(old);
    await extract({ cwd, output });
    expect(readFileSync(join(cwd, output), 'utf8')).not.toContain('2001');
  });

  test('is not written if files fail, and all of them are named', async () => {
    const cwd = project({ 'a.py': '(', 'b.py': '_("b")', 'c.js': '\n)' });
    const error = await extract({ cwd, output }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors.map(({ file, line }) => `${file}:${line}`)).toEqual(['a.py:1', 'c.js:2']);
    expect(error.errors[0]).toBeInstanceOf(CatalogError);
    expect(existsSync(join(cwd, output))).toBe(false);
  });

  test('does not replace translations', async () => {
    const files = { 'de.po': 'msgid "a"\nmsgstr "b"\n' };
    await expect(extractFrom(files, { output: 'de.po' })).rejects.toMatchObject({ code: 'catalog-exists' });
  });

  test('is in the charset that is asked for', async () => {
    const options = { cwd: project({ 'a.py': '_("é")' }), output, charset: 'iso-8859-1' };
    const { bytes } = await extract(options);
    expect(bytes).toContain(0xe9);
    expect(readPO(bytes).messages[0].id).toBe('é');
    expect((await extract(options)).changed).toBe(false);
    await expect(python.run('_("č")', { charset: 'iso-8859-1' })).rejects.toMatchObject({
      code: 'unencodable',
    });
  });

  test.each([
    [{}, 'c z.py:1,a z.py:2 a/a.py:2,b a/a.py:1'],
    [{ sortOutput: true, addLocation: 'file' }, 'a z.py a/a.py,b a/a.py,c z.py'],
    [{ sortByFile: true, addLocation: 'never' }, 'b,a,c'],
  ])('is ordered and located by %j', async (options, expected) => {
    const { catalog } = await extractFrom({ 'z.py': '_("c")\n_("a")', 'a/a.py': '_("b")\n_("a")' }, options);
    expect(catalog.messages.map(({ id, locations }) => [id, ...locations].join(' ')).join()).toBe(expected);
  });

  test('wraps at the width', async () => {
    expect(textOf(await python.run('_("one two three")', { width: 12 }))).toContain('"one two "\n"three"');
  });
});

describe('keywords', () => {
  test('take specs, beside or in place of the defaults', async () => {
    const source = 'tr("a", "b"); _("c"); t("d"); t("e", "f")';
    expect(await python.ids(source, { keywords: ['tr:1c,2', 't t:1,2,2t'] })).toEqual([
      'a|b',
      'c',
      'd',
      'e|f',
    ]);
    expect(await python.ids(source, { keywords: ['tr:2'], defaultKeywords: false })).toEqual(['b']);
  });

  test.each(['tr:', 'tr:0', 'tr:x', 'tr:1,2,3', 'tr:1c', 'a,b'])('refuse %s', async (spec) => {
    await expect(python.run('', { keywords: [spec] })).rejects.toMatchObject({ code: 'invalid-keyword' });
  });
});

describe('sources', () => {
  test('are chosen by extension, outside hidden folders and node_modules', async () => {
    const cwd = project(
      empty('a.PY b.mts c.css d.njk ._a.py node_modules/e.js .git/f.js _build/g.js src/h.liquid'),
    );
    symlinkSync('nowhere', join(cwd, 'link.py'));
    symlinkSync('.', join(cwd, 'loop'));
    const seen: string[] = [];
    await extract({
      cwd,
      paths: ['.', 'src'],
      onProgress: (each) => seen.push(Object.values(each).join(' ')),
    });
    expect(seen).toEqual([
      'a.PY python 1 4',
      'b.mts javascript 2 4',
      'd.njk nunjucks 3 4',
      'src/h.liquid liquid 4 4',
    ]);
    expect((await extract({ cwd, ignoreDirs: ['.* src*'] })).files.at(-1)).toBe('_build/g.js');
  });

  test.each([
    ['**.py', 'a.py b/c.py b/t/d.py'],
    ['*.py', 'a.py'],
    ['./?/*.*', 'b/c.py t/e.txt'],
    ['**/t/**.*', 'b/t/d.py t/e.txt'],
    ['b\\**', 'b/c.py b/t/d.py'],
    ['_x/*.py', '_x/f.py'],
  ])('match %s', async (pattern, expected) => {
    const { files } = await extractFrom(empty('a.py b/c.py b/t/d.py t/e.txt _x/f.py'), {
      mapping: { [pattern]: 'python' },
    });
    expect(files.join(' ')).toBe(expected);
  });

  test('match from each folder that is given, with a warning if none does', async () => {
    const { files, warnings } = await extractFrom(empty('a/b.py c/d/e.py'), {
      paths: ['a', 'c'],
      mapping: { '*.py': 'python' },
    });
    expect([files, warnings]).toEqual([['a/b.py'], [expect.stringMatching(/^c: No file here matches/)]]);
  });

  const source = '\n_("""é€\n""")';
  test.each([
    ['a BOM and CRLF', `\ufeff${source.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['a declared encoding', Buffer.from(`# -*- coding: cp1252 -*-${source.replace('€', '\x80')}`, 'latin1')],
  ])('may have %s', async (_, bytes) => expect(await python.lines(bytes)).toEqual(['é€\n@2']));

  test('in a legacy encoding need it named', async () => {
    const bytes = Buffer.from('\n_("é")', 'latin1');
    expect(await python.failure(bytes)).toBe('wrong-encoding@2');
    expect(await method({ method: 'python', encoding: 'latin_1' }).ids(bytes)).toEqual(['é']);
  });
});

describe('a mapping file', () => {
  const mapping = 'config/babel.cfg';

  test('has rules in order, and extractors of its own or of Python', async () => {
    const { catalog } = await extractFrom(
      {
        [mapping]: `[extractors]\ndj = django_babel.extract:extract_django\nrows = ./rows.mjs:rows
[ignore: old/**]\n[dj: **.html]\n[rows: *.txt]\nMark: !\n[python: **.py]`,
        'config/rows.mjs': `export function* rows(source, { options }) {
          yield { id: source + options.mark, line: 1 };
          yield { keyword: 'pgettext', args: ['c', 'd'] };
        }`,
        'a.html': '{% trans "a" %}',
        'b.txt': 'b',
        'old/e.py': '(',
      },
      { mapping },
    );
    expect(catalog.messages.map(({ id, locations }) => `${id} ${locations}`)).toEqual([
      'a a.html:1',
      'b! b.txt:1',
      'd b.txt',
    ]);
  });

  test.each([
    ['\n[pyhton: **.py]', /babel.cfg:2: .*Did you mean "python"/],
    ['\n[python]', /babel.cfg:2: .*a method and a pattern/],
    ['', /babel.cfg: This mapping is empty/],
    ['[extractors]\nx = some.module:extract\n[x: *.py]', /babel.cfg:2: Cannot load the extractor/],
  ])('is refused: %j', async (text, message) => {
    await expect(extractFrom({ [mapping]: text, 'a.py': '' }, { mapping })).rejects.toThrow(message);
  });
});

test('an extractor that throws is reported with the file', async () => {
  const extractors = { python: () => JSON.parse('{') };
  await expect(extractFrom({ 'a.py': '' }, { extractors })).rejects.toMatchObject({
    errors: [{ code: 'extractor-failed', file: 'a.py' }],
  });
});

test.each([
  [{ paths: ['missing'] }, 'unreadable-file'],
  [{ paths: 'src' }, 'invalid-option'],
  [{ width: -1 }, 'invalid-option'],
  [{ sortOutput: true, sortByFile: true }, 'invalid-option'],
  [{ charset: 'utf-16' }, 'invalid-option'],
  [{ charset: 'nothing' }, 'unknown-charset'],
  [{ defaultKeywords: false }, 'invalid-keyword'],
  [{ mapping: { '*.py': {} } }, 'invalid-mapping'],
])('refuses %j', (options, code) => expect(extractFrom({}, options)).rejects.toMatchObject({ code }));
