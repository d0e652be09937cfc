// Compiles XPath 1.0 to closures, by recursive descent. Each function reads one rule of the grammar.
import { checkDepth } from '../../dom/limits.ts';
import { isNode } from '../../dom/tree.ts';
import { qualifiedName } from '../names.ts';
import { inDocumentOrder, rootOf } from '../nodes.ts';
import {
  cached,
  fail,
  lookUp,
  MAX_PATH_DEPTH,
  tableOf,
  type PathSource,
  type PathValue,
  type Program,
  type Evaluation,
  type Test,
} from '../program.ts';
import { FUNCTIONS } from './functions.ts';
import { anyNode, namedAttribute, nameTest, NODE_TYPES } from './node-tests.ts';
import { AXES, filterBy, step, type Predicate, type Step } from './steps.ts';
import { isLiteral, isName, Tokens } from './tokens.ts';
import {
  isNodes,
  OPERATORS,
  toBoolean,
  toNumber,
  toText,
  type Context,
  type Expression,
  type Operator,
} from './values.ts';

type NodeSet = Expression<Node[]>;

const CONVERSIONS: Record<string, (value: PathValue) => PathValue> = { s: toText, n: toNumber, b: toBoolean };
const CONTEXT: NodeSet = { type: 'nodes', evaluate: (context) => context.nodes };

