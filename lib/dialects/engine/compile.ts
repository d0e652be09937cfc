// The directives of all three syntaxes, as closures over any kind of output.
import { LimitError } from '../../dom/errors.ts';
import type { Assignee, Assignment, Target } from '../expression/ast.ts';
import { choiceAt } from '../expression/choice.ts';
import { equals } from '../expression/comparison.ts';
import { compileExpression, compileRequired, interned, type Evaluate } from '../expression/compile.ts';
import { MAX_ROUNDS } from '../expression/limits.ts';
import { compileSetter } from '../expression/members.ts';
import { assign, bind, bindTarget, stateOf, unpack } from '../expression/scope.ts';
import { isTrue, itemsOf } from '../expression/values.ts';
import { attempt, attemptEach, fail } from '../source.ts';
import type { NodeOf, TemplateNode } from '../tree.ts';
import { define } from './definitions.ts';
import { compileImport, compileInclude, NESTED } from './includes.ts';
import { compileLayout } from './layouts.ts';
import {
  isDeferred,
  type Backend,
  type Compile,
  type Context,
  type OutputPart,
  type Runner,
  type RunNodes,
  type Unit,
} from './types.ts';

interface Choice {
  done: boolean;
  /** What each `when` is compared with, if anything. */
  subject?: [unknown];
}

const CHOICE = /* @__PURE__ */ Symbol('choice');

const runners = /* @__PURE__ */ new WeakMap<TemplateNode[], Map<unknown, Runner<unknown>>>();

export const runNodes: RunNodes = (nodes, unit, backend, scope) => runnerOf(nodes, unit, backend)(scope);

export function runnerOf<Out>(nodes: TemplateNode[], unit: Unit, backend: Backend<Out>): Runner<Out> {
  let known = runners.get(nodes);
  if (!known) runners.set(nodes, (known = new Map()));
  if (!known.has(backend)) known.set(backend, backend.sequence(compileNodes(nodes, unit, backend)));
  return known.get(backend) as Runner<Out>;
}

/** Whether a `break`, `continue` or `return` in these nodes acts on what is around them. */
function jumps(nodes: TemplateNode[], kinds: RegExp = /^(break|continue|return)$/): boolean {
  return nodes.some((node) => {
    if (node.kind === 'if') return jumps(node.children, kinds) || jumps(node.otherwise, kinds);
    return node.kind === 'for' || node.kind === 'while'
      ? jumps(node.children, /^return$/)
      : kinds.test(node.kind);
  });
}

function compileNodes<Out>(nodes: TemplateNode[], unit: Unit, backend: Backend<Out>): OutputPart<Out>[] {
  const parts = nodes.flatMap((node) => compileNode(node, unit, backend));
  if (!jumps(nodes)) return parts;
  return parts.map((part) => {
    const run = backend.sequence([part]);
    return (scope: Context) => (scope.env.jump ? backend.nothing : run(scope));
  });
}

function compileNode<Out>(node: TemplateNode, unit: Unit, backend: Backend<Out>): OutputPart<Out>[] {
  const compile: Compile = (nodes, other) => compileNodes(nodes, unit, other);
  if (node.kind === 'text') return [backend.fixed(node)];
  if (node.kind === 'event') return [backend.fixed(node.event)];
  if (node.kind === 'element') return backend.element(node, compile);
  if (node.kind === 'cdata') return backend.cdata(node, compile);
  return [compileDirective(node, unit, backend)];
}

type Directive = Exclude<TemplateNode, { kind: 'text' | 'event' | 'element' | 'cdata' }>;

