// One template in another.
import { compileRequired } from '../expression/compile.ts';
import { bind, descend } from '../expression/scope.ts';
import { describe } from '../expression/values.ts';
import { attempt, fail } from '../source.ts';
import { editionOf } from '../translation/editions.ts';
import { nodesIn, type NodeOf, type TemplateNode } from '../tree.ts';
import { declarationsOf, define, runUnit } from './definitions.ts';
import {
  UNIT,
  type Backend,
  type Context,
  type Render,
  type Runner,
  type RunNodes,
  type Unit,
} from './types.ts';

/** Set where the output is no whole document, and so gets no doctype. */
export const NESTED = /* @__PURE__ */ Symbol('nested');

type Reference = NodeOf<'include' | 'import' | 'extend'>;

/** The template that a node asks for, by its name or as a value. */
export function loadUnit(given: unknown, node: Reference, from: Unit, render: Render): Unit | undefined {
  const unit = findUnit(given, node, from, render);
  return unit && editionOf(unit, render);
}

function findUnit(given: unknown, node: Reference, from: Unit, { loaded }: Render): Unit | undefined {
  const { dialect = from.dialect, optional } = node as NodeOf<'include'>;
  if (typeof given === 'string') {
    const key = `${dialect}\0${from.name}\0${given}`;
    if (!loaded.get(key))
      loaded.set(
        key,
        attempt(node.pos, () => from.load(given, dialect, optional)),
      );
    return loaded.get(key);
  }
  if (given == null && optional) return undefined;
  const unit = (given as { [UNIT]?: Unit } | null)?.[UNIT];
  // A view's text is markup, which no other template would take it for, and the reverse.
  if (unit && (unit.dialect === from.dialect || (unit.dialect === 'text' && from.dialect === 'markup')))
    return unit;
  return fail(
    'invalid-template-name',
    `Expected a name or a ${dialect} template, not ${describe(given)}.`,
    node.pos,
  );
}

export function compileInclude<Out>(
  node: NodeOf<'include'>,
  unit: Unit,
  backend: Backend<Out>,
  run: RunNodes,
): Runner<Out> {
  const name = compileRequired(node.name);
  return (scope) => {
    const other = loadUnit(name(scope), node, unit, scope.env);
    if (!other) return run(node.children, unit, backend, scope);
    return runUnit(other, backend, descend(node.nested ? bind(scope, NESTED, true) : scope, node.pos), run);
  };
}

export function compileImport(node: NodeOf<'import'>, unit: Unit, run: RunNodes): Runner<void> {
  const name = compileRequired(node.name);
  return (scope) => {
    declare(loadUnit(name(scope), node, unit, scope.env)!, descend(scope, node.pos), run);
    // A template's own macros win over those that it takes over.
    for (const own of declarationsOf(unit)) if (own.kind === 'def') define(own, unit, scope, run);
  };
}

/** Defines the macros and rules of a template, without rendering it. */
export function declare(unit: Unit, scope: Context, run: RunNodes): void {
  for (const node of declarationsOf(unit)) {
    if (node.kind === 'import') compileImport(node, unit, run)(scope);
    else define(node, unit, scope, run);
  }
}

const outlines = /* @__PURE__ */ new WeakMap<Unit, TemplateNode[]>();

/**
 * The rules and blocks of a template and of all that it includes. An include whose template cannot be known before
 * it runs is listed itself.
 */
export function outlineOf(unit: Unit, render: Render, seen: Set<Unit> = new Set()): [TemplateNode, Unit][] {
  if (seen.has(unit)) return [];
  seen.add(unit);
  if (!outlines.has(unit)) {
    outlines.set(
      unit,
      nodesIn(unit.nodes).filter(({ kind }) => /^(match|block|include|import)$/.test(kind)),
    );
  }
  return outlines.get(unit)!.flatMap((node): [TemplateNode, Unit][] => {
    if ((node.kind !== 'include' && node.kind !== 'import') || node.name.kind !== 'literal')
      return [[node, unit]];
    try {
      const other = loadUnit(node.name.value, node, unit, render);
      return other ? outlineOf(other, render, seen) : [];
    } catch {
      // It is an error only if the include is reached, and is thrown again then.
      return [[node, unit]];
    }
  });
}
