import type { Editor, Example, Page, Problem, Sources } from '../page.ts';
import { Sandbox, type Outputs } from '../sandbox/sandbox.ts';
import { menu, slugOf, type Entry } from './catalog.ts';
import { ConsoleDrawer } from './console.ts';
import { isSources, pack, unpack } from './link.ts';
import { read, write } from './storage.ts';

const CSS_EDITOR: Editor = { name: 'css', label: 'CSS', language: 'css' };
const TYPING_PAUSE_MS = 200;
const FROM_LINK = 'This code came from a link. Read it, then run it.';
const NOT_LOADED = 'That page could not be loaded. Check your connection, then reload.';
const STALLED = 'This code did not finish. Look for an endless loop, then run it again.';

/** What the visitor is working on. The address is `#/page/example`, or `#/page/link/data`. */
export class Session {
  page!: Entry & Page;
  /** There is none for a link. */
  example: Example | undefined;
  sources: Sources = {};
  /** Changes whenever the sources are replaced, rather than typed. */
  revision = 0;
  outputs: Outputs = new Map();
  problem: Problem | undefined;
  notice = '';
  /** Why the code waits for a click, if it does. */
  hold = '';
  readonly console = new ConsoleDrawer();
  readonly sandbox: Sandbox;
  readonly #changed: () => void;
  #timer: number | undefined;
  #logTimer: number | undefined;

  constructor(changed: () => void) {
    this.#changed = changed;
    this.sandbox = new Sandbox({
      succeeded: (outputs) => this.#set({ outputs, problem: undefined }),
      failed: (problem) => this.#set({ problem }),
      logged: (line) => {
        this.console.add(line);
        // Lines come in bursts, which one update can show.
        clearTimeout(this.#logTimer);
        this.#logTimer = window.setTimeout(changed);
      },
      stalled: () => this.#set({ hold: STALLED }),
    });
  }

  get edited(): boolean {
    return (
      !!this.example &&
      this.page.editors.some(({ name }) => this.sources[name] !== (this.example!.sources[name] ?? ''))
    );
  }

  get #draftKey(): string {
    return `draft:${this.page.id}/${slugOf(this.example!)}`;
  }

  async open(address: string): Promise<void> {
    const [, id, slug, link] = address.split('/');
    const entry = menu.find((each) => each.id === id);
    let shared: Sources | undefined;
    let notice = id && !entry ? 'This link is damaged, or names a page that is not here.' : '';
    if (entry && slug === 'link')
      shared = await unpack(link ?? '').catch((error: Error) => void (notice = error.message));

    const page = await (entry ?? menu[0]).loadPage().catch((error: unknown) => {
      if (!this.page) throw error;
      this.#set({ notice: NOT_LOADED });
    });
    // The visitor may have gone on while this loaded.
    if (!page || (this.page && address !== location.hash)) return;

    this.leave();
    this.page = { ...(entry ?? menu[0]), ...page, editors: [...page.editors, CSS_EDITOR] };
    const { examples } = this.page;
    this.example = shared ? undefined : (examples.find((each) => slugOf(each) === slug) ?? examples[0]);
    this.notice = notice;
    if (shared) return this.#load(shared, FROM_LINK);
    const draft = read(this.#draftKey);
    if (isSources(draft)) this.#load(draft, read(`${this.#draftKey}:running`) ? STALLED : '');
    else this.#load(this.example!.sources, '');
  }

  /** A frozen tab never gets here, and so the mark that `run` has set warns the next visit. */
  leave(): void {
    if (this.example && !this.hold && !this.sandbox.busy) write(`${this.#draftKey}:running`, undefined);
  }

  edit(editor: string, text: string): void {
    this.sources = { ...this.sources, [editor]: text };
    const saved = !this.example || write(this.#draftKey, this.edited ? this.sources : undefined);
    this.#set({ notice: saved ? '' : 'This browser cannot store your edits. Use Share to keep them.' });
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      // The edits to a link live in the address, and leave the visitor's own drafts alone.
      if (!this.example) this.#address().then((url) => history.replaceState(null, '', url), this.#tell);
      if (!this.hold) void this.run();
    }, TYPING_PAUSE_MS);
  }

  reset(): void {
    write(this.#draftKey, undefined);
    this.#load(this.example!.sources, '');
  }

  async run(): Promise<void> {
    const { revision } = this;
    this.hold = '';
    const script = await this.page.loadScript().catch(this.#tell);
    if (!script || revision !== this.revision) return;
    if (this.edited) write(`${this.#draftKey}:running`, true);
    this.console.clear();
    this.sandbox.run(script, this.sources);
  }

  async share(): Promise<void> {
    const url = await this.#address().catch(this.#tell);
    if (!url) return;
    try {
      await navigator.clipboard.writeText(url);
      this.notice = 'The link is on your clipboard.';
    } catch {
      history.pushState(null, '', url);
      this.example = undefined;
      this.notice = 'The link is in the address bar.';
    }
  }

  async #address(): Promise<string> {
    return new URL(`#/${this.page.id}/link/${await pack(this.sources)}`, location.href).href;
  }

  #load(sources: Sources, hold: string): void {
    clearTimeout(this.#timer);
    this.sandbox.clear();
    this.console.reset();
    this.sources = Object.fromEntries(this.page.editors.map(({ name }) => [name, sources[name] ?? '']));
    this.#set({ revision: this.revision + 1, outputs: new Map(), problem: undefined, hold });
    if (!hold) void this.run();
  }

  readonly #tell = (error: Error): undefined => void this.#set({ notice: error.message });

  #set(changes: Partial<Session>): void {
    Object.assign(this, changes);
    this.#changed();
  }
}
