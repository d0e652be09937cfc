import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile, readPO } from 'treeloom/catalog';
import { Translations } from 'treeloom/i18n';
import { loadTranslations } from 'treeloom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { moFile } from '../i18n/mo.ts';
import { method } from './extract-project.ts';
import { DE, entry, GERMAN, header, project } from './project.ts';

const around = (before, hex, after) =>
  Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex'), Buffer.from(after)]);
const po = (charset, hex) => around(`${header().replace('UTF-8', charset)}msgid "a"\nmsgstr "`, hex, '"\n');

test.each([
  ['CP949', '8c63', '똠'],
  ['EUC-KR', '8c63b0a1', '똠가'],
  ['BIG5-HKSCS', '9def', '嘅'],
  ['CP850', '81', 'ü'],
  ['ISO-8859-16', 'ba', 'ș'],
])('catalogs and sources in %s are read rightly', async (charset, hex, text) => {
  expect(readPO(po(charset, hex)).messages[0].strings).toEqual([text]);
  expect(await method('python').ids(around(`# coding: ${charset}\n_("`, hex, '")'))).toEqual([text]);
});

test.each([
  ['KOI8-R', 'Инжир'],
  ['GBK', '无花果'],
])('a catalog that says %s may have been saved as UTF-8', (charset, text) => {
  expect(readPO(po(charset, Buffer.from(text).toString('hex'))).messages[0].strings).toEqual([text]);
});

test('bytes that would be garbled are refused', () => {
  expect(() => readPO(po('CP949', 'b0'))).toThrow(/5.*not in the encoding/);
  expect(() => readPO(po('ISO-8859-1', 'c3a4c3b6e9'))).toThrow('not in the encoding utf-8');
  const mo = moFile([
    ['', 'Content-Type: text/plain; charset=EUC-KR'],
    ['a', Buffer.from('8c63', 'hex')],
  ]);
  const read = () => Translations.fromMO(mo).gettext('a');
  // Whether a runtime knows this character differs.
  if (new TextDecoder('euc-kr').decode(Buffer.from('8c63', 'hex')) === '똠') expect(read()).toBe('똠');
  else expect(read).toThrow('cannot be read in its charset');
});

test('a locale whose folder cannot be listed is an error, and the others are done', async () => {
  const folder = project({ [DE]: GERMAN });
  symlinkSync(join(folder.cwd, 'gone'), join(folder.cwd, 'locale/es'), 'junction');
  await expect(compile({ cwd: folder.cwd, directory: 'locale' })).rejects.toThrow(/locale.es.LC_MESSAGES/);
  expect(folder.has(DE.replace('.po', '.mo'))).toBe(true);
});

test('loadTranslations warns of a catalog in a folder that is no locale', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  loadTranslations(project({ 'german/LC_MESSAGES/messages.po': GERMAN, 'templates/messages.pot': '' }).cwd);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('german is left out')]]);
});

test('JSON keeps a modifier that the header lacks', async () => {
  const folder = project({ 'sr@latin/messages.po': header('Language: sr') });
  const [{ output }] = await compile({ cwd: folder.cwd, directory: '.', format: 'json' });
  expect(Translations.fromJSON(folder.text(output)).locale).toBe('sr-Latn');
});

test("a run removes the drafts of dead runs, and no one else's files", async () => {
  const folder = project({ 'de.po': GERMAN });
  const draft = (name, pid?) => `.${name}.${pid ? `treeloom-${pid}-` : ''}${randomUUID()}.tmp`;
  const dead = [draft('fr.mo', spawnSync(process.execPath, ['-v']).pid), draft('de.mo')];
  const kept = [draft('de.mo', process.ppid), draft('notes')];
  for (const _ of ['changed', 'up to date']) {
    for (const name of [...dead, ...kept]) folder.write(name, '');
    await compile({ cwd: folder.cwd, directory: '.' });
    expect(readdirSync(folder.cwd).sort()).toEqual([...kept, 'de.mo', 'de.po']);
  }
});

test('--skip-bad writes a catalog without its faulty entries', () => {
  const folder = project({ 'de.po': GERMAN + entry('Hi %(a)s', 'Hallo %(b)s') + entry('Fig', 'Feige') });
  const { status, stdout, stderr } = folder.run('compile -d . --skip-bad --statistics');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: de.po:7: .* It is left out.\n$/)]);
  expect(stdout).toContain('1 of 2');
  expect(Translations.fromMO(folder.bytes('de.mo')).toJSON().messages).toEqual({ Fig: 'Feige' });
});
