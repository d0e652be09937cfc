import { checkDepth, MAX_DEPTH } from './limits.ts';
import { childrenOf, isElement } from './tree.ts';

/**
 * Visits all that is inside `parent`, in document order, the content of `<template>` included.
 *
 * `enter` sees each node, with a `depth` of 1 for the parent's children, and returns `false` to pass over an element's
 * content. `leave` sees each other element after its content. Both may remove or replace the node that they are given:
 * an element's children are listed once, after `enter`.
 */
export function walkTree(
  parent: Node,
  enter: (node: ChildNode, depth: number) => boolean | void,
  leave?: (element: Element) => void,
  depth: number = 1,
): void {
  for (const node of childrenOf(parent)) {
    if (enter(node, depth) === false || !isElement(node)) continue;
    // Trees may be put inside other trees, so there is room past the parser's limit.
    checkDepth(depth, 2 * MAX_DEPTH);
    walkTree(node, enter, leave, depth + 1);
    leave?.(node);
  }
}
