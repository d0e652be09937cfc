// Names and their values.
import type { Position } from '../../dom/errors.ts';
import { checkDepth } from '../../dom/limits.ts';
import { suggest } from '../../dom/suggest.ts';
import { fail } from '../source.ts';
import type { Expression, Target } from './ast.ts';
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
  /** The option of that name. */
  python: boolean | undefined;
  /** How many arrow functions are running. */
  calls: number;
}

/** One name, and through `outer` all around it. The engine keeps its own state here too, under symbols. */
export interface NameScope<Env extends Environment = Environment> {
  name: string | symbol;
  value: unknown;
  readonly outer: NameScope<Env> | undefined;
  readonly env: Env;
}

export type Evaluate<T = unknown> = (scope: NameScope) => T;

/** Where a value goes: `required` if it is written out or looped over, `written` if it is a part of such a value. */
export type Use = 'required' | 'written';

export type CompileExpression = (node: Expression, use?: Use) => Evaluate;

/** How deep macros, includes and arrow functions may call each other. */
export const MAX_CALLS = 100;

const MISSING = /* @__PURE__ */ Symbol('missing');
/** A macro's own name that it has not set yet. The value is the name. */
const RESERVED = /* @__PURE__ */ Symbol('reserved');
/** The scope that called a view's macro. Its names count only where the macro finds no other. */
export const CALLER: unique symbol = /* @__PURE__ */ Symbol('caller');
const DEPTH = /* @__PURE__ */ Symbol('depth');

export function bind<Env extends Environment>(
  outer: NameScope<Env>,
  name: string | symbol,
  value: unknown,
): NameScope<Env> {
  return { name, value, outer, env: outer.env };
}

function bindingOf(scope: NameScope | undefined, name: string | symbol): NameScope | undefined {
  while (scope && scope.name !== name) scope = scope.outer;
  return scope;
}

export const stateOf = <T>(scope: NameScope, key: symbol): T | undefined => bindingOf(scope, key)?.value as T;

/** The scope for the inside of a macro, a block or another template. */
export function descend<Env extends Environment>(
  scope: NameScope<Env>,
  pos: Position,
  caller: NameScope = scope,
): NameScope<Env> {
  const depth = (stateOf<number>(caller, DEPTH) ?? 0) + 1;
  checkDepth(depth, MAX_CALLS, pos);
  return bind(scope, DEPTH, depth);
}

/** Gives each name of a target its part of the value. */
export function unpack<Leaf>(
  target: Target<Leaf>,
  value: unknown,
  set: (leaf: Leaf, value: unknown) => void,
): void {
  if (!Array.isArray(target)) return set(target, value);
  if (!isIterable(value))
    fail('not-iterable', `Cannot take ${describe(value)} apart into ${target.length} names.`);
  const items = value[Symbol.iterator]();
  for (const part of target) unpack(part, items.next().value, set);
}

export function bindTarget<Env extends Environment>(
  scope: NameScope<Env>,
  target: Target,
  value: unknown,
): NameScope<Env> {
  unpack(target, value, (name, part) => (scope = bind(scope, name, part)));
  return scope;
}

/** A scope in which `assign` keeps these names to itself. */
export function reserve<Env extends Environment>(
  scope: NameScope<Env>,
  names: Iterable<string>,
): NameScope<Env> {
  for (const name of names) scope = bind(scope, RESERVED, name);
  return scope;
}

export function assign(scope: NameScope, name: string, value: unknown): void {
  let binding: NameScope | undefined = scope;
  while (binding && name !== (binding.name === RESERVED ? binding.value : binding.name))
    binding = binding.outer;
  if (binding) Object.assign(binding, { name, value });
  else scope.env.variables.set(name, value);
}

function find(scope: NameScope, name: string, pos: Position): unknown {
  const binding = bindingOf(scope, name);
  if (binding) return binding.value;
  const { variables, sources } = scope.env;
  if (variables.has(name)) return variables.get(name);
  for (const source of sources) if (has(source, name)) return readMember(source, name, pos);
  const caller = stateOf<NameScope>(scope, CALLER);
  return caller ? find(caller, name, pos) : MISSING;
}

/** The value of a name that no loop or macro has bound. `builtin` stands in where nothing else has the name. */
export function resolve(scope: NameScope, name: string, pos: Position, builtin?: unknown): unknown {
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
  if (builtin) {
    const supplied = typeof lookup === 'function' && lookup(name);
    return typeof supplied === 'function' ? supplied : builtin;
  }
  if (lookup !== 'strict') return lookup === 'lenient' ? undefined : lookup(name);
  return fail('undefined-name', `"${name}" is not defined.${suggest(name, namesIn(scope))}`, pos);
}

function namesIn(scope: NameScope): Set<string> {
  const { variables, sources } = scope.env;
  const names = new Set([...variables.keys(), ...sources.flatMap(Object.keys), ...Object.keys(HELPERS)]);
  for (let each: NameScope | undefined = scope; each; each = each.outer) {
    if (typeof each.name === 'string') names.add(each.name);
  }
  return names.add('defined').add('value_of');
}
