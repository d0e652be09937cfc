// web2py's views: Python's statements in `{{ }}`, with `pass` in place of indentation.
import type { Position } from '../../dom/errors.ts';
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { isClean, isTrusted, TO_HTML, type Markup } from '../../dom/markup.ts';
import { COMMON_DIRECTIVES } from '../directives.ts';
import { parseStatement } from '../expression/clauses.ts';
import { parseExpression } from '../expression/parser.ts';
import { MAX_CALLS } from '../expression/scope.ts';
import { attempt, cut, fail, trim, type Slice } from '../source.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import { piecesOfView } from './statements.ts';

/** Reads a statement of your own. It gets what follows the name, and gives view source, or `Markup` to write as it is. */
export type Lexer = (argument: string) => string | Markup | null | undefined;

export const VIEW_DELIMITERS = ['{{', '}}'];

interface Open {
  node: TemplateNode;
  children: TemplateNode[];
}

const misplaced = (message: string, pos: Position): never => fail('misplaced-directive', message, pos);

class ViewParser {
  readonly #delimiters: readonly string[];
  readonly #lexers: Record<string, Lexer>;
  readonly #root: TemplateNode[] = [];
  readonly #open: Open[] = [];
  #extend?: NodeOf<'extend'>;

  constructor(delimiters: readonly string[], lexers: Record<string, Lexer>) {
    this.#delimiters = delimiters;
    this.#lexers = lexers;
  }

  parse(source: Slice): TemplateNode[] {
    this.#read(source, 0);
    const { node } = this.#open.at(-1) ?? {};
    if (node) {
      const closer = this.#delimiters.join(node.kind === 'block' ? 'end' : 'pass');
      fail('unclosed-directive', `This "${node.kind}" never ends. Add "${closer}".`, node.pos);
    }
    return this.#root;
  }

  #read(source: Slice, depth: number): void {
    checkDepth(depth, MAX_CALLS, source.at(0));
    for (const piece of piecesOfView(source, this.#delimiters)) {
      const pos = piece.at(0);
      if (!piece.isCode) this.#add({ kind: 'text', text: piece.text, pos });
      else if (piece.text[0] === '=')
        this.#add({ kind: 'value', value: parseExpression(cut(piece, 1)), pos });
      else this.#statement(piece, pos, depth);
    }
  }

