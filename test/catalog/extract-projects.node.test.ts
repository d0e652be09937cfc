import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'treeloom/catalog';
import { describe, expect, test } from 'vitest';
import { extractFrom, method, project } from './extract-project.ts';
import { project as withCommand } from './project.ts';

const idsOf = ({ catalog }) => catalog.messages.map(({ id }) => id);

describe('mappings', () => {
  const SOURCES = { 'a.py': "# TR: hint\n_l('A')\n_('B')", 'b.js': "// TR: no\n_('C'); _l('D')" };
  const toml = (prefix) => `[${prefix}extractors]\nown = "javascript"
[[${prefix}mappings]]\nmethod = "python"\npattern = ["x.py", "**.py"]\nkeywords = ["_l"]\nadd_comments = "TR:"
[[${prefix}mappings]]\nmethod = "own"\npattern = "**.js"\n`;

  test.each([
    ['babel.cfg', '[python: **.py]\nkeywords = _l tr:2\nadd_comments = NOTE TR:\n[javascript: **.js]'],
    ['babel.toml', `\ufeff${toml('').replaceAll('\n', '\r\n')}`],
    ['pyproject.toml', toml('tool.babel.')],
  ])('in %s, keywords and comment tags hold for their section', async (mapping, text) => {
    const result = await extractFrom({ ...SOURCES, [mapping]: text }, { mapping, stripCommentTags: true });
    expect(idsOf(result)).toEqual(['A', 'B', 'C']);
    expect(result.catalog.messages.flatMap((each) => each.extractedComments)).toEqual(['hint']);
  });

  test.each([
    ['[project]\nname = ', 'pyproject.toml:2:'],
    ['[project]', 'no [[tool.babel.mappings]]'],
    ['[[tool.babel.mappings]]\nmethod = "python"', 'number 1 is wrong'],
    ['[[tool.babel.mappings]]\nmethod = "python"\npattern = "*"\nkeywords = "a:b"', 'pyproject.toml: "a:b"'],
  ])('the TOML %j is refused', async (text, cause) => {
    await expect(extractFrom({ 'pyproject.toml': text }, { mapping: 'pyproject.toml' })).rejects.toThrow(
      cause,
    );
  });
});

test.each([
  ['{name} {0} {} {a.b!r:>{w}}', ['python-brace-format']],
  ['{a} %(b)s', ['python-brace-format', 'python-format']],
  ['{{name}}', []],
  ['{a} }', []],
  ['{n, plural, one {fig} other {figs}}', []],
])('%s gets the flags %j', async (id, flags) => {
  expect((await method('python').run(`_('${id}')`)).catalog.messages[0].flags).toEqual(flags);
});

test.each([
  ['#+ trans:\n \n\n  A\n\n  #- endtrans', '  A'],
  ['## c\n# trans\nA ## c\nB\n# endtrans\n', 'A\nB\n'],
])('the line statements %j are read as in Jinja', async (source, id) => {
  const jinja = method({ method: 'jinja2', lineStatementPrefix: '#', lineCommentPrefix: '##' });
  expect(await jinja.ids(source)).toEqual([id]);
});

test("Liquid's translate gives what it looks up", async () => {
  const liquid = method('liquid');
  const source = `{% translate n: a | size, context: 'shop' %}\n 5% off\n {{ you }} {{- a -}} !{% plural %}B{%- endtranslate %}`;
  expect(await liquid.ids(`${source}{% translate key %}`)).toEqual(['shop|5%% off %(you)s%(a)s!|B']);
  expect(await liquid.failure('{% translate %}\n{{ a.b }}{% endtranslate %}')).toBe('syntax-error@2');
});

test('--keep-going writes what parses, and names the rest', () => {
  const folder = withCommand({ 'a.js': '_("A"', 'b.js': '_("B")', 'c.py': '_("C")\n(' });
  const { status, stderr } = folder.run('extract -o m.pot --keep-going');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: a.js:1.*\nwarning: c.py:2.*\n$/)]);
  expect(idsOf({ catalog: folder.po('m.pot') })).toEqual(['B']);
});

test.each([
  ['a.mako', '${_(u"Figs")}', 1],
  ['a.c', 'puts (gettext ("Figs"));', 1],
  ['a.hbs', '<b>{{_ "Figs"}}</b>', 1],
  ['a.coffee', "title = gettext 'Figs'", 1],
  ['a.go', 'import (\n\t_ "embed"\n)', 0],
  ['a.sh', 'apt install gettext "$extra"', 0],
])('a call is noticed however it is spelt: %s', async (name, text, count) => {
  const { warnings } = await extract({ cwd: project({ 'b.js': '_("B")', [name]: text }) });
  expect(warnings).toHaveLength(count);
});

test('what is left out is named if it seems to hold messages, unless it is ignored on purpose', async () => {
  const names = 'a.js b.astro c.md _parts/d.js .config/e.js node_modules/f.js'.split(' ');
  const cwd = project({ ...Object.fromEntries(names.map((name) => [name, '_("A")'])), 'g.php': 'f("A")' });
  symlinkSync(project({ 'h.js': '_("A")' }), join(cwd, 'link'), 'junction');
  symlinkSync(cwd, join(cwd, 'loop'), 'junction');
  const named = async (options) =>
    (await extract({ cwd, ...options })).warnings.map((text) => text.split(':')[0]);
  expect(await named({})).toEqual(['b.astro', '.config', '_parts', 'link']);
  expect(await named({ paths: ['.', '_parts', 'link', '.config'] })).toEqual(['b.astro']);
  expect(await named({ mapping: { '*.js': 'javascript', '**': 'ignore' } })).toEqual([]);
  expect(await named({ mapping: { '*.astro': 'ignore' }, ignoreDirs: ['*'] })).toEqual(['a.js']);
});
