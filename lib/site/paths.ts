import { posix } from 'node:path';
import { TreeloomError, type Position } from '../dom/errors.ts';

/** A path in its plainest form, if it stays in the folder that it starts from. */
export function confined(path: string, position: Position): string {
  const plain = posix.normalize(path.replaceAll('\\', '/'));
  if (/^(\/|\.\.(\/|$)|[a-z][a-z\d+.-]*:)|\0/i.test(plain)) {
    const message = `"${path}" lies outside the site's output folder. Give a path like "help/index.html".`;
    throw new TreeloomError('outside-output', message, position);
  }
  return plain.replace(/^\.\/?$/, '');
}

/** The folders above a path, the nearest first. */
export function* foldersOf(path: string): Generator<string> {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
    yield path.slice(0, end);
}

export function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
}

/** One spelling for `help`, `help/` and `help/index.html`, and for both ways to store an accent. */
export function keyOf(path: string): string {
  return path
    .replace(/(^|\/)index\.html$/, '')
    .replace(/^\.?\/|^\.$|\/$/g, '')
    .normalize();
}
