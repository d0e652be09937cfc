// From expressions to closures.
import type { Position } from '../../dom/errors.ts';
import { checkDepth } from '../../dom/limits.ts';
import { located } from '../source.ts';
import { bindParameters, invocable, type Invocable } from './arguments.ts';
import type { Expression, ExpressionOf } from './ast.ts';
import { compileCall } from './calls.ts';
import { choiceAt, PYTHON } from './choice.ts';
import { compileComparisons } from './comparison.ts';
import { listOf, spend, withBudget } from './limits.ts';
import { compileKey, compileMember, compileSlice, SKIPPED } from './members.ts';
import { checkNumber, OPERATORS, UNARY_OPERATORS } from './operators.ts';
import { dictOf, setOf } from './python/collections.ts';
import type { Callable } from './reach.ts';
import { bindTarget, MAX_CALLS, resolve, type Evaluate, type NameScope, type Use } from './scope.ts';
import { isTrue, itemsOf, settled } from './values.ts';

export type { Evaluate };

/** Compiles an expression whose value is written out or looped over. There a missing member is likely a slip. */
export const compileRequired = (node: Expression): Evaluate => placing(node, compile(node, 'required'));

export const compileExpression = (node: Expression): Evaluate => placing(node, compile(node));

function placing({ kind, pos }: Expression, evaluate: Evaluate): Evaluate {
  if (kind === 'name' || kind === 'literal') return evaluate;
  return (scope) => {
    try {
      return evaluate(scope);
    } catch (error) {
      throw located(error, pos);
    }
  };
}

function compile(node: Expression, use?: Use): Evaluate {
  if (!node.inPython) return compileKind(node, use);
  const [own, other, choice] = [compileKind(node, use), compile(node.inPython), choiceAt(node.pos)];
  // `{title: title}` is everyday JavaScript, so only a string is worth a warning.
  const isString = node.inPython.kind === 'literal';
  return (scope) =>
    (isString ? choice(scope)('it reads a backslash in this string differently') : scope.env.python)
      ? other(scope)
      : own(scope);
}

function compileKind(node: Expression, use?: Use): Evaluate {
  const written = use && 'written';
  switch (node.kind) {
    case 'literal': {
      const { value } = node;
      return () => value;
    }
    case 'name':
      return compileName(node);
    case 'template': {
      const items = compileItems(node.items, written);
      return (scope) => items(scope).map(settled).join('');
    }
    case 'list':
      return compileItems(node.items, written);
    case 'object': {
      const entries = node.entries.map(([key, value]) => [compileKey(key, compile), compile(value)]);
      return (scope) => {
        const pairs = entries.map(([key, value]) => [key(scope), value(scope)]);
        return scope.env.python ? dictOf(pairs) : Object.fromEntries(pairs);
      };
    }
    case 'set':
    case 'dict': {
      const [collect, operand] = [node.kind === 'set' ? setOf : dictOf, compile(node.operand)];
      return (scope) => collect(operand(scope));
    }
    case 'comprehension':
      return compileComprehension(node);
    case 'member':
      return compileMember(node, compile, use === 'required');
    case 'slice':
      return compileSlice(node, compile);
    case 'call':
      return compileCall(node, compile);
    case 'chain': {
      const operand = compile(node.operand);
      return (scope) => {
        const value = operand(scope);
        return value === SKIPPED ? undefined : value;
      };
    }
    case 'spread': {
      const operand = compile(node.operand);
      return (scope) => listOf(operand(scope));
    }
    case 'unary': {
      const [operate, choice] = [UNARY_OPERATORS[node.operator], choiceAt(node.pos)];
      const operand = compile(node.operand, /[-+]/.test(node.operator) ? written : undefined);
      return (scope) => {
        const value = operand(scope);
        const result = operate(value as number);
        if (Number.isNaN(result)) checkNumber(result, node.operator, [value], use, choice(scope));
        return result;
      };
    }
    case 'binary':
      return compileBinary(node, written);
    case 'comparisons':
      return compileComparisons(node, compile);
    case 'conditional': {
      const [test, yes, no] = [compile(node.test), compile(node.yes, written), compile(node.no, written)];
      return (scope) => (isTrue(test(scope)) ? yes(scope) : no(scope));
    }
    case 'arrow':
      return compileArrow(node);
    case 'lambda':
      return compileLambda(node);
  }
}

