import type { TemplateNode } from 'treeloom';
import type { Editor, Problem } from '../page.ts';
import { CodeEditor } from './code-editor.ts';
import type { Session } from './session.ts';
import { Split } from './split.ts';

/** The editors of one example. One that starts empty is only a button, until the visitor asks for it. */
export class SourcePanes {
  readonly #session: Session;
  readonly #open = new Map<Editor, CodeEditor>();
  #rows = new Split([]);
  #added: Editor | undefined;

  constructor(session: Session) {
    this.#session = session;
    const { page, sources } = session;
    this.#show(page.editors.filter(({ name }, index) => index === 0 || sources[name]));
  }

  fillPanes(node: TemplateNode): void {
    const { page, problem, revision } = this.#session;
    const blamed = page.editors.find(({ name }) => name === problem?.editor);
    if (blamed && !this.#open.has(blamed)) this.#show([blamed]);
    node.repeat((pane, editor) => this.#fillPane(pane, editor), this.#editors, {
      key: ({ name }) => `${revision} ${name}`,
      separate: (divider) => this.#rows.divider(divider, divider.ctx!.index),
    });
  }

  fillButtons(node: TemplateNode): void {
    node.repeat(
      (button, editor) => {
        button.content = `Add ${editor.label}`;
        button.on('click', () => this.#show([(this.#added = editor)]));
      },
      this.#session.page.editors.filter((editor) => !this.#open.has(editor)),
    );
  }

  get #editors(): Editor[] {
    return this.#session.page.editors.filter((editor) => this.#open.has(editor));
  }

  /** Each pane gets room in proportion to its text. */
  #show(editors: Editor[]): void {
    for (const editor of editors) this.#open.set(editor, new CodeEditor(editor, this.#session));
    const lines = this.#editors.map(({ name }) => this.#session.sources[name].split('\n').length);
    this.#rows = new Split(lines.map((count) => 3 + Math.min(count, 20)));
  }

  #fillPane(pane: TemplateNode, editor: Editor): void {
    const problem = this.#session.problem?.editor === editor.name ? this.#session.problem : undefined;
    const code = this.#open.get(editor)!;
    this.#rows.pane(pane, pane.ctx!.index);
    pane.label.content = editor.label;
    pane.editor.ref((element) => code.attach(element, editor === this.#added));
    code.problem = problem;
    if (problem) pane.problem.content = problemText(problem);
    else pane.problem.remove();
  }
}

export function problemText({ line, message }: Problem): string {
  return line ? `Line ${line}: ${message}` : message;
}
