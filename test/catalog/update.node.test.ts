import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { update } from 'treeloom/catalog';
import { seeded } from '../support/arbitraries.ts';
import { DE, entry, GERMAN, header, plural, project } from './project.ts';

const POT = header('POT-Creation-Date: 2030-01-01 00:00+0000');
const run = async ({ cwd }, options) =>
  (await update({ cwd, input: 'm.pot', directory: 'locale', ...options }))[0];

/** The text after the header, once a catalog with these entries is updated. A second run must change nothing. */
async function updated(entries, template, options) {
  const folder = project({ [DE]: GERMAN + entries, 'm.pot': POT + template });
  await run(folder, options);
  expect((await run(folder, options)).changed).toBe(false);
  return folder.text().replace(/^[^]*?\n(?=\n|$)/, '');
}
const obsolete = (text) => text.replace(/^(?=msg)/gm, '#~ ');

test('what translators wrote stays, and what the source says is renewed', async () => {
  const mine = '# Ask the cook.\n#. Old.\n#: old.js:1\n#, fuzzy, no-python-format, mine\n#| msgid "Figg"';
  const gone = '\n# Keep.\n#~| msgid "Older"\n#~ msgid "Old"\n#~ msgstr "Alt"\n\n# The end.\n';
  const wanted = entry('Fig', '', '#. New.\n#: new.js:2\n#, python-format, theirs');
  expect(await updated(entry('Fig', 'Feige', mine) + gone, wanted)).toBe(
    entry(
      'Fig',
      'Feige',
      mine.replace('Old.', 'New.').replace('old.js:1', 'new.js:2').replace('mine', 'mine, theirs'),
    ) + gone,
  );
});

test('the order stays, and a new message follows its neighbour', async () => {
  const entries = (ids) => Array.from(ids, (id) => entry(id)).join('');
  expect(await updated(entries('cba'), entries('xaybzc'))).toBe(entries('xcbzay'));
});

test('a message that leaves is kept, and comes back as it was', async () => {
  const [fig, plum] = [entry('Fig', 'Feige', '# Sweet.'), entry('Plum', 'Pflaume')];
  const without = await updated(fig + plum + entry('Never translated'), entry('Plum'));
  expect(without).toBe(plum + obsolete(fig));
  expect(await updated(without, entry('Fig') + entry('Plum'))).toBe(fig + plum);
  expect(await updated(without, entry('Plum'), { ignoreObsolete: true })).toBe(plum);
});

describe('a changed message', () => {
  const old = entry('Save the file', 'Datei speichern');
  const template = entry('Save this file') + entry('Quit');

  test('starts from the old translation, as fuzzy', async () => {
    const after = (above) =>
      entry('Save this file', 'Datei speichern', above) + entry('Quit') + obsolete(old);
    expect(await updated(old, template)).toBe(after('#, fuzzy'));
    expect(await updated(old, template, { previous: true })).toBe(
      after('#, fuzzy\n#| msgid "Save the file"'),
    );
    expect(await updated(old, template, { fuzzyMatching: false })).toBe(template + obsolete(old));
  });

  test('that changes again names the text which was translated', async () => {
    const once = await updated(old, template, { previous: true, ignoreObsolete: true });
    expect(await updated(once, entry('Save this file!'), { previous: true })).toContain(
      '#| msgid "Save the file"\nmsgid "Save this file!"',
    );
  });

  test('takes the nearest of many, and from its own context', async () => {
    const many = Array.from({ length: 300 }, (_, n) => entry(`Row ${n} of the table`, `Zeile ${n}`)).join('');
    expect(await updated(many, entry('Row 217 of this table'))).toContain('this table"\nmsgstr "Zeile 217"');
    const contexts = entry('Open', 'Offen', 'msgctxt "state"') + entry('Open', 'Öffnen', 'msgctxt "menu"');
    expect(await updated(contexts, entry('Open…', '', 'msgctxt "menu"'))).toContain('…"\nmsgstr "Öffnen"');
  });

  test('loses no form when it gains or drops a plural', async () => {
    expect(await updated(entry('Fig', 'Feige'), plural('Fig', 'Figs'))).toBe(
      plural('Fig', 'Figs', ['Feige', 'Feige'], '#, fuzzy'),
    );
    expect(await updated(plural('Fig', 'Figs', ['Feige', 'Feigen']), entry('Fig'))).toBe(
      entry('Fig', 'Feige', '# Former plural form: Feigen\n#, fuzzy'),
    );
  });
});

