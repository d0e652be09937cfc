import { decodeStrictly } from '../dom/decode.ts';
import { TreeloomError } from '../dom/errors.ts';
import { locator } from '../dom/scanning.ts';
import { compactJSON } from '../script/compact-json.ts';
import { readBytes } from './read.ts';

/** The value in a JSON file, whichever way it was saved. */
export async function readJSON(file: string): Promise<unknown> {
  return parseJSON(await readBytes(file), file);
}

/** The same, from the file's bytes. */
export function parseJSON(bytes: Uint8Array, file: string): unknown {
  const text = decodeStrictly(bytes, file).replace(/\r\n?/g, '\n');
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const position = offset ? locator(text, file)(Number(offset)) : { file, line: faultyLine(text) };
    throw new TreeloomError('invalid-json', `This is not JSON: ${message.replace(/\s+/g, ' ')}.`, position, {
      cause,
    });
  }
}

/** For the faults whose place `JSON.parse` does not tell, such as a comment. */
function faultyLine(text: string): number | undefined {
  try {
    compactJSON(text, []);
    return undefined;
  } catch (error) {
    return (error as { line?: number }).line;
  }
}
