import { TreeloomError } from '../dom/errors.ts';

const REASONS: Record<string, string> = {
  EISDIR: 'This is a folder. Name a file.',
  ENOTDIR: 'A part of this path is a file, not a folder.',
  EEXIST: 'A part of this path is a file, not a folder.',
  EACCES: 'Access is denied. Check the permissions.',
  ENOSPC: 'The disk is full.',
};

/** What the file system threw, in plain words. */
export function fileError(
  code: string,
  file: string,
  cause: unknown,
  ifMissing: string = 'Check the path.',
): TreeloomError {
  const { code: reason = '', message } = cause as NodeJS.ErrnoException;
  const words = reason === 'ENOENT' ? `There is no such file. ${ifMissing}` : REASONS[reason];
  return new TreeloomError(code, words ?? message, { file }, { cause });
}

/** The error for a folder that does not exist. */
export function missingFolder(file: string): TreeloomError {
  return new TreeloomError('unreadable-file', 'There is no such folder. Check the path.', { file });
}