describe('a file saved', () => {
  const text = header('POT-Creation-Date: 2001-01-01 00:00+0000', 'X-Own: kept') + entry('Sweet', 'Süß');
  const crlf = text.replaceAll('\n', '\r\n');
  test.each([
    ['plainly', text, '\n'],
    ['with a BOM and CRLF', `\ufeff${crlf}`, '\r\n'],
    ['as UTF-16', Buffer.from(`\ufeff${crlf}`, 'utf16le'), '\r\n'],
    ['in Latin-1', Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1'), '\n'],
    ['with other wrapping', text.replace('"Süß"', '"Sü"\n  "ß"'), '\n'],
  ])('%s is untouched until there is news, and then keeps its line ends', async (_, saved, lineEnd) => {
    const folder = project({ [DE]: saved, 'm.pot': POT + entry('Sweet') });
    expect((await run(folder)).changed).toBe(false);
    folder.write('m.pot', POT + entry('Sweet') + entry('Bitter'));
    expect((await run(folder, { check: true })).changed).toBe(true);
    expect((await run(folder, { dryRun: true })).added).toBe(1);
    expect(folder.bytes()).toEqual(Buffer.from(saved));

    await run(folder);
    const added = '"Language: de\\n"\n"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n';
    const expected = text.replace('2001', '2030').replace('\n\n', `\n${added}\n`) + entry('Bitter');
    expect(folder.text()).toBe(expected.replaceAll('\n', lineEnd));
  });
});

test('a catalog without a header gets the plural forms of its folder', async () => {
  const folder = project({
    'locale/pl/messages.po': entry('Fig', 'Figa'),
    'm.pot': plural('A plum', 'Plums'),
  });
  expect((await run(folder)).catalog.messages[0].strings).toHaveLength(3);
});

test('a broken catalog is left alone, and the others are updated', async () => {
  const broken = 'locale/cs/LC_MESSAGES/messages.po';
  const folder = project({ [broken]: '\nmsgid "a', [DE]: GERMAN, 'm.pot': entry('Fig') });
  await expect(run(folder)).rejects.toMatchObject({ errors: [{ code: 'invalid-po', line: 2 }] });
  expect(folder.text(broken)).toBe('\nmsgid "a');
  expect(folder.po().messages).toHaveLength(1);
});

test.each([
  [{ input: 'empty.pot' }, 'template is empty'],
  [{ input: undefined }, '--input-file'],
  [{ output: 'm.pot' }, 'template itself'],
  [{ locale: 'fr' }, '"treeloom init" makes one'],
  [{ domain: 'mesages' }, 'Did you mean "messages"?'],
  [{ directory: 'nowhere' }, 'Check the path'],
])('%o is refused', async (options, cause) => {
  await expect(run(project({ [DE]: GERMAN, 'm.pot': POT, 'empty.pot': '' }), options)).rejects.toThrow(cause);
});

test('no series of templates loses a translation', async () => {
  const ids = ['Fig', 'Figs', 'A fig', 'Plum', 'Plums', 'Open the door', 'Open a door'];
  const entries = ids.map((id) => entry(id, `<${id}>`, `# On ${id}.`));
  const folder = project({ [DE]: '' });
  const holds = async (series) => {
    folder.write(DE, GERMAN + entries.join(''));
    for (const wanted of [...series, ids]) {
      folder.write('m.pot', POT + wanted.map((id) => entry(id)).join(''));
      await run(folder, { previous: true });
      expect((await run(folder, { previous: true })).changed).toBe(false);
    }
    expect(folder.po().messages).toHaveLength(ids.length);
    for (const each of entries) expect(folder.text()).toContain(`\n${each}`);
  };
  await fc.assert(fc.asyncProperty(fc.array(fc.shuffledSubarray(ids), { maxLength: 3 }), holds), {
    ...seeded,
    numRuns: 30,
  });
});
