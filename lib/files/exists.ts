import { stat } from 'node:fs/promises';

/** Whether there is a plain file at this path. */
export function isFile(path: string): Promise<boolean> {
  return stat(path).then(
    (found) => found.isFile(),
    () => false,
  );
}
