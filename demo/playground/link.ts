// A link holds `<version>.<data>`. Version 1: the editors' text as a JSON object, deflated, in base64url.
import type { Sources } from '../page.ts';

const VERSION = 1;
const MAX_BYTES = 2_000_000;

export async function pack(sources: Sources): Promise<string> {
  const json = new Blob([JSON.stringify(sources)]);
  if (json.size > MAX_BYTES) throw new Error('This is more than a link can hold, which is 2 MB of text.');
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function unpack(link: string): Promise<Sources> {
  const [version, data] = link.split('.');
  if (data && Number(version) > VERSION)
    throw new Error('This link comes from a newer playground than this one.');
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
    const json = bytes.stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit());
    const sources: unknown = await new Response(json).json();
    if (isSources(sources)) return sources;
  } catch {
    // Whichever step failed, the remedy is the same.
  }
  throw new Error('This link is damaged; it may have been cut short. Ask for it again.');
}

export function isSources(value: unknown): value is Sources {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.values(value).every((text) => typeof text === 'string')
  );
}

/** A short link can inflate to gigabytes. */
function limit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform: (chunk, output) =>
      (size += chunk.length) > MAX_BYTES ? output.error() : output.enqueue(chunk),
  });
}
