import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';

const installed = inject('installed');
const PO = 'locale/cs/LC_MESSAGES/messages.po';

test('the installed command takes a project through the whole cycle', () => {
  const source = (label) =>
    `gettext('${label}');\nngettext('%(num)d fig', '%(num)d figs', count as number);\n`;
  const cwd = folderWith(
    {
      'package.json': JSON.stringify({ treeloom: { template: 'locale/messages.pot', directory: 'locale' } }),
      'src/app.ts': source('Save the basket'),
      'src/page.html': '<h1 tdi="title">Shop</h1><p>Fresh fruit</p>',
    },
    installed,
  );
  const env = { ...process.env, PATH: join(installed, 'node_modules/.bin') + delimiter + process.env.PATH };
  const run = (line) => execSync(`treeloom ${line}`, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const edit = (change) => writeFileSync(join(cwd, PO), change(read(PO)));
  const lookUp = (label) => {
    const code = `
      import { readFileSync } from 'node:fs';
      import { Translations } from 'treeloom/i18n';
      const cs = Translations.fromMO(readFileSync('${PO.replace('.po', '.mo')}'));
      console.log(cs.gettext('${label}'), '|', cs.ngettext('%(num)d fig', '%(num)d figs', 3));`;
    return String(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd })).trim();
  };

  run('extract src');
  expect(read('locale/messages.pot')).toContain('msgid "Fresh fruit"');
  run('init -l cs');
  edit((text) =>
    text
      .replace('basket"\nmsgstr ""', 'basket"\nmsgstr "Uložit košík"')
      .replace(
        /(msgstr\[(\d)\]) ""/g,
        (_, keyword, form) => `${keyword} "%(num)d ${['fík', 'fíky', 'fíků'][form]}"`,
      ),
  );
  run('compile');
  expect(lookUp('Save the basket')).toBe('Uložit košík | 3 fíky');

  const before = [read('locale/messages.pot'), read(PO)];
  for (const line of ['extract src', 'update', 'compile']) expect(run(line)).toContain('is up to date');
  expect([read('locale/messages.pot'), read(PO)]).toEqual(before);

  writeFileSync(join(cwd, 'src/app.ts'), source('Save your basket'));
  for (const line of ['extract src', 'update', 'compile']) {
    expect(() => run(`${line} --check`)).toThrow('out of date');
    run(line);
  }
  expect(lookUp('Save your basket')).toBe('Save your basket | 3 fíky');
  edit((text) => text.replaceAll('#, fuzzy\n', ''));
  run('compile');
  expect(lookUp('Save your basket')).toBe('Uložit košík | 3 fíky');
});
