import { describe, expect, test } from 'vitest';
import { compile } from 'treeloom/catalog';
import { Translations } from 'treeloom/i18n';
import { DE, entry, GERMAN, header, plural, project } from './project.ts';

const MO = DE.replace('.po', '.mo');
const run = async ({ cwd }, options) => (await compile({ cwd, directory: 'locale', ...options }))[0];
const CATALOG = `#, fuzzy\n${GERMAN}${entry('Fig', 'Feige')}${entry('Plum', 'Zwetschge', '#, fuzzy')}${entry('Pear')}
#~ msgid "Old"\n#~ msgstr "Alt"\n`;

test('it writes what is translated, and fuzzy entries when asked', async () => {
  const folder = project({ [DE]: CATALOG });
  const words = () =>
    ['Fig', 'Plum', 'Pear', 'Old'].map((id) => Translations.fromMO(folder.bytes(MO)).gettext(id));
  expect((await run(folder)).statistics).toEqual({ total: 3, translated: 1, fuzzy: 1 });
  expect(words()).toEqual(['Feige', 'Plum', 'Pear', 'Old']);
  expect((await run(folder)).changed).toBe(false);
  expect((await run(folder, { useFuzzy: true, check: true })).changed).toBe(true);
  expect(words()[1]).toBe('Plum');
  await run(folder, { useFuzzy: true });
  expect(words()[1]).toBe('Zwetschge');
});

test('JSON has the plural rule of the folder where the header has none, and may be laid out anew', async () => {
  const folder = project({ 'locale/cs/shop.po': plural('A fig', 'Figs', ['Fík', 'Fíky', 'Fíků']) });
  const options = { domain: 'shop', format: 'json' };
  const { output } = await run(folder, options);
  const translations = Translations.fromJSON(folder.text(output));
  expect(translations).toMatchObject({ locale: 'cs', domain: 'shop' });
  expect(translations.ngettext('A fig', 'Figs', 5)).toBe('Fíků');
  folder.write(output, JSON.stringify(JSON.parse(folder.text(output)), null, 2).replaceAll('\n', '\r\n'));
  expect((await run(folder, options)).changed).toBe(false);
});

test('it takes several domains, but not into one file, and never writes over a catalog', async () => {
  const folder = project({ [DE]: CATALOG, 'locale/de/LC_MESSAGES/admin.po': CATALOG });
  expect(await compile({ cwd: folder.cwd, directory: 'locale', domain: 'admin messages' })).toHaveLength(2);
  await expect(run(folder, { domain: 'admin messages', output: 'a.mo' })).rejects.toThrow('one file');
  await expect(run(folder, { output: DE })).rejects.toThrow('name of a catalog');
});

test('it tells of a missing plural form and of a rule that cannot be read', async () => {
  const { warnings } = await run(project({ [DE]: GERMAN + plural('A fig', 'Figs', ['Feige', '']) }));
  expect(warnings).toEqual([expect.stringMatching(/messages.po:7: "A fig" has only 1 of its 2/)]);
  await expect(run(project({ [DE]: header('Plural-Forms: nplurals=2; plural=n !;') }))).rejects.toThrow(
    '.po:1: ',
  );
});

test('it tells of a plural that is left out for its empty first form', async () => {
  const { warnings } = await run(project({ [DE]: GERMAN + plural('A fig', 'Figs', ['', 'Feigen']) }));
  expect(warnings).toEqual([expect.stringContaining('msgstr[0] is empty')]);
});

test('it tells of an empty file', async () => {
  expect((await run(project({ [DE]: '' }))).warnings).toEqual([expect.stringContaining('is empty')]);
});

describe('placeholders', () => {
  const PYTHON = '#, python-format';
  test.each([
    entry('30% off', '30 % Rabatt', PYTHON),
    entry('30% off', '%30 indirim', PYTHON),
    entry('100%sure', 'ganz sicher', PYTHON),
    entry('%(n)s% of all', '%(n)s % von allen', PYTHON),
    entry('%d/%m/%Y', '%Y年%m月%d日', PYTHON),
    entry('%s has %d', '%2$d hat %1$s', '#, c-format'),
    entry('%(a)s, %(b).2f', '%(b).1f: %(a)s %(a)s'),
    entry('Write %(name)s', 'Schreib es', '#, no-python-format'),
    entry('Hi %(name)s', 'Hallo %(nmae)s', '#, fuzzy'),
    entry('Use {name}', 'Nimm {Name}'),
    entry('%d of %*s', '%1$Id %3$*2$S %m', '#, c-format'),
    entry('%<PRIu64> at %f', '%I<PRIu64>: %a', '#, c-format'),
    entry('%i letters', '% i Zeichen', PYTHON),
    entry('%(a)d, %(b c)s', '%(a) 5lx %(b c)r', PYTHON),
    entry('%d', "%'*5b", '#, php-format'),
    plural('%d fig', '%d figs', ['Eine Feige%.0s', '%d Feigen'], PYTHON),
    plural('%d fig', '%d figs', ['Eine Feige', 'Beide Feigen'], '#, c-format, range: 1..2'),
    plural('%(num)d fig', '%(num)d figs', ['Eine Feige', '%(num)d Feigen']),
    plural('A fig', '%(num)d figs', ['%(num)d Feige', '%(num)d Feigen']),
  ])('are fine in %j', async (text) => {
    expect((await run(project({ [DE]: GERMAN + text }))).warnings).toEqual([]);
  });

  test.each([
    [entry('Hi %(name)s', 'Hallo %(nmae)s'), 'has %(nmae)s, which its source lacks, and lacks %(name)s'],
    [entry('Hi %(name)s', 'Hallo %(name)'), 'lacks %(name)s'],
    [entry('Hi', 'Hallo %(name)s'), 'has %(name)s'],
    [entry('%(n)s', '%(n)d'), 'has %(n)d where its source has %(n)s'],
    [entry('%s has %d', '%d hat %s'), 'has %d where its source has %s'],
    [entry('30% off %s', '30 % Rabatt'), 'lacks %s'],
    [entry('%.1f of %s', '%.1f', PYTHON), 'lacks %s'],
    [entry('{a} or {b}', '{a} oder {c}', '#, python-brace-format'), 'lacks {b}'],
    [plural('A fig', '%(num)d figs', ['Eine Feige', 'Feigen']), 'msgstr[1] of "A fig" lacks %(num)d'],
  ])('are wrong in %j', async (text, cause) => {
    const folder = project({ [DE]: GERMAN + text });
    const line = text.includes('#') ? 8 : 7;
    await expect(run(folder)).rejects.toMatchObject({
      errors: [{ code: 'placeholder-mismatch', line, message: expect.stringContaining(cause) }],
    });
    expect(folder.has(MO)).toBe(false);
  });

  test.each([
    plural('%(n)d in %(box)s', '%(n)d in %(box)s', ['Nur eine', '%(n)d in %(box)s']),
    entry('In %(box)s', '%(box) ruht'),
  ])('are doubtful in %j', async (text) => {
    const { warnings } = await run(project({ [DE]: GERMAN + text }));
    expect(warnings).toEqual([expect.stringMatching(/\.po:7: .* lacks %\(box\)s\.$/)]);
  });
});
