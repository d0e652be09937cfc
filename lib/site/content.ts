import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { decodeAs } from '../dom/decode.ts';
import { TreeloomError } from '../dom/errors.ts';
import { readBytes } from '../files/read.ts';
import { isWithin } from './paths.ts';
import type { Report } from './report.ts';
import type { Site } from './sites.ts';
import { CONTENT_FILE, readSource, type Source } from './source.ts';

export interface Content {
  /** Those that will be published. */
  sources: Source[];
  /** The other files, by their paths in the content folder. */
  statics: Map<string, string>;
}

/** Hidden files stay private, but for those that servers look for. */
const PUBLISHED = ['**/*', '.well-known/**', '**/.htaccess', '.nojekyll'];

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function filesIn(folder: string): string[] {
  if (isFolder(folder)) return globSync(PUBLISHED, { cwd: folder, ignore: '**/node_modules/**' }).sort();
  throw new TreeloomError('unreadable-file', 'There is no such folder. Check the path.', { file: folder });
}

/** Reads the content folder, apart from the `excluded` paths that lie in it. */
export async function readContent(
  folder: string,
  excluded: string[],
  sites: Site[],
  report: Report,
): Promise<Content> {
  const inside = excluded.filter((path) => isWithin(folder, path) && resolve(path) !== resolve(folder));
  const names = filesIn(folder).filter((name) => !inside.some((path) => isWithin(path, join(folder, name))));
  const content: Content = { sources: [], statics: new Map() };
  for (const [index, name] of names.entries()) {
    const file = join(folder, name);
    report.progress(index + 1, names.length, file);
    if (!CONTENT_FILE.test(name)) {
      content.statics.set(name, file);
      continue;
    }
    const bytes = await readBytes(file);
    checkEncoding(bytes, file, report);
    report.attempt(file, () => {
      const source = readSource(bytes, name, file, sites);
      if (source.status === 'draft') return;
      if (sites.some(({ lang }) => lang === source.lang)) return void content.sources.push(source);
      const message = `Left out, as no site is in "${source.lang}". Add that to "subsites", or set this file's "lang".`;
      report.warn('unknown-language', message, { file });
    });
  }
  return content;
}

/** Old encodings cannot be told apart, so a file that declares none may have been misread. */
function checkEncoding(bytes: Uint8Array, file: string, report: Report): void {
  if (isUtf8(bytes)) return;
  const text = decodeAs('latin1', bytes);
  const isUTF16 = /^(\xff\xfe|\xfe\xff|[^]?\0)/.test(text);
  if (isUTF16 || (/\.html?$/i.test(file) && /<meta\s[^>]*charset/i.test(text.slice(0, 1024)))) return;
  const message = 'This file is not valid UTF-8, so some letters may be wrong. Save it as UTF-8.';
  report.warn('unclear-encoding', message, { file });
}
