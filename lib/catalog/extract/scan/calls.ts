import { matchAt } from '../../../dom/scanning.ts';
import type { Argument, FoundCall } from '../extractor.ts';
import type { Scan } from './scan.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const MAX_KEYWORD = 200;
const NAME_BEFORE = /(?<=([\p{ID_Continue}$.]*))/uy;

/** An open bracket. */
interface Frame {
  offset: number;
  call?: FoundCall & { comments: string[] };
  /** Whether its strings may be a message: it is a keyword's call, or parentheses inside one. */
  collects: boolean;
  /** The strings of the current argument, joined. */
  text?: string;
  isComputed?: boolean;
}

/** Finds the calls of keywords in the tokens of a language that has Python's calls. */
export class CallReader {
  readonly #scan: Scan;
  readonly #frames: Frame[] = [];
  #before = '';

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  /** How many brackets are open. */
  get depth(): number {
    return this.#frames.length;
  }

  /** Whether strings and commas matter here. */
  get collects(): boolean {
    return !!this.#frames.at(-1)?.collects;
  }

  /** What stands between strings, brackets, commas and comments. */
  code(text: string): void {
    this.#before = text;
    const frame = this.#frames.at(-1);
    if (!frame?.collects) return;
    const code = text.replaceAll('\\\n', '').trim();
    const isHarmless = frame.text === undefined ? /^(\w+\s*=)?$/.test(code) : /^[+~]?$/.test(code);
    if (!isHarmless) frame.isComputed = true;
  }

  /** `read` gives the value, or `null` if it is no fixed text. Most strings are never read. */
  string(read: () => string | null, offset: number): void {
    const frame = this.#frames.at(-1);
    if (!frame?.collects) return;
    if (frame.call && !frame.call.args.length) this.#scan.addCommentsTo(frame.call, offset);
    append(frame, read());
  }

  /** Takes the bracket or the comma at `offset`. */
  punctuation(offset: number): void {
    const mark = this.#scan.source[offset];
    if (mark in CLOSERS) this.#open(mark, offset);
    else if (mark !== ',') this.#close(mark, offset);
    else if (this.depth) endArgument(this.#frames.at(-1)!);
  }

  /** Checks that no bracket is left open. */
  end(): void {
    const offset = this.#frames.at(-1)?.offset;
    if (offset !== undefined) this.#scan.fail(`This "${this.#scan.source[offset]}" is never closed.`, offset);
  }

  #open(mark: string, offset: number): void {
    const outer = this.#frames.at(-1);
    const keyword = mark === '(' ? this.#keyword() : undefined;
    const isGroup = mark === '(' && !keyword && !!outer?.collects && !outer.isComputed;
    if (outer && !isGroup) outer.isComputed = true;
    const call = keyword ? this.#scan.add<FoundCall>({ keyword, args: [] }, offset) : undefined;
    this.#frames.push({ offset, call, collects: isGroup || !!call });
  }

  #close(mark: string, offset: number): void {
    const scan = this.#scan;
    const frame = this.#frames.pop() ?? scan.fail(`This "${mark}" closes nothing.`, offset);
    const opener = scan.source[frame.offset];
    if (CLOSERS[opener] !== mark) {
      scan.fail(
        `This "${mark}" does not match the "${opener}" on line ${scan.lineAt(frame.offset)}.`,
        offset,
      );
    }
    if (!frame.call && frame.collects) append(this.#frames.at(-1)!, valueOf(frame));
    else if (frame.text !== undefined || frame.isComputed) endArgument(frame);
  }

  /** The keyword that the code so far ends in, unless it is being defined. */
  #keyword(): string | undefined {
    const code = this.#before.trimEnd();
    const name = matchAt(NAME_BEFORE, code, code.length)![1];
    const keyword = keywordIn(name, this.#scan.context.keywords);
    return keyword && !/\b(def|class|macro)$/.test(code.slice(0, -name.length).trimEnd())
      ? keyword
      : undefined;
  }
}

/** The longest ending of a dotted name that is a keyword: `i18n.t` or `t`, for `this.i18n.t`. */
export function keywordIn(name: string, keywords: ReadonlySet<string>): string | undefined {
  let start = 0;
  while (!keywords.has(name.slice(start))) {
    start = name.indexOf('.', Math.max(start, name.length - MAX_KEYWORD)) + 1;
    if (!start) return undefined;
  }
  return name.slice(start);
}

function append(frame: Frame, value: Argument): void {
  if (value == null) frame.isComputed = true;
  if (value !== undefined) frame.text = (frame.text ?? '') + (value ?? '');
}

const valueOf = ({ text, isComputed }: Frame): Argument => (isComputed && text !== undefined ? null : text);

function endArgument(frame: Frame): void {
  frame.call?.args.push(valueOf(frame));
  frame.text = undefined;
  // A comma makes a tuple of plain parentheses.
  frame.isComputed = !frame.call;
}

/** What an operator makes of two arguments. Only the sum of two strings is fixed. */
export function combine(left: Argument, right: Argument, operator: string): Argument {
  if (operator === '+' && typeof left === 'string' && typeof right === 'string') return left + right;
  return left === undefined && right === undefined ? undefined : null;
}
