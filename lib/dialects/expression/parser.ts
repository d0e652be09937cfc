// Reads expressions by precedence climbing.
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import type { Slice } from '../source.ts';
import { literal, type Expression, type Target } from './ast.ts';
import { checkName } from './reach.ts';
import { isName, Scanner } from './scanner.ts';

/** From the loosest to the tightest. */
const LEVELS = ['?? || or', '&& and', 'not', '== != === !== is', '< <= > >= in', '+ -', '* / // %', '', '**'];
const [NOT, COMPARISON, UNARY] = [2, 4, 7];
const levelOf = (token: string): number =>
  token === 'not' ? COMPARISON : token ? LEVELS.findIndex((level) => level.split(' ').includes(token)) : -1;

const MAX_BRACKETS = 100;

const CONSTANTS: Record<string, unknown> = {
  true: true,
  True: true,
  false: false,
  False: false,
  null: null,
  None: null,
  undefined,
};
const RESERVED = /^(and|or|not|in|is|if|else|for|new|typeof|function|lambda)$/;
const ARROW = /(?:[\p{ID_Continue}$]+|\([\p{ID_Continue}$\s,[\]]*\))\s*=>/uy;
const NAMED_ARGUMENT = /[\p{ID_Start}_$][\p{ID_Continue}$]*\s*=(?![=>])/uy;
const SHORTHAND = /[\p{ID_Continue}$]+\s*[,}]/uy;

export class Parser extends Scanner {
  #depth = 0;
  /** Operands inside one another, as in `- - a` and `a ** b ** c`. */
  #operands = 0;

