import { TreeloomError } from '../dom/errors.ts';
import { Progress } from './progress.ts';

export interface RunMode {
  verbose?: boolean;
  quiet?: boolean;
  dryRun?: boolean;
  check?: boolean;
}

/** What a command prints while it works. */
export class Reporter {
  readonly progress: Progress;
  readonly #mode: RunMode;
  readonly #command: string;
  readonly #stale: TreeloomError[] = [];

  constructor(command: string, mode: RunMode) {
    this.#command = command;
    this.#mode = mode;
    this.progress = new Progress(mode.quiet || mode.verbose ? undefined : process.stderr);
  }

  /** Runs a command's work. It fails with all that the work threw, and with the files that `--check` found. */
  async run(work: () => Promise<unknown>): Promise<void> {
    let errors: unknown[] = [];
    try {
      await work();
    } catch (error) {
      errors = error instanceof AggregateError ? error.errors : [error];
    }
    this.progress.clear();
    if (errors.length || this.#stale.length) throw new AggregateError([...this.#stale, ...errors]);
  }

  /** Prints what was asked for, even with `--quiet`. */
  print(line: string): void {
    this.progress.clear();
    console.log(line);
  }

  /** Prints with `--verbose` only, and apart from the output. */
  detail(line: string): void {
    if (this.#mode.verbose && !this.#mode.quiet) console.error(line);
  }

  warn(warnings: string[]): void {
    if (this.#mode.quiet || !warnings.length) return;
    this.progress.clear();
    for (const warning of warnings) console.error(`warning: ${warning}`);
  }

  /** Tells what became of an output file. */
  outcome(file: string, changed: boolean, summary: string): void {
    const { check, dryRun, quiet } = this.#mode;
    if (changed && check) {
      const message = `This file is out of date (${summary}). Run "treeloom ${this.#command}" without --check.`;
      this.#stale.push(new TreeloomError('out-of-date', message, { file }));
    } else if (!quiet) {
      this.print(
        `${file} ${changed ? (dryRun ? 'would be written' : 'written') : 'is up to date'} (${summary}).`,
      );
    }
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
