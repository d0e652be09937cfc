// What every kind of file that the plugin imports needs.
import { relative } from 'node:path';
import type { Environment } from 'vite';
import { decode } from '../../dom/decode.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { readBytes } from '../../files/read.ts';

export interface SourceFile {
  path: string;
  /** The path from the project's root, so that no bundle tells where it was built. */
  name: string;
  bytes: Uint8Array;
}

export const HOT_ID = 'virtual:treeloom/hot';

let vite: Promise<typeof import('vite')> | undefined;

/** Vite is an optional peer, so the entry must load without it. */
export function loadVite(): Promise<typeof import('vite')> {
  return (vite ??= import('vite').catch((cause: unknown) => {
    throw new TreeloomError('missing-package', 'The plugin needs Vite. Run: npm install vite', {}, { cause });
  }));
}

export function isHot({ mode, config }: Environment): boolean {
  return mode === 'dev' && config.consumer === 'client' && config.server.hmr !== false;
}

/** Reads the file behind a module id and hands it to `build`, whose errors it shows as Vite shows its own. */
export async function fromFile<Result>(
  environment: Environment,
  id: string,
  build: (file: SourceFile) => Promise<Result>,
): Promise<Result | undefined> {
  const { isFileLoadingAllowed, normalizePath } = await loadVite();
  const { config } = environment;
  const path = normalizePath(id.split('?')[0]);
  // A browser can ask the dev server for any path, and Vite checks only those that it loads itself.
  const isServed = environment.mode === 'dev' && config.consumer === 'client';
  if (isServed && !isFileLoadingAllowed(config, path)) return undefined;

  const name = normalizePath(relative(config.root, path));
  const bytes = await readBytes(path, name);
  try {
    return await build({ path, name, bytes });
  } catch (error) {
    if (!(error instanceof TreeloomError) || !error.line) throw error;
    const { line, column = 1, message } = error;
    const frame = codeFrame(decode(bytes), line, column);
    // The stack would only show the plugin's insides.
    throw Object.assign(error, { id: path, loc: { file: path, line, column }, frame, stack: message });
  }
}

function codeFrame(text: string, line: number, column: number): string {
  const first = Math.max(1, line - 2);
  const left = Math.max(0, column - 80);
  const lines = text.split(/\r\n?|\n/).slice(first - 1, line);
  const row = (label: unknown, content: string): string =>
    `${String(label).padStart(String(line).length)} | ${content}`;
  return [
    ...lines.map((content, index) =>
      row(first + index, content.slice(left, left + 120).replaceAll('\t', ' ')),
    ),
    row('', '^'.padStart(column - left)),
  ].join('\n');
}
