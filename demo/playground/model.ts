import type { TemplateNode } from 'treeloom';
import { menu, slugOf } from './catalog.ts';
import type { Session } from './session.ts';
import { problemText, SourcePanes } from './source-panes.ts';
import { Split } from './split.ts';
import { storedTheme, switchLabel, switchTheme } from './theme.ts';

const SIDES = ['Code', 'Result'] as const;
const PREVIEW = 'Preview';
const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The model of index.html. */
export class Playground {
  readonly #session: Session;
  readonly #columns = new Split([50, 50]);
  readonly #wide = matchMedia('(min-width: 60rem)');
  #panes!: SourcePanes;
  #revision = 0;
  #tab = PREVIEW;
  /** What a narrow screen shows. */
  #side: (typeof SIDES)[number] = 'Code';
  #theme = storedTheme();

  constructor(session: Session) {
    this.#session = session;
    this.#applyTheme();
  }

  render_playground(node: TemplateNode): void {
    const { page, example, notice, revision } = this.#session;
    if (revision !== this.#revision) this.#startOver();
    node.removeAttribute('hidden');
    node.setAttribute('data-side', this.#side);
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
    node.content = switchLabel(this.#theme);
    node.on('click', () => {
      this.#theme = switchTheme(this.#theme);
      this.#applyTheme();
    });
  }

  render_drawer(node: TemplateNode): void {
    const { page, example } = this.#session;
    node.ref((drawer: HTMLDetailsElement) => {
      const fold = (): void => void (drawer.open = this.#wide.matches);
      fold();
      this.#wide.addEventListener('change', fold);
      addEventListener('hashchange', fold);
    });
    node.example.repeat(
      (link, each) => fillLink(link, each.title, `#/${page.id}/${slugOf(each)}`, each === example),
      page.examples,
    );
  }

  render_side(node: TemplateNode): void {
    node.repeat((button, side) => {
      button.content = side;
      button.setAttribute('aria-pressed', side === this.#side);
      button.on('click', () => (this.#side = side));
    }, SIDES);
  }

  render_reset(node: TemplateNode): void {
    if (!this.#session.edited) node.remove();
    node.on('click', () => this.#session.reset());
  }

  render_pane(node: TemplateNode): void {
    this.#panes.fillPanes(node);
  }

  render_addPane(node: TemplateNode): void {
    this.#panes.fillButtons(node);
  }

  /** A narrow screen hides the pane that has the mistake, while it shows the result. */
  render_mistake(node: TemplateNode): void {
    const { page, problem } = this.#session;
    const editor = page.editors.find(({ name }) => name === problem?.editor);
    if (editor && problem) node.content = `${editor.label}. ${problemText(problem)}`;
    else node.remove();
  }

  render_console(node: TemplateNode): void {
    node.toggleClass('large', this.#session.page.largeConsole);
    this.#session.console.fill(node);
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

  /** New sources get new editors. */
  #startOver(): void {
    const { page, revision, hold } = this.#session;
    this.#revision = revision;
    this.#panes = new SourcePanes(this.#session);
    if (hold) this.#side = 'Result';
    if (!page.tabs.includes(this.#tab)) this.#tab = PREVIEW;
    document.title = `${page.title} · treeloom playground`;
  }

  #applyTheme(): void {
    document.documentElement.style.colorScheme = this.#session.sandbox.theme = this.#theme;
  }
}

function fillLink(link: TemplateNode, text: string, href: string, current: boolean): void {
  link.content = text;
  link.setAttribute('href', href);
  link.setAttribute('aria-current', current ? 'page' : null);
}
