import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from '../../lib/cli/progress.ts';
import { DE, entry, GERMAN, project } from '../catalog/project.ts';

const APP = `// NOTE: A fruit.\n_('Plum');\nt('Fig');\ntr('menu', '${'long '.repeat(20)}');\n`;
const FILES = {
  'm.pot': entry('Fig') + entry('Plums'),
  [DE]: GERMAN + entry('Plum', 'Pflaume'),
  'src/app.js': APP,
};
const MO = DE.replace('.po', '.mo');
const ok = { status: 0, stderr: '' };
const failure = (cause) => ({ status: 1, stderr: expect.stringContaining(cause) });

describe('extract', () => {
  test('takes every spelling of its flags', () => {
    const { run, text } = project({ ...FILES, 'babel.cfg': '[javascript: **.js]' });
    const short = '-F babel.cfg -o a.pot -k t -k tr:1c,2 -c NOTE:,X -s -w 0 --add-location never src';
    const old = '--mapping=babel.cfg --output=b.pot --keyword=t --keyword tr:1c,2 --add-comments=NOTE: src';
    const recent =
      '--mapping-file babel.cfg --output-file c.pot --add-comments NOTE: --input-dirs src --keywords';
    const rest = '--omit-header --sort-output --no-location --no-wrap';
    expect(run(`extract --omit-header --sort-output ${short}`)).toEqual({
      ...ok,
      stdout: 'a.pot written (3 messages from 1 file).\n',
    });
    run(`extract ${rest} --strip-comment-tags ${old}`);
    run(`extract ${rest} --strip-comments ${recent}`, 't tr:1c,2');
    const long = entry('long '.repeat(20), '', 'msgctxt "menu"');
    expect(`\n${text('a.pot')}`).toBe(entry('Fig') + entry('Plum', '', '#. A fruit.') + long);
    expect([text('b.pot'), text('c.pot')]).toEqual([text('a.pot'), text('a.pot')]);
  });

  test('has a --version of its own, and writes to standard output', () => {
    const flags =
      '--project Shop --version 2.1 --copyright-holder=Owners --msgid-bugs-address=bugs@example.com';
    const { stdout } = project(FILES).run(`extract -o - ${flags} --no-default-keywords -k t --charset=utf-8`);
    expect(stdout).toMatch(/^#[^]*Owners[^]*Shop 2\.1[^]*bugs@example.com[^]*msgid "Fig"\nmsgstr ""\n+$/);
    expect(stdout).not.toContain('Plum');
  });
});

test.each([
  ['extract src -o new.pot', 'new.pot'],
  ['update -i m.pot -d locale', DE],
  ['compile -d locale', MO],
])('%s writes only without --check and --dry-run', (line, file) => {
  const { run, has, text } = project(FILES);
  const content = () => has(file) && text(file);
  const before = content();
  expect(run(`${line} --check`)).toMatchObject(failure('out of date'));
  expect(run(`${line} --dry-run`).stdout).toContain('would be written');
  expect(run(`-n -v ${line}`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/app\.js|messages\.po/),
  });
  expect(content()).toBe(before);
  expect(run(`-q ${line}`)).toEqual({ ...ok, stdout: '' });
  expect(content()).not.toBe(before);
  expect(run(`${line} --check`)).toEqual({ ...ok, stdout: expect.stringContaining('is up to date') });
});

