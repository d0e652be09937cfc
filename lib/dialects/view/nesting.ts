// Where the bodies of a view's statements end.
import type { Position } from '../../dom/errors.ts';
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { fail } from '../source.ts';
import type { TemplateNode } from '../tree.ts';

export interface Open {
  node: TemplateNode;
  children: TemplateNode[];
  /** The line of its head. */
  line?: symbol;
  /** The line with which it ends, unless a branch follows. */
  lastLine?: symbol;
}

export const misplaced = (message: string, pos: Position): never => fail('misplaced-directive', message, pos);

/** Each body ends with its own `pass`, each block with `end`, and a macro also with `return`. */
export class Nesting {
  readonly open: Open[] = [];
  protected line?: symbol;

  /** Called before each text and each statement. */
  reach(line: symbol | undefined, _isBranch: boolean): void {
    this.line = line;
  }

  begin(node: TemplateNode, children: TemplateNode[]): void {
    checkDepth(this.open.push({ node, children, line: this.line }), MAX_DEPTH, node.pos);
  }

  /** Goes on with another branch of the innermost `if`. */
  branch(node: TemplateNode, children: TemplateNode[]): void {
    this.open.pop();
    this.begin(node, children);
  }

  jump(word: string): void {
    if (word === 'return' && this.open.at(-1)?.node.kind === 'def') this.open.pop();
  }

  end(word: string, pos: Position): void {
    const { node } = this.open.pop() ?? misplaced(`This "${word}" has no open block to close.`, pos);
    if (word !== closerOf(node))
      misplaced(
        `Expected "${closerOf(node)}" for the "${node.kind}" in line ${node.pos.line}, not "${word}".`,
        pos,
      );
  }

  finish(delimiters: readonly string[]): void {
    const { node } = this.open.at(-1) ?? {};
    if (node)
      fail(
        'unclosed-directive',
        `This "${node.kind}" never ends. Add "${delimiters.join(closerOf(node))}".`,
        node.pos,
      );
  }
}

const closerOf = ({ kind }: TemplateNode): string => (kind === 'block' ? 'end' : 'pass');

/**
 * As web2py indents: `break`, `continue` and `return` end the body that they stand in, a body in the line of its head
 * ends with that line, and a spare `pass` is an error only as the view's last word.
 */
export class Web2pyNesting extends Nesting {
  #spare?: Position;

  override reach(line: symbol | undefined, isBranch: boolean): void {
    this.#spare = undefined;
    for (let top; (top = this.open.at(-1)) && top.node.kind !== 'block'; this.open.pop()) {
      if (line && line === top.line) top.lastLine = line;
      if (!top.lastLine || top.lastLine === line || (isBranch && top.node.kind === 'if')) break;
    }
    super.reach(line, isBranch);
  }

  override jump(): void {
    this.open.at(-1)!.lastLine = this.line;
  }

  override end(word: string, pos: Position): void {
    if (word === 'pass' && this.open.every(({ node }) => node.kind === 'block')) this.#spare = pos;
    else super.end(word, pos);
  }

  override finish(delimiters: readonly string[]): void {
    if (this.#spare) super.end('pass', this.#spare);
    this.reach(undefined, false);
    super.finish(delimiters);
  }
}
