import { readFile, stat } from 'node:fs/promises';
import { CatalogError } from '../../dom/errors.ts';
import { charsetFor } from '../../stream/charset.ts';
import { headerDate } from '../locales/header.ts';
import { refuse } from '../options.ts';
import { Catalog, createMessage, type Message } from '../po/catalog.ts';
import { decodePO } from '../po/decode.ts';
import { readPO } from '../po/read.ts';
import { writePO } from '../po/write.ts';
import { encodingNamed } from './decode.ts';
import type { ExtractOptions, ExtractResult } from './options.ts';

const COMMENT = `Translations template for PROJECT.
Copyright (C) YEAR ORGANIZATION
This file is distributed under the same license as the PROJECT project.
FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.
`;

/** The POT file for these messages. If the one at `path` differs only in its date or its line ends, it is that one. */
export async function buildPOT(
  messages: Message[],
  options: ExtractOptions,
  path: string | undefined,
): Promise<Pick<ExtractResult, 'catalog' | 'bytes' | 'changed'>> {
  const charset = encodingNamed(options.charset ?? 'utf-8');
  const isUtf8 = new TextDecoder(charset).encoding === 'utf-8';
  if (!isUtf8 && (options.omitHeader || /^(utf|ucs|unicode)/.test(charset))) {
    const cause = options.omitHeader ? 'Only a header can declare' : 'gettext cannot read';
    refuse(`${cause} the charset ${options.charset}. Use utf-8.`);
  }
  const build = (date: string): { catalog: Catalog; text: string } => {
    const catalog = catalogOf(messages, options, date);
    const text = writePO(catalog, { width: options.width });
    return { catalog, text: isUtf8 ? text : text.replace(/(?<=^"Content-Type: .*charset=)utf-8/m, charset) };
  };

  const old = path === undefined ? undefined : await readOld(path, options.output!);
  if (old) {
    const { catalog, text } = build(/^"POT-Creation-Date: (.*)\\n"$/m.exec(old.text)?.[1] ?? '');
    if (text === old.text) return { catalog, bytes: old.bytes, changed: false };
  }
  const { catalog, text } = build(headerDate());
  return { catalog, bytes: isUtf8 ? Buffer.from(text) : encode(text, charset), changed: true };
}

function catalogOf(messages: Message[], options: ExtractOptions, date: string): Catalog {
  const catalog = Object.assign(new Catalog(), { messages, file: options.output });
  if (options.omitHeader) return catalog;
  const { project = 'PROJECT', version = 'VERSION', copyrightHolder = 'ORGANIZATION' } = options;
  const words = { PROJECT: project, VERSION: version, ORGANIZATION: copyrightHolder, YEAR: date.slice(0, 4) };
  const comments = (options.headerComment ?? COMMENT)
    .replace(/PROJECT|VERSION|ORGANIZATION|YEAR/g, (word) => words[word as keyof typeof words])
    .split(/\r?\n/)
    .map((line) => line.replace(/^# ?/, ''));
  catalog.header = createMessage({ id: '', comments, flags: ['fuzzy'] });
  const fields = {
    'Project-Id-Version': `${project} ${version}`,
    'Report-Msgid-Bugs-To': options.msgidBugsAddress ?? 'EMAIL@ADDRESS',
    'POT-Creation-Date': date,
    'PO-Revision-Date': 'YEAR-MO-DA HO:MI+ZONE',
    'Last-Translator': options.lastTranslator ?? 'FULL NAME <EMAIL@ADDRESS>',
    'Language-Team': 'LANGUAGE <LL@li.org>',
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
    'Generated-By': 'treeloom',
  };
  for (const [name, value] of Object.entries(fields)) catalog.setHeader(name, value);
  return catalog;
}

/** The file to be replaced, if there is one that can be read. */
async function readOld(path: string, file: string): Promise<{ bytes: Uint8Array; text: string } | undefined> {
  let old;
  let isTranslated;
  try {
    // Reading a device or a pipe might never end.
    if (!(await stat(path)).isFile()) return undefined;
    const bytes = await readFile(path);
    old = { bytes, text: decodePO(bytes, file).text.replaceAll('\r\n', '\n') };
    isTranslated =
      !/\.pot$/i.test(path) && readPO(bytes).messages.some(({ strings }) => strings.some(Boolean));
  } catch {
    return undefined;
  }
  if (!isTranslated) return old;
  const message =
    'This catalog has translations, which would be lost. Extract to a .pot file, and then run update.';
  throw new CatalogError('catalog-exists', message, { file });
}

function encode(text: string, charset: string): Uint8Array {
  const encoder = charsetFor(charset, 'text');
  const lines = text.split(/(?<=\n)/).map((line) => {
    try {
      return encoder.encode(line);
    } catch (cause) {
      const message = `The charset ${charset} cannot write ${line.trim()}. Use utf-8.`;
      throw new CatalogError('unencodable', message, {}, { cause });
    }
  });
  return Buffer.concat(lines);
}
