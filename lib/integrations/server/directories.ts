import { fileURLToPath } from 'node:url';
import { TreeloomError } from '../../dom/errors.ts';

/** The path of a folder that a caller has named. */
export function pathOf(directory: string | URL): string {
  if (typeof directory === 'string') return directory;
  if (directory instanceof URL && directory.protocol === 'file:') return fileURLToPath(directory);
  throw new TreeloomError('invalid-option', 'Give the folder as a path or a file URL, or several in a list.');
}
