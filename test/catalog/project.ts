import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPO } from 'treeloom/catalog';
import { folderWith, treeloom } from '../cli/treeloom.ts';

export const DE = 'locale/de/LC_MESSAGES/messages.po';

/** A header entry with these fields, and a charset. */
export function header(...fields) {
  const lines = [...fields, 'Content-Type: text/plain; charset=UTF-8'].map((field) => `"${field}\\n"\n`);
  return `msgid ""\nmsgstr ""\n${lines.join('')}`;
}

export const GERMAN = header('Language: de', 'Plural-Forms: nplurals=2; plural=(n != 1);');

export const entry = (id, text = '', above = '') =>
  `\n${above && `${above}\n`}msgid "${id}"\nmsgstr "${text}"\n`;

export function plural(id, many, forms = ['', ''], above = '') {
  const strings = forms.map((text, index) => `msgstr[${index}] "${text}"\n`).join('');
  return `\n${above && `${above}\n`}msgid "${id}"\nmsgid_plural "${many}"\n${strings}`;
}

/** A folder with these files, for the length of one test, and ways to work in it. */
export function project(files) {
  const cwd = folderWith(files);
  const bytes = (name = DE) => readFileSync(join(cwd, name));
  return {
    cwd,
    bytes,
    text: (name) => String(bytes(name)),
    po: (name) => readPO(bytes(name)),
    has: (name) => existsSync(join(cwd, name)),
    write: (name, content) => writeFileSync(join(cwd, name), content),
    run: (line, ...more) => treeloom([...line.split(' '), ...more], { cwd }),
  };
}
