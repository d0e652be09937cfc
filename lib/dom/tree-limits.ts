// Limits for a parser that cannot be told to stop, and for trees that come ready-made.
import { LimitError } from './errors.ts';
import { VOID_ELEMENTS } from './html-syntax.ts';
import { checkDepth } from './limits.ts';
import { childrenOf, isElement, unshadowed } from './tree.ts';

export interface TreeLimits {
  /** Elements inside one another. */
  depth: number;
  /** Elements, attributes, texts and comments in all. */
  nodes: number;
}

/** Parsers and DOMs look attributes up one by one, so their cost grows with the square of this. */
const MAX_ATTRIBUTES = 1000;

export function checkAttributeCount(count: number): void {
  if (count > MAX_ATTRIBUTES) {
    const message = `More than ${MAX_ATTRIBUTES} attributes on a tag. Look for unclosed tags.`;
    throw new LimitError('too-many-attributes', message);
  }
}

export function checkNodeCount(count: number, limit: number): void {
  if (count > limit) throw new LimitError('too-many-nodes', `More than ${limit} nodes. Raise limits.nodes.`);
}

/** Refuses a tree that is past the limits. Gives its elements, in document order. */
export function checkTree(root: Node, limits: TreeLimits): Element[] {
  const elements: Element[] = [];
  let count = 0;
  function visitChildren(parent: Node, depth: number): void {
    for (const node of childrenOf(parent)) {
      if (isElement(node)) {
        const attributes = unshadowed(node).getAttributeNames().length;
        count += attributes;
        elements.push(node);
        checkAttributeCount(attributes);
        checkDepth(depth, limits.depth);
        visitChildren(node, depth + 1);
      }
      checkNodeCount(++count, limits.nodes);
    }
  }
  visitChildren(root, 1);
  return elements;
}

/** A tag or comment that can be read in only one way, or else a bare `<`. */
const PLAIN_TAG =
  /<(?:(\/?)([a-z][\w:-]*)(?:[ \t\r\n]+[\w:-]+(?:="[^<"]*"|='[^<']*'|=[^\s"'<>]+)?){0,99} ?\/?>|!--[^<>]*-->)?/gi;
const USUAL_DEPTH = 32;

/**
 * A browser's parser slows with the square of the depth. This scan overestimates the depth, and so refuses
 * nothing itself: where the estimate stays high, it has `parse` read the source so far, and checks that tree.
 */
export function checkAhead(html: string, limits: TreeLimits, parse: (start: string) => Node): void {
  const open: string[] = [];

  let deepTags = 0;
  let allowance = 1000;

  for (const { 0: text, 1: isEnd, 2: spelt = '', index } of html.matchAll(PLAIN_TAG)) {
    const name = spelt.toLowerCase();
    const isInnermost = name === open.at(-1);
    if (isEnd) {
      if (isInnermost) open.pop();
    } else if (name || text === '<') {
      if (!VOID_ELEMENTS.has(name) && !(isInnermost && /^(p|li|td)$/.test(name))) open.push(name);
    }
    if (open.length > USUAL_DEPTH && ++deepTags > allowance) {
      checkTree(parse(html.slice(0, index + text.length)), limits);
      deepTags = 0;
      allowance = Math.min(2 * allowance, 16_000);
    }
  }
}
