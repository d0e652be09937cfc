// The axes, and how a location step runs along one.
import { ATTRIBUTE, ELEMENT } from '../../dom/tree.ts';
import { isDeclaration } from '../names.ts';
import {
  attributeNodes,
  children,
  collect,
  descendants,
  follow,
  inDocumentOrder,
  lineage,
  nextOf,
  parentOf,
  previousOf,
  subtree,
  typeOf,
  type Walk,
} from '../nodes.ts';
import type { Evaluation, Test } from '../program.ts';
import { toBoolean, type Expression } from './values.ts';

export interface Predicate extends Expression {
  /** Whether it depends on a node's place among the others. */
  positional: boolean;
}

export type Step = (nodes: Node[], run: Evaluation, anyOne?: boolean) => Node[];

const followingSiblings: Walk = (node, visit) => follow(nextOf(node), nextOf, visit);
const precedingSiblings: Walk = (node, visit) => follow(previousOf(node), previousOf, visit);

/** Each axis visits the nearest node first. */
export const AXES: Record<string, Walk> = {
  self: (node, visit) => visit(node),
  child: children,
  parent: (node, visit) => follow(parentOf(node), () => null, visit),
  ancestor: (node, visit) => follow(parentOf(node), parentOf, visit),
  'ancestor-or-self': lineage,
  descendant: descendants,
  'descendant-or-self': subtree,
  'following-sibling': (node, visit) => typeOf(node) !== ATTRIBUTE && followingSiblings(node, visit),
  'preceding-sibling': precedingSiblings,
  following: (node, visit) =>
    lineage(node, (holder) =>
      typeOf(holder) === ATTRIBUTE
        ? descendants(parentOf(holder) ?? holder, visit)
        : followingSiblings(holder, (sibling) => subtree(sibling, visit)),
    ),
  preceding: (node, visit) =>
    lineage(node, (holder) =>
      precedingSiblings(holder, (sibling) => collect(subtree, sibling).reverse().some(visit)),
    ),
  attribute: (node, visit) => attributeNodes(node).some((found) => !isDeclaration(found) && visit(found)),
  // A DOM has no namespace nodes, so the declarations in force stand for them.
  namespace(node, visit) {
    const holders = typeOf(node) === ELEMENT ? collect(lineage, node) : [];
    const declarations = holders.reverse().flatMap(attributeNodes).filter(isDeclaration);
    const inForce = new Map(declarations.map((found) => [found.name, found]));
    return declarations.some((found) => found.value && inForce.get(found.name) === found && visit(found));
  },
};

export function filterBy(nodes: Node[], predicates: Predicate[], run: Evaluation): Node[] {
  for (const predicate of predicates) {
    nodes = nodes.filter((node, index, all) => holds(predicate, node, run, index + 1, all.length));
  }
  return nodes;
}

function holds(predicate: Predicate, node: Node, run: Evaluation, position = 1, size = 1): boolean {
  const value = predicate.evaluate({ nodes: [node], position, size, run }, true);
  return typeof value === 'number' ? value === position : toBoolean(value);
}

export function step(axis: string, test: Test, predicates: Predicate[] = [], walk: Walk = AXES[axis]): Step {
  const split = predicates.findIndex(({ positional }) => positional);
  const plain = split < 0 ? predicates : predicates.slice(0, split);
  const positional = predicates.slice(plain.length);
  const isReverse = /^(anc|pre)/.test(axis);
  const canOverlap = split < 0 && /^(anc|pre|des|fol)/.test(axis);

  return (nodes, run, anyOne) => {
    const limit = anyOne && split < 0 ? 1 : positional[0]?.constant;
    const isSingle = nodes.length < 2;
    // Where a walk meets an earlier one, the rest of it is known. That keeps `//li/following::li` linear.
    const seen = canOverlap && !isSingle && new Set<Node>();
    const result: Node[] = [];
    for (const start of isReverse ? nodes.toReversed() : nodes) {
      const found: Node[] = [];
      walk(start, (node) => {
        if (seen && seen.size === seen.add(node).size) return true;
        if (!test(node, run)) return false;
        for (const predicate of plain) if (!holds(predicate, node, run)) return false;
        return found.push(node) === limit;
      });
      for (const node of filterBy(found, positional, run)) result.push(node);
      if (anyOne && result.length) return result;
    }
    if (isReverse) result.reverse();
    return isSingle || axis === 'attribute' || axis === 'self' ? result : inDocumentOrder(result, run);
  };
}
