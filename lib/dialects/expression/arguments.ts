// How arguments find their parameters, in macros, lambdas and Python's built-ins alike.
import { boundedCache } from '../../dom/cache.ts';
import { suggest } from '../../dom/suggest.ts';
import { fail } from '../source.ts';
import type { Parameter, Signature } from './ast.ts';
import type { Callable } from './reach.ts';
import { bindTarget, type Environment, type Evaluate, type NameScope } from './scope.ts';

export type Named = Record<string, unknown>;

/** The method by which a function is called with the caller's names, and with arguments by name. */
export const INVOKE: unique symbol = /* @__PURE__ */ Symbol('invoke');

export interface Invocable extends Callable {
  [INVOKE](scope: NameScope, args: unknown[], named: Named): unknown;
}

/** A function that a program can call too. It then runs with the names of its home. */
export function invocable<Home extends NameScope>(
  home: Home,
  invoke: (caller: Home, args: unknown[], named: Named) => unknown,
): Invocable {
  return Object.assign((...args: unknown[]) => invoke(home, args, {}), { [INVOKE]: invoke });
}

/** The value for each parameter. */
function match({ name: callee, params }: Signature, args: unknown[], named: Named): unknown[] {
  const hasNames = Object.keys(named).length > 0;
  if (!hasNames && params.every(({ stars }) => !stars)) return params.map((_, index) => args[index]);
  const spare = { ...named };
  let used = 0;
  const values = params.map(({ name, stars }) => {
    if (stars === '**') return spare;
    const start = used;
    used = stars ? args.length : used + 1;
    if (stars) return args.slice(start);
    if (typeof name !== 'string' || !Object.hasOwn(named, name)) return args[start];
    delete spare[name];
    return named[name];
  });
  const [unknown] = values.includes(spare) ? [] : Object.keys(spare);
  if (unknown === undefined) return values;
  const hint = suggest(
    unknown,
    params.map(({ name }) => String(name)),
  );
  return fail('invalid-argument', `${callee}() has no parameter "${unknown}".${hint}`);
}

export function bindParameters<Env extends Environment>(
  scope: NameScope<Env>,
  signature: Signature,
  defaults: (Evaluate | undefined)[],
  args: unknown[],
  named: Named,
): NameScope<Env> {
  match(signature, args, named).forEach((given, index) => {
    scope = bindTarget(
      scope,
      signature.params[index].name,
      given === undefined ? defaults[index]?.(scope) : given,
    );
  });
  return scope;
}

/** One of Python's functions: its parameters with spaces between them, and its code. A method gets its owner first. */
export type Native = [params: string, run: (...args: never[]) => unknown];

const signatures = /* @__PURE__ */ boundedCache<ReturnType<typeof parseParameters>>();

/** `most` is how many arguments may be given by position. */
function parseParameters(spelt: string): { params: Parameter[]; most: number } {
  const params = Array.from(spelt.matchAll(/(\**)(\w+)/g), ([, stars, name]) => ({
    name,
    stars: (stars || undefined) as Parameter['stars'],
  }));
  const isOpen = params.some(({ stars }) => stars === '*');
  return { params, most: isOpen ? Infinity : params.filter(({ stars }) => !stars).length };
}

export function callNative(
  name: string,
  [spelt, run]: Native,
  args: unknown[],
  named: Named,
  ...owner: unknown[]
): unknown {
  const { params, most } = signatures(spelt, () => parseParameters(spelt));
  if (args.length > most)
    fail('invalid-argument', `${name}() takes at most ${most} arguments, not ${args.length}.`);
  return (run as Callable)(...owner, ...match({ name, params }, args, named));
}
