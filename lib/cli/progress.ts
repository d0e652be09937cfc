/** A run that is over by then shows nothing. */
const DELAY_MS = 300;
const INTERVAL_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** One line on a terminal that tells how far a long run is. Into a pipe or a log it writes nothing. */
export class Progress {
  readonly #terminal: Terminal | undefined;
  #next = Date.now() + DELAY_MS;
  #shown = false;

  constructor(terminal: Terminal | undefined) {
    this.#terminal = terminal?.isTTY && process.env.TERM !== 'dumb' ? terminal : undefined;
  }

  show(done: number, total: number, label: string): void {
    if (!this.#terminal || Date.now() < this.#next) return;
    this.#next = Date.now() + INTERVAL_MS;
    this.#shown = true;
    // A line that wraps could not be cleared, and outside ASCII a character may be two columns wide.
    let room = (this.#terminal.columns || 80) - 1;
    const characters = Array.from(`[${done}/${total}] ${label.replace(/\p{Cc}/gu, ' ')}`);
    const fitting = characters.filter((character) => (room -= character > '\x7f' ? 2 : 1) >= 0);
    this.#terminal.write(CLEAR_LINE + fitting.join(''));
  }

  /** Call it before anything else is printed, and at the end. */
  clear(): void {
    if (this.#shown) this.#terminal!.write(CLEAR_LINE);
    this.#shown = false;
  }
}
