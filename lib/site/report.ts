import { TreeloomError, type Position } from '../dom/errors.ts';

export type OnProgress = (done: number, total: number, file: string) => void;

/** Gathers a build's problems, each once, so that one run shows them all. */
export class Report {
  readonly progress: OnProgress;
  readonly #strict: boolean;
  readonly #warnings = new Map<string, TreeloomError>();
  readonly #errors = new Map<string, TreeloomError>();

  constructor(strict: boolean, progress: OnProgress = () => {}) {
    this.#strict = strict;
    this.progress = progress;
  }

  get warnings(): TreeloomError[] {
    return [...this.#warnings.values()];
  }

  warn(code: string, message: string, position?: Position): void {
    const warning = new TreeloomError(code, message, position);
    (this.#strict ? this.#errors : this.#warnings).set(warning.message, warning);
  }

  fail(code: string, message: string, position?: Position): void {
    const error = new TreeloomError(code, message, position);
    this.#errors.set(error.message, error);
  }

  /** Does the work for one file, and notes its failure. An error without a place gets that file's. */
  async attempt(file: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      // A theme's mistake would come again on each page.
      if (!(error instanceof TreeloomError) || error.code === 'invalid-theme') throw error;
      if (error.file) this.#errors.set(error.message, error);
      else this.fail(error.code, error.message, { file });
    }
  }

  stopIfFailed(): void {
    const errors = [...this.#errors.values()];
    if (errors.length > 1) throw new AggregateError(errors, errors.map(({ message }) => message).join('\n'));
    if (errors.length) throw errors[0];
  }
}
