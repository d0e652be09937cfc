// These calls are synchronous: for thousands of small files, promises cost more than parsing does.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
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
export function findSources(
  { paths = [], ignoreDirs = [] }: ExtractOptions,
  cwd: string,
  rules: Rule[] | undefined,
  warn: (text: string) => void,
): SourceFile[] {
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

  function walk(folder: string, prefix: string): void {
    const entries = reading(() => readdirSync(folder, { withFileTypes: true }), folder);
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      // macOS keeps a file's attributes in a twin whose name starts with `._`.
      const rule = entry.isDirectory() || entry.name.startsWith('._') ? {} : ruleFor(prefix + entry.name);
      if (!rule.method) continue;
      const path = join(folder, entry.name);
      if (entry.isFile() || (existsSync(path) && statSync(path).isFile())) add(path, rule);
    }
    for (const entry of entries) {
      if (entry.isDirectory() && !isSkipped(entry.name))
        walk(folder + sep + entry.name, `${prefix}${entry.name}/`);
    }
  }

  for (const given of paths.length ? paths : ['.']) {
    const path = resolve(cwd, given);
    const stats = reading(() => statSync(path), given);
    matches = 0;
    if (stats.isDirectory()) walk(path, '');
    else add(path, ruleFor(nameOf(path)));
    const remedy = !rules
      ? 'has a known extension. Give a mapping.'
      : `matches the mapping, whose patterns start in ${stats.isDirectory() ? 'this' : 'the current'} folder.`;
    if (!matches) warn(`${given}: No file here ${remedy}`);
  }
  return [...sources.values()];
}

export const readSource = ({ path, file }: SourceFile): Uint8Array => reading(() => readFileSync(path), file);

function reading<T>(read: () => T, file: string): T {
  try {
    return read();
  } catch (error) {
    throw fileError('unreadable-file', file, error);
  }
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
