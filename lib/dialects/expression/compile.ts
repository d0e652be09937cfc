// From expressions to closures.
import { checkDepth } from '../../dom/limits.ts';
import { suggest } from '../../dom/suggest.ts';
import { fail, located } from '../source.ts';
import { literal, type Expression, type ExpressionOf } from './ast.ts';
import { checkValue, readMember, readMethod, toKey, type Callable } from './reach.ts';
import { bindTarget, MAX_CALLS, resolve, type Scope } from './scope.ts';
import { describe, isTrue, itemsOf, OPERATORS, UNARY_OPERATORS } from './values.ts';

export type Evaluate<T = unknown> = (scope: Scope) => T;

/** The method by which a macro is called with the caller's names, and with arguments by name. */
export const INVOKE: unique symbol = /* @__PURE__ */ Symbol('invoke');

export interface Invocable {
  [INVOKE](scope: Scope, args: unknown[], named: Record<string, unknown>): unknown;
}

/** What the rest of a chain gives after `?.` has met nothing. */
const SKIPPED = /* @__PURE__ */ Symbol('skipped');

/** Compiles an expression whose value is written out or looped over. There a missing member is likely a slip. */
export const compileRequired = (node: Expression): Evaluate => placing(node, compile(node, true));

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

function compile(node: Expression, required?: boolean): Evaluate {
  switch (node.kind) {
    case 'literal': {
      const { value } = node;
      return () => value;
    }
    case 'name':
      return compileName(node);
    case 'template': {
      const items = compileItems(node.items);
      return (scope) => items(scope).join('');
    }
    case 'list':
      return compileItems(node.items);
    case 'object': {
      const entries = node.entries.map(([key, value]) => [compileKey(key), compile(value)]);
      return (scope) => Object.fromEntries(entries.map(([key, value]) => [key(scope), value(scope)]));
    }
    case 'member':
      return compileMember(node, required);
    case 'slice':
      return compileCall(sliceCall(node));
    case 'call':
      return compileCall(node);
    case 'chain': {
      const operand = compile(node.operand);
      return (scope) => {
        const value = operand(scope);
        return value === SKIPPED ? undefined : value;
      };
    }
    case 'spread': {
      const operand = compile(node.operand);
      return (scope) => [...itemsOf(operand(scope))];
    }
    case 'unary': {
      const [operate, operand] = [UNARY_OPERATORS[node.operator], compile(node.operand)];
      return (scope) => operate(operand(scope) as number);
    }
    case 'binary':
      return compileBinary(node);
    case 'conditional': {
      const [test, yes, no] = [compile(node.test), compile(node.yes), compile(node.no)];
      return (scope) => (isTrue(test(scope)) ? yes(scope) : no(scope));
    }
    case 'arrow':
      return compileArrow(node);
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

function compileItems(nodes: Expression[]): Evaluate<unknown[]> {
  const items = nodes.map((node) => compile(node));
  if (!nodes.some(({ kind }) => kind === 'spread')) return (scope) => items.map((item) => item(scope));
  return (scope) =>
    items.flatMap((item, index) => (nodes[index].kind === 'spread' ? item(scope) : [item(scope)]));
}

function compileKey(node: Expression): Evaluate<string | number> {
  if (node.kind === 'literal') {
    const key = toKey(node.value, node.pos);
    return () => key;
  }
  const evaluate = compile(node);
  return (scope) => toKey(evaluate(scope), node.pos);
}

/** An expression as an error calls it. */
function label(node: Expression): string {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'call') return `${label(node.callee)}()`;
  if (node.kind !== 'member') return '(…)';
  return label(node.object) + (node.computed ? '[…]' : `.${(node.key as ExpressionOf<'literal'>).value}`);
}

/** The object of a member, or `SKIPPED` where there is none and need be none. */
function compileOwner(node: ExpressionOf<'member'>): Evaluate {
  const object = compile(node.object, !node.optional);
  return (scope) => {
    const owner = object(scope);
    if (owner != null) return owner;
    if (node.optional) return SKIPPED;
    if (scope.env.lookup === 'lenient') return undefined;
    const message = `Cannot read ${label(node)}, as ${label(node.object)} is ${owner}. Use "?." if it may be.`;
    return fail('undefined-value', message, node.pos);
  };
}

function missing(node: ExpressionOf<'member'>, owner: unknown, key: string | number): never {
  const hint = suggest(
    String(key),
    typeof owner === 'object' && !Array.isArray(owner) ? Object.keys(owner!) : [],
  );
  const message = `${label(node.object)} has no "${key}".${hint} Use "?." if it may be missing.`;
  return fail('undefined-member', message, node.pos);
}

function compileMember(node: ExpressionOf<'member'>, required?: boolean): Evaluate {
  const [object, keyOf, { pos }] = [compileOwner(node), compileKey(node.key), node];
  const mustExist = required && !node.computed && !node.optional;
  return (scope) => {
    const owner = object(scope);
    if (owner === SKIPPED || owner === undefined) return owner;
    const key = keyOf(scope);
    const value = readMember(owner, key, pos);
    if (value === undefined && mustExist && scope.env.lookup === 'strict' && !(key in Object(owner))) {
      missing(node, owner, key);
    }
    return value;
  };
}

/** `a[b:c]` is `a.slice(b, c ?? undefined)`. As in Python, a bound of `None` is no bound. */
function sliceCall({ object, bounds, optional, pos }: ExpressionOf<'slice'>): ExpressionOf<'call'> {
  const callee: Expression = {
    kind: 'member',
    object,
    key: literal('slice', pos),
    optional,
    computed: false,
    pos,
  };
  const right = literal(undefined, pos);
  const args = bounds.map((left): Expression => ({ kind: 'binary', operator: '??', left, right, pos }));
  return { kind: 'call', callee, args, named: [], optional: false, pos };
}

function compileCall({ callee, args, named, optional, pos }: ExpressionOf<'call'>): Evaluate {
  const keyOf = callee.kind === 'member' ? compileKey(callee.key) : undefined;
  const first = callee.kind === 'member' ? compileOwner(callee) : compile(callee);
  const argsOf = compileItems(args);
  const entries = named.map(([name, value]) => [name, compile(value)] as const);
  return (scope) => {
    const start = first(scope);
    if (start === SKIPPED || (keyOf && start === undefined)) return start;
    const target = keyOf ? readMethod(start, keyOf(scope), pos) : start;
    if (target == null && optional) return SKIPPED;
    if (typeof target !== 'function') {
      return fail('not-callable', `${label(callee)} is ${describe(target)}, not a function.`, pos);
    }
    const values = argsOf(scope);
    const byName = entries.length
      ? Object.fromEntries(entries.map(([name, value]) => [name, value(scope)]))
      : undefined;
    try {
      if (INVOKE in target) return (target as unknown as Invocable)[INVOKE](scope, values, byName ?? {});
      if (byName) values.push(byName);
      return checkValue(Reflect.apply(checkValue(target, pos), keyOf && start, values), pos);
    } catch (error) {
      throw located(error, pos);
    }
  };
}

function compileBinary(node: ExpressionOf<'binary'>): Evaluate {
  const [{ operator }, left, right] = [node, compile(node.left), compile(node.right)];
  if (operator === '??') return (scope) => left(scope) ?? right(scope);
  const operate = OPERATORS[operator];
  if (operate) return (scope) => operate(left(scope) as number, right(scope) as number);
  const decisive = operator === 'or' || operator === '||';
  return (scope) => {
    const value = left(scope);
    return isTrue(value) === decisive ? value : right(scope);
  };
}

function compileArrow({ params, body, pos }: ExpressionOf<'arrow'>): Evaluate<Callable> {
  const evaluate = compile(body);
  return (scope) =>
    (...args) => {
      try {
        checkDepth(++scope.env.calls, MAX_CALLS, pos);
        return evaluate(bindTarget(scope, params, args));
      } finally {
        scope.env.calls--;
      }
    };
}
