import { TreeloomError } from './errors.ts';

/** Text, or the bytes of a file. */
export type Source = string | ArrayBuffer | ArrayBufferView;

const META_CHARSET = /<!--[^]*?-->|<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/gi;

/** Decodes by BOM, then by a declared encoding, then as UTF-8 if it is valid, else as windows-1252. */
export function decode(source: Source, declaration: RegExp = META_CHARSET): string {
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  if (source?.byteLength === undefined) {
    throw new TreeloomError('invalid-source', `Expected a string or bytes, not ${source && typeof source}.`);
  }
  const head = decodeAs('latin1', source).slice(0, 1024);
  // Without a BOM, UTF-16 shows by the zero byte in an opening ASCII character.
  if (/^(\xff\xfe|[^\0]\0)/.test(head)) return decodeAs('utf-16le', source);
  if (/^(\xfe\xff|\0[^\0])/.test(head)) return decodeAs('utf-16be', source);
  if (head.startsWith('\xef\xbb\xbf')) return decodeAs('utf-8', source);
  for (const [, label] of head.matchAll(declaration)) {
    try {
      // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
      if (label && !/^(utf-16|ucs|unicode$)/i.test(label)) return decodeAs(label, source);
    } catch {
      // Like a browser, pass over an encoding that is unknown.
    }
  }
  try {
    return decodeAs('utf-8', source, true);
  } catch {
    return decodeAs('latin1', source);
  }
}

export function decodeAs(label: string, bytes: Exclude<Source, string>, fatal?: boolean): string {
  const decoder = new TextDecoder(label, { fatal });
  // `latin1` means windows-1252, but Node 20 reads its bytes 0x80 to 0x9f rightly only when it streams.
  return decoder.decode(bytes as BufferSource, { stream: true }) + decoder.decode();
}
