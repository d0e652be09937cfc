import { withFilters, type Model, type Nodes } from './app.html?template';
import type { Board } from './board.ts';
import { i18n, LANGUAGES, translator } from './i18n.ts';
import { composePage } from './pages/compose.ts';
import { missingPage } from './pages/missing.ts';
import type { Navigate, Page } from './pages/page.ts';
import { threadPage } from './pages/thread.ts';
import { threadsPage } from './pages/threads.ts';

export const template = withFilters(translator);

/** The frame around the pages. It touches no browser API, so a server can render it too. */
export class App implements Model<App> {
  readonly #board: Board;
  readonly #navigate: Navigate;
  #page: Page;

  constructor(board: Board, url: URL, navigate: Navigate) {
    this.#board = board;
    this.#navigate = navigate;
    this.#page = this.#route(url);
  }

  get title(): string {
    return `${this.#page.title} · The Potting Shed`;
  }

  get found(): boolean {
    return this.#page !== missingPage;
  }

  open(url: URL): void {
    this.#page = this.#route(url);
  }

  render_compose(node: Nodes['compose']): void {
    if (this.#page.isComposing) node.remove();
  }

  render_page(node: Nodes['page']): void {
    // A new key gives a new page fresh elements, even where it has the same template as the last.
    node.repeat((main, page) => main.include(page.template, page.model), [this.#page], {
      key: (page) => page,
    });
  }

  render_language(node: Nodes['language']): void {
    node.option.repeat((option, [locale, name]) => {
      option.content = name;
      option.setAttribute('value', locale);
      option.setAttribute('lang', locale);
    }, Object.entries(LANGUAGES));
    node.setProperty('value', i18n.locale);
    // The view updates after each handler, and then shows all of its templates in the new language.
    node.on('change', (event) => i18n.setLocale((event.target as HTMLSelectElement).value));
  }

  render_unsaved(node: Nodes['unsaved']): void {
    if (this.#board.isSaved) node.remove();
  }

  /** The routes are queries, which work on any static host and under any base path. */
  #route({ searchParams: query }: URL): Page {
    if (query.has('new')) return composePage(this.#board, this.#navigate);
    if (!query.has('thread')) return threadsPage(this.#board, query, this.#navigate);
    const thread = this.#board.thread(query.get('thread'));
    return thread ? threadPage(this.#board, thread) : missingPage;
  }
}
