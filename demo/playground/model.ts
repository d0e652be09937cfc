import type { TemplateNode } from 'treeloom';
import type { Editor } from '../page.ts';
import { menu, slugOf } from './catalog.ts';
import { CodeEditor } from './code-editor.ts';
import type { Session } from './session.ts';
import { Split } from './split.ts';
import { read, write } from './storage.ts';

const PREVIEW = 'Preview';
const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The model of index.html. */
export class Playground {
  readonly #session: Session;
  readonly #columns = new Split([50, 50]);
  #rows = new Split([]);
  #editors: CodeEditor[] = [];
  #revision = 0;
  #tab = PREVIEW;
  #dark = (read('dark') ?? matchMedia('(prefers-color-scheme: dark)').matches) === true;

  constructor(session: Session) {
    this.#session = session;
    this.#applyTheme();
  }

  render_playground(node: TemplateNode): void {
    const { page, example, notice, revision } = this.#session;
    if (revision !== this.#revision) this.#startOver();
    node.removeAttribute('hidden');
    node.title.content = page.title;
    node.summary.content = page.summary;
    node.lessonTitle.content = example ? `${example.title}.` : 'A shared link.';
    node.lessonNote.content = example?.note;
    node.notice.content = notice;
    node.share.on('click', () => this.#session.share());
    this.#columns.pane(node.sources, 0);
    this.#columns.divider(node.divider, 0);
    this.#columns.pane(node.result, 1);
  }

  render_tool(node: TemplateNode): void {
    node.repeat(
      (link, { id, title }) => fillLink(link, title, `#/${id}`, id === this.#session.page.id),
      menu,
    );
  }

  render_theme(node: TemplateNode): void {
    node.content = this.#dark ? 'Light' : 'Dark';
    node.on('click', () => {
      write('dark', (this.#dark = !this.#dark));
      this.#applyTheme();
    });
  }

  render_drawer(node: TemplateNode): void {
    const { page, example } = this.#session;
    node.setProperty('open', matchMedia('(min-width: 60rem)').matches);
    node.example.repeat(
      (link, each) => fillLink(link, each.title, `#/${page.id}/${slugOf(each)}`, each === example),
      page.examples,
    );
  }

  render_reset(node: TemplateNode): void {
    if (!this.#session.edited) node.remove();
    node.on('click', () => this.#session.reset());
  }

  render_pane(node: TemplateNode): void {
    node.repeat((pane, editor) => this.#fillPane(pane, editor, pane.ctx!.index), this.#session.page.editors, {
      key: ({ name }) => `${this.#revision} ${name}`,
      separate: (divider) => this.#rows.divider(divider, divider.ctx!.index),
    });
  }

  render_tab(node: TemplateNode): void {
    const tabs = [PREVIEW, ...this.#session.page.tabs];
    node.repeat((tab, name) => {
      const selected = name === this.#tab;
      tab.content = name;
      tab.setAttribute('aria-selected', selected);
      tab.setAttribute('tabindex', selected ? 0 : -1);
      tab.on('click', () => (this.#tab = name));
      tab.on('keydown', ({ key, target }) => {
        if (!(key in TAB_STEPS)) return;
        const index = (tabs.indexOf(name) + TAB_STEPS[key] + tabs.length) % tabs.length;
        this.#tab = tabs[index];
        ((target as Element).parentElement!.children[index] as HTMLElement).focus();
      });
    }, tabs);
  }

  render_panel(node: TemplateNode): void {
    const { hold, outputs, sandbox } = this.#session;
    node.setAttribute('aria-label', this.#tab);
    node.hold.reason.content = hold;
    node.hold.run.on('click', () => this.#session.run());
    node.stage.content = sandbox.stage;
    node.stage.setAttribute('hidden', !!hold || this.#tab !== PREVIEW);
    node.output.content = outputs.get(this.#tab);
    if (!hold) node.hold.remove();
    if (hold || this.#tab === PREVIEW) node.output.remove();
  }

  #fillPane(pane: TemplateNode, editor: Editor, index: number): void {
    const session = this.#session;
    const { name } = editor;
    const problem = session.problem?.editor === name ? session.problem : undefined;
    const code = this.#editors[index];
    this.#rows.pane(pane, index);
    pane.label.content = editor.label;
    pane.editor.ref((element) =>
      code.attach(element, editor, session.sources[name], (text) => session.edit(name, text)),
    );
    code.problem = problem;
    if (problem) pane.problem.content = [problem.line && `Line ${problem.line}: `, problem.message];
    else pane.problem.remove();
  }

  /** New sources get new editors, with room in proportion to their text. */
  #startOver(): void {
    const { page, sources, revision } = this.#session;
    this.#revision = revision;
    this.#editors = page.editors.map(() => new CodeEditor());
    this.#rows = new Split(
      page.editors.map(({ name }) => 3 + Math.min(sources[name].split('\n').length, 20)),
    );
    if (!page.tabs.includes(this.#tab)) this.#tab = PREVIEW;
    document.title = `${page.title} · treeloom playground`;
  }

  #applyTheme(): void {
    document.documentElement.style.colorScheme = this.#session.sandbox.theme = this.#dark ? 'dark' : 'light';
  }
}

function fillLink(link: TemplateNode, text: string, href: string, current: boolean): void {
  link.content = text;
  link.setAttribute('href', href);
  link.setAttribute('aria-current', current ? 'page' : null);
}