  #statement(code: Slice, pos: Position, depth: number): void {
    const [word] = /^\w*/.exec(code.text)!;
    const rest = trim(cut(code, word.length));
    // `end = 3` and `block.size` use a name that is a keyword only on its own.
    const isUse = /^([-+*/%]*=|,)/.test(rest.text) || code.text[word.length] === '.';
    if (!isUse && Object.hasOwn(this.#lexers, word)) {
      if (typeof this.#lexers[word] !== 'function')
        fail('invalid-option', `The lexer "${word}" is no function.`, pos);
      const result = attempt(pos, () => this.#lexers[word](rest.text));
      if (result instanceof Promise)
        fail('invalid-value', `The lexer "${word}" gave a promise. It must give its source at once.`, pos);
      if (isClean(result)) this.#add({ kind: 'value', value: { kind: 'literal', value: result, pos }, pos });
      else if (isTrusted(result)) this.#add({ kind: 'text', text: result[TO_HTML](), pos });
      else this.#read({ text: String(result ?? ''), at: () => pos }, depth + 1);
    } else if (isUse || !this.#keyword(word, rest, pos)) {
      const parsed = parseStatement(code);
      this.#add(
        'targets' in parsed
          ? { kind: 'assign', assignments: [parsed], pos }
          : { kind: 'do', value: parsed, pos },
      );
    }
  }

  /** Reads a statement that starts with this word, if it is a keyword. */
  #keyword(word: string, rest: Slice, pos: Position): boolean {
    const children: TemplateNode[] = [];
    if (/^(pass|end|return|else|break|continue|super)$/.test(word) && rest.text && word !== 'end') {
      fail('invalid-expression', `Nothing may follow "${word}".`, rest.at(0));
    }
    if (/^(for|if|def)$/.test(word)) this.#begin(COMMON_DIRECTIVES[word](rest, children, pos), children);
    else if (word === 'while')
      this.#begin({ kind: word, test: parseExpression(rest), children, pos }, children);
    else if (word === 'elif' || word === 'else') this.#branch(word, rest, pos);
    else if (/^(pass|end|return)$/.test(word)) this.#end(word, pos);
    else if (word === 'block') {
      const name = rest.text.replace(/^(['"])(.*)\1$/, '$2') || misplaced('A block needs a name.', pos);
      this.#begin({ kind: word, name, nested: this.#isIn('block'), children, pos }, children);
    } else if (word === 'super') {
      this.#add(this.#isIn('block') ? { kind: word, pos } : misplaced('"super" must stand in a block.', pos));
    } else if (word === 'break' || word === 'continue') {
      const around = this.#open.findLast(({ node }) => node.kind !== 'if')?.node.kind;
      this.#add(
        around === 'for' || around === 'while'
          ? { kind: word, pos }
          : misplaced(`"${word}" must stand in a loop.`, pos),
      );
    } else if (word === 'include') {
      this.#add(
        rest.text ? { kind: word, name: parseExpression(rest), children, pos } : { kind: 'slot', pos },
      );
    } else if (word === 'extend')
      this.#beginExtend({ kind: word, name: parseExpression(rest), children, pos });
    else if (/^(import|from|try|except|finally|class)$/.test(word) && /^(\w|:|$)/.test(rest.text)) {
      fail(
        'unknown-directive',
        `A view has no "${word}". Do this in your program, and pass the result as data.`,
        pos,
      );
    } else return false;
    return true;
  }

  #isIn(kind: string): boolean {
    return this.#open.some(({ node }) => node.kind === kind);
  }

  #add(node: TemplateNode): void {
    (this.#open.at(-1)?.children ?? this.#extend?.children ?? this.#root).push(node);
  }

  #begin(node: TemplateNode, children: TemplateNode[]): void {
    this.#add(node);
    checkDepth(this.#open.push({ node, children }), MAX_DEPTH, node.pos);
  }

  #branch(word: string, test: Slice, pos: Position): void {
    const open = this.#open.at(-1);
    if (open?.node.kind !== 'if' || open.children === open.node.otherwise) {
      return misplaced(`"${word}" must follow "if" or "elif", with no "pass" between them.`, pos);
    }
    const { otherwise } = open.node;
    open.children = word === 'else' ? otherwise : [];
    if (word === 'elif') otherwise.push((open.node = COMMON_DIRECTIVES.if(test, open.children, pos)));
  }

  #end(word: string, pos: Position): void {
    const { node } = this.#open.pop() ?? misplaced(`This "${word}" has nothing to end.`, pos);
    const closer = node.kind === 'block' ? 'end' : 'pass';
    if (word !== closer && !(word === 'return' && node.kind === 'def')) {
      misplaced(`Expected "${closer}" for the "${node.kind}" in line ${node.pos.line}, not "${word}".`, pos);
    }
  }

  /** What stands before `extend` runs before the layout does. Blocks belong to the layout wherever they stand. */
  #beginExtend(node: NodeOf<'extend'>): void {
    if (this.#open.length || this.#extend)
      misplaced('A view has one "extend", outside all loops, conditions and blocks.', node.pos);
    for (const before of this.#root.splice(0))
      (before.kind === 'block' ? node.children : this.#root).push(before);
    this.#add(node);
    this.#extend = node;
  }
}

export function parseView(
  source: Slice,
  delimiters: readonly string[] = VIEW_DELIMITERS,
  lexers: Record<string, Lexer> = {},
): TemplateNode[] {
  return new ViewParser(delimiters, lexers).parse(source);
}
