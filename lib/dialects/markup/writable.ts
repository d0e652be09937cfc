// Sends chunks to a stream of either kind, at the pace that it takes them.
import { TreeloomError } from '../../dom/errors.ts';

type Chunk = string | Uint8Array;

/** A Node stream, a web stream, or any object with `write`. */
export type Writable = WritableStream<Uint8Array> | { write(chunk: never): unknown };

interface NodeWritable {
  write(chunk: Chunk, done?: (error?: Error | null) => void): unknown;
  once?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
}

const BATCH = 16_384;

/** Joins the many small chunks of a serializer, as each write has its cost. */
function* batches(chunks: Iterable<Chunk>): Generator<Chunk> {
  let held: Chunk[] = [];
  let size = 0;
  function join(): Chunk {
    if (typeof held[0] === 'string') return held.join('');
    const bytes = new Uint8Array(size);
    held.reduce((offset, chunk) => (bytes.set(chunk as Uint8Array, offset), offset + chunk.length), 0);
    return bytes;
  }
  for (const chunk of chunks) {
    held.push(chunk);
    if ((size += chunk.length) < BATCH) continue;
    yield join();
    [held, size] = [[], 0];
  }
  if (size) yield join();
}

export async function writeChunks(target: Writable, chunks: Iterable<Chunk>): Promise<void> {
  if (typeof (target as WritableStream)?.getWriter === 'function') {
    const writer = (target as WritableStream<Uint8Array>).getWriter();
    try {
      for (const chunk of batches(chunks))
        await writer.write(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk);
    } finally {
      writer.releaseLock();
    }
    return;
  }
  const stream = target as NodeWritable;
  if (typeof stream?.write !== 'function') {
    throw new TreeloomError(
      'invalid-argument',
      'Expected a writable stream. For a file, use createWriteStream().',
    );
  }
  for (const chunk of batches(chunks))
    await (stream.once && stream.off ? writeToNode(stream, chunk) : stream.write(chunk));
}

function writeToNode(stream: NodeWritable, chunk: Chunk): Promise<void> {
  return new Promise((resolve, reject) => {
    // A response whose client has gone may never call back.
    const closed = (): void =>
      reject(new TreeloomError('stream-closed', 'The stream closed before all was written.'));
    stream.once!('close', closed);
    stream.write(chunk, (error) => {
      stream.off!('close', closed);
      if (!error) return resolve();
      // The stream emits the error too, which would end the process if nobody listened.
      stream.once!('error', () => {});
      reject(error);
    });
  });
}