test('init, update and compile take their long flags', () => {
  const { run, text, po, has } = project(FILES);
  expect(run('init --input-file m.pot --output-dir locale/ --locale cs --domain shop')).toMatchObject(ok);
  expect(run('init -i m.pot -d locale -l cs -D shop')).toMatchObject(failure('exists already'));
  expect(run('update -i m.pot -d locale -l fr --init-missing -D shop').stdout).toContain('(2 new)');
  expect(po('locale/fr/LC_MESSAGES/shop.po').getHeader('Plural-Forms')).toContain('n > 1');

  expect(run('update -i m.pot -d locale -nN').stdout).toContain('(2 new, 1 removed)');
  expect(run(`update -i m.pot --output-file ${DE} --previous --ignore-obsolete`).stdout).toContain('1 fuzzy');
  expect(text()).toMatch(/#\| msgid "Plum"\nmsgid "Plums"\nmsgstr "Pflaume"\n$/);
  expect(run('compile --directory locale --statistics -q').stdout).toMatch(
    /^0 of 2 messages \(0%\) translated in \S+\n$/,
  );
  expect(has(MO)).toBe(true);
  run(`compile --input-file ${DE} --output-file de.json --use-fuzzy`);
  expect(JSON.parse(text('de.json')).messages).toEqual({ Plums: 'Pflaume' });
});

describe('settings files', () => {
  const SETUP = `\ufeff[metadata]\r\nname = shop\r\n[extract_messages]\r\nkeywords = t\r\n  tr:1c,2\r\noutput_file = setup.pot\r
no_wrap = True\r\ninput_dirs = src\r\n[compile_catalog]\r\ndirectory = locale\r\nstatistics = true\r\n`;

  test('setup.cfg gives options, and flags win', () => {
    const { run, text } = project({ ...FILES, 'setup.cfg': SETUP });
    expect(run('extract').stdout).toContain('setup.pot written (3 messages');
    expect(text('setup.pot')).toContain('long '.repeat(20));
    run('extract -o flag.pot -w 40');
    expect(text('flag.pot')).not.toContain('long '.repeat(10));
    expect(run('extract -k t').stdout).toContain('(2 messages');
    expect(run('compile').stdout).toContain('1 of 1 messages (100%)');
  });

  test('package.json wins over setup.cfg, and may hold the mapping', () => {
    const treeloom = {
      template: 'shop.pot',
      directory: 'locale',
      mapping: { '**.txt': 'javascript' },
      extract: { keywords: ['say'] },
      compile: { format: 'json' },
    };
    const files = {
      'setup.cfg': SETUP,
      'package.json': JSON.stringify({ treeloom }),
      'src/a.txt': 'say("Plum")',
    };
    const { run, text } = project({ ...FILES, ...files });
    expect(run('extract').stdout).toBe('shop.pot written (1 message from 1 file).\n');
    for (const line of ['init -l cs', 'update', 'compile']) expect(run(line)).toMatchObject(ok);
    expect(text(DE.replace('.po', '.json'))).toContain('Pflaume');
  });

  test.each([
    [
      'setup.cfg',
      '[compile_catalog]\nuse_fuzy = 1',
      'setup.cfg:2: There is no option "use_fuzy". Did you mean "use_fuzzy"?',
    ],
    ['setup.cfg', '[compile_catalog]\nstatistics = maybe', 'Expected true or false'],
    ['package.json', '{ "treeloom": { "compil": {} } }', 'Did you mean "compile"?'],
    ['package.json', '{ "treeloom": { "output": "a" } }', 'takes no "output"'],
    ['package.json', '{ "treeloom": { "compile": { "format": "xml" } } }', 'Choose from mo, json'],
    ['package.json', '{ "treeloom": [] }', 'must be an object'],
    ['package.json', '{ "treeloom" }', 'not JSON'],
  ])('a mistake in %s is named: %s', (file, content, cause) => {
    expect(project({ [file]: content }).run('compile')).toMatchObject(failure(cause));
  });
});

test.each([
  ['update --previus', 'Did you mean --previous?'],
  ['extract -w wide', 'whole number'],
  ['extract src', '--output-file'],
  ['init -i m.pot -d locale', '--locale'],
  ['compile -i src/app.js', 'app.js:1: '],
  ['-n types', 'no --dry-run'],
])('%s fails with a hint', (line, hint) => expect(project(FILES).run(line)).toMatchObject(failure(hint)));

test('it lists locales, and its help has examples', () => {
  const { run } = project({});
  expect(run('--list-locales').stdout).toMatch(/^pt_BR +Portuguese \(Brazil\)$/m);
  expect(run('update --help').stdout).toMatch(/Examples:\n.*\n {2}treeloom update /);
});

test('progress shows on a terminal only, once a run is long, and fits its line', () => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const output = (isTTY) => {
    const written = [];
    const progress = new Progress({ isTTY, columns: 12, write: (text) => written.push(text) });
    progress.show(1, 3, 'early');
    vi.advanceTimersByTime(1000);
    progress.show(2, 3, 'a\nlong name');
    progress.show(3, 3, 'too soon');
    progress.clear();
    return written;
  };
  expect(output(true)).toEqual(['\r\x1b[K[2/3] a lon', '\r\x1b[K']);
  expect(output(false)).toEqual([]);
});
