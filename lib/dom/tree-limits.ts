// Limits for a parser that cannot be told to stop, and for trees that come ready-made.
import { getAttribute } from '#platform';
import { VOID_ELEMENTS } from './html-syntax.ts';
import {
  allowedBulk,
  bulkOf,
  checkAttributeCount,
  checkBulk,
  checkDepth,
  checkNodeCount,
  type TreeLimits,
} from './limits.ts';
import { isElement, unshadowed } from './tree.ts';
import { walkTree } from './walk.ts';

/** Refuses a tree that is past the limits. Gives its elements, in document order. */
export function checkTree(root: Node, limits: TreeLimits, sourceLength: number = Infinity): Element[] {
  const elements: Element[] = [];
  let count = 0;
  let bulk = 0;
  walkTree(root, (node, depth) => {
    if (isElement(node)) {
      const element = unshadowed(node);
      const names = element.getAttributeNames();
      elements.push(node);
      count += names.length;
      // First, since each value is looked up among them all.
      checkAttributeCount(names.length);
      for (const name of names) bulk += bulkOf(name, getAttribute(element, name)!);
      checkBulk(++bulk, sourceLength);
      checkDepth(depth, limits.depth);
    }
    checkNodeCount(++count, limits.nodes);
  });
  return elements;
}

/** A tag or comment that can be read in only one way, or else a bare `<` and the name that may follow it. */
const PLAIN_TAG =
  /<(?:(\/?)([a-z][\w:-]*)(?:[ \t\r\n]+[\w:-]+(?:="[^<"]*"|='[^<']*'|=[^\s"'<>]+)?){0,99} ?\/?>|!--[^<>]*-->|(?=(\w*)))/gi;
/** The elements that a parser reopens. */
const FORMATTING = /^([abisu]|big|code|em|font|nobr|small|strike|strong|tt)$/i;
const USUAL_DEPTH = 32;

/**
 * A browser's parser slows with the square of the depth, and with the tags that it reopens. This scan overestimates
 * both, and so refuses nothing itself: where an estimate is high, it has `parse` read the source so far, and checks
 * that tree.
 */
export function checkAhead(html: string, limits: TreeLimits, parse: (start: string) => Node): void {
  const open: string[] = [];
  let tags = 0;
  let formats = 0;
  // No more can be open than the last tree was deep, and than have been opened since.
  let mostFormats = 0;
  let allowance = 1000;
  // Since the last check.
  let deepTags = 0;
  let reopened = 0;

  for (const { 0: text, 1: isEnd, 2: spelt = '', 3: unread, index } of html.matchAll(PLAIN_TAG)) {
    const name = spelt.toLowerCase();
    const isInnermost = name === open.at(-1);
    if (isEnd) {
      if (isInnermost && FORMATTING.test(open.pop()!)) formats--;
    } else if (name || text === '<') {
      if (!VOID_ELEMENTS.has(name) && !(isInnermost && /^(p|li|td)$/.test(name))) open.push(name);
      if (FORMATTING.test(unread ?? name)) {
        formats++;
        mostFormats++;
      }
    }
    if (open.length > USUAL_DEPTH) deepTags++;
    reopened += Math.min(formats, mostFormats);
    if (tags++ === limits.nodes || deepTags > allowance || reopened > allowedBulk(html.length)) {
      const tree = parse(html.slice(0, index + text.length));
      checkTree(tree, limits, html.length);
      deepTags = reopened = mostFormats = 0;
      walkTree(tree, (_, depth) => void (mostFormats = Math.max(mostFormats, depth)));
      allowance = Math.min(2 * allowance, 16_000);
    }
  }
}
