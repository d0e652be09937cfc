import { parse, TomlError } from 'smol-toml';
import { decodeStrictly } from '../../dom/decode.ts';
import { CatalogError, type Position } from '../../dom/errors.ts';

interface TomlMapping {
  extractors: Record<string, string>;
  mappings: { method: string; pattern: string | string[]; [option: string]: unknown }[];
}

const isText = (value: unknown): boolean => typeof value === 'string';

/** Babel's tables: under `tool.babel`, as in pyproject.toml, or at the top of a file of their own. */
export function readTomlMapping(bytes: Uint8Array, file: string): TomlMapping {
  const refuse = (message: string, position: Position = {}): never => {
    throw new CatalogError('invalid-mapping', message, { file, ...position });
  };
  let document;
  try {
    document = parse(decodeStrictly(bytes, file).replace(/\r\n?/g, '\n'));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    return refuse(`${error.message.split('\n')[0]}.`, { line: error.line, column: error.column });
  }
  const prefix = document.tool || /pyproject\.toml$/i.test(file) ? 'tool.babel.' : '';
  const { extractors = {}, mappings } = Object(prefix ? Object(document.tool).babel : document);
  if (!Array.isArray(mappings) || !mappings.length)
    refuse(`This file has no [[${prefix}mappings]]. Add one, with a method and a pattern.`);
  if (typeof extractors !== 'object' || !Object.values(extractors).every(isText))
    refuse(`[${prefix}extractors] must be a table of strings, such as labels = "./labels.js:extract".`);
  for (const [index, { method, pattern, keywords = [], add_comments: tags = [] }] of mappings.entries()) {
    if (!isText(method) || ![pattern, keywords, tags].flat().every(isText)) {
      const rule =
        'Its method must be a string. Its pattern, keywords and add_comments must each be a string or a list of strings.';
      refuse(`[[${prefix}mappings]] number ${index + 1} is wrong. ${rule}`);
    }
  }
  return { extractors, mappings };
}
