// A file is written under another name, and then renamed. A run that is killed in between leaves that draft behind.
import { randomUUID } from 'node:crypto';
import { readdir, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** Version 0.1 left out the process. */
const DRAFT = /^\.(.*?)\.(?:treeloom-(\d+)-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/s;
const HOUR = 3_600_000;

/** Looking through one of these for each of its files would take quadratic time. */
const largeFolders = /* @__PURE__ */ new Set<string>();

const stemOf = (path: string): string => basename(path).slice(0, 50);

export function draftFor(path: string): string {
  return join(dirname(path), `.${stemOf(path)}.treeloom-${process.pid}-${randomUUID()}.tmp`);
}

/** Removes the drafts beside a file, apart from those of runs that are still at work. It never fails. */
export async function removeDraftsBeside(path: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const folder = dirname(target);
  if (largeFolders.has(folder)) return;
  const names = await readdir(folder).catch(() => []);
  if (names.length > 500) largeFolders.add(folder);
  for (const name of names) {
    const [, stem, pid] = DRAFT.exec(name) ?? [];
    const draft = join(folder, name);
    if (pid ? await isAbandoned(draft, Number(pid)) : stem === stemOf(target))
      await rm(draft).catch(() => {});
  }
}

async function isAbandoned(draft: string, pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return true;
  }
  // A later process may have the same number. In a container, each run has.
  const longestLife = pid === process.pid ? process.uptime() * 1000 : HOUR;
  const stats = await stat(draft).catch(() => undefined);
  return !!stats && Date.now() - stats.mtimeMs > longestLife;
}
