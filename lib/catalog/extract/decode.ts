import { isUtf8 } from 'node:buffer';
import {
  decode,
  decodeAs,
  decodePlainText,
  MARKUP_ENCODING,
  markedEncoding,
  NO_DECLARATION,
  undecodableLine,
} from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';
import { CODE_PAGES } from '../po/decode.ts';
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
  if (label) return decodeNamed(bytes, label, file);
  // treeloom's own templates are decoded as they will be when they are rendered.
  if (method === 'text' || (method === 'genshi' && isTextTemplate(file, options)))
    return decodePlainText(bytes, file);
  return OWN_MARKUP.includes(method) ? decode(bytes, MARKUP_ENCODING) : decodeNamed(bytes, 'utf-8', file);
}

function decodeNamed(bytes: Uint8Array, label: string, file: string): string {
  if (label === 'utf-8' && isUtf8(bytes)) return Buffer.from(bytes).toString();
  const encoding = encodingNamed(label, file);
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    const line = undecodableLine(encoding, bytes);
    const message = `This line is not in the encoding ${label}. Save the file as UTF-8, or give its encoding in the mapping.`;
    throw new CatalogError('wrong-encoding', message, { file, line });
  }
}

/** Python spells the names of encodings in more ways than browsers do: `latin_1`, `utf-8-sig`, `cp932`. */
export function encodingNamed(label: string, file?: string): string {
  const name = label
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/-(sig|unix|dos)$/, '');
  for (const candidate of [CODE_PAGES.get(name) ?? name, name.replaceAll('-', ''), label]) {
    try {
      decodeAs(candidate, new Uint8Array());
      return candidate;
    } catch {
      // Try the next spelling.
    }
  }
  throw new CatalogError('unknown-charset', `There is no encoding "${label}". Try utf-8.`, { file });
}
