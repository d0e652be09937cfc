import type { Command } from 'commander';
import type { CompileOptions, CompileResult, ExtractOptions, UpdateOptions } from '../../catalog/index.ts';
import { knownLocales } from '../../catalog/locales/locales.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { addExamples } from '../examples.ts';
import { counted, Reporter, type RunMode } from '../reporter.ts';
import { COMMAND_SETTINGS, GLOBAL, SECTIONS, type CatalogCommand } from '../settings/catalog.ts';
import { withSettingsFiles } from '../settings/files.ts';
import { addFlags } from '../settings/setting.ts';

/** Adds `extract`, `init`, `update` and `compile`, and the flags that pybabel takes before their names. */
export function catalog(program: Command): void {
  // `extract` has a `--version` of its own.
  addFlags(program.enablePositionalOptions(), GLOBAL);
  program.option('--list-locales', 'print the locales whose plural rules are known');
  program.on('option:list-locales', listLocales);
  program.hook('preSubcommand', (_, command) => {
    // It would be worse to write in spite of it.
    if (program.opts().dryRun && !command.options.some(({ long }) => long === '--dry-run')) {
      program.error(`error: "${command.name()}" has no --dry-run`);
    }
  });

  define(program, 'extract', 'Collect the messages of source files in a POT file.', runExtract, {
    'Read all of src/, each file by its extension': 'extract src -o locale/messages.pot',
    'Use a mapping, one more keyword, and comments':
      'extract -F babel.cfg -k tr:1c,2 -c NOTE: -o messages.pot .',
    'In CI, fail if the POT file is behind': 'extract src -o locale/messages.pot --check',
  }).argument('[paths...]', 'folders and files (default: the working folder)');
  define(program, 'init', 'Start the catalog of a new locale from a POT file.', runInit, {
    'Write locale/cs/LC_MESSAGES/messages.po': 'init -i locale/messages.pot -d locale -l cs',
  });
  define(program, 'update', 'Bring catalogs in line with a POT file, and keep all translations.', runUpdate, {
    'Update every locale, and show translators what changed':
      'update -i locale/messages.pot -d locale --previous',
    'In CI, fail if a catalog is behind': 'update -i locale/messages.pot -d locale --check',
  });
  define(program, 'compile', 'Write catalogs as MO files, or as JSON for browsers.', runCompile, {
    'Compile every locale': 'compile -d locale --statistics',
    'Write one as JSON': 'compile -d locale -l cs -o public/cs.json',
  });
}

/** Like `--version`, it ends the run. */
function listLocales(): never {
  console.log(
    knownLocales()
      .map(([locale, name]) => `${locale.padEnd(8)} ${name}`)
      .join('\n'),
  );
  process.exit();
}

function define<Values>(
  program: Command,
  name: CatalogCommand,
  description: string,
  work: (values: Values, reporter: Reporter) => Promise<unknown>,
  examples: Record<string, string>,
): Command {
  const command = program.command(name).description(description);
  addFlags(command, COMMAND_SETTINGS[name]);
  const note = `\nOptions also come from "treeloom": { "${name}": … } in package.json, and from\n[${SECTIONS[name]}] in setup.cfg. Flags win.`;
  return addExamples(command.addHelpText('after', note), examples).action(async () => {
    const flags = command.optsWithGlobals();
    if (command.args.length) flags.paths = [...command.args, ...(flags.paths ?? [])];
    const values = await withSettingsFiles(name, flags);
    if (values.noWrap) values.width = 0;
    const reporter = new Reporter(name, values as RunMode);
    await reporter.run(() => work(values as Values, reporter));
  });
}

async function runExtract(
  values: ExtractOptions & { noDefaultKeywords?: boolean; noLocation?: boolean },
  reporter: Reporter,
): Promise<void> {
  const { output, dryRun, check } = values;
  const file = output === '-' ? undefined : output;
  if (check ? !file : !output && !dryRun) {
    const other = check ? '' : ', or use "-o -" for standard output';
    throw new TreeloomError('missing-option', `Name the POT file with --output-file${other}.`);
  }
  const { extract } = await import('../../catalog/extract/index.ts');
  const result = await extract({
    ...values,
    output: file,
    defaultKeywords: !values.noDefaultKeywords,
    addLocation: values.noLocation ? 'never' : values.addLocation,
    onProgress({ file: source, method, done, total }) {
      reporter.detail(`${source} (${method})`);
      reporter.progress.show(done, total, source);
    },
  });
  reporter.warn(result.warnings);
  reporter.progress.clear();
  const summary = `${counted(result.catalog.messages.length, 'message')} from ${counted(result.files.length, 'file')}`;
  if (output === '-') process.stdout.write(result.bytes);
  else reporter.outcome(file ?? 'The POT file', !file || result.changed, summary);
}

async function runInit(values: UpdateOptions, reporter: Reporter): Promise<void> {
  const { init } = await import('../../catalog/init.ts');
  const { file, catalog: created, warnings } = await init(values);
  reporter.detail(`${values.input} -> ${file}`);
  reporter.warn(warnings);
  reporter.outcome(file, true, counted(created.messages.length, 'message'));
}

async function runUpdate(
  values: UpdateOptions & { noFuzzyMatching?: boolean },
  reporter: Reporter,
): Promise<void> {
  const { update } = await import('../../catalog/update.ts');
  await update({
    ...values,
    fuzzyMatching: !values.noFuzzyMatching,
    onProgress({ result: { file, changed, added, fuzzy, revived, removed }, done, total }) {
      const news = Object.entries({ new: added, fuzzy, revived, removed }).filter(([, count]) => count);
      reporter.detail(`${values.input} -> ${file}`);
      reporter.outcome(
        file,
        changed,
        news.map(([kind, count]) => `${count} ${kind}`).join(', ') || 'no new messages',
      );
      reporter.progress.show(done, total, file);
    },
  });
}

async function runCompile(
  values: CompileOptions & { statistics?: boolean },
  reporter: Reporter,
): Promise<void> {
  const { compile } = await import('../../catalog/compile.ts');
  await compile({
    ...values,
    onProgress({ result, done, total }) {
      const { translated, fuzzy } = result.statistics;
      const rest = fuzzy ? `, ${fuzzy} fuzzy ${values.useFuzzy ? 'included' : 'left out'}` : '';
      reporter.detail(`${result.file} -> ${result.output}`);
      reporter.warn(result.warnings);
      if (values.statistics) reporter.print(statisticsLine(result));
      reporter.outcome(result.output, result.changed, counted(translated, 'translation') + rest);
      reporter.progress.show(done, total, result.file);
    },
  });
}

/** In pybabel's words, since scripts read them. */
function statisticsLine({ file, statistics: { translated, total } }: CompileResult): string {
  const percent = total ? Math.floor((100 * translated) / total) : 0;
  return `${translated} of ${total} messages (${percent}%) translated in ${file}`;
}
