import type { TemplateNode } from 'treeloom';
import type { LogLine } from '../page.ts';

const MAX_LINES = 500;

/** The lines that the last run has logged, and the model of the drawer that shows them. */
export class ConsoleDrawer {
  #lines: LogLine[] = [];
  /** Until the visitor has chosen, the first line opens the drawer. */
  #chosen: boolean | undefined;
  #hadLines = false;

  add(line: LogLine): void {
    this.#lines = [...this.#lines.slice(1 - MAX_LINES), line];
    this.#hadLines = true;
  }

  clear(): void {
    this.#lines = [];
  }

  /** For another example. */
  reset(): void {
    this.clear();
    this.#chosen = undefined;
    this.#hadLines = false;
  }

  fill(node: TemplateNode): void {
    const lines = this.#lines;
    const open = this.#chosen ?? this.#hadLines;
    node.toggleClass('open', open);
    node.toggle.setAttribute('aria-expanded', open);
    node.toggle.on('click', () => (this.#chosen = !open));
    node.toggle.count.content = lines.filter(({ level }) => level !== 'code').length || '';
    node.clear.on('click', () => this.clear());
    node.clear.setAttribute('hidden', !open);
    node.lines.setAttribute('hidden', !open);
    node.lines.line.repeat(
      (row, { level, text }) => {
        row.content = text;
        row.setAttribute('data-level', level);
      },
      lines,
      { key: (line) => line },
    );
  }
}
