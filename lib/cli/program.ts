import { createRequire } from 'node:module';
import { Command } from 'commander';
import { TreeloomError } from '../dom/errors.ts';
import { catalog } from './commands/catalog.ts';
import { render } from './commands/render.ts';
import { sanitize } from './commands/sanitize.ts';
import { site } from './commands/site.ts';
import { types } from './commands/types.ts';

/** Each adds one command, and imports its library only in its action, so that the others start fast. */
const COMMANDS: ((program: Command) => void)[] = [catalog, sanitize, render, types, site];

/** Runs the command line. A command fails by throwing a `TreeloomError`, or an `AggregateError` of them. */
export async function run(argv: string[]): Promise<void> {
  const { version, description } = createRequire(import.meta.url)('../../package.json');
  const program = new Command('treeloom')
    .description(description)
    .version(version)
    .showHelpAfterError('Add --help for the usage.');
  for (const add of COMMANDS) add(program);

  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });
  try {
    await program.parseAsync(argv);
  } catch (error) {
    const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
    // Any other error is a fault in treeloom, whose report needs the stack.
    if (!errors.every((each) => each instanceof TreeloomError)) throw error;
    for (const { message } of errors) console.error(`error: ${message}`);
    process.exitCode = 1;
  }
}
