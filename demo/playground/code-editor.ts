import type { Editor, Problem } from '../page.ts';
import type { Session } from './session.ts';

/** A plain text area, which turns into CodeMirror when that has loaded. */
export class CodeEditor {
  readonly #editor: Editor;
  readonly #session: Session;
  #problem: Problem | undefined;
  #rich: { mark(problem: Problem | undefined): void; destroy(): void } | undefined;

  constructor(editor: Editor, session: Session) {
    this.#editor = editor;
    this.#session = session;
  }

  /** Returns the function that takes the editor down. */
  attach(parent: HTMLElement, focus: boolean): () => void {
    const session = this.#session;
    const { name, label } = this.#editor;
    const changed = (text: string): void => session.edit(name, text);
    const templates = (): string[] =>
      session.page.editors
        .filter((each) => each.language === 'html')
        .map((each) => session.sources[each.name]);

    const area = document.createElement('textarea');
    Object.assign(area, { value: session.sources[name], ariaLabel: label, spellcheck: false });
    area.addEventListener('input', () => changed(area.value));
    parent.append(area);
    if (focus) area.focus();
    import('./codemirror.ts').then(
      ({ replaceTextArea }) => {
        if (!area.isConnected) return;
        this.#rich = replaceTextArea(area, this.#editor, changed, templates);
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
