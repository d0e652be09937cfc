// Macros and match rules.
import { TO_HTML, type TrustedContent } from '../../dom/markup.ts';
import { suggest } from '../../dom/suggest.ts';
import { compileExpression, INVOKE, type Evaluate, type Invocable } from '../expression/compile.ts';
import { has } from '../expression/reach.ts';
import { bind, descend, stateOf } from '../expression/scope.ts';
import { withCleanContent } from '../output/clean-content.ts';
import { PARENT } from '../output/events.ts';
import { HTML_STRINGS, TEXT_STRINGS } from '../output/strings.ts';
import { fail } from '../source.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import { OUTPUT, type Backend, type Context, type Deferred, type RunNodes, type Unit } from './types.ts';

type Definition = NodeOf<'def' | 'match'>;

/** What a call of a macro gives. It is rendered where it is used, so that its values are guarded for that place. */
class MacroResult implements Deferred, TrustedContent {
  readonly #run: <Out>(backend: Backend<Out>, scope: Context) => Out;
  readonly #scope: Context;

  constructor(scope: Context, run: <Out>(backend: Backend<Out>, scope: Context) => Out) {
    this.#scope = scope;
    this.#run = run;
  }

  [OUTPUT]<Out>(backend: Backend<Out>, place?: Context): Out {
    return this.#run(backend, place ? bind(this.#scope, PARENT, stateOf(place, PARENT)) : this.#scope);
  }

  [TO_HTML](): string {
    const { strings } = this.#scope.env;
    return withCleanContent(() => this[OUTPUT](strings === TEXT_STRINGS ? HTML_STRINGS : strings));
  }

  toString(): string {
    return withCleanContent(() => this[OUTPUT](this.#scope.env.strings));
  }
}

export function define(node: Definition, unit: Unit, scope: Context, run: RunNodes): void {
  const { variables, rules } = scope.env;
  if (node.kind === 'def') variables.set(node.signature.name, macroOf(node, unit, scope, run));
  else if (!rules.some((rule) => rule.node === node)) rules.push({ node, unit });
}

const fallbacks = /* @__PURE__ */ new WeakMap<Definition, (Evaluate | undefined)[]>();

function macroOf(node: NodeOf<'def'>, unit: Unit, home: Context, run: RunNodes): Invocable {
  const { name, params } = node.signature;
  if (!fallbacks.has(node))
    fallbacks.set(
      node,
      params.map(({ fallback }) => fallback && compileExpression(fallback)),
    );
  const defaults = fallbacks.get(node)!;
  const names = params.map((param) => param.name);

  function invoke(caller: Context, args: unknown[], named: Record<string, unknown>): MacroResult {
    const unknown = Object.keys(named).find((key) => !names.includes(key));
    if (unknown)
      fail('invalid-argument', `${name}() has no parameter "${unknown}".${suggest(unknown, names)}`);
    let scope = descend(caller, node.pos);
    names.forEach((param, index) => {
      const given = Object.hasOwn(named, param) ? named[param] : args[index];
      scope = bind(scope, param, given === undefined ? defaults[index]?.(scope) : given);
    });
    return new MacroResult(scope, (backend, inner) => run(node.children, unit, backend, inner));
  }
  return Object.assign((...args: unknown[]) => invoke(home, args, {}), { [INVOKE]: invoke });
}

type Declaration = Definition | NodeOf<'import'>;

const declarations = /* @__PURE__ */ new WeakMap<Unit, Declaration[]>();

/** The definitions of a template that depend on no condition or loop, and its imports. */
export function declarationsOf(unit: Unit): Declaration[] {
  const within = (nodes: TemplateNode[]): Declaration[] =>
    nodes.flatMap((node) => {
      if (node.kind === 'def' || node.kind === 'match' || node.kind === 'import') return node;
      return node.kind === 'element' || node.kind === 'extend' ? within(node.children) : [];
    });
  if (!declarations.has(unit)) declarations.set(unit, within(unit.nodes));
  return declarations.get(unit)!;
}

/** Runs a whole template. Its macros can be called above their definition, unless the name is taken. */
export function runUnit<Out>(unit: Unit, backend: Backend<Out>, scope: Context, run: RunNodes): Out {
  const { variables, sources } = scope.env;
  for (const node of declarationsOf(unit)) {
    const name = node.kind === 'def' && node.signature.name;
    if (name && !variables.has(name) && !sources.some((source) => has(source, name))) {
      define(node, unit, scope, run);
    }
  }
  return run(unit.nodes, unit, backend, scope);
}
