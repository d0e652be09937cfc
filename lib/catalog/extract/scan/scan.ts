import { CatalogError, type Position } from '../../../dom/errors.ts';
import { locator } from '../../../dom/scanning.ts';
import { iniBoolean } from '../../ini.ts';
import type { ExtractorContext, Found } from '../extractor.ts';

/** One run of an extractor over a text: its lines, its errors, its translator comments and its finds. */
export class Scan {
  readonly source: string;
  readonly context: ExtractorContext;
  readonly found: Found[] = [];
  /** How many lines may lie between a comment's end and its message. */
  commentReach = 1;
  readonly #start: Position;
  #locate: ReturnType<typeof locator> | undefined;
  #comment: { lines: string[]; endLine: number } | undefined;

  /** `start` is for code inside another file. */
  constructor(source: string, context: ExtractorContext, start: Position = {}) {
    this.source = source;
    this.context = context;
    this.#start = start;
  }

  positionAt(offset: number): Required<Position> {
    const { line, column } = (this.#locate ??= locator(this.source))(offset);
    const { line: firstLine = 1, column: firstColumn = 1 } = this.#start;
    return {
      file: this.context.file,
      line: line + firstLine - 1,
      column: line > 1 ? column : column + firstColumn - 1,
    };
  }

  lineAt(offset: number): number {
    return this.positionAt(offset).line;
  }

  fail(message: string, offset: number): never {
    throw new CatalogError('syntax-error', message, this.positionAt(offset));
  }

  /** Where the line of `offset` ends. */
  lineEnd(offset: number): number {
    const end = this.source.indexOf('\n', offset);
    return end < 0 ? this.source.length : end;
  }

  /** Notes a comment. One with a tag opens a block, which those on the next lines continue. */
  comment(text: string, start: number, end: number = start): void {
    const { commentTags } = this.context;
    if (!commentTags.length) return;
    let lines =
      this.#comment && this.#comment.endLine >= this.lineAt(start) - 1 ? this.#comment.lines : undefined;
    for (const line of text.trim().split('\n')) {
      if (commentTags.some((tag) => line.trimStart().startsWith(tag))) lines ??= [];
      lines?.push(line.trim());
    }
    if (lines) this.#comment = { lines, endLine: this.lineAt(end) };
  }

  /** The comment block that belongs to what stands on this line. Only one message gets it. */
  takeComments(line: number): string[] {
    const comment = this.#comment;
    this.#comment = undefined;
    return comment && line - comment.endLine <= this.commentReach ? comment.lines : [];
  }

  /** For a comment inside a call, before the string at `offset`. */
  addCommentsTo(call: { comments: string[] }, offset: number): void {
    for (const line of this.takeComments(this.lineAt(offset))) call.comments.push(line);
  }

  /** Adds a find, with its line and its comments. */
  add<T extends Found>(find: T, offset: number): T & { comments: string[] } {
    const line = this.lineAt(offset);
    const placed = { ...find, line, comments: this.takeComments(line) };
    this.found.push(placed);
    return placed;
  }
}

/** A yes-or-no option of a mapping. */
export function flag({ options, file }: ExtractorContext, name: string): boolean | undefined {
  if (!(name in options)) return undefined;
  const value = iniBoolean(options[name]);
  if (value !== undefined) return value;
  const message = `The mapping says ${name} = ${options[name]}. Write true or false.`;
  throw new CatalogError('invalid-mapping', message, { file });
}