  /** An expression, or several with commas between them, which make a list. */
  expressions(): Expression {
    const { pos } = this;
    const items = [this.expression()];
    if (this.token !== ',') return items[0];
    while (this.accept(',') && !/^[);]?$/.test(this.token)) items.push(this.expression());
    return { kind: 'list', items, pos };
  }

  expression(): Expression {
    checkDepth(++this.#depth, MAX_BRACKETS, this.pos);
    const result = this.sees(ARROW) ? this.#arrow() : this.#conditional();
    this.#depth--;
    return result;
  }

  name(): string {
    const { token, pos } = this;
    if (!isName(token) || RESERVED.test(token) || Object.hasOwn(CONSTANTS, token)) this.expected('a name');
    return checkName(this.take(), pos);
  }

  /** A name, or several with commas between them. */
  targets(): Target {
    const targets = [this.#target()];
    while (this.accept(',')) targets.push(this.#target());
    return targets.length > 1 ? targets : targets[0];
  }

  /** What stands between commas up to a closing bracket. */
  listUpTo<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (this.token !== closer && !this.accept(',')) this.expected(`"," or "${closer}"`);
    }
    return items;
  }

  #target(): Target {
    const closer = this.accept('(') ? ')' : this.accept('[') && ']';
    if (!closer) return this.name();
    checkDepth(++this.#depth, MAX_BRACKETS, this.pos);
    const targets = this.listUpTo(closer, () => this.#target());
    this.#depth--;
    return targets;
  }

  #arrow(): Expression {
    const { pos } = this;
    const params = this.accept('(') ? this.listUpTo(')', () => this.#target()) : [this.name()];
    this.expect('=>');
    return { kind: 'arrow', params, body: this.expression(), pos };
  }

  #conditional(): Expression {
    const { pos } = this;
    const first = this.#binary(0);
    const isPython = this.accept('if');
    if (!isPython && !this.accept('?')) return first;
    const second = isPython ? this.#binary(0) : this.expression();
    this.expect(isPython ? 'else' : ':');
    const [test, yes] = isPython ? [second, first] : [first, second];
    return { kind: 'conditional', test, yes, no: this.expression(), pos };
  }

  #binary(loosest: number): Expression {
    checkDepth(++this.#operands, 2 * MAX_DEPTH, this.pos);
    let left = this.#unary();
    for (let count = 0, previous = -1, level; (level = levelOf(this.token)) >= loosest; previous = level) {
      const { pos } = this;
      checkDepth(++count, MAX_DEPTH, pos);
      // Python and JavaScript give `a < b < c` different meanings.
      if (level === COMPARISON && previous === level) this.fail('Join two comparisons with "and".');
      let operator = this.take();
      if (operator === 'not') {
        this.expect('in');
        operator = 'not in';
      } else if (operator === 'is' && this.accept('not')) operator = 'is not';
      const right = this.#binary(operator === '**' ? UNARY : level + 1);
      left = { kind: 'binary', operator, left, right, pos };
    }
    this.#operands--;
    return left;
  }

  #unary(): Expression {
    const { pos } = this;
    if (!/^([-+!]|not|typeof)$/.test(this.token)) return this.#postfix();
    const operator = this.take();
    return { kind: 'unary', operator, operand: this.#binary(operator === 'not' ? NOT : UNARY), pos };
  }

  #postfix(): Expression {
    let node = this.#primary();
    let isChain = false;
    for (let count = 0; /^(\??\.|[[(])$/.test(this.token);) {
      checkDepth(++count, MAX_DEPTH, this.pos);
      const optional = this.accept('?.');
      isChain ||= optional;
      if (this.accept('(')) node = this.#call(node, optional);
      else if (this.accept('[')) node = this.#index(node, optional);
      else {
        if (!optional) this.take();
        const { pos } = this;
        if (!isName(this.token)) this.expected('a name');
        const key = literal(checkName(this.take(), pos), pos);
        node = { kind: 'member', object: node, key, optional, computed: false, pos };
      }
    }
    return isChain ? { kind: 'chain', operand: node, pos: node.pos } : node;
  }

  #index(object: Expression, optional: boolean): Expression {
    const { pos } = this;
    const key = this.token === ':' ? literal(0, pos) : this.expression();
    const bounds = this.accept(':') && (this.token === ']' ? [key] : [key, this.expression()]);
    this.expect(']');
    return bounds
      ? { kind: 'slice', object, bounds, optional, pos }
      : { kind: 'member', object, key, optional, computed: true, pos };
  }

  #call(callee: Expression, optional: boolean): Expression {
    const args: Expression[] = [];
    const named: [string, Expression][] = [];
    this.listUpTo(')', () => {
      if (!this.sees(NAMED_ARGUMENT)) return args.push(this.#item());
      const name = this.name();
      this.take();
      return named.push([name, this.expression()]);
    });
    return { kind: 'call', callee, args, named, optional, pos: callee.pos };
  }

  #item(): Expression {
    const { pos } = this;
    return this.accept('...') ? { kind: 'spread', operand: this.expression(), pos } : this.expression();
  }

  #primary(): Expression {
    const { token, pos } = this;
    if (/['"]$/.test(token)) return literal(this.string(), pos);
    if (token === '`') return this.#template();
    if (/^\.?\d/.test(token)) {
      const value = Number(token.replaceAll('_', ''));
      if (Number.isNaN(value)) this.expected('a number');
      this.take();
      return literal(value, pos);
    }
    if (Object.hasOwn(CONSTANTS, token)) return literal(CONSTANTS[this.take()], pos);
    if (this.accept('[')) return { kind: 'list', items: this.listUpTo(']', () => this.#item()), pos };
    if (this.accept('{')) return { kind: 'object', entries: this.listUpTo('}', () => this.#entry()), pos };
    if (this.accept('(')) {
      const inside: Expression = this.token === ')' ? { kind: 'list', items: [], pos } : this.expressions();
      this.expect(')');
      return inside;
    }
    if (!isName(token) || RESERVED.test(token)) this.expected('a value');
    return { kind: 'name', name: this.name(), pos };
  }

  #entry(): [Expression, Expression] {
    const { token, pos } = this;
    if (this.sees(SHORTHAND)) return [literal(token, pos), { kind: 'name', name: this.name(), pos }];
    if (token === '{') this.expected('a key');
    const isComputed = this.accept('[');
    const key = isComputed ? this.expression() : isName(token) ? literal(this.take(), pos) : this.#primary();
    if (isComputed) this.expect(']');
    this.expect(':');
    return [key, this.expression()];
  }

  #template(): Expression {
    const { pos } = this;
    const items: Expression[] = [];
    for (;;) {
      const [text, end] = this.characters(['`', '${']);
      items.push(literal(text, pos));
      if (end === '`') return { kind: 'template', items, pos };
      items.push(this.expression());
      if (this.token !== '}') this.expected('"}"');
    }
  }
}

/** Reads all of a slice by one rule. */
export function parseAll<T>(slice: Slice, rule: (parser: Parser) => T): T {
  const parser = new Parser(slice);
  const result = rule(parser);
  if (parser.token) parser.expected('an operator or the end of the expression');
  return result;
}

export const parseExpression = (slice: Slice): Expression =>
  parseAll(slice, (parser) => parser.expressions());
