import { checkOptionTypes, refuse } from '../options.ts';
import type { Catalog } from '../po/catalog.ts';
import type { Extractor } from './extractor.ts';

/** An extraction method's name, or `{ method, ...options }`. */
export type MappingRule = string | { method: string; [option: string]: unknown };

/** From pattern to rule: `{ '**.py': 'python' }`. The first pattern that matches a file wins. */
export type Mapping = Record<string, MappingRule>;

/** Which files `extract` reads, what it looks for, and what it writes. */
export interface ExtractOptions {
  /** The folders and files to read. The default is `cwd`. */
  paths?: string[];
  /** What all paths and locations are relative to. The default is the process's. */
  cwd?: string;
  /** The POT file. Without it, nothing is written. */
  output?: string;
  /** The path of a mapping file, or a mapping. Without it, a file's extension decides. */
  mapping?: string | Mapping;
  /** Your own methods by name: functions, or references such as `./tools/vue.js:extract`. */
  extractors?: Record<string, Extractor | string>;
  /** Patterns for the names of folders to skip, in place of `.*` and `_*`. `node_modules` is skipped too. */
  ignoreDirs?: string[];
  /** Specs such as `tr:1c,2`. One item may hold several, with spaces between them. */
  keywords?: string[];
  /** With `false`, only `keywords` count. */
  defaultKeywords?: boolean;
  /** A comment that starts with one of these is for translators. The empty tag takes every comment. */
  commentTags?: string[];
  /** Takes the tag off such a comment. */
  stripCommentTags?: boolean;
  /** `file` leaves out the line numbers, and `never` the locations. The default is `full`. */
  addLocation?: 'full' | 'file' | 'never';
  /** Sorts by message. */
  sortOutput?: boolean;
  /** Sorts by location. */
  sortByFile?: boolean;
  /** The longest line. The default is 76; 0 turns wrapping off. */
  width?: number;
  /** The encoding of the output. The default is UTF-8. */
  charset?: string;
  /** Leaves out the header entry. */
  omitHeader?: boolean;
  /** The project's name, for the header. */
  project?: string;
  /** The project's version, for the header. */
  version?: string;
  /** For the comment above the header. */
  copyrightHolder?: string;
  /** Where translators report mistakes. */
  msgidBugsAddress?: string;
  /** For the header. */
  lastTranslator?: string;
  /** Replaces the comment above the header. */
  headerComment?: string;
  /** Leaves out the files that cannot be read or do not parse, and gives a warning for each. */
  keepGoing?: boolean;
  /** Writes nothing. */
  dryRun?: boolean;
  /** Writes nothing either: look at the result's `changed`. */
  check?: boolean;
  /** Called after each source file. */
  onProgress?(progress: ExtractProgress): void;
}

/** How far `extract` has come. */
export interface ExtractProgress {
  file: string;
  method: string;
  done: number;
  total: number;
}

/** The template that `extract` made. */
export interface ExtractResult {
  catalog: Catalog;
  /** The content of the POT file, in `charset`. */
  bytes: Uint8Array;
  /** The source files that were read. */
  files: string[];
  /** Whether `output` differed from `bytes`, or did not exist. */
  changed: boolean;
  /** What did not stop the run, each as `file:line: text`. */
  warnings: string[];
}

export function checkOptions(options: ExtractOptions): void {
  checkOptionTypes(options, ['cwd', 'output']);
  for (const name of ['paths', 'ignoreDirs', 'keywords', 'commentTags'] as const) {
    const list = options[name] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string'))
      refuse(`${name} must be a list of strings.`);
  }
  const { width = 0, addLocation = 'full', sortOutput, sortByFile } = options;
  if (!Number.isInteger(width) || width < 0) refuse(`The width must be a whole number, not ${width}.`);
  if (!['full', 'file', 'never'].includes(addLocation))
    refuse(`Locations are full, file or never, not "${addLocation}".`);
  if (sortOutput && sortByFile) refuse('Sort either by message or by file, not by both.');
}
