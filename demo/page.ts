// A tool's page is one file in pages/, named for its place and title in the menu. The playground takes its `page`;
// the sandbox takes its `modules` and `run`.

/** The text of each editor, by the editor's name. */
export type Sources = Record<string, string>;

export interface Editor {
  name: string;
  label: string;
  language: 'html' | 'css' | 'javascript' | 'text';
}

export interface Example {
  title: string;
  /** What it teaches, in a sentence or two. */
  note: string;
  sources: Sources;
}

export interface Page {
  summary: string;
  /** The playground adds one for CSS. */
  editors: Editor[];
  /** The tabs of text, which follow the preview's. */
  tabs: string[];
  /** Whether the console gets more room than the preview. */
  largeConsole?: boolean;
  examples: Example[];
}

/** What a page's `run` has to work with, inside the sandbox. */
export interface Lab {
  readonly sources: Sources;
  readonly preview: HTMLElement;
  /** Runs an editor's text, or code made from it, as a module. Gives its default export. */
  evaluate<T>(editor: string, code?: string): Promise<T>;
  /** Lets the visitor's code import this value, as the default export of a path such as `./page.html`. */
  addFile(path: string, value: unknown): void;
  /** Shows errors that name no editor in this one's pane, from now on. */
  blame(editor: string): void;
  show(tab: string, text: string): void;
  log(level: LogLine['level'], text: string): void;
}

export interface LogLine {
  /** `code` is an expression, and `result` is what came of it. */
  level: 'log' | 'warn' | 'error' | 'code' | 'result';
  text: string;
}

export interface Tool {
  /** What the visitor's code may import. */
  modules: Record<string, object>;
  run(lab: Lab): Promise<void>;
}

export interface Problem {
  editor: string;
  message: string;
  line?: number;
}

/** From the sandbox to the playground. */
export type Report =
  | { kind: 'done' }
  | { kind: 'output'; tab: string; text: string }
  | ({ kind: 'log' } & LogLine)
  | ({ kind: 'problem' } & Problem);
