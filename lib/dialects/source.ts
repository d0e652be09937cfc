// Pieces of a template's source that know where they stand, and errors that say so.
import { LimitError, TemplateError, TreeloomError, type Position } from '../dom/errors.ts';
import { locator } from '../dom/scanning.ts';

export interface Slice {
  text: string;
  /** Where the character with this index stands in the file. */
  at(index: number): Position;
}

/** A whole file, with every line break as a line feed. */
export function sourceOf(given: string, file: string): Slice {
  const text = given.replace(/\r\n?/g, '\n');
  return { text, at: locator(text, file) };
}

export function cut(slice: Slice, start: number, end?: number): Slice {
  return { text: slice.text.slice(start, end), at: (index) => slice.at(start + index) };
}

export function trim(slice: Slice): Slice {
  return cut(slice, slice.text.length - slice.text.trimStart().length, slice.text.trimEnd().length);
}

export function fail(code: string, message: string, pos?: Position): never {
  throw new TemplateError(code, message, pos);
}

/** Whatever was thrown at this place in a template, as an error that names a place. */
export function located(error: unknown, pos: Position): TreeloomError {
  const options = { cause: error };
  if (error instanceof TreeloomError) {
    if (error.file && error.line) return error;
    const Kind = error.constructor as typeof TreeloomError;
    return new Kind(error.code, error.message.replace(/^\d+:\d+: /, ''), pos, options);
  }
  const message = error instanceof Error ? error.message : typeof error === 'string' ? error : 'It threw.';
  if (/^(Maximum call stack|too much recursion)/.test(message)) {
    return new LimitError('too-deep', 'Nested too deep. Look for endless recursion.', pos, options);
  }
  if (/^(Invalid string length|allocation size overflow|Out of memory)|maximum string size$/.test(message)) {
    return new LimitError('too-large', 'The text is too long. Look for an endless loop.', pos, options);
  }
  return new TemplateError('expression-failed', message, pos, options);
}

/** Does some work on behalf of a place in a template. */
export function attempt<T>(pos: Position, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(error, pos);
  }
}

/** The same for work that is done as it is read. */
export function* attemptEach<T>(pos: Position, items: () => Iterable<T>): Generator<T> {
  try {
    yield* items();
  } catch (error) {
    throw located(error, pos);
  }
}
