import type { Editor, Problem } from '../page.ts';

/** A plain text area, which turns into CodeMirror when that has loaded. */
export class CodeEditor {
  #problem: Problem | undefined;
  #rich: { mark(problem: Problem | undefined): void; destroy(): void } | undefined;

  /** Returns the function that takes the editor down. */
  attach(parent: HTMLElement, editor: Editor, text: string, changed: (text: string) => void): () => void {
    const area = Object.assign(document.createElement('textarea'), { value: text, ariaLabel: editor.label });
    area.spellcheck = false;
    area.addEventListener('input', () => changed(area.value));
    parent.append(area);
    import('./codemirror.ts').then(
      ({ replaceTextArea }) => {
        if (!area.isConnected) return;
        this.#rich = replaceTextArea(area, editor, changed);
        this.#rich.mark(this.#problem);
      },
      (error: unknown) => console.warn('The editor did not load, so a plain text area stands in.', error),
    );
    return () => this.#rich?.destroy();
  }

  set problem(problem: Problem | undefined) {
    if (problem === this.#problem) return;
    this.#problem = problem;
    // The editor takes no change while it reports one of its own.
    queueMicrotask(() => this.#rich?.mark(this.#problem));
  }
}
