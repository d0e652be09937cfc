import { describe, expect, test } from 'vitest';
import { method } from './extract-project.ts';

describe('python', () => {
  const { ids, lines, comments, failure, run } = method('python');

  test.each([
    [`_('a' "b"\n  # between\n  '''c\nd''')`, ['abc\nd']],
    [String.raw`_(u'\u00e9\x41\101\U0001F600\N{EM DASH}\'\d'); _(R'\n\'')`, ["éAA😀—'\\d", "\\n\\'"]],
    ['_("a\\\nb" \\\n "c")', ['abc']],
    ['_(("a" "b")); _("c" + "d"); _(message="e",)', ['ab', 'cd', 'e']],
    [
      'ngettext("a", "b", len([1, 2])); self.pgettext("c", "d"); dngettext("x", "e", "f", n)',
      ['a|b', 'c|d', 'e|f'],
    ],
    ['ngettext("a", "b", f(_("c")))', ['a|b', 'c']],
    [`f"{_('a')} {x!r:>{width}} {{ {_("b"):#x}"; _(f"{{c}}")`, ['a', 'b', '{c}']],
    [String.raw`rf"\{x}'"; f"\N{BULLET} {x:'^9}"; _("a")`, ['a']],
    ['# _("a")\n"""_("b")"""\nx = "# "; _("c")\nif"d":pass', ['c']],
    ['def _(text="a"): pass\nmy_("b"); é_("c"); _(names["d"]); _(b"e"); _(); _\n("f")', []],
  ])('%s', async (source, expected) => expect(await ids(source)).toEqual(expected));

  test('warns of a message that is computed or empty', async () => {
    const { catalog, warnings } = await run(
      '_(f"a {b}")\n_("a %s" % b)\n_(name)\n_("")\npgettext(kind, "c")',
    );
    expect(catalog.messages).toEqual([]);
    expect(warnings.map((text) => text.split(': ')[0])).toEqual([
      'source:1',
      'source:2',
      'source:4',
      'source:5',
    ]);
  });

  test('gives the line of the call', async () => expect(await lines('"""\n"""\n_(\n"a")')).toEqual(['a@3']));

  test('takes the tagged comment that ends just before a message', async () => {
    const source =
      '# other\n# NOTE: one\n# two\n_("a"), _("b")\n# NOTE: far\n\n_("c")\n_(\n # NOTE: inside\n "d")';
    expect(await comments(source)).toEqual([['NOTE: one', 'two'], [], [], ['NOTE: inside']]);
  });

  test.each([
    '\n"open\n"',
    '\n"""open',
    '\nf(\n',
    '\n)',
    '(\n]',
    '\nf"{a',
    '\n_("\\x4")',
    '\n_("\\N{NOTHING}")',
  ])('refuses %j', async (source) => expect(await failure(source)).toBe('syntax-error@2'));

  test('refuses f-strings without end', async () =>
    expect(await failure('f"{'.repeat(9000))).toBe('too-deep@1'));
});

describe('javascript', () => {
  const { ids, lines, comments, failure, run } = method('javascript');

  test.each([
    ['/["`]/.test(a) / _("a") / 2; /_("no")/; // _("no")', ['a']],
    ['`${_(`a\\n`)} _("no")`; gettext`b`; _("c" + ("d" + "\\u{1F600}"))', ['a\n', 'b', 'cd😀']],
    ['i18n?.ngettext("a", "b", n); (0, lib._)("c"); lib["pgettext"]("d", "e")', ['a|b', 'c', 'd|e']],
    [`<a title={_("a")}>Don't _("no") {_("b")}</a>`, ['a', 'b']],
    ['with (a) { _("a") } return', ['a']],
    ['#!/usr/bin/env node\nawait _("a")', ['a']],
    ['function _(a = "no") {} _(a); _(1); new _("no")', []],
  ])('%s', async (source, expected) => expect(await ids(source)).toEqual(expected));

  test('reads TypeScript by the extension', async () => {
    expect(await method('javascript', 'a.ts').ids('const a = <T>_!("a" as const); enum B { c }')).toEqual([
      'a',
    ]);
    expect(await method('javascript', 'a.TSX').ids('const a: B = <p>{_<string>("a")}</p>')).toEqual(['a']);
    expect(await method('javascript', 'a.d.ts').ids('export const a: string;')).toEqual([]);
  });

  test('takes dotted keywords', async () => {
    expect(await ids('this.i18n.t("a"); other.t("b"); $t("c")', { keywords: ['i18n.t $t'] })).toEqual([
      'a',
      'c',
    ]);
  });

  test('counts lines past any characters', async () => {
    expect(await lines('"😀😀😀😀😀😀é";\n_("a")\n.b\n._("b")')).toEqual(['a@2', 'b@4']);
  });

  test('takes comments of both kinds', async () => {
    const source =
      '// NOTE: a\n// b\n_("a");\n/**\n * NOTE: c\n * d\n */\n_("b"); _(/* NOTE: e */ "c"); _("d")';
    expect(await comments(source)).toEqual([['NOTE: a', 'b'], ['NOTE: c', 'd'], ['NOTE: e'], []]);
  });

  test('warns of a computed message', async () => {
    expect((await run('_(`a ${b}`); _("a" + b); _(a ? "b" : "c")')).warnings).toHaveLength(3);
  });

  test('refuses a file that does not parse, though it has no message', async () => {
    expect(await failure('let a;\nlet = = 2')).toBe('syntax-error@2');
  });

  test.each([
    '(',
    '[',
    '{',
    'a+',
    'a.',
    '!',
    'a=>',
    'a?b:',
    'a()',
    'a[0]',
    '`${',
    '<a>',
    'if(a)b;else ',
    'if(a)',
    'new ',
    '\\n',
    '({a:',
  ])('survives endless %s', async (piece) =>
    expect(await failure(`${piece.repeat(60_000)}a`)).toMatch(/^(too-deep|syntax-error)@1$/),
  );

  test('takes long files that are not deep', async () => {
    const rows = (row) => row.repeat(4000);
    const source = `${rows('a.b = c.d(e)\n')}${rows('if (a) { b() } else { c() }\n')}x = [${rows('-1,')}];
      <ul>${rows('<li a="b">c {d.e}</li>\n<br />\n')}</ul>;${rows('function f() {}\n')}_("a")`;
    expect(await ids(source)).toEqual(['a']);
  });
});

test("the default keywords hold all of I18n's own functions", async () => {
  const source = `i18n.lazyGettext('a'); lazyNgettext('b', 'c', n); lazyPgettext('d', 'e'); lazyNpgettext('f', 'g', 'h', n)`;
  expect(await method('javascript').ids(source)).toEqual(['a', 'b|c', 'd|e', 'f|g|h']);
});
