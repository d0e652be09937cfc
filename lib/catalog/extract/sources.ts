import { readdir, stat } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { fileError } from '../../files/errors.ts';
import { globOf, type Rule } from './mapping.ts';
import { methodByExtension } from './methods.ts';
import type { ExtractOptions } from './options.ts';

export interface SourceFile extends Pick<Rule, 'method' | 'options'> {
  path: string;
  /** Its name in locations and errors. */
  file: string;
}

/** The files to read, in Babel's order: those of a folder by name, and then its folders. */
export async function findSources(
  { paths = [], ignoreDirs = [] }: ExtractOptions,
  cwd: string,
  rules: Rule[] | undefined,
  warn: (text: string) => void,
): Promise<SourceFile[]> {
  const globs = rules?.map(({ pattern }) => globOf(pattern));
  const isSkipped = folderFilter(ignoreDirs, rules);
  const sources = new Map<string, SourceFile>();
  const nameOf = (path: string): string => relative(cwd, path).replaceAll(sep, '/');
  const ruleFor = (name: string): Partial<Rule> =>
    rules ? (rules[globs!.findIndex((glob) => glob.test(name))] ?? {}) : { method: methodByExtension(name) };
  let matches = 0;

  function add(path: string, { method, options = {} }: Partial<Rule>): void {
    if (method) matches++;
    if (!method || method === 'ignore' || sources.has(path)) return;
    sources.set(path, { path, file: nameOf(path), method, options });
  }

  async function walk(folder: string, prefix: string): Promise<void> {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
      throw fileError('unreadable-file', nameOf(folder), error);
    });
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      // macOS keeps a file's attributes in a twin whose name starts with `._`.
      const rule = entry.isDirectory() || entry.name.startsWith('._') ? {} : ruleFor(prefix + entry.name);
      if (!rule.method) continue;
      const path = join(folder, entry.name);
      if (entry.isFile() || (await stat(path).catch(() => undefined))?.isFile()) add(path, rule);
    }
    for (const entry of entries) {
      if (entry.isDirectory() && !isSkipped(entry.name))
        await walk(join(folder, entry.name), `${prefix}${entry.name}/`);
    }
  }

  for (const given of paths.length ? paths : ['.']) {
    const path = resolve(cwd, given);
    const stats = await stat(path).catch((error) => {
      throw fileError('unreadable-file', given, error);
    });
    matches = 0;
    if (stats.isDirectory()) await walk(path, '');
    else add(path, ruleFor(nameOf(path)));
    const remedy = !rules
      ? 'has a known extension. Give a mapping.'
      : `matches the mapping, whose patterns start in ${stats.isDirectory() ? 'this' : 'the current'} folder.`;
    if (!matches) warn(`${given}: No file here ${remedy}`);
  }
  return [...sources.values()];
}

/** A folder that a pattern spells out, such as `_layouts`, is wanted though it would be skipped by default. */
function folderFilter(ignoreDirs: string[], rules: Rule[] = []): (name: string) => boolean {
  const named = new Set(
    rules.flatMap(({ method, pattern }) => (method === 'ignore' ? [] : pattern.split('/'))),
  );
  // As in a shell, `*` may be empty here.
  const globs = ignoreDirs
    .flatMap((each) => each.match(/\S+/g) ?? [])
    .map((each) => globOf(each.replace(/\/$/, ''), '*'));
  const byDefault = globs.length ? /^node_modules$/ : /^([._]|node_modules$)/;
  return (name) => globs.some((glob) => glob.test(name)) || (byDefault.test(name) && !named.has(name));
}
