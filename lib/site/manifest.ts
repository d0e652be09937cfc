import { join } from 'node:path';
import { TreeloomError } from '../dom/errors.ts';
import { isFile } from '../files/exists.ts';
import { readJSON } from '../files/json.ts';
import { confined } from './paths.ts';

export const MANIFEST = '.treeloom-site.json';
const VERSION = 1;

/** The files that a build wrote, each with its SHA-256. */
export type Manifest = Map<string, string>;

export async function readManifest(folder: string): Promise<Manifest> {
  const file = join(folder, MANIFEST);
  if (!(await isFile(file))) return new Map();
  const { version, files } = ((await readJSON(file)) ?? {}) as { version?: unknown; files?: unknown };
  if (version !== VERSION || !files || typeof files !== 'object') {
    const cause =
      Number(version) > VERSION ? 'comes from a newer treeloom. Upgrade' : 'is damaged. Restore it';
    const message = `This list of the last build's files ${cause}, or build into an empty folder.`;
    throw new TreeloomError('invalid-manifest', message, { file });
  }
  return new Map(Object.entries(files).map(([path, hash]) => [confined(path, { file }), hash]));
}

export function manifestText(manifest: Manifest): string {
  return `${JSON.stringify({ version: VERSION, files: Object.fromEntries(manifest) }, null, 2)}\n`;
}
