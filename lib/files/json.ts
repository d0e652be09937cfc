import { decode } from '../dom/decode.ts';
import { TreeloomError } from '../dom/errors.ts';
import { readBytes } from './read.ts';

/** The value in a JSON file, whichever way it was saved. */
export async function readJSON(file: string): Promise<unknown> {
  const text = decode(await readBytes(file), /$^/g);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    throw new TreeloomError('invalid-json', `This is not JSON: ${message}.`, { file, line }, { cause });
  }
}
