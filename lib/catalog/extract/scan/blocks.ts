import type { Scan } from './scan.ts';

/** Checks that the paired tags of a template, such as `if` and `endif`, match. Other tags may be anything. */
export class Blocks {
  readonly #scan: Scan;
  readonly #paired: string[];
  readonly #open: { name: string; offset: number }[] = [];

  constructor(scan: Scan, paired: string) {
    this.#scan = scan;
    this.#paired = paired.split(' ');
  }

  tag(name: string, offset: number): void {
    if (this.#paired.includes(name)) this.#open.push({ name, offset });
    if (!name.startsWith('end') || !this.#paired.includes(name.slice(3))) return;
    const open = this.#open.pop() ?? this.#scan.fail(`This "${name}" closes nothing.`, offset);
    if (name !== `end${open.name}`) {
      this.#scan.fail(`Expected "end${open.name}", for line ${this.#scan.lineAt(open.offset)}.`, offset);
    }
  }

  end(): void {
    const open = this.#open.at(-1);
    if (open) this.#scan.fail(`This "${open.name}" has no "end${open.name}".`, open.offset);
  }
}
