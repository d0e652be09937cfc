// Limits for a parser that cannot be told to stop, and for trees that come ready-made.
import { LimitError } from './errors.ts';
import { VOID_ELEMENTS } from './html-syntax.ts';
import { checkDepth } from './limits.ts';
import { contentOf, ELEMENT, TEXT } from './tree.ts';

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
    const message = `More than ${MAX_ATTRIBUTES} attributes on a tag. Look for a missing quote or ">".`;
    throw new LimitError('too-many-attributes', message);
  }
}

export function checkNodeCount(count: number, limit: number): void {
  if (count > limit) throw new LimitError('too-many-nodes', `More than ${limit} nodes. Raise limits.nodes.`);
}

/** Reads a member of a node, even where `<input name="firstChild">` hides that of its form. */
export function memberOf<T extends Node, K extends keyof T>(node: T, key: K): T[K] {
  return Reflect.get(Object.getPrototypeOf(node), key, node);
}

/** Refuses a tree that is past the limits. Gives all nodes in it but texts, in document order. */
export function checkTree(root: Node, limits: TreeLimits): Node[] {
  const found: Node[] = [];
  let count = 0;
  function visitChildren(parent: Node, depth: number): void {
    for (let node = memberOf(parent, 'firstChild'); node; node = nextOf(node)) {
      const type = node.nodeType;
      checkNodeCount(++count, limits.nodes);
      if (type === TEXT) continue;
      found.push(node);
      if (type !== ELEMENT && !isHidden(type)) continue;
      const { length } = memberOf(node as Element, 'getAttributeNames').call(node);
      checkAttributeCount(length);
      checkNodeCount((count += length), limits.nodes);
      checkDepth(depth, limits.depth);
      visitChildren(contentOf(node), depth + 1);
    }
  }
  visitChildren(contentOf(root), 1);
  return found;
}

const isHidden = (member: unknown): boolean => typeof member === 'object';

function nextOf(node: Element | ChildNode): ChildNode | null {
  const name = (node as Element).localName;
  return name === 'form' || isHidden(name) ? memberOf(node, 'nextSibling') : node.nextSibling;
}

/** A tag or comment that can be read in only one way, or else a bare `<`. */
const PLAIN_TAG =
  /<(?:(\/?)([a-z][\w:-]*)(?:[ \t\r\n]+[\w:-]+(?:="[^<"]*"|='[^<']*'|=[^\s"'<>]+)?){0,99}[ /]*>|!--[^<>]*-->)?/gi;
const USUAL_DEPTH = 32;

/**
 * A browser's parser slows with the square of the depth. This scan overestimates the depth, and so refuses
 * nothing itself: where the estimate stays high, it has `parse` read the source so far, and checks that tree.
 */
export function checkAhead(html: string, limits: TreeLimits, parse: (start: string) => Node): void {
  const open: string[] = [];
  let tags = 0;
  let deepTags = 0;
  let allowance = 1000;
  if (html.length < allowance) return;
  for (const { 0: text, 1: isEnd, 2: spelt = '', index } of html.matchAll(PLAIN_TAG)) {
    const name = spelt.toLowerCase();
    const isInnermost = name === open.at(-1);
    if (isEnd) {
      if (isInnermost) open.pop();
    } else if (name || text === '<') {
      if (!VOID_ELEMENTS.has(name) && !(isInnermost && /^(p|li|t[dh]|option)$/.test(name))) open.push(name);
    }
    if ((open.length > USUAL_DEPTH && ++deepTags > allowance) || (!isEnd && tags++ === limits.nodes)) {
      checkTree(parse(html.slice(0, index + text.length)), limits);
      deepTags = 0;
      allowance = Math.min(2 * allowance, 16_000);
    }
  }
}
