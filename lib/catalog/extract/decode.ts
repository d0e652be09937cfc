import { isUtf8 } from 'node:buffer';
import {
  decode,
  decodePlainText,
  MARKUP_ENCODING,
  markedEncoding,
  NO_DECLARATION,
} from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';
import { browserName, decodeNamed } from '../charsets.ts';
import { isTextTemplate } from './extractor.ts';
import type { SourceFile } from './sources.ts';

const PYTHON_CODING = /^(?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;
const OWN_MARKUP = ['annotated', 'genshi', 'html', 'view'];

/** A source's text, with `\n` as its line end. A wrong guess would change messages, so code is never guessed at. */
export function decodeSource(bytes: Uint8Array, source: SourceFile): string {
  return textOf(bytes, source).replace(/\r\n?/g, '\n');
}

function textOf(bytes: Uint8Array, { file, method, options }: SourceFile): string {
  if (markedEncoding(bytes.subarray(0, 3), NO_DECLARATION)) return decode(bytes);
  const head = method === 'python' ? Buffer.from(bytes.subarray(0, 1024)).toString('latin1') : '';
  const label = PYTHON_CODING.exec(head)?.[1] ?? options.encoding;
  if (label) return decodeIn(bytes, label, file);
  // treeloom's own templates are decoded as they will be when they are rendered.
  if (method === 'text' || (method === 'genshi' && isTextTemplate(file, options)))
    return decodePlainText(bytes, file);
  return OWN_MARKUP.includes(method) ? decode(bytes, MARKUP_ENCODING) : decodeIn(bytes, 'utf-8', file);
}

function decodeIn(bytes: Uint8Array, label: string, file: string): string {
  if (label === 'utf-8' && isUtf8(bytes)) return Buffer.from(bytes).toString();
  const { text, badLine: line } = decodeNamed(label, bytes) ?? unknown(label, file);
  if (line === undefined) return text;
  const message = `This line is not in the encoding ${label}. Save the file as UTF-8, or give its encoding in the mapping.`;
  throw new CatalogError('wrong-encoding', message, { file, line });
}

/** The name of an encoding that can be written. */
export const encodingNamed = (label: string): string => browserName(label) ?? unknown(label);

function unknown(label: string, file?: string): never {
  throw new CatalogError('unknown-charset', `There is no encoding "${label}". Try utf-8.`, { file });
}
