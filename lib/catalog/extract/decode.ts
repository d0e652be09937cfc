import { isUtf8 } from 'node:buffer';
import {
  decode,
  decodeAs,
  MARKUP_ENCODING,
  markedEncoding,
  NO_DECLARATION,
  undecodableLine,
} from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';
import { CODE_PAGES } from '../po/decode.ts';
import type { SourceFile } from './sources.ts';

const PYTHON_CODING = /^(?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;
/** These are decoded as they will be when they are rendered. */
const OWN_TEMPLATES = ['annotated', 'genshi', 'html', 'text', 'view'];

/** A source's text, with `\n` as its line end. A wrong guess would change messages, so code is never guessed at. */
export function decodeSource(bytes: Uint8Array, source: SourceFile): string {
  const head = Buffer.from(bytes.subarray(0, 1024)).toString('latin1');
  const label = (source.method === 'python' && PYTHON_CODING.exec(head)?.[1]) || source.options.encoding;
  const speaksForItself =
    markedEncoding(bytes.subarray(0, 3), NO_DECLARATION) || (!label && OWN_TEMPLATES.includes(source.method));
  return (
    speaksForItself ? decode(bytes, MARKUP_ENCODING) : decodeNamed(bytes, label || 'utf-8', source.file)
  ).replace(/\r\n?/g, '\n');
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
