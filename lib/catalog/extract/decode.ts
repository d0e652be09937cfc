import { isUtf8 } from 'node:buffer';
import { decode, decodeAs } from '../../dom/decode.ts';
import { CatalogError } from '../../dom/errors.ts';
import type { SourceFile } from './sources.ts';

const MARKED = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|[^\0]\0|\0[^\0])/;
const PYTHON_CODING = /^(?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;
const DECLARATION = /(?:<\?xml[^>]*encoding|<meta\s[^>]*?charset)\s*=\s*["']?\s*([\w:.-]+)|<!--[^]*?-->/gi;
/** These are decoded as they will be when they are rendered. */
const OWN_TEMPLATES = ['annotated', 'genshi', 'html', 'text', 'view'];

/** A source's text, with `\n` as its line end. A wrong guess would change messages, so code is never guessed at. */
export function decodeSource(bytes: Uint8Array, source: SourceFile): string {
  const head = Buffer.from(bytes.subarray(0, 1024)).toString('latin1');
  const label = (source.method === 'python' && PYTHON_CODING.exec(head)?.[1]) || source.options.encoding;
  const speaksForItself = MARKED.test(head) || (!label && OWN_TEMPLATES.includes(source.method));
  return (
    speaksForItself ? decode(bytes, DECLARATION) : decodeStrictly(bytes, label || 'utf-8', source.file)
  ).replace(/\r\n?/g, '\n');
}

function decodeStrictly(bytes: Uint8Array, label: string, file: string): string {
  if (label === 'utf-8' && isUtf8(bytes)) return Buffer.from(bytes).toString();
  const encoding = encodingNamed(label, file);
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    const line = decodeAs(encoding, bytes).split('\ufffd', 1)[0].split('\n').length;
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
  const windows = { cp932: 'sjis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }[name];
  for (const candidate of [windows ?? name, name.replaceAll('-', ''), label]) {
    try {
      decodeAs(candidate, new Uint8Array());
      return candidate;
    } catch {
      // Try the next spelling.
    }
  }
  throw new CatalogError('unknown-charset', `There is no encoding "${label}". Try utf-8.`, { file });
}
