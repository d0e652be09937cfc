import { isMap, isNode, parseDocument } from 'yaml';
import { TreeloomError } from '../dom/errors.ts';
import { locator } from '../dom/scanning.ts';

/** A file's metadata, by names in lower case, each with the line that it stands on. */
export type Fields = Map<string, { value: unknown; line?: number }>;

const FRONT_MATTER = /^\s*---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** Other text after a line of plus signs is Markdown. */
const TOML_START = /^\s*\+\+\+[ \t]*\n(?=\s*(?:#.*\n\s*)*(?:[^\s=]+[ \t]*[=:]|\[.*\]\s|\+\+\+))/;
const FIELD = /^([\p{L}\d_-]+)[ \t]*:(?!\/\/)(.*)$/u;
/** One of these must be among `Key: value` lines, or a text that opens with "Note: …" would lose its start. */
const USUAL =
  /^(title|date|modified|lang|slug|url|save_as|summary|description|status|order|authors?|tags|category|translation_?key)$/;
const DRAFT_FIELD = /^(draft|published):(true|false|yes|no)$/i;

/** Takes the metadata off a text. The body keeps its line numbers, since blank lines stand in for the metadata. */
export async function splitMetadata(text: string, file: string): Promise<{ fields: Fields; body: string }> {
  const { fields, length } =
    (await tomlMatter(text, file)) ?? frontMatter(text, file) ?? headerLines(text, file);
  return { fields, body: text.slice(0, length).replace(/[^\n]+/g, '') + text.slice(length) };
}

export function fieldName(key: string): string {
  return key.toLowerCase().replaceAll('-', '_');
}

function frontMatter(text: string, file: string): { fields: Fields; length: number } | undefined {
  const [block, yaml] = FRONT_MATTER.exec(text) ?? [];
  if (block === undefined) {
    if (!/^\s*---[ \t]*\n[\w-]+:/.test(text)) return undefined;
    throw unended('---', file);
  }
  const locate = locator(block);
  const start = block.indexOf('\n', block.indexOf('---')) + 1;
  const lineAt = (offset = 0): number => locate(start + offset).line;
  // In this schema each scalar is a string, so that a title like 1.10 stays as it was typed.
  const document = parseDocument(yaml!, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
  const refuse = (reason: string, offset?: number): never => {
    const message = `The front matter cannot be read: ${reason}. Put quotes around a value with ":" or other signs.`;
    throw new TreeloomError('invalid-metadata', message, { file, line: lineAt(offset) });
  };
  for (const { message, pos } of document.errors) refuse(message, pos[0]);

  const fields: Fields = new Map();
  if (document.contents === null) return { fields, length: block.length };
  // Text between two rules is Markdown.
  if (!isMap(document.contents)) return { fields, length: 0 };
  for (const { key, value } of document.contents.items) {
    let plain: unknown;
    try {
      plain = isNode(value) ? value.toJS(document) : '';
    } catch (error) {
      refuse((error as Error).message, key?.range[0]);
    }
    add(fields, String(key), plain, file, lineAt(key?.range[0]));
  }
  return { fields, length: block.length };
}

async function tomlMatter(
  text: string,
  file: string,
): Promise<{ fields: Fields; length: number } | undefined> {
  const [opening] = TOML_START.exec(text) ?? [];
  if (!opening) return undefined;
  const end = /^\+\+\+[ \t]*$/m.exec(text.slice(opening.length));
  if (!end) throw unended('+++', file);
  const toml = opening.replace('+++', '') + text.slice(opening.length, opening.length + end.index);
  const { parse, TomlError } = await import('smol-toml');
  const lines = new Map(
    toml
      .split('\n')
      .map((line, index) => [/[\w-]+/.exec(line)?.[0], index + 1] as const)
      .reverse(),
  );
  const fields: Fields = new Map();
  try {
    for (const [key, value] of Object.entries(parse(toml, { integersAsBigInt: true }))) {
      add(fields, key, asText(value), file, lines.get(key) ?? 1);
    }
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const reason = cause.message.split('\n')[0].replace('Invalid TOML document: ', '');
    const message = `The front matter cannot be read: ${reason}. Write each line like title = "Figs".`;
    throw new TreeloomError('invalid-metadata', message, { file, line: cause.line }, { cause });
  }
  return { fields, length: opening.length + end.index + end[0].length };
}

/** Metadata is text in each syntax. A date of smol-toml writes an offset only if it was given one. */
function asText(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  if (Array.isArray(value)) return value.map(asText);
  if (typeof value !== 'object') return String(value);
  return Object.fromEntries(Object.entries(value!).map(([key, each]) => [key, asText(each)]));
}

function unended(fence: string, file: string): TreeloomError {
  const message = `The front matter has no end. Add a line "${fence}".`;
  return new TreeloomError('invalid-metadata', message, { file, line: 1 });
}

function headerLines(text: string, file: string): { fields: Fields; length: number } {
  const found: { key: string; value: string; line: number }[] = [];
  let length = 0;
  for (const [index, line] of text.split('\n').entries()) {
    const [, key, value] = FIELD.exec(line) ?? [];
    if (key) found.push({ key, value: value.trim(), line: index + 1 });
    else if (found.length && /^(\t| {2})\s*\S/.test(line)) found.at(-1)!.value += ` ${line.trim()}`;
    else if (found.length || line.trim()) break;
    length += line.length + 1;
  }
  const fields: Fields = new Map();
  if (!found.some(({ key, value }) => USUAL.test(fieldName(key)) || DRAFT_FIELD.test(`${key}:${value}`)))
    return { fields, length: 0 };
  for (const { key, value, line } of found) add(fields, key, value.trim(), file, line);
  return { fields, length };
}

function add(fields: Fields, key: string, value: unknown, file: string, line: number): void {
  if (fields.has(fieldName(key))) {
    throw new TreeloomError('invalid-metadata', `"${key}" is given twice. Remove one.`, { file, line });
  }
  fields.set(fieldName(key), { value, line });
}
