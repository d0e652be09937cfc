import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { draftFor, removeDraftsBeside } from './drafts.ts';
import { fileError } from './errors.ts';

/**
 * Writes a file whole or not at all, and makes its folder. A file that has this content already is not touched, so
 * that no watcher wakes. Returns whether it wrote.
 */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<boolean> {
  const bytes = Buffer.from(content);
  // A link stays a link, and a file keeps its permissions.
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const draft = draftFor(target);
  try {
    // Renaming would replace a device or a pipe, such as /dev/null.
    if (old && !old.isFile()) return await writeFile(path, bytes).then(() => true);
    await removeDraftsBeside(target);
    if (old?.size === bytes.length && bytes.equals(await readFile(target))) return false;
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, bytes, { flag: 'wx' });
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
    return true;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw fileError('unwritable-file', path, error);
  }
}
