// Reads expressions by precedence climbing.
import type { Position } from '../../dom/errors.ts';
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { fail, type Slice } from '../source.ts';
import { literal, type Clause, type Expression, type ExpressionOf } from './ast.ts';
import { CONSTANTS, NameParser, RESERVED } from './names.ts';
import { checkName } from './reach.ts';
import { isName } from './scanner.ts';

/** From the loosest to the tightest. */
const LEVELS = ['?? || or', '&& and', 'not', '== != === !== is < <= > >= in', '+ -', '* / // %', '', '**'];
const [NOT, COMPARISON, UNARY] = [2, 3, 6];
const levelOf = (token: string): number =>
  token === 'not' ? COMPARISON : token ? LEVELS.findIndex((level) => level.split(' ').includes(token)) : -1;

const ARROW = /(?:[\p{ID_Continue}$]+|\([\p{ID_Continue}$\s,[\]]*\))\s*=>/uy;
const NAMED_ARGUMENT = /[\p{ID_Start}_$][\p{ID_Continue}$]*\s*=(?![=>])/uy;
const BARE_KEY = /(?!(?:True|False|None)\b)[\p{ID_Start}_$][\p{ID_Continue}$]*\s*[:,}]/uy;
/** Where no operand follows, `typeof` is a name. */
const TYPEOF = /typeof\s*(?!(?:and|or|in|is|if|else|for)\b|!=)(?:[\p{ID_Continue}$([{'"`!+-]|\.\d)/uy;

type Entry = [key: Expression, value?: Expression];

export class Parser extends NameParser {
  /** Operands inside one another, as in `- - a` and `a ** b ** c`. */
  #operands = 0;

  /** An expression, or several with commas between them, which make a list. */
  expressions(): Expression {
    const { pos } = this;
    return this.#tuple(this.expression(), pos);
  }

  expression(): Expression {
    return this.nested(() => {
      if (this.sees(ARROW)) return this.#arrow();
      const { pos } = this;
      if (!this.accept('lambda')) return this.#conditional();
      return { kind: 'lambda', params: this.parametersUpTo(':'), body: this.expression(), pos };
    });
  }

  #tuple(first: Expression, pos: Position): Expression {
    if (this.token !== ',' && first.kind !== 'spread') return first;
    const items = [first];
    while (this.accept(',') && !/^[);=]?$/.test(this.token)) items.push(this.#item());
    return { kind: 'list', items, pos };
  }

  #arrow(): Expression {
    const { pos } = this;
    const params = this.accept('(') ? this.listUpTo(')', () => this.target()) : [this.name()];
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
      let operator = this.take();
      if (operator === 'not') {
        this.expect('in');
        operator = 'not in';
      } else if (operator === 'is' && this.accept('not')) operator = 'is not';
      const right = this.#binary(operator === '**' ? UNARY : level + 1);
      left =
        level === COMPARISON && previous === level
          ? chained(left, operator, right)
          : { kind: 'binary', operator, left, right, pos };
    }
    this.#operands--;
    return left;
  }

  #unary(): Expression {
    const { pos } = this;
    const isOperator = this.token === 'typeof' ? this.sees(TYPEOF) : /^([-+!]|not)$/.test(this.token);
    if (!isOperator) return this.#postfix();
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
    const bound = (): Expression => (/^[:\]]$/.test(this.token) ? literal(null, pos) : this.expression());
    const bounds = [this.token === ']' ? this.expected('a value') : bound()];
    while (bounds.length < 3 && this.accept(':')) bounds.push(bound());
    this.expect(']');
    return bounds.length > 1
      ? { kind: 'slice', object, bounds, optional, pos }
      : { kind: 'member', object, key: bounds[0], optional, computed: true, pos };
  }

  #call(callee: Expression, optional: boolean): Expression {
    const args: Expression[] = [];
    const named: [string, Expression][] = [];
    this.listUpTo(')', () => {
      const { pos } = this;
      if (this.accept('**')) return named.push(['**', this.expression()]);
      if (!this.sees(NAMED_ARGUMENT)) return args.push(this.#comprehension(this.#item()));
      const name = checkName(this.take(), pos);
      this.take();
      return named.push([name, this.expression()]);
    });
    return { kind: 'call', callee, args, named, optional, pos: callee.pos };
  }

  #item(): Expression {
    const { pos } = this;
    const isSpread = this.accept('...') || this.accept('*');
    return isSpread ? { kind: 'spread', operand: this.expression(), pos } : this.expression();
  }

  /** The comprehension that starts with this item, or the item if no `for` follows. */
  #comprehension(item: Expression): Expression {
    if (this.token !== 'for' || item.kind === 'spread') return item;
    const clauses: Clause[] = [];
    while (/^(for|if)$/.test(this.token)) {
      const target = this.take() === 'for' ? this.targets() : undefined;
      if (target) this.expect('in');
      checkDepth(clauses.push({ target, value: this.nested(() => this.#binary(0)) }), MAX_DEPTH, this.pos);
    }
    if (!/^[)\]}]$/.test(this.token)) this.expected('"for", "if" or a closing bracket');
    return { kind: 'comprehension', item, clauses, pos: item.pos };
  }

  #primary(): Expression {
    const { token, pos } = this;
    if (/['"]$/.test(token)) return this.#strings();
    if (token === '`') return this.#template();
    if (/^\.?\d/.test(token)) {
      const value = Number(token.replaceAll('_', ''));
      if (Number.isNaN(value)) this.expected('a number');
      this.take();
      return literal(value, pos);
    }
    if (Object.hasOwn(CONSTANTS, token)) return literal(CONSTANTS[this.take()], pos);
    if (this.accept('[')) return this.#list(pos);
    if (this.accept('{')) return this.#braces(pos);
    if (this.accept('(')) {
      if (this.accept(')')) return { kind: 'list', items: [], pos };
      const first = this.#item();
      const inside = this.#tuple(this.#comprehension(first), first.pos);
      this.expect(')');
      return inside;
    }
    if (!isName(token) || RESERVED.test(token)) this.expected('a value');
    return { kind: 'name', name: this.name(), pos };
  }

  /** Strings side by side are one. */
  #strings(): Expression {
    const { pos } = this;
    const parts = [];
    while (/['"]$/.test(this.token)) parts.push(this.string());
    const text = parts.map((part) => part[0]).join('');
    const inPython = parts.map((part) => part[1]).join('');
    return text === inPython
      ? literal(text, pos)
      : { ...literal(text, pos), inPython: literal(inPython, pos) };
  }

  #list(pos: Position): Expression {
    const items: Expression[] = [];
    let whole: Expression = { kind: 'list', items, pos };
    this.listUpTo(']', () => {
      items.push(this.#item());
      if (this.token === 'for' && items.length === 1) whole = this.#comprehension(items[0]);
    });
    return whole;
  }

  /** An object, a set, or a comprehension of either. */
  #braces(pos: Position): Expression {
    if (this.token === '{') this.expected('a key');
    let whole: Expression | undefined;
    let count = 0;
    const entries = this.listUpTo('}', () => {
      const [key, value] = this.#entry();
      if (!count++ && this.token === 'for') {
        const item: Expression = value ? { kind: 'list', items: [asInPython(key), value], pos } : key;
        whole = { kind: value ? 'dict' : 'set', operand: this.#comprehension(item), pos };
      }
      return [key, value] as Entry;
    });
    return whole ?? objectOrSet(entries, pos);
  }

  #entry(): Entry {
    const { token, pos } = this;
    let key: Expression;
    if (this.sees(BARE_KEY)) {
      key = literal(checkName(this.take(), pos), pos);
      key.inPython = Object.hasOwn(CONSTANTS, token) ? undefined : { kind: 'name', name: token, pos };
    } else if (this.accept('[')) {
      key = this.expression();
      this.expect(']');
      if (this.token !== ':') this.expected('":"');
    } else key = this.expression();
    return this.accept(':') ? [key, this.expression()] : [key];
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

const asInPython = (node: Expression): Expression => node.inPython ?? node;

/** To JavaScript `{a, b}` is an object, and to Python a set. */
function objectOrSet(entries: Entry[], pos: Position): Expression {
  const isShorthand = (key: Expression): boolean => key.inPython?.kind === 'name';
  const items = entries.map(([key]) => asInPython(key));
  const isSet = entries.length > 0 && entries.every(([, value]) => !value);
  const set: Expression | undefined = isSet
    ? { kind: 'set', operand: { kind: 'list', items, pos }, pos }
    : undefined;
  const [lone] = entries.find(([key, value]) => !value && !isShorthand(key)) ?? [];
  if (lone) return set ?? fail('invalid-expression', 'Expected ":" and a value after this key.', lone.pos);
  return {
    kind: 'object',
    entries: entries.map(([key, value]) => [key, value ?? asInPython(key)]),
    inPython: set,
    pos,
  };
}

/** One more comparison after those in `left`. */
function chained(left: Expression, operator: string, right: Expression): Expression {
  if (left.kind === 'comparisons')
    return { ...left, operators: [...left.operators, operator], items: [...left.items, right] };
  const first = left as ExpressionOf<'binary'>;
  const items = [first.left, first.right, right];
  return { kind: 'comparisons', operators: [first.operator, operator], items, pos: first.pos };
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
