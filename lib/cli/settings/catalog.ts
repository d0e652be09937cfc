// The flags of the catalog commands. They are pybabel's, in every spelling that its releases had.
import type { Setting, Settings } from './setting.ts';

/** These may stand before the command's name too. */
export const GLOBAL: Settings = {
  verbose: { flags: '-v, --verbose', help: 'name every file that is read', displaces: ['quiet'] },
  quiet: { flags: '-q, --quiet', help: 'print errors only', displaces: ['verbose'] },
  dryRun: { flags: '-n, --dry-run', help: 'tell what would be written, and write nothing' },
};

const check: Setting = { flags: '--check', help: 'write nothing, and exit with 1 if a file is out of date' };
const omitHeader: Setting = { flags: '--omit-header', help: 'leave out the header entry' };
const domain: Setting = { flags: '-D, --domain <name>', help: 'the name of the files (default: messages)' };
const output = (help: string, displaces?: string[]): Setting => ({
  flags: '-o, --output-file <file>',
  aliases: ['output'],
  help,
  displaces,
});
const locale = (help: string): Setting => ({ flags: '-l, --locale <locale>', help });

const WRAPPING: Settings = {
  width: {
    flags: '-w, --width <columns>',
    help: 'the longest line (default: 76)',
    isCount: true,
    displaces: ['noWrap'],
  },
  noWrap: { flags: '--no-wrap', help: 'do not break long lines' },
};

const FROM_TEMPLATE: Settings = {
  input: { flags: '-i, --input-file <file>', aliases: ['input'], help: 'the POT file' },
  directory: {
    flags: '-d, --output-dir <folder>',
    aliases: ['directory'],
    help: 'the folder that holds LOCALE/LC_MESSAGES/DOMAIN.po or LOCALE.po',
    displaces: ['output'],
  },
  output: output('one PO file, in place of --output-dir'),
  domain,
};

const extract: Settings = {
  output: output('the POT file, or - for standard output'),
  mapping: {
    flags: '-F, --mapping-file <file>',
    aliases: ['mapping'],
    help: 'which method reads which files (default: by extension)',
    takesObject: true,
  },
  extractors: { flags: '--extractors <object>', takesObject: true, isFileOnly: true },
  paths: {
    flags: '--input-dirs <paths>',
    aliases: ['input-paths'],
    help: 'more paths, with commas between them',
    separator: /\s*[,\n]\s*/,
  },
  ignoreDirs: {
    flags: '--ignore-dirs <patterns>',
    help: 'folders to skip (default: ".* _* node_modules")',
    separator: /\s+/,
  },
  keywords: {
    flags: '-k, --keyword <spec>',
    aliases: ['keywords'],
    help: 'one more function to look for, such as t or tr:1c,2',
    separator: /\s+/,
  },
  noDefaultKeywords: { flags: '--no-default-keywords', help: 'look for those of -k only' },
  commentTags: {
    flags: '-c, --add-comments <tags>',
    help: 'pass on comments that start with one of these, such as NOTE:',
    separator: /\s*[,\n]\s*/,
  },
  stripCommentTags: {
    flags: '-s, --strip-comment-tags',
    aliases: ['strip-comments'],
    help: 'take the tag off those comments',
  },
  addLocation: {
    flags: '--add-location <style>',
    help: 'full (the default), file or never',
    choices: ['full', 'file', 'never'],
    displaces: ['noLocation'],
  },
  noLocation: { flags: '--no-location', help: 'the same as --add-location never' },
  sortOutput: { flags: '--sort-output', help: 'sort by message', displaces: ['sortByFile'] },
  sortByFile: { flags: '--sort-by-file', help: 'sort by location', displaces: ['sortOutput'] },
  ...WRAPPING,
  charset: { flags: '--charset <name>', help: 'the encoding of the output (default: utf-8)' },
  omitHeader,
  project: { flags: '--project <name>', help: "the project's name, for the header" },
  version: { flags: '--version <version>', help: "the project's version, for the header" },
  copyrightHolder: { flags: '--copyright-holder <name>', help: 'for the header' },
  msgidBugsAddress: { flags: '--msgid-bugs-address <address>', help: 'where translators report mistakes' },
  lastTranslator: { flags: '--last-translator <name>', help: 'for the header' },
  headerComment: { flags: '--header-comment <text>', help: 'the comment above the header' },
  keepGoing: { flags: '--keep-going', help: 'leave out the files that do not parse, and write the rest' },
  check,
  ...GLOBAL,
};

const init: Settings = {
  locale: locale('the new locale, such as de or pt_BR'),
  ...FROM_TEMPLATE,
  ...WRAPPING,
  ...GLOBAL,
};

const update: Settings = {
  ...FROM_TEMPLATE,
  locale: locale('one locale (default: all in the folder)'),
  noFuzzyMatching: {
    flags: '-N, --no-fuzzy-matching',
    help: 'do not offer the translations of similar messages',
  },
  previous: { flags: '--previous', help: 'note which text a fuzzy translation was made for' },
  ignoreObsolete: { flags: '--ignore-obsolete', help: 'drop the messages that are no longer in use' },
  initMissing: { flags: '--init-missing', help: 'start the catalog of --locale if there is none' },
  updateHeaderComment: {
    flags: '--update-header-comment',
    help: "take the header's comment from the POT file",
  },
  // A new date alone never counts as a change.
  ignoreDate: { flags: '--ignore-pot-creation-date' },
  omitHeader,
  ...WRAPPING,
  check,
  ...GLOBAL,
};

const compile: Settings = {
  directory: {
    ...FROM_TEMPLATE.directory,
    flags: '-d, --directory <folder>',
    aliases: ['output-dir'],
    displaces: ['input'],
  },
  locale: update.locale,
  domain,
  input: { ...FROM_TEMPLATE.input, help: 'one PO file, in place of --directory' },
  output: output('where one catalog goes (default: beside its PO file)'),
  format: {
    flags: '--format <format>',
    help: 'mo (the default), or json for browsers',
    choices: ['mo', 'json'],
  },
  useFuzzy: { flags: '-f, --use-fuzzy', help: 'include fuzzy translations' },
  skipBad: {
    flags: '--skip-bad',
    help: 'leave out the entries with a wrong placeholder, and write the rest',
  },
  statistics: { flags: '--statistics', help: 'print how much of each catalog is translated' },
  check,
  ...GLOBAL,
};

export const COMMAND_SETTINGS = { extract, init, update, compile };
export type CatalogCommand = keyof typeof COMMAND_SETTINGS;

/** Their sections in `setup.cfg`. */
export const SECTIONS: Record<CatalogCommand, string> = {
  extract: 'extract_messages',
  init: 'init_catalog',
  update: 'update_catalog',
  compile: 'compile_catalog',
};

/** What `package.json` most often says for all commands at once. */
export const SHARED_KEYS = ['template', 'directory', 'domain', 'mapping', 'extractors', 'keywords', 'width'];
