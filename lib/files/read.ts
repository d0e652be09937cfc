import { readFile } from 'node:fs/promises';
import { fileError } from './errors.ts';

/** A file's bytes, for `decode`. `name` is what an error calls the file, and `ifMissing` says how to get one. */
export async function readBytes(path: string, name: string = path, ifMissing?: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    throw fileError('unreadable-file', name, error, ifMissing);
  }
}
