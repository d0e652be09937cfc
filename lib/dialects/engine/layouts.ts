// A view inside its layout: `extend`, the bare `include`, `block` and `super`.
import { compileRequired } from '../expression/compile.ts';
import { bind, descend, stateOf } from '../expression/scope.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import { runUnit } from './definitions.ts';
import { loadUnit, outlineOf } from './includes.ts';
import type { Backend, Context, Render, Runner, RunNodes, Unit } from './types.ts';

type Blocks = Map<string, [NodeOf<'block'>, Unit]>;

/** A view that extends the template which is running. */
interface Child {
  unit: Unit;
  content: TemplateNode[];
  blocks: Blocks;
  /** The blocks of its layout. */
  above: Blocks;
  child?: Child;
}

const CHILD = /* @__PURE__ */ Symbol('child');
/** The names of the blocks that have their place in a layout. */
const PLACED = /* @__PURE__ */ Symbol('placed');
/** The definitions that the running block replaces, the nearest first. */
const REPLACED = /* @__PURE__ */ Symbol('replaced');

type Version = [node: NodeOf<'block'>, unit: Unit, child: Child | undefined];

function blocksOf(unit: Unit, render: Render): Blocks {
  const blocks: Blocks = new Map();
  for (const [node, home] of outlineOf(unit, render))
    if (node.kind === 'block') blocks.set(node.name, [node, home]);
  return blocks;
}

export function compileLayout<Out>(
  node: NodeOf<'extend' | 'block' | 'slot' | 'super'>,
  unit: Unit,
  backend: Backend<Out>,
  run: RunNodes,
): Runner<Out> {
  function runFirst([first, ...replaced]: Version[], scope: Context): Out {
    if (!first) return backend.nothing;
    const [block, home, child] = first;
    return run(
      block.children,
      home,
      backend,
      bind(bind(descend(scope, node.pos), REPLACED, replaced), CHILD, child),
    );
  }

  if (node.kind === 'super') return (scope) => runFirst(stateOf<Version[]>(scope, REPLACED) ?? [], scope);
  if (node.kind === 'block') {
    return (scope) => {
      if (!node.nested && stateOf<string[]>(scope, PLACED)?.includes(node.name)) return backend.nothing;
      let child = stateOf<Child>(scope, CHILD);
      const versions: Version[] = [[node, unit, child]];
      for (; child; child = child.child) {
        const own = child.blocks.get(node.name);
        if (own && own[0] !== node) versions.unshift([...own, child.child]);
      }
      return runFirst(versions, scope);
    };
  }
  if (node.kind === 'extend') {
    const name = compileRequired(node.name);
    return (scope) => {
      const given = name(scope);
      // As in web2py, this is how a view does without its layout.
      if (given == null || given === '' || given === false) return run(node.children, unit, backend, scope);
      const layout = loadUnit(given, node, unit, scope.env)!;
      const child: Child = {
        unit,
        content: node.children,
        blocks: blocksOf(unit, scope.env),
        above: blocksOf(layout, scope.env),
        child: stateOf(scope, CHILD),
      };
      return runUnit(layout, backend, bind(descend(scope, node.pos), CHILD, child), run);
    };
  }
  return (scope) => {
    const child = stateOf<Child>(scope, CHILD);
    if (!child) return backend.nothing;
    const placed = [...(stateOf<string[]>(scope, PLACED) ?? []), ...child.above.keys()];
    return run(child.content, child.unit, backend, bind(bind(scope, PLACED, placed), CHILD, child.child));
  };
}
