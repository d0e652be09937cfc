// web2py's views: Python's statements in `{{ }}`, with `pass` in place of indentation.
import { TemplateError, type Position } from '../../dom/errors.ts';
import { isPromise } from '../../dom/guards.ts';
import { checkDepth } from '../../dom/limits.ts';
import { isClean, isTrusted, TO_HTML, type Markup } from '../../dom/markup.ts';
import { COMMON_DIRECTIVES } from '../directives.ts';
import { leavesOf, type Assignee, type Assignment } from '../expression/ast.ts';
import { parseSignature, parseStatement } from '../expression/clauses.ts';
import { parseAll, parseExpression } from '../expression/parser.ts';
import { MAX_CALLS } from '../expression/scope.ts';
import { attempt, cut, fail, trim, type Slice } from '../source.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import { misplaced, Nesting, Web2pyNesting } from './nesting.ts';
import { piecesOfView } from './statements.ts';

/** Reads a statement of your own. It gets what follows the name, and gives view source, or `Markup` to write as it is. */
export type Lexer = (argument: string) => string | Markup | null | undefined;

export const VIEW_DELIMITERS = ['{{', '}}'];

class ViewParser {
  readonly #delimiters: readonly string[];
  readonly #lexers: Record<string, Lexer>;
  /** What the lexers have given, so that a second reading need not run them again. */
  readonly #lexed: ReturnType<Lexer>[];
  readonly #nesting: Nesting;
  readonly #root: TemplateNode[] = [];
  /** The names that each macro has declared `global`. */
  readonly #globals = new Map<TemplateNode | undefined, string[]>();
  #lexerCalls = 0;
  #extend?: NodeOf<'extend'>;

  constructor(
    delimiters: readonly string[],
    lexers: Record<string, Lexer>,
    lexed: ReturnType<Lexer>[],
    nesting: Nesting,
  ) {
    this.#delimiters = delimiters;
    this.#lexers = lexers;
    this.#lexed = lexed;
    this.#nesting = nesting;
  }

  parse(source: Slice): TemplateNode[] {
    this.#read(source, 0);
    this.#nesting.finish(this.#delimiters);
    return this.#root;
  }

