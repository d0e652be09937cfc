import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { project } from './extract-project.ts';

const SCRIPT = `
  import { extract } from '${new URL('../../dist/catalog/index.js', import.meta.url)}';
  const [method, ...files] = process.argv.slice(1);
  for (const file of files) {
    const outcome = await extract({ paths: [file], mapping: { '*': method }, commentTags: ['NOTE'] }).then(
      ({ catalog }) => catalog.messages.length,
      ({ errors: [error] }) => [error.name, error.code, error.file === file].join(' '),
    );
    console.log(outcome);
  }`;
const REFUSED = 'LimitError too-deep true';

/** What each source gives, in a process with a small heap, whose crash is then only a failed test. */
function outcomes(method, sources, extension = '') {
  const files = Object.fromEntries(sources.map((source, index) => [index + extension, source]));
  const flags = ['--max-old-space-size=256', '--input-type=module', '--eval', SCRIPT];
  const { stdout, stderr, signal } = spawnSync(process.execPath, [...flags, method, ...Object.keys(files)], {
    cwd: project(files),
    encoding: 'utf8',
  });
  return [stdout.trim().split('\n'), stderr || signal || []].flat();
}

/** The message between `open` and `close`, each repeated, inside what `around` has at its `…`. */
const nest =
  (open, message, close = '', around = '…') =>
  (depth) =>
    around.replace('…', () => open.repeat(depth) + message + close.repeat(depth));

const CALL = '_("a")';
const elements = nest('<div>', 'a', '</div>');
const inScript = nest('(', CALL, ')', '<script>…</script>');

// Each with the deepest nesting that works, and one that is too deep.
test.each([
  ['javascript', [nest('(', CALL, ')'), 2990, 3001], [nest('<a>', `{${CALL}}`, '</a>'), 1490, 1501]],
  ['python', [nest('f"{', CALL, '}"'), 500, 501]],
  ['annotated', [elements, 500, 501], [inScript, 2990, 3001]],
  ['html', [elements, 500, 501], [nest('<b t:if="a">', 'a', '</b>'), 250, 251]],
  ['genshi', [elements, 500, 501], [nest('(', CALL, ')', '${…}'), 98, 101], [inScript, 2990, 3001]],
  ['text', [nest('{% if a %}', `\${${CALL}}`, '{% end %}'), 500, 501]],
  ['view', [nest('{{if a:}}', `{{=${CALL}}}`, '{{pass}}'), 500, 501], [elements, 500, 501]],
])('%s works up to its limit, and refuses what is past it', (method, ...cases) => {
  const sources = cases.flatMap(([source, below, past]) => [below, past, 20_000].map(source));
  expect(outcomes(method, sources)).toEqual(cases.flatMap(() => ['1', REFUSED, REFUSED]));
});

test.each([
  ['python', nest('(', CALL, ')')],
  ['jinja2', nest('(', CALL, ')', '{{ … }}'), nest('{% if a %}', `{{ ${CALL} }}`, '{% endif %}')],
  ['nunjucks', nest('[', CALL, ']', '{{ … }}')],
  ['django', nest('{% if a %}', '{% trans "a" %}', '{% endif %}')],
  ['liquid', nest('{% if a %}', '{{ "a" | t }}', '{% endif %}')],
])('%s needs no limit for brackets and blocks', (method, ...kinds) => {
  const sources = kinds.map((source) => source(10_000));
  expect(outcomes(method, sources)).toEqual(sources.map(() => '1'));
});

test.each([
  ['.js', '``', '<a>Some text', '<a><b/>', "<a>It's so,\n", 'async a=>', '@\n', 'for await(a of b)\n'],
  ['.js', 'if(a)return b;else ', 'if(a)b,c;else ', 'if(a)try{}catch{}else '],
  ['.ts', 'keyof\n', 'asserts a is ', 'A<b,', 'a extends b?c:'],
])('the parser of %s is never given more than its stack holds', (extension, ...pieces) => {
  const head = extension === '.ts' ? 'type a=' : '';
  const sources = pieces.map((piece) => `${head}${piece.repeat(50_000)}a`);
  expect(outcomes('javascript', sources, extension)).toEqual(pieces.map(() => REFUSED));
});

test('long runs of code without semicolons are not deep', () => {
  const sources = [
    nest('await a()\n', CALL),
    nest('async function f(){}', CALL),
    nest('case 1: ', CALL, '', 'switch(a){…}'),
    nest('<b>Some text</b>, <br/>', `{${CALL}}`, '', '<p>…</p>'),
  ].map((source) => source(4000));
  expect(outcomes('javascript', sources)).toEqual(['1', '1', '1', '1']);
});

test.each([
  ['.js', nest('(x) => x < 5, ', CALL, '', '[…]')],
  ['.ts', nest('readonly a: Array<string>\n', `}\n${CALL}`, '', 'interface A {…')],
  ['.tsx', nest('<T,>(x: T) => x;\n', CALL)],
])('nor are long runs of angle brackets in %s', (extension, source) => {
  expect(outcomes('javascript', [source(4000)], extension)).toEqual(['1']);
});

test.each([
  ['javascript', '// NOTE\nf(a, _("…"));'],
  ['python', '# NOTE\nf(a, _("…"))'],
  ['jinja2', '{# NOTE #}<p>{% trans %}…{% endtrans %}</p>'],
  ['nunjucks', '{# NOTE #}<p>{{ _("…") }}</p>'],
  ['django', '{# NOTE #}<p>{% trans "…" %}</p>'],
  ['liquid', '{% # NOTE %}<p>{{ "…" | t }}</p>'],
  ['annotated', '<!-- NOTE --><p>…</p>'],
  ['html', '<!-- NOTE --><p tdi="a">…</p>'],
  ['genshi', '<!-- NOTE --><p>${_("…")}</p>'],
  ['text', '{# NOTE #}${_("…")}'],
  ['view', '<!-- NOTE -->{{if a:}}<p>…</p>{{pass}}'],
])('%s takes a long source', (method, row) => {
  const rows = Array.from({ length: 2000 }, (_, index) => row.replace('…', `Row ${index}`));
  expect(outcomes(method, [rows.join('\n')])).toEqual(['2000']);
});