function compileDirective<Out>(node: Directive, unit: Unit, backend: Backend<Out>): Runner<Out> {
  const { nothing } = backend;
  const { pos } = node;
  const block = (nodes: TemplateNode[]): Runner<Out> => backend.sequence(compileNodes(nodes, unit, backend));
  const effect =
    (act: (scope: Context) => unknown): Runner<Out> =>
    (scope) => {
      attempt(pos, () => act(scope));
      return nothing;
    };

  switch (node.kind) {
    case 'value':
      return backend.value(compileRequired(node.value), pos);
    case 'do': {
      const evaluate = compileExpression(node.value);
      return backend.value((scope) => [evaluate(scope)].find(isDeferred), pos);
    }
    case 'if': {
      const [test, yes, no] = [compileExpression(node.test), block(node.children), block(node.otherwise)];
      return (scope) => (isTrue(test(scope)) ? yes(scope) : no(scope));
    }
    case 'for':
    case 'while':
      return compileLoop(node, backend, block(node.children));
    case 'break':
    case 'continue':
    case 'return':
      return effect((scope) => (scope.env.jump = node.kind as 'break'));
    case 'choose': {
      const [test, body] = [node.test && compileExpression(node.test), block(node.children)];
      return (scope) => body(bind(scope, CHOICE, { done: false, subject: test && [test(scope)] }));
    }
    case 'when': {
      const [isChosen, body] = [compileWhen(node as NodeOf<'when'>), block(node.children)];
      return (scope) => (isChosen(scope) ? body(scope) : nothing);
    }
    case 'plural': {
      const count = compileRequired(node.count);
      return (scope) => {
        const n = Number(count(scope));
        if (!Number.isFinite(n)) fail('invalid-plural', 'The expression of i18n:choose gave no number.', pos);
        return runNodes(node.nodesFor(n), unit, backend, scope);
      };
    }
    case 'with': {
      const steps = compileAssignments(node.assignments);
      const body = block(node.children);
      return (scope) => {
        for (const [targets, evaluate] of steps) {
          const value = evaluate(scope);
          for (const target of targets) scope = attempt(pos, () => bindTarget(scope, target, value));
        }
        return body(scope);
      };
    }
    case 'assign': {
      const steps = compileAssignments(node.assignments).map(
        ([targets, evaluate]) => [targets.map(compileTarget), evaluate] as const,
      );
      return effect((scope) => {
        for (const [targets, evaluate] of steps) {
          const value = evaluate(scope);
          for (const target of targets) unpack(target, value, (set, part) => set(scope, part));
        }
      });
    }
    case 'def':
    case 'match':
      return effect((scope) => define(node, unit, scope, runNodes));
    case 'import':
      return effect(compileImport(node, unit, runNodes));
    case 'prolog': {
      const body = block(node.children);
      return (scope) => (stateOf(scope, NESTED) ? nothing : body(scope));
    }
    case 'include':
      return compileInclude(node, unit, backend, runNodes);
    default:
      return compileLayout(node as NodeOf<'block'>, unit, backend, runNodes);
  }
}

const compileAssignments = <Leaf>(assignments: Assignment<Leaf>[]): [Target<Leaf>[], Evaluate][] =>
  assignments.map(({ targets, value }) => [targets, compileExpression(value)]);

function compileTarget(target: Target<Assignee>): Target<(scope: Context, value: unknown) => void> {
  if (Array.isArray(target)) return target.map(compileTarget);
  if (typeof target !== 'string') return compileSetter(target, compileExpression);
  return (scope, value) => assign(scope, target, value);
}

function compileWhen(node: NodeOf<'when'>): Runner<boolean> {
  const language = choiceAt(node.pos);
  const test = node.test && compileExpression(node.test);
  return (scope) => {
    const choice =
      stateOf<Choice>(scope, CHOICE) ??
      fail('misplaced-directive', `"${test ? 'when' : 'otherwise'}" must stand inside "choose".`, node.pos);
    if (choice.done) return false;
    return (choice.done =
      !test ||
      (choice.subject ? equals(choice.subject[0], test(scope), language(scope)) : isTrue(test(scope))));
  };
}

function compileLoop<Out>(
  node: NodeOf<'for' | 'while'>,
  backend: Backend<Out>,
  body: Runner<Out>,
): Runner<Out> {
  const all = node.kind === 'for' ? compileItems(node) : compileRounds(node);
  function* upToBreak(scope: Context): Generator<unknown> {
    for (const item of all(scope)) {
      yield item;
      const { jump } = scope.env;
      if (jump === 'return') return;
      scope.env.jump = undefined;
      if (jump === 'break') return;
    }
  }
  const items = jumps(node.children) ? upToBreak : all;
  if (node.kind === 'while') return backend.loop(items, (scope) => scope, body);
  const { target, pos } = node;
  if (typeof target !== 'string') {
    return backend.loop(items, (scope, item) => attempt(pos, () => bindTarget(scope, target, item)), body);
  }
  const name = interned(target);
  return backend.loop(items, (scope, item) => bind(scope, name, item), body);
}

function compileItems({ items }: NodeOf<'for'>): Runner<Iterable<unknown>> {
  const evaluate = compileRequired(items);
  return (scope) => {
    const value = evaluate(scope);
    return Array.isArray(value) ? value : attemptEach(items.pos, () => itemsOf(value));
  };
}

function compileRounds({ test, pos }: NodeOf<'while'>): Runner<Iterable<unknown>> {
  const evaluate = compileExpression(test);
  return function* (scope) {
    while (isTrue(evaluate(scope))) {
      if (++scope.env.rounds > MAX_ROUNDS) {
        const message = `"while" has gone round ${MAX_ROUNDS} times. Make sure that its condition becomes false.`;
        throw new LimitError('too-many-rounds', message, pos);
      }
      yield;
    }
  };
}
