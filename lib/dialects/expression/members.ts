// `a.b`, `a[b]` and `a[b:c]`.
import { suggest } from '../../dom/suggest.ts';
import { fail } from '../source.ts';
import { literal, type Expression, type ExpressionOf } from './ast.ts';
import { choiceAt } from './choice.ts';
import { rememberKey } from './keys.ts';
import { sliceOf } from './python/collections.ts';
import { checkValue, readMember, toKey, writeMember } from './reach.ts';
import type { CompileExpression, Evaluate, NameScope } from './scope.ts';
import { charactersOf } from './values.ts';

type Member = ExpressionOf<'member'>;

/** What the rest of a chain gives after `?.` has met nothing. */
export const SKIPPED: unique symbol = /* @__PURE__ */ Symbol('skipped');

/** As in Python, `('no', 'yes')[test]` picks by a condition. */
const keyIn = (owner: unknown, key: unknown, node: Expression): string | number =>
  typeof key === 'boolean' && (Array.isArray(owner) || typeof owner === 'string')
    ? Number(key)
    : toKey(key, node.pos);

export function compileKey(
  node: Expression,
  compile: CompileExpression,
): (scope: NameScope, owner?: unknown) => string | number {
  if (node.kind === 'literal' && typeof node.value === 'string' && !node.inPython) {
    const key = toKey(node.value, node.pos);
    return () => key;
  }
  const evaluate = compile(node);
  return (scope, owner) => keyIn(owner, evaluate(scope), node);
}

/** An expression as an error calls it. */
export function label(node: Expression): string {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'call') return `${label(node.callee)}()`;
  if (node.kind !== 'member') return '(…)';
  return label(node.object) + (node.computed ? '[…]' : `.${(node.key as ExpressionOf<'literal'>).value}`);
}

/** The object of a member, or `SKIPPED` where there is none and need be none. */
export function compileOwner(node: Member, compile: CompileExpression): Evaluate {
  const object = compile(node.object, node.optional ? undefined : 'required');
  return (scope) => {
    const owner = object(scope);
    if (owner != null) return owner;
    if (node.optional) return SKIPPED;
    if (scope.env.lookup === 'lenient') return undefined;
    const message = `Cannot read ${label(node)}, as ${label(node.object)} is ${owner}. Use "?." if it may be.`;
    return fail('undefined-value', message, node.pos);
  };
}

function missing(node: Member, owner: unknown, key: string | number): never {
  const hint = suggest(
    String(key),
    typeof owner === 'object' && !Array.isArray(owner) ? Object.keys(owner!) : [],
  );
  const message = `${label(node.object)} has no "${key}".${hint} Use "?." if it may be missing.`;
  return fail('undefined-member', message, node.pos);
}

export function compileMember(node: Member, compile: CompileExpression, required: boolean): Evaluate {
  const [object, keyOf, { pos }] = [compileOwner(node, compile), compileKey(node.key, compile), node];
  const mustExist = required && !node.computed && !node.optional;
  const choice = choiceAt(pos);
  return (scope) => {
    const owner = object(scope);
    if (owner === SKIPPED || owner === undefined) return owner;
    const key = keyOf(scope, owner);
    if (node.computed && owner instanceof Map && owner.has(key)) return checkValue(owner.get(key), pos);
    const value = readMember(owner, key, pos);
    if (typeof owner === 'string' && typeof key === 'number' && Number.isInteger(key)) {
      const character = charactersOf(owner).at(key);
      if (character !== value && (key < 0 || choice(scope)('it counts an emoji as one character')))
        return character;
    }
    if (value === undefined && mustExist && scope.env.lookup === 'strict' && !(key in Object(owner))) {
      missing(node, owner, key);
    }
    return value;
  };
}

export function compileSlice(
  { object, bounds, optional, pos }: ExpressionOf<'slice'>,
  compile: CompileExpression,
): Evaluate {
  const ownerOf = compileOwner(
    { kind: 'member', object, key: literal(':', pos), optional, computed: true, pos },
    compile,
  );
  const boundsOf = compile({ kind: 'list', items: bounds, pos }) as Evaluate<number[]>;
  return (scope) => {
    const owner = ownerOf(scope);
    return owner === SKIPPED || owner === undefined ? owner : sliceOf(owner, ...boundsOf(scope));
  };
}

export function compileSetter(
  node: Member,
  compile: CompileExpression,
): (scope: NameScope, value: unknown) => void {
  const [object, keyOf] = [compile(node.object), compileKey(node.key, compile)];
  return (scope, value) => {
    const owner = object(scope);
    const key = keyOf(scope, owner);
    writeMember(owner, key, value, node.pos);
    rememberKey(owner as object, key, key);
  };
}
