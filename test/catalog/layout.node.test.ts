import { join } from 'node:path';
import { compile, extract, init, update } from 'treeloom/catalog';
import { Translations } from 'treeloom/i18n';
import { loadTranslations } from 'treeloom/server';
import { expect, test } from 'vitest';
import { DE, entry, plural, project } from './project.ts';

const POT = entry('Plum') + plural('A fig', 'Figs');
const CZECH = plural('A fig', 'Figs', ['Fík', 'Fíky', 'Fíků']);
const optionsOf = ({ cwd }, more?) => ({ cwd, input: 'locale/m.pot', directory: 'locale', ...more });

test.each(['cs/LC_MESSAGES/messages', 'cs/messages', 'cs', 'cs_CZ', 'cs-x-formal'])(
  'each command knows %s.po, as loadTranslations does',
  async (stem) => {
    const file = join('locale', `${stem}.po`);
    const folder = project({ 'locale/m.pot': POT, [file]: CZECH });
    const locale = stem.split('/')[0].replace('_', '-');
    const figs = (translations) => translations.ngettext('A fig', 'Figs', 5);
    expect(figs(loadTranslations(join(folder.cwd, 'locale')))).toBe('Fíků');

    const [{ output }] = await compile({ cwd: folder.cwd, directory: 'locale', locale });
    expect(output).toBe(join('locale', `${stem}.mo`));
    expect(figs(Translations.fromMO(folder.bytes(output)))).toBe('Fíků');
    expect(await update(optionsOf(folder))).toMatchObject([{ file, added: 1 }]);
    await expect(init(optionsOf(folder, { locale }))).rejects.toMatchObject({ code: 'catalog-exists', file });
  },
);

test.each([
  ['named for no language', 'locale/de.po', ['app', 'new', 'glossary']],
  ['beside catalogs in folders', DE, ['de', 'fr']],
])('a loose file %s is left alone', async (_, catalog, stems) => {
  const loose = Object.fromEntries(stems.map((stem) => [`locale/${stem}.po`, '']));
  const folder = project({ 'locale/m.pot': POT, [catalog]: '', ...loose });
  expect((await update(optionsOf(folder))).map(({ file }) => file)).toEqual([join(catalog)]);
});

test('a template named like a catalog does not make the folder flat', async () => {
  const folder = project({ 'locale/en.po': POT });
  expect((await init(optionsOf(folder, { input: 'locale/en.po', locale: 'de' }))).file).toBe(join(DE));
});

test('a template among flat catalogs is left alone', async () => {
  const folder = project({ 'locale/en.po': POT, 'locale/cs.po': CZECH });
  expect(await update(optionsOf(folder, { input: 'locale/en.po' }))).toMatchObject([
    { file: join('locale/cs.po') },
  ]);
});

test('the name of a single file is not taken for a locale', async () => {
  const folder = project({ 'my.po': plural('A fig', 'Figs', ['Eine Feige', 'Feigen']) });
  await compile({ cwd: folder.cwd, input: 'my.po' });
  expect(Translations.fromMO(folder.bytes('my.mo')).ngettext('A fig', 'Figs', 5)).toBe('Feigen');
});

test('a new catalog is flat where all others are', async () => {
  const folder = project({ 'locale/m.pot': POT, 'locale/cs.po': CZECH });
  const start = async (more) => (await init(optionsOf(folder, more))).file;
  expect(await start({ locale: 'fr' })).toBe(join('locale/fr.po'));
  expect(await update(optionsOf(folder, { locale: 'pl', initMissing: true }))).toMatchObject([
    { file: join('locale/pl.po') },
  ]);
  expect(await start({ locale: 'fr', domain: 'shop' })).toBe(join('locale/fr/LC_MESSAGES/shop.po'));
  expect(await start({ locale: 'de' })).toBe(join(DE));
});

test.each([init, update])('a missing template names the command that writes it', async (command) => {
  const options = optionsOf(project({}), { locale: 'de' });
  const message = expect.stringContaining('"treeloom extract"');
  await expect(command(options)).rejects.toMatchObject({
    code: 'unreadable-file',
    file: 'locale/m.pot',
    message,
  });
  await expect(command({ ...options, input: undefined })).rejects.toMatchObject({
    code: 'missing-option',
    message,
  });
});

test('so does a missing catalog', async () => {
  const { cwd } = project({ 'm.pot': POT });
  const errors = [{ code: 'unreadable-file', message: expect.stringContaining('"treeloom init"') }];
  await expect(update({ cwd, input: 'm.pot', output: 'de.po' })).rejects.toMatchObject({ errors });
  await expect(compile({ cwd, input: 'de.po' })).rejects.toMatchObject({ errors });
});

test.each([extract, init, update, compile])('options of the wrong type are refused', async (command) => {
  const good = optionsOf(project({ 'locale/m.pot': POT }), { locale: 'de' });
  const wrong = [{ cwd: new URL(import.meta.url) }, { output: true }];
  for (const options of ['locale', ['locale'], ...wrong.map((each) => ({ ...good, ...each }))])
    await expect(command(options)).rejects.toMatchObject({ code: 'invalid-option' });
});

test.each([init, update, compile])('so are none at all', async (command) => {
  await expect(command()).rejects.toMatchObject({ code: 'invalid-option' });
});