  #read(source: Slice, depth: number): void {
    checkDepth(depth, MAX_CALLS, source.at(0));
    for (const piece of piecesOfView(source, this.#delimiters)) {
      const pos = piece.at(0);
      this.#nesting.reach(piece.line, !!piece.line && /^(elif|else)\b/.test(piece.text));
      if (!piece.line) this.#add({ kind: 'text', text: piece.text, pos });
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
        fail('invalid-option', `The lexer "${word}" is not a function.`, pos);
      const result = (this.#lexed[this.#lexerCalls++] ??= attempt(
        pos,
        () => this.#lexers[word](rest.text) ?? '',
      ));
      if (isPromise(result))
        fail('invalid-value', `The lexer "${word}" gave a promise. It must give its source at once.`, pos);
      if (isClean(result)) this.#add({ kind: 'value', value: { kind: 'literal', value: result, pos }, pos });
      else if (isTrusted(result)) this.#add({ kind: 'text', text: result[TO_HTML](), pos });
      else this.#read({ text: String(result), at: () => pos }, depth + 1);
    } else if (isUse || !this.#keyword(word, rest, pos)) {
      const parsed = parseStatement(code);
      if ('targets' in parsed) this.#assign(parsed, pos);
      else this.#add({ kind: 'do', value: parsed, pos });
    }
  }

  /** Reads a statement that starts with this word, if it is a keyword. */
  #keyword(word: string, rest: Slice, pos: Position): boolean {
    const children: TemplateNode[] = [];
    if (/^(pass|return|else|break|continue|super)$/.test(word) && rest.text) {
      fail('invalid-expression', `Nothing may follow "${word}".`, rest.at(0));
    }
    if (word === 'for' || word === 'if') this.#begin(COMMON_DIRECTIVES[word](rest, children, pos), children);
    else if (word === 'def')
      this.#begin(
        { kind: word, signature: parseSignature(rest), locals: new Set(), children, pos },
        children,
      );
    else if (word === 'while')
      this.#begin({ kind: word, test: parseExpression(rest), children, pos }, children);
    else if (word === 'elif' || word === 'else') this.#branch(word, rest, pos);
    else if (word === 'pass' || word === 'end') this.#nesting.end(word, pos);
    else if (word === 'break' || word === 'continue' || word === 'return') this.#jump(word, pos);
    else if (/^(global|nonlocal)$/.test(word) && /^\w/.test(rest.text)) {
      const names = leavesOf(parseAll(rest, (parser) => parser.targets()));
      this.#globals.set(this.#macro, [...(this.#globals.get(this.#macro) ?? []), ...names]);
    } else if (word === 'block') {
      const name = rest.text.replace(/^(['"])(.*)\1$/, '$2') || misplaced('A block needs a name.', pos);
      this.#begin({ kind: word, name, nested: this.#isIn('block'), children, pos }, children);
    } else if (word === 'super') {
      this.#add(this.#isIn('block') ? { kind: word, pos } : misplaced('"super" must stand in a block.', pos));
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
    return this.#nesting.open.some(({ node }) => node.kind === kind);
  }

  get #macro(): NodeOf<'def'> | undefined {
    return this.#nesting.open.findLast(({ node }) => node.kind === 'def')?.node as NodeOf<'def'>;
  }

  #add(node: TemplateNode): void {
    (this.#nesting.open.at(-1)?.children ?? this.#extend?.children ?? this.#root).push(node);
  }

  #begin(node: TemplateNode, children: TemplateNode[]): void {
    this.#add(node);
    this.#nesting.begin(node, children);
  }

  #assign(assignment: Assignment<Assignee>, pos: Position): void {
    this.#add({ kind: 'assign', assignments: [assignment], pos });
    const macro = this.#macro;
    if (!macro || assignment.isUpdate) return;
    const others = [
      ...leavesOf(macro.signature.params.map(({ name }) => name)),
      ...(this.#globals.get(macro) ?? []),
    ];
    for (const name of leavesOf(assignment.targets))
      if (typeof name === 'string' && !others.includes(name)) macro.locals!.add(name);
  }

  #branch(word: string, test: Slice, pos: Position): void {
    const open = this.#nesting.open.at(-1);
    if (open?.node.kind !== 'if' || open.children === open.node.otherwise) {
      return misplaced(`"${word}" must follow "if" or "elif", with no "pass" between them.`, pos);
    }
    const { otherwise } = open.node;
    if (word === 'else') return this.#nesting.branch(open.node, otherwise);
    const children: TemplateNode[] = [];
    otherwise.push(COMMON_DIRECTIVES.if(test, children, pos));
    this.#nesting.branch(otherwise[0], children);
  }

  #jump(word: 'break' | 'continue' | 'return', pos: Position): void {
    const [through, target] = word === 'return' ? [/^(if|for|while)$/, /^def$/] : [/^if$/, /^(for|while)$/];
    const around = this.#nesting.open.findLast(({ node }) => !through.test(node.kind));
    if (!target.test(around?.node.kind ?? ''))
      misplaced(`"${word}" must stand in a ${word === 'return' ? 'macro' : 'loop'}.`, pos);
    this.#add({ kind: word, pos });
    this.#nesting.jump(word);
  }

  /** What stands before `extend` runs before the layout does. Blocks belong to the layout wherever they stand. */
  #beginExtend(node: NodeOf<'extend'>): void {
    if (this.#nesting.open.length || this.#extend)
      misplaced('A view has one "extend", outside all loops, conditions and blocks.', node.pos);
    for (const before of this.#root.splice(0))
      (before.kind === 'block' ? node.children : this.#root).push(before);
    this.#add(node);
    this.#extend = node;
  }
}

const isBadNesting = (error: unknown): boolean =>
  error instanceof TemplateError && /^(misplaced|unclosed)-directive$/.test(error.code);

/** Where each body has its own `pass`, that is how the view is meant. Any other view is read as web2py reads it. */
export function parseView(
  source: Slice,
  delimiters: readonly string[] = VIEW_DELIMITERS,
  lexers: Record<string, Lexer> = {},
): TemplateNode[] {
  const lexed: ReturnType<Lexer>[] = [];
  let first: unknown;
  for (const nesting of [new Nesting(), new Web2pyNesting()]) {
    try {
      return new ViewParser(delimiters, lexers, lexed, nesting).parse(source);
    } catch (error) {
      if (!isBadNesting(error)) throw error;
      first ??= error;
    }
  }
  throw first;
}
