import { createReadStream, existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { LimitError, TreeloomError } from '../../dom/errors.ts';
import { suggest } from '../../dom/suggest.ts';
import { fileError } from '../../files/errors.ts';
import { readJSON } from '../../files/json.ts';
import { readBytes } from '../../files/read.ts';
import type { SanitizerOptions } from '../../sanitizer/index.ts';
import { addExamples } from '../examples.ts';

interface Flags {
  policy?: string;
  text?: boolean;
  report?: boolean;
}

const BUILT_IN = ['comment', 'markdown', 'email', 'svg'] as const;

export function sanitize(program: Command): void {
  const command = program
    .command('sanitize')
    .description('Clean untrusted HTML, and write it to standard output in UTF-8.')
    .argument('[files...]', 'HTML or SVG files, or - for standard input (the default)')
    .option(
      '--policy <name or file>',
      `${BUILT_IN.join(', ')}, or your own options as JSON or a module's default export`,
    )
    .option('--text', 'write plain text')
    .option('--report', 'list all that was removed, on standard error')
    .action((files: string[], flags: Flags) => {
      if (!files.length && process.stdin.isTTY) command.error('error: Name a file, or pipe HTML in.');
      return cleanAll(files.length ? files : ['-'], flags);
    });
  addExamples(command, {
    'Clean a file': 'sanitize comment.html > clean.html',
    'Clean an uploaded drawing': 'sanitize --policy svg upload.svg > clean.svg',
    'See what your own policy takes out': 'sanitize --policy policy.json --report < comment.html',
  });
}

async function cleanAll(files: string[], { policy, text, report }: Flags): Promise<void> {
  const { HTMLSanitizer } = await import('../../sanitizer/index.ts');
  const { LIMITS } = await import('../../sanitizer/defaults.ts');
  const { isForDrawings, sourceOf } = await import('./sanitize-input.ts');
  const options = policy === undefined ? {} : await loadPolicy(policy);
  const sanitizer = inFile(policy, () => new HTMLSanitizer(options));

  const errors: TreeloomError[] = [];
  for (const file of files) {
    const name = file === '-' ? '<stdin>' : file;
    try {
      const bytes = await readUpTo(file, name, options.limits?.length ?? LIMITS.length);
      const html = sourceOf(bytes, name, options);
      const inspection = report ? inFile(name, () => sanitizer.inspect(html)) : undefined;
      const clean = inFile(name, () =>
        text ? sanitizer.toText(html) : (inspection?.html ?? sanitizer.sanitize(html)),
      );
      if (isForDrawings(options) && !text && !clean) {
        throw new TreeloomError('invalid-source', 'This input has no <svg>. Give an SVG file.', {
          file: name,
        });
      }
      const needsBreak = (text || files.length > 1 || process.stdout.isTTY) && /[^\n]$/.test(clean.slice(-1));
      process.stdout.write(needsBreak ? `${clean}\n` : clean);
      for (const { kind, name: removed, reason } of inspection?.removed ?? []) {
        // The name comes from the input, and must not reach a terminal as an escape sequence.
        console.error(`${name}: removed ${kind} ${removed.replace(/\p{Cc}/gu, '\ufffd')} (${reason})`);
      }
    } catch (error) {
      if (!(error instanceof TreeloomError)) throw error;
      errors.push(error);
    }
  }
  if (errors.length) throw new AggregateError(errors);
}

async function loadPolicy(file: string): Promise<SanitizerOptions> {
  const name = BUILT_IN.find((each) => each === file.toLowerCase());
  // A file of options with such a name comes first.
  if (name)
    return (await readJSON(file).catch(
      async () => (await import('../../policies/index.ts'))[name],
    )) as SanitizerOptions;
  if (/^\w+$/.test(file) && !existsSync(file)) {
    throw new TreeloomError(
      'unreadable-file',
      `There is no policy or file "${file}".${suggest(file, BUILT_IN)}`,
    );
  }
  if (!/\.[cm]?[jt]s$/i.test(file)) return (await readJSON(file)) as SanitizerOptions;
  await readBytes(file);
  const module = await import(pathToFileURL(file).href).catch((cause: Error) => {
    throw new TreeloomError('invalid-config', `This module fails: ${cause.message}`, { file }, { cause });
  });
  if (module.default) return module.default;
  throw new TreeloomError('invalid-config', "Make the policy this module's default export.", { file });
}

/** Stops reading as soon as the input must have more characters than the limit. */
async function readUpTo(file: string, name: string, characters: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      if ((size += chunk.length) > 4 * (characters + 1)) break;
    }
  } catch (error) {
    throw fileError('unreadable-file', name, error);
  }
  if (size <= 4 * (characters + 1)) return Buffer.concat(chunks);
  throw new LimitError('too-long', `More than ${characters} characters. Raise limits.length.`, {
    file: name,
  });
}

/** The sanitizer knows no files, so its errors get their place here. */
function inFile<T>(file: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof TreeloomError
      ? new TreeloomError(cause.code, cause.message, { file }, { cause })
      : cause;
  }
}
