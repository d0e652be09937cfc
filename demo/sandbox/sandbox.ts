import type { LogLine, Problem, Report, Sources } from '../page.ts';
import frameHtml from './frame.html?raw';

export type Outputs = Map<string, string>;

interface Observer {
  /** A run has worked, or its outputs have changed since. */
  succeeded(outputs: Outputs): void;
  failed(problem: Problem): void;
  logged(line: LogLine): void;
  stalled(): void;
}

const PATIENCE_MS = 5000;
const MAX_LOG_LENGTH = 20_000;

/**
 * Runs visitors' code in frames that have no origin. Each run gets a new frame, which takes the place of the last
 * only if it works, so that the last good result stays.
 */
export class Sandbox {
  readonly stage = document.createElement('div');
  readonly #observer: Observer;
  #shown: HTMLIFrameElement | undefined;
  #pending: HTMLIFrameElement | undefined;
  #timer: number | undefined;
  #theme = '';

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  get busy(): boolean {
    return this.#pending !== undefined;
  }

  set theme(theme: string) {
    this.#theme = theme;
    this.#shown?.contentWindow?.postMessage({ theme }, '*');
  }

  run(script: string, sources: Sources): void {
    this.#dropPending();
    const frame = (this.#pending = document.createElement('iframe'));
    const { port1, port2 } = new MessageChannel();
    const outputs: Outputs = new Map();
    port1.onmessage = ({ data }) => this.#receive(frame, outputs, data);
    frame.sandbox.add('allow-scripts', 'allow-forms');
    Object.assign(frame, { title: 'Preview', className: 'pending', srcdoc: frameHtml });
    const post = (): void =>
      frame.contentWindow!.postMessage({ script, sources, theme: this.#theme }, '*', [port2]);
    frame.addEventListener('load', post, { once: true });
    this.stage.append(frame);
    this.#timer = window.setTimeout(() => {
      // The frames may share a process, which ends only when all are gone.
      this.clear();
      this.#observer.stalled();
    }, PATIENCE_MS);
  }

  clear(): void {
    this.#dropPending();
    this.#shown?.remove();
    this.#shown = undefined;
  }

  /** The visitor's code can send what it likes, so all of it is taken as text or as a number. */
  #receive(frame: HTMLIFrameElement, outputs: Outputs, report: Report): void {
    if (!frame.isConnected) return;
    if (report.kind === 'log') {
      const text = String(report.text);
      return this.#observer.logged({
        level: String(report.level) as LogLine['level'],
        text: text.length > MAX_LOG_LENGTH ? `${text.slice(0, MAX_LOG_LENGTH)}…` : text,
      });
    }
    if (report.kind === 'problem') {
      if (frame === this.#pending) this.#dropPending();
      const { editor, message, line } = report;
      return this.#observer.failed({
        editor: String(editor),
        message: String(message),
        line: Number(line) || undefined,
      });
    }
    if (report.kind === 'output') outputs.set(String(report.tab), String(report.text));
    else if (frame === this.#pending) {
      this.#pending = undefined;
      this.clear();
      this.#shown = frame;
      frame.className = '';
    }
    if (frame === this.#shown) this.#observer.succeeded(outputs);
  }

  #dropPending(): void {
    clearTimeout(this.#timer);
    this.#pending?.remove();
    this.#pending = undefined;
  }
}
