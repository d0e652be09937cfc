// Calls of functions, of methods, and of what Python has for both.
import { fail, located } from '../source.ts';
import { callNative, INVOKE, invocable, type Invocable, type Named } from './arguments.ts';
import { refuse } from './expect.ts';
import type { Expression, ExpressionOf } from './ast.ts';
import { choiceAt } from './choice.ts';
import { compileKey, compileOwner, label, SKIPPED } from './members.ts';
import { BUILTINS } from './python/builtins.ts';
import { dictOf } from './python/collections.ts';
import { pythonMethod, sharedMethod } from './python/methods.ts';
import { checkValue, readMethod } from './reach.ts';
import { resolve, type CompileExpression, type Evaluate } from './scope.ts';
import { describe } from './values.ts';

/** Python's built-ins have everyday names, so they exist only where a function is expected. A missing `max` stays missing. */
function compileFunction(node: Expression, compile: CompileExpression): Evaluate {
  if (node.kind !== 'name' || !Object.hasOwn(BUILTINS, node.name)) return compile(node);
  const { name, pos } = node;
  return (scope) =>
    resolve(
      scope,
      name,
      pos,
      invocable(scope, (_, args, named) => callNative(name, BUILTINS[name], args, named)),
    );
}

function compileArguments(
  { callee, args, pos }: ExpressionOf<'call'>,
  compile: CompileExpression,
): Evaluate<unknown[]> {
  const list = (items: Expression[]): Evaluate<unknown[]> =>
    compile({ kind: 'list', items, pos }) as Evaluate<unknown[]>;
  if (!/^(map|filter)$/.test(label(callee)) || args[0]?.kind !== 'name') return list(args);
  const [first, rest] = [compileFunction(args[0], compile), list(args.slice(1))];
  return (scope) => [first(scope), ...rest(scope)];
}

function compileNamed(
  { named }: ExpressionOf<'call'>,
  compile: CompileExpression,
): Evaluate<Named | undefined> {
  if (!named.length) return () => undefined;
  const values = named.map(([name, value]) =>
    name === 'key' ? compileFunction(value, compile) : compile(value),
  );
  return (scope) =>
    Object.fromEntries(
      named.flatMap(([name], index) => {
        const value = values[index](scope);
        if (name !== '**') return [[name, value]];
        return typeof value === 'object'
          ? Object.entries(dictOf(value))
          : refuse('an object after "**"', value);
      }),
    );
}

export function compileCall(node: ExpressionOf<'call'>, compile: CompileExpression): Evaluate {
  const { callee, optional, pos } = node;
  const keyOf = callee.kind === 'member' ? compileKey(callee.key, compile) : undefined;
  const first = callee.kind === 'member' ? compileOwner(callee, compile) : compileFunction(callee, compile);
  const [argsOf, namedOf, choice] = [
    compileArguments(node, compile),
    compileNamed(node, compile),
    choiceAt(pos),
  ];
  return (scope) => {
    const start = first(scope);
    if (start === SKIPPED || (keyOf && start === undefined)) return start;
    const key = keyOf?.(scope, start);
    const target = keyOf ? readMethod(start, key!, pos) : start;
    const supplied = keyOf && typeof target !== 'function' ? pythonMethod(start, key!) : undefined;
    if (typeof target !== 'function' && !supplied) {
      if (target == null && optional) return SKIPPED;
      return fail('not-callable', `${label(callee)} is ${describe(target)}, not a function.`, pos);
    }
    const values = argsOf(scope);
    const named = namedOf(scope);
    try {
      const native = supplied ?? (keyOf && sharedMethod(start, key!, values, named, choice(scope)));
      if (native) return checkValue(callNative(String(key), native, values, named ?? {}, start), pos);
      const own = checkValue(target as Invocable, pos);
      if (INVOKE in own) return checkValue(own[INVOKE](scope, values, named ?? {}), pos);
      if (named && Object.keys(named).length) values.push(named);
      return checkValue(Reflect.apply(own, keyOf && start, values), pos);
    } catch (error) {
      throw located(error, pos);
    }
  };
}
