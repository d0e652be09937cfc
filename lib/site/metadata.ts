import { isMap, isNode, parseDocument } from 'yaml';
import { TreeloomError } from '../dom/errors.ts';
import { locator } from '../dom/scanning.ts';

/** A file's metadata, by names in lower case, each with the line that it stands on. */
export type Fields = Map<string, { value: unknown; line?: number }>;

const FRONT_MATTER = /^\s*---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const FIELD = /^([\p{L}\d_-]+)[ \t]*:(?!\/\/)(.*)$/u;
/** One of these must be among `Key: value` lines, or a text that opens with "Note: …" would lose its start. */
const USUAL =
  /^(title|date|modified|lang|slug|url|save_as|summary|description|status|order|authors?|tags|category)$/;

/** Takes the metadata off a text. The body keeps its line numbers, since blank lines stand in for the metadata. */
export function splitMetadata(text: string, file: string): { fields: Fields; body: string } {
  const { fields, length } = frontMatter(text, file) ?? headerLines(text, file);
  return { fields, body: text.slice(0, length).replace(/[^\n]+/g, '') + text.slice(length) };
}

export function fieldName(key: string): string {
  return key.toLowerCase().replaceAll('-', '_');
}

function frontMatter(text: string, file: string): { fields: Fields; length: number } | undefined {
  const [block, yaml] = FRONT_MATTER.exec(text) ?? [];
  if (block === undefined) {
    if (!/^\s*---[ \t]*\n[\w-]+:/.test(text)) return undefined;
    throw new TreeloomError('invalid-metadata', 'The front matter has no end. Add a line "---".', {
      file,
      line: 1,
    });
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
  if (!found.some(({ key }) => USUAL.test(fieldName(key)))) return { fields, length: 0 };
  for (const { key, value, line } of found) add(fields, key, value.trim(), file, line);
  return { fields, length };
}

function add(fields: Fields, key: string, value: unknown, file: string, line: number): void {
  if (fields.has(fieldName(key))) {
    throw new TreeloomError('invalid-metadata', `"${key}" is given twice. Remove one.`, { file, line });
  }
  fields.set(fieldName(key), { value, line });
}
