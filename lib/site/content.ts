import { isUtf8 } from 'node:buffer';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { decode, decodeAs, isMostlyUtf8, markedEncoding, NO_DECLARATION } from '../dom/decode.ts';
import { missingFolder } from '../files/errors.ts';
import { readBytes } from '../files/read.ts';
import { isFolder, isWithin } from '../files/paths.ts';
import { isCopied, isPublished } from './drafts.ts';
import { dropLanguageFolders, languageFolders } from './language-folders.ts';
import type { Report } from './report.ts';
import type { Site } from './sites.ts';
import { CONTENT_FILE, HTML_FILE, readSource, type Source } from './source.ts';

export interface Content {
  /** Those that will be published. */
  sources: Source[];
  /** The other files, by their paths in the content folder. */
  statics: Map<string, string>;
}

/** Hidden files stay private, but for those that servers look for. */
const PUBLISHED = ['**/*', '.well-known/**', '**/.htaccess', '.nojekyll'];

export function filesIn(folder: string): string[] {
  if (isFolder(folder)) return globSync(PUBLISHED, { cwd: folder, ignore: '**/node_modules/**' }).sort();
  throw missingFolder(folder);
}

interface ContentOptions {
  excluded: string[];
  staticPaths: string[];
  hideLanguageFolders: boolean;
}

/** Reads the content folder, apart from the `excluded` paths that lie in it. */
export async function readContent(
  folder: string,
  { excluded, staticPaths, hideLanguageFolders }: ContentOptions,
  sites: Site[],
  report: Report,
): Promise<Content> {
  const inside = excluded.filter((path) => isWithin(folder, path) && resolve(path) !== resolve(folder));
  const names = filesIn(folder).filter((name) => !inside.some((path) => isWithin(path, join(folder, name))));
  const verbatim = new Set(staticPaths.flatMap((path) => namesUnder(path, names, folder, report)));
  const isPage = (name: string): boolean => CONTENT_FILE.test(name) && !verbatim.has(name);
  const folderOf = languageFolders(names.filter(isPage), sites);
  const sources: Source[] = [];
  const statics = new Map<string, string>();
  for (const [index, name] of names.entries()) {
    const file = join(folder, name);
    report.progress(index + 1, names.length, file);
    if (!isPage(name)) {
      if (verbatim.has(name) || (await isCopied(name, file, report))) statics.set(name, file);
      continue;
    }
    const bytes = await readBytes(file);
    await report.attempt(file, async () => {
      const text = textOf(bytes, file, report);
      const source = await readSource(text, name, file, sites, folderOf(name));
      if (!isPublished(source, text, report)) return;
      if (sites.some(({ lang }) => lang === source.lang)) return void sources.push(source);
      const message = `Left out, since there is no site in the language "${source.lang}". Add the language to "subsites", or set this file's "lang".`;
      report.warn('unknown-language', message, { file });
    });
  }
  return { sources: dropLanguageFolders(sources, hideLanguageFolders), statics };
}

/** The files that one of the `staticPaths` names. */
function namesUnder(path: string, names: string[], folder: string, report: Report): string[] {
  const start = join(folder, path.replaceAll('\\', '/')).normalize();
  const found = names.filter((name) => isWithin(start, join(folder, name).normalize()));
  if (!found.length) {
    const message = `"${path}" in "staticPaths" names no file here. Give its path from this folder.`;
    report.warn('unknown-path', message, { file: folder });
  }
  return found;
}

/** A stray byte in UTF-8 costs one character, where reading all as windows-1252 would garble the rest. */
function decodeMarkdown(bytes: Uint8Array): string {
  const isUtf8Like = !markedEncoding(bytes, NO_DECLARATION) && isMostlyUtf8(bytes);
  return isUtf8Like ? decodeAs('utf-8', bytes) : decode(bytes, NO_DECLARATION);
}

/** Old encodings cannot be told apart, so a file that declares none may be misread. */
function textOf(bytes: Uint8Array, file: string, report: Report): string {
  const isHTML = HTML_FILE.test(file);
  const text = isHTML ? decode(bytes) : decodeMarkdown(bytes);
  const isDeclared =
    markedEncoding(bytes, NO_DECLARATION) || (isHTML && /<meta\s[^>]*charset/i.test(text.slice(0, 1024)));
  if (!isUtf8(bytes) && (!isDeclared || text.includes('\ufffd'))) {
    const message = 'This file is not valid UTF-8, so some letters may be wrong. Save it as UTF-8.';
    report.warn('unclear-encoding', message, { file });
  }
  return text.replace(/\r\n?/g, '\n');
}
