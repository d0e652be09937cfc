// These calls are synchronous: for thousands of small files, promises cost more than parsing does.
import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { TreeloomError } from '../../dom/errors.ts';
import { fileError } from '../../files/errors.ts';
import { isFolder, isWithin, statOf } from '../../files/paths.ts';
import type { Keywords } from './keywords.ts';
import { messageSigns, seemsToHoldMessages } from './left-out.ts';
import { globOf, type Rule } from './mapping.ts';
import { methodByExtension } from './methods.ts';
import type { ExtractOptions } from './options.ts';

export interface SourceFile extends Pick<Rule, 'method' | 'options' | 'keywords' | 'commentTags'> {
  path: string;
  /** Its name in locations and errors. */
  file: string;
}

/** Folders of other people's code, and of version control. */
const FOREIGN = /^(node_modules|site-packages|\.(git|hg|svn|yarn))$/;

/** The files to read, in Babel's order: those of a folder by name, and then its folders. */
export function findSources(
  { paths = [], ignoreDirs = [], commentTags = [] }: ExtractOptions,
  cwd: string,
  rules: Rule[] | undefined,
  keywords: Keywords,
): { sources: SourceFile[]; warnings: string[]; failures: TreeloomError[] } {
  const globs = rules?.map(({ pattern }) => globOf(pattern));
  const { isIgnored, isHidden } = folderFilters(ignoreDirs, rules);
  const signs = messageSigns(
    [keywords, ...(rules ?? []).map((rule) => rule.keywords)].flatMap((each) => [...each.keys()]),
  );
  const sources = new Map<string, SourceFile>();
  /** The warning for each file that seems to hold messages, unless another of the paths has it read. */
  const missed = new Map<string, string>();
  const warnings: string[] = [];
  const failures: TreeloomError[] = [];
  const nameOf = (path: string): string => relative(cwd, path).replaceAll(sep, '/');
  const ruleFor = (name: string): Partial<Rule> =>
    rules ? (rules[globs!.findIndex((glob) => glob.test(name))] ?? {}) : { method: methodByExtension(name) };
  const isWanted = (name: string): boolean => (ruleFor(name).method ?? 'ignore') !== 'ignore';
  let matches = 0;

  function add(path: string, { method, options = {}, ...own }: Partial<Rule>): void {
    if (method) matches++;
    if (!method || method === 'ignore' || sources.has(path)) return;
    // Mappings that were written for Babel give these files to its JavaScript scanner.
    const component = method === 'javascript' && /\.(vue|svelte)$/i.test(path) && methodByExtension(path);
    sources.set(path, {
      path,
      file: nameOf(path),
      method: component || method,
      options,
      keywords: own.keywords?.size ? new Map([...keywords, ...own.keywords]) : keywords,
      commentTags: [...commentTags, ...(own.commentTags ?? [])],
    });
  }

  function walk(root: string, prefix: string): void {
    const folder = join(root, prefix);
    const entries = list(folder, (error) => {
      // A mapping may ignore all that is in the folder.
      if (ruleFor(`${prefix}*`).method !== 'ignore')
        failures.push(fileError('unreadable-file', nameOf(folder) || '.', error));
    });
    const folders = entries.filter(
      (entry) => entry.isDirectory() || (!entry.isFile() && isFolder(join(folder, entry.name))),
    );
    for (const entry of entries) {
      const [path, rule] = [join(folder, entry.name), ruleFor(prefix + entry.name)];
      if (!entry.isFile() && !statOf(path)?.isFile()) continue;
      if (rule.method) add(path, rule);
      else if (!prefix.includes('site-packages/') && seemsToHoldMessages(path, signs))
        missed.set(
          path,
          `${nameOf(path)}: This file seems to hold messages, but is left out. Give it a method, or "ignore", in a mapping.`,
        );
    }
    for (const entry of folders) {
      const [{ name }, isLink] = [entry, !entry.isDirectory()];
      const inside = `${prefix}${name}/`;
      if (isIgnored(name)) continue;
      if (!isLink && !isHidden(name)) walk(root, inside);
      else if (
        !FOREIGN.test(name) &&
        !(isLink && isWithin(realpathSync(root), realpathSync(join(root, inside))))
      ) {
        const path = firstWithMessages(root, inside);
        const cause = `This ${isLink ? 'link to a folder' : 'folder'} is left out, but ${nameOf(path ?? '')} seems to hold messages.`;
        if (path)
          missed.set(path, `${nameOf(join(root, inside))}: ${cause} Name it as a path, or in --ignore-dirs.`);
      }
    }
  }

  function firstWithMessages(root: string, prefix: string): string | undefined {
    for (const entry of list(join(root, prefix))) {
      const [name, path] = [prefix + entry.name, join(root, prefix, entry.name)];
      if (entry.isFile() && isWanted(name) && seemsToHoldMessages(path, signs)) return path;
      const found = entry.isDirectory() && !FOREIGN.test(entry.name) && firstWithMessages(root, `${name}/`);
      if (found) return found;
    }
    return undefined;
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
    if (!matches) warnings.push(`${given}: No file here ${remedy}`);
  }
  for (const [path, warning] of missed) if (!sources.has(path)) warnings.push(warning);
  return { sources: [...sources.values()], warnings, failures };
}

function list(folder: string, onError?: (error: unknown) => void): Dirent[] {
  try {
    // macOS keeps a file's attributes in a twin whose name starts with `._`.
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('._'))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    onError?.(error);
    return [];
  }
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
function folderFilters(
  ignoreDirs: string[],
  rules: Rule[] = [],
): Record<'isIgnored' | 'isHidden', (name: string) => boolean> {
  const named = new Set(
    rules.flatMap(({ method, pattern }) => (method === 'ignore' ? [] : pattern.split('/'))),
  );
  // As in a shell, `*` may be empty here.
  const globs = ignoreDirs
    .flatMap((each) => each.match(/\S+/g) ?? [])
    .map((each) => globOf(each.replace(/\/$/, ''), '*'));
  const byDefault = globs.length ? /^node_modules$/ : /^([._]|node_modules$)/;
  return {
    isIgnored: (name) => globs.some((glob) => glob.test(name)),
    isHidden: (name) => byDefault.test(name) && !named.has(name),
  };
}