function compileName({ name: spelt, pos }: ExpressionOf<'name'>): Evaluate {
  const name = interned(spelt);
  return (scope) => {
    if (scope.name === name) return scope.value;
    for (let each = scope.outer; each; each = each.outer) if (each.name === name) return each.value;
    try {
      return resolve(scope, name, pos);
    } catch (error) {
      throw located(error, pos);
    }
  };
}

/** An engine keeps one copy of each property name, and compares those by address. */
export const interned = (name: string): string => Object.keys({ [name]: 0 })[0];

function compileItems(nodes: Expression[], use?: Use): Evaluate<unknown[]> {
  const items = nodes.map((node) => compile(node, use));
  if (!nodes.some(({ kind }) => kind === 'spread')) return (scope) => items.map((item) => item(scope));
  return (scope) =>
    items.flatMap((item, index) => (nodes[index].kind === 'spread' ? item(scope) : [item(scope)]));
}

/** A generator expression gives a list too. */
function compileComprehension({ item, clauses }: ExpressionOf<'comprehension'>): Evaluate<unknown[]> {
  const make = compile(item);
  const values = clauses.map(({ target, value }) => compile(value, target ? 'required' : undefined));
  function run(index: number, scope: NameScope, results: unknown[]): unknown[] {
    const target = clauses[index]?.target;
    if (index === clauses.length) results.push(make(scope));
    else if (target) {
      for (const each of itemsOf(values[index](scope))) {
        spend('rounds', 1);
        run(index + 1, bindTarget(scope, target, each), results);
      }
    } else if (isTrue(values[index](scope))) run(index + 1, scope, results);
    return results;
  }
  return (scope) => withBudget(() => run(0, scope, []));
}

function compileBinary(node: ExpressionOf<'binary'>, use?: Use): Evaluate {
  const { operator } = node;
  const operate = OPERATORS[operator];
  if (!operate) {
    const [left, right] = [compile(node.left), compile(node.right, use)];
    if (operator === '??') return (scope) => left(scope) ?? right(scope);
    const decisive = operator === 'or' || operator === '||';
    return (scope) => {
      const value = left(scope);
      return isTrue(value) === decisive ? value : right(scope);
    };
  }
  // Nobody writes `'0' * n` to multiply.
  const isQuoted = [node.left, node.right].some(
    (each) => each.kind === 'literal' && typeof each.value === 'string',
  );
  const choice = operator === '*' && isQuoted ? () => PYTHON : choiceAt(node.pos);
  const inner = /^[-+*/%]/.test(operator) ? use : undefined;
  const [left, right] = [compile(node.left, inner), compile(node.right, inner)];
  return (scope) => {
    const a = left(scope) as number;
    const b = right(scope) as number;
    const result = operate(a, b, choice(scope));
    if (typeof result === 'number' && !Number.isFinite(result))
      checkNumber(result, operator, [a, b], use, choice(scope));
    return result;
  };
}

/** Runs the body of a function. */
function enter(scope: NameScope, body: Evaluate, pos: Position): unknown {
  try {
    checkDepth(++scope.env.calls, MAX_CALLS, pos);
    return body(scope);
  } finally {
    scope.env.calls--;
  }
}

function compileArrow({ params, body, pos }: ExpressionOf<'arrow'>): Evaluate<Callable> {
  const evaluate = compile(body);
  return (scope) =>
    (...args) =>
      enter(bindTarget(scope, params, args), evaluate, pos);
}

function compileLambda({ params, body, pos }: ExpressionOf<'lambda'>): Evaluate<Invocable> {
  const evaluate = compile(body);
  const fallbacks = params.map(({ fallback }) => fallback && compile(fallback));
  return (scope) => {
    const defaults = fallbacks.map((fallback) => fallback?.(scope)).map((value) => () => value);
    return invocable(scope, (_, args, named) =>
      enter(bindParameters(scope, { name: 'lambda', params }, defaults, args, named), evaluate, pos),
    );
  };
}
