// How an element stands to others. Answers are kept for the run, so that no selector backtracks or counts twice.
import {
  children,
  collect,
  descendants,
  isElementNode,
  nextOf,
  parentOf,
  previousOf,
  type Move,
} from '../nodes.ts';
import { cached, tableOf, type Evaluation, type Test } from '../program.ts';

/** From a test for one element, makes a test for the element on the other side of a combinator. */
type Relation = (test: Test) => Test;

function elementAfter(node: Node, move: Move): Node | null {
  let next = move(node);
  while (next && !isElementNode(next)) next = move(next);
  return next;
}

function nearest(move: Move, test: Test): Test {
  return (node, run) => {
    const other = elementAfter(node, move);
    return other && test(other, run);
  };
}

function anyAlong(move: Move, test: Test): Test {
  return function matches(node, run) {
    const known = tableOf<unknown>(run, matches);
    const passed: Node[] = [];
    let found: unknown = false;
    for (let other = move(node); other && !found; other = move(other)) {
      if (known.has(other)) {
        found = known.get(other);
        break;
      }
      passed.push(other);
      found = isElementNode(other) && test(other, run);
    }
    for (const other of passed) known.set(other, found);
    return found;
  };
}

function anyWithin(walk: typeof children, test: Test): Test {
  return function matches(node, run) {
    return cached(tableOf(run, matches), node, () =>
      walk(node, (other) => isElementNode(other) && test(other, run)),
    );
  };
}

/** Each combinator as seen from its right, for matching, and from its left, for `:has`. */
export const COMBINATORS: Record<string, [backward: Relation, forward: Relation]> = {
  descendant: [(test) => anyAlong(parentOf, test), (test) => anyWithin(descendants, test)],
  child: [(test) => nearest(parentOf, test), (test) => anyWithin(children, test)],
  sibling: [(test) => anyAlong(previousOf, test), (test) => anyAlong(nextOf, test)],
  adjacent: [(test) => nearest(previousOf, test), (test) => nearest(nextOf, test)],
};

/** Counts an element, from 1, among those of its siblings for which `groupOf` gives the same. */
export function counter(groupOf: Test, fromEnd: boolean): (node: Node, run: Evaluation) => number {
  return function positionOf(node, run) {
    const positions = tableOf<number>(run, positionOf);
    if (!positions.has(node)) {
      const parent = parentOf(node);
      const siblings = parent ? collect(children, parent).filter(isElementNode) : [node];
      const counts = new Map<unknown, number>();
      for (const sibling of fromEnd ? siblings.reverse() : siblings) {
        const group = groupOf(sibling, run);
        const position = (counts.get(group) ?? 0) + 1;
        counts.set(group, position);
        positions.set(sibling, position);
      }
    }
    return positions.get(node)!;
  };
}
