import { posix } from 'node:path';
import { foldersOf } from './paths.ts';
import type { Site } from './sites.ts';
import type { LanguageFolder, Source } from './source.ts';

/** Makes the function that gives the language folder of each of these files. */
export function languageFolders(
  names: string[],
  sites: Site[],
): (name: string) => LanguageFolder | undefined {
  const spelling = (text: string): string => text.toLowerCase().replaceAll('_', '-');
  const folders = new Map<string, LanguageFolder>();
  const siblings = new Map<string, number>();
  for (const path of new Set(names.flatMap((name) => [...foldersOf(name)]))) {
    const { dir, base } = posix.parse(path);
    const site = sites.find(({ code, lang }) => [code, lang].map(spelling).includes(spelling(base)));
    if (!site) continue;
    folders.set(path, { path, lang: site.lang, isCertain: !dir && site !== sites[0] });
    siblings.set(dir, (siblings.get(dir) ?? 0) + 1);
  }
  for (const [path, folder] of folders) {
    if (siblings.get(posix.parse(path).dir)! > 1) folder.isCertain = true;
    else if (folder.lang === sites[0].lang) folders.delete(path);
  }
  return (name) => [...foldersOf(name)].map((path) => folders.get(path)).findLast(Boolean);
}

/**
 * Lets pages pair across language folders and, if those are `hidden`, takes them out of the addresses. A file stays
 * as it is where another page of its language has that place already.
 */
export function dropLanguageFolders(sources: Source[], hidden: boolean): Source[] {
  const taken = new Set(sources.map(({ lang, group }) => `${lang} ${group}`));
  return sources.map((source) => {
    const { languageFolder, lang, metadata } = source;
    if (!languageFolder) return source;
    const prefix = `${languageFolder}/`.normalize();
    const drop = (path: string): string =>
      path.startsWith(prefix) ? prefix.replace(/[^/]+\/$/, '') + path.slice(prefix.length) : path;
    const group = drop(source.group);
    if (taken.has(`${lang} ${group}`)) return source;
    const moved = { ...source, group, stem: drop(source.stem) };
    if (!hidden || metadata.url || metadata.save_as) return moved;
    return { ...moved, path: drop(source.path), saveAs: drop(source.saveAs), formerFile: source.saveAs };
  });
}
