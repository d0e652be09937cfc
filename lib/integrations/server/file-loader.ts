import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { TemplateLoader, type LoaderOptions } from '../../dialects/index.ts';
import { fileError, missingFolder } from '../../files/errors.ts';
import { isFolder, isWithin } from '../../files/paths.ts';
import { pathOf } from './directories.ts';

const ABSENT = /^(ENOENT|ENOTDIR|ENAMETOOLONG|ELOOP|ERR_INVALID_ARG_VALUE)$/;

function folderOf(directory: string | URL): string {
  const path = resolve(pathOf(directory));
  if (isFolder(path)) return path;
  throw missingFolder(path);
}

/**
 * A loader of the templates in these folders, of which the first that has a name wins. It reloads a file that has
 * changed, and follows no name or link out of the folders.
 */
export function fileLoader(
  directories: string | URL | readonly (string | URL)[],
  options: LoaderOptions = {},
): TemplateLoader {
  const folders = [directories].flat().map(folderOf);
  const files = new Map<string, { version: string; bytes: Uint8Array }>();

  function readIn(folder: string, name: string): Uint8Array | undefined {
    const path = realpathSync.native(join(folder, name));
    // A folder may be a link that is turned to each new release, so it is resolved each time.
    const holds = (each: string): boolean => isWithin(realpathSync.native(each), path);
    if (!holds(folder) && !folders.some(holds)) return undefined;
    const stats = statSync(path, { bigint: true });
    if (!stats.isFile()) return undefined;
    const version = `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;

    const known = files.get(path);
    if (known?.version === version) return known.bytes;
    // File times are coarse: a file that was written just now may be written again within the same tick.
    const isSettled = Date.now() - Number(stats.ctimeMs) > 2000;
    const read = readFileSync(path);
    const bytes = known && read.equals(known.bytes) ? known.bytes : read;
    files.set(path, { version: isSettled ? version : '', bytes });
    return bytes;
  }

  function read(name: string): Uint8Array | undefined {
    for (const folder of folders) {
      try {
        const bytes = readIn(folder, name);
        if (bytes) return bytes;
      } catch (error) {
        if (!ABSENT.test((error as NodeJS.ErrnoException).code ?? ''))
          throw fileError('unreadable-file', name, error);
      }
    }
    return undefined;
  }

  return new TemplateLoader(read, { reload: true, ...options });
}
