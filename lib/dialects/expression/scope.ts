// Names and their values.
import type { Position } from '../../dom/errors.ts';
import { checkDepth } from '../../dom/limits.ts';
import { suggest } from '../../dom/suggest.ts';
import { fail } from '../source.ts';
import type { Target } from './ast.ts';
import { HELPERS } from './helpers.ts';
import { checkName, has, readMember } from './reach.ts';
import { describe, isIterable } from './values.ts';

/** What an unknown name gives: an error, nothing, or what a function returns for it. */
export type Lookup = 'strict' | 'lenient' | ((name: string) => unknown);

/** The names that all of one render sees. */
export interface Environment {
  /** What the template itself has set: macros, and the variables of a view. */
  variables: Map<string, unknown>;
  /** The data, then the globals. */
  sources: object[];
  lookup: Lookup;
  /** How many arrow functions are running. */
  calls: number;
}

/** One name, and through `outer` all around it. The engine keeps its own state here too, under symbols. */
export interface Scope<Env extends Environment = Environment> {
  readonly name: string | symbol;
  value: unknown;
  readonly outer: Scope<Env> | undefined;
  readonly env: Env;
}

/** How deep macros, includes and arrow functions may call each other. */
export const MAX_CALLS = 100;

const MISSING = /* @__PURE__ */ Symbol('missing');
const DEPTH = /* @__PURE__ */ Symbol('depth');

export function bind<Env extends Environment>(
  outer: Scope<Env>,
  name: string | symbol,
  value: unknown,
): Scope<Env> {
  return { name, value, outer, env: outer.env };
}

function bindingOf(scope: Scope | undefined, name: string | symbol): Scope | undefined {
  while (scope && scope.name !== name) scope = scope.outer;
  return scope;
}

export const stateOf = <T>(scope: Scope, key: symbol): T | undefined => bindingOf(scope, key)?.value as T;

/** The scope for the inside of a macro, a block or another template. */
export function descend<Env extends Environment>(scope: Scope<Env>, pos: Position): Scope<Env> {
  const depth = (stateOf<number>(scope, DEPTH) ?? 0) + 1;
  checkDepth(depth, MAX_CALLS, pos);
  return bind(scope, DEPTH, depth);
}

/** Gives each name of a target its part of the value. */
export function unpack(target: Target, value: unknown, set: (name: string, value: unknown) => void): void {
  if (typeof target === 'string') return set(target, value);
  if (!isIterable(value))
    fail('not-iterable', `Cannot take ${describe(value)} apart into ${target.join(', ')}.`);
  const items = value[Symbol.iterator]();
  for (const part of target) unpack(part, items.next().value, set);
}

export function bindTarget<Env extends Environment>(
  scope: Scope<Env>,
  target: Target,
  value: unknown,
): Scope<Env> {
  unpack(target, value, (name, part) => (scope = bind(scope, name, part)));
  return scope;
}

export function assign(scope: Scope, name: string, value: unknown): void {
  const binding = bindingOf(scope, name);
  if (binding) binding.value = value;
  else scope.env.variables.set(name, value);
}

function find(scope: Scope, name: string, pos: Position): unknown {
  const binding = bindingOf(scope, name);
  if (binding) return binding.value;
  const { variables, sources } = scope.env;
  if (variables.has(name)) return variables.get(name);
  for (const source of sources) if (has(source, name)) return readMember(source, name, pos);
  return MISSING;
}

/** The value of a name that no loop or macro has bound. */
export function resolve(scope: Scope, name: string, pos: Position): unknown {
  const value = find(scope, name, pos);
  if (value !== MISSING) return value;
  if (Object.hasOwn(HELPERS, name)) return HELPERS[name]();
  const given = (other: unknown): unknown => find(scope, checkName(String(other), pos), pos);
  if (name === 'defined') return (other: unknown) => given(other) !== MISSING;
  if (name === 'value_of') {
    return (other: unknown, fallback: unknown) => {
      const found = given(other);
      return found === MISSING ? fallback : found;
    };
  }
  const { lookup } = scope.env;
  if (lookup !== 'strict') return lookup === 'lenient' ? undefined : lookup(name);
  return fail('undefined-name', `"${name}" is not defined.${suggest(name, namesIn(scope))}`, pos);
}

function namesIn(scope: Scope): Set<string> {
  const { variables, sources } = scope.env;
  const names = new Set([...variables.keys(), ...sources.flatMap(Object.keys), ...Object.keys(HELPERS)]);
  for (let each: Scope | undefined = scope; each; each = each.outer) {
    if (typeof each.name === 'string') names.add(each.name);
  }
  return names.add('defined').add('value_of');
}