export function compileXPath(text: string): Program {
  const source: PathSource = { text, needs: [] };
  const tokens = new Tokens(source);
  let depth = 0;
  /** Whether the predicate being read has called `position` or `last`. */
  let usesPosition = false;

  function expression(): Expression {
    checkDepth(depth++, MAX_PATH_DEPTH);
    const result = binary(0);
    depth--;
    return result;
  }

  function binary(level: number): Expression {
    if (!OPERATORS[level]) return unary();
    const [type, operators] = OPERATORS[level];
    const first = binary(level + 1);
    const rest: [Operator, Expression][] = [];
    while (Object.hasOwn(operators, tokens.peek())) rest.push([operators[tokens.take()], binary(level + 1)]);
    if (!rest.length) return first;
    const isLogical = level < 2;
    return {
      type,
      evaluate: (context) =>
        rest.reduce(
          (left, [operator, right]) => operator(left, right, context),
          first.evaluate(context, isLogical),
        ),
    };
  }

  function unary(): Expression {
    let sign = 0;
    while (tokens.accept('-')) sign = -sign || -1;
    const operand = union();
    return sign
      ? { type: 'number', evaluate: (context) => sign * toNumber(operand.evaluate(context)) }
      : operand;
  }

  function union(): Expression {
    const { at } = tokens;
    const first = path();
    if (tokens.peek() !== '|') return first;
    const parts = [nodeSet(at, first)];
    while (tokens.accept('|')) parts.push(nodeSet(tokens.at, path()));
    return {
      type: 'nodes',
      evaluate: (context, anyOne) =>
        inDocumentOrder(
          parts.flatMap((part) => part.evaluate(context, anyOne)),
          context.run,
        ),
    };
  }

  function path(): Expression {
    if (isSlash()) return absolutePath();
    const { at } = tokens;
    const start = primary();
    if (!start) return location(CONTEXT, [nextStep()]);
    const filters = predicates();
    if (!filters.length && !isSlash()) return start;
    return location(nodeSet(at, start), [(nodes, run) => filterBy(nodes, filters, run)]);
  }

  function absolutePath(): NodeSet {
    const isRootAlone = !isName(tokens.peek(1)) && !/^(@|\.\.?)$/.test(tokens.peek(1)) && tokens.accept('/');
    const rest = isRootAlone ? CONTEXT : location(CONTEXT, []);
    return {
      type: 'nodes',
      evaluate(context) {
        const root = rootOf(context.nodes[0] ?? context.run.given);
        // In a predicate, it would find the same nodes again for each candidate.
        return cached(tableOf(context.run, rest), root, () => rest.evaluate({ ...context, nodes: [root] }));
      },
    };
  }

  function isSlash(): boolean {
    return tokens.peek()[0] === '/';
  }

  function location(start: NodeSet, steps: Step[]): NodeSet {
    while (isSlash()) steps.push(nextStep(tokens.take() === '//'));
    return {
      type: 'nodes',
      evaluate: (context, anyOne) =>
        steps.reduce(
          (nodes, next, index) => next(nodes, context.run, anyOne && index === steps.length - 1),
          start.evaluate(context),
        ),
    };
  }

  function nextStep(atAnyDepth?: boolean): Step {
    let axis = tokens.accept('.') ? 'self' : tokens.accept('..') ? 'parent' : '';
    let test = anyNode;
    let filters: Predicate[] = [];
    let walk;
    if (!axis) {
      axis = axisName();
      const name = tokens.peek();
      if (axis === 'attribute' && !/[*:]/.test(name) && tokens.peek(1) !== '(') walk = namedAttribute(name);
      test = nodeTest(axis);
      filters = predicates();
    }
    // Unless positions count, `//p` is `descendant::p`, which takes one walk and no sorting.
    if (atAnyDepth && axis === 'child' && !filters.some(({ positional }) => positional)) {
      return step('descendant', test, filters);
    }
    const own = walk ? step(axis, anyNode, filters, walk) : step(axis, test, filters);
    const below = step('descendant-or-self', anyNode);
    return atAnyDepth ? (nodes, run, anyOne) => own(below(nodes, run), run, anyOne) : own;
  }

  function axisName(): string {
    if (tokens.peek(1) !== '::') return tokens.accept('@') ? 'attribute' : 'child';
    const name = tokens.peek();
    lookUp(source, tokens.at, 'axis', AXES, tokens.take());
    tokens.take();
    return name;
  }

  function nodeTest(axis: string): Test {
    const { at } = tokens;
    if (!isName(tokens.peek())) tokens.refuse('a name');
    const name = tokens.take();
    if (tokens.accept('(')) {
      const test = lookUp(source, at, 'node-type', NODE_TYPES, name);
      const target = name[0] === 'p' && isLiteral(tokens.peek()) && tokens.take().slice(1, -1);
      tokens.expect(')');
      return target === false ? test : (node, run) => test(node, run) && qualifiedName(node) === target;
    }
    return nameTest(source, at, axis, name);
  }

  function predicates(): Predicate[] {
    const outer = usesPosition;
    const list: Predicate[] = [];
    while (tokens.accept('[')) {
      usesPosition = false;
      const test = expression();
      list.push({ ...test, positional: usesPosition || test.type === 'number' || test.type === 'variable' });
      tokens.expect(']');
    }
    usesPosition = outer;
    return list;
  }

  function primary(): Expression | undefined {
    const token = tokens.peek();
    if (tokens.accept('(')) {
      const inner = expression();
      tokens.expect(')');
      return inner;
    }
    if (isLiteral(token)) {
      const literal = tokens.take().slice(1, -1);
      return { type: 'string', evaluate: () => literal };
    }
    if (/^\.?\d/.test(token)) {
      const constant = Number(tokens.take());
      return { type: 'number', evaluate: () => constant, constant };
    }
    if (/^\$./.test(token)) return variable(tokens.at, tokens.take().slice(1));
    const isCall = isName(token) && tokens.peek(1) === '(' && !Object.hasOwn(NODE_TYPES, token);
    return isCall ? call(tokens.at, tokens.take()) : undefined;
  }

  function variable(at: number, name: string): Expression {
    source.needs.push(['variables', name, at]);
    function read(run: Evaluation): PathValue {
      const value = run.options.variables![name];
      if (/^(string|number|boolean)$/.test(typeof value)) return value as PathValue;
      const nodes = isNode(value) || !Object(value)[Symbol.iterator] ? [value] : [...(value as Node[])];
      if (nodes.every(isNode)) return inDocumentOrder(nodes, run);
      return fail(source, at, `Set $${name} to a string, a number, a boolean or nodes.`, 'invalid-variable');
    }
    return {
      type: 'variable',
      evaluate: ({ run }) => cached(tableOf<PathValue, string>(run, source), name, () => read(run)),
    };
  }

  function call(at: number, name: string): Expression {
    const [type, signature, implementation] = lookUp(source, at, 'function', FUNCTIONS, name);
    const [kinds] = /\w*/.exec(signature)!;
    const modifier = signature[kinds.length];
    const parameters: Expression[] = [];
    usesPosition ||= name === 'position' || name === 'last';
    tokens.take();
    const kindAt = (index: number): string => kinds[index] ?? kinds[0];
    if (tokens.peek() !== ')') {
      do parameters.push(kindAt(parameters.length) === 'l' ? nodeSet(tokens.at, expression()) : expression());
      while (tokens.accept(','));
    }
    tokens.expect(')');
    if (modifier === '.' && !parameters.length) parameters.push(CONTEXT);
    const extra = parameters.length - kinds.length;
    if (extra && !(modifier === '+' ? extra > 0 : modifier === '?' && extra === -1)) {
      fail(source, at, `Too ${extra > 0 ? 'many' : 'few'} arguments for ${name}().`);
    }
    const valuesIn = (context: Context): PathValue[] =>
      parameters.map((parameter, index) => {
        const value = parameter.evaluate(context, kinds === 'b');
        return CONVERSIONS[kindAt(index)]?.(value) ?? value;
      });
    return { type, evaluate: (context) => implementation.apply(context, valuesIn(context) as never[]) };
  }

  /** Refuses an expression that gives no nodes: at once, unless it is a variable. */
  function nodeSet(at: number, given: Expression): NodeSet {
    const remedy = !depth ? ' Use evaluate() for a value, and css() for CSS.' : '';
    const refuse = (type: string): never =>
      fail(source, at, `Expected nodes, but this gives a ${type}.${remedy}`, 'not-nodes');
    if (given.type === 'nodes') return given as NodeSet;
    if (given.type !== 'variable') refuse(given.type);
    return {
      type: 'nodes',
      evaluate(context) {
        const value = given.evaluate(context);
        return isNodes(value) ? value : refuse(typeof value);
      },
    };
  }

  const whole = expression();
  tokens.expect('');
  return { ...source, evaluate: fromStart(whole), selector: () => fromStart(nodeSet(0, whole)) };
}

function fromStart<T extends PathValue>(expression: Expression<T>): (run: Evaluation) => T {
  return (run) => expression.evaluate({ nodes: run.context, position: 1, size: 1, run });
}
