// Macros and match rules.
import type { Position } from '../../dom/errors.ts';
import { TO_HTML, type TrustedContent } from '../../dom/markup.ts';
import { bindParameters, invocable, type Invocable, type Named } from '../expression/arguments.ts';
import { compileExpression, type Evaluate } from '../expression/compile.ts';
import { has } from '../expression/reach.ts';
import { bind, CALLER, descend, reserve, stateOf } from '../expression/scope.ts';
import { finished } from '../output/clean-content.ts';
import { PARENT } from '../output/events.ts';
import { HTML_STRINGS, TEXT_STRINGS } from '../output/strings.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import {
  MACRO,
  OUTPUT,
  type Backend,
  type Context,
  type Deferred,
  type RunNodes,
  type Unit,
} from './types.ts';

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
    return finished(strings === TEXT_STRINGS ? HTML_STRINGS : strings, (backend) => this[OUTPUT](backend));
  }

  toString(): string {
    return finished(this.#scope.env.strings, (backend) => this[OUTPUT](backend));
  }
}

export function define(node: Definition, unit: Unit, scope: Context, run: RunNodes): void {
  const { variables, rules } = scope.env;
  if (node.kind === 'def') variables.set(node.signature.name, macroOf(node, unit, scope, run));
  else if (!rules.some((rule) => rule.node === node)) rules.push({ node, unit });
}

const fallbacks = /* @__PURE__ */ new WeakMap<Definition, (Evaluate | undefined)[]>();

function macroOf(node: NodeOf<'def'>, unit: Unit, home: Context, run: RunNodes): Invocable {
  const { signature, locals, children, pos } = node;
  if (!fallbacks.has(node))
    fallbacks.set(
      node,
      signature.params.map(({ fallback }) => fallback && compileExpression(fallback)),
    );
  const defaults = fallbacks.get(node)!;

  function invoke(caller: Context, args: unknown[], named: Named): MacroResult {
    const outer = locals ? viewScope(home, caller, pos) : descend(caller, pos);
    return new MacroResult(bindParameters(outer, signature, defaults, args, named), (backend, scope) => {
      const output = run(children, unit, backend, locals ? reserve(scope, locals) : scope);
      if (scope.env.jump === 'return') scope.env.jump = undefined;
      return output;
    });
  }
  return Object.assign(invocable(home, invoke), { [MACRO]: true });
}

/** The scope outside all macros of a view. */
const OUTSIDE = /* @__PURE__ */ Symbol('outside');

/** As in Python, a view's macro sees the names of the view and of the macro that it stands in, before its caller's. */
function viewScope(home: Context, caller: Context, pos: Position): Context {
  const outside = stateOf<Context>(caller, OUTSIDE) ?? caller;
  const around = stateOf(home, OUTSIDE) ? home : bind(outside, OUTSIDE, outside);
  return descend(bind(around, CALLER, caller), pos, caller);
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
