import { LimitError, type Position } from './errors.ts';

/** The deepest nesting accepted. Chromium's parser flattens trees past 512, where results would differ. */
export const MAX_DEPTH = 500;

export function checkDepth(depth: number, limit: number = MAX_DEPTH, position?: Position): void {
  if (depth > limit) {
    const message = `Nested more than ${limit} deep. Look for unclosed tags or endless recursion.`;
    throw new LimitError('too-deep', message, position);
  }
}

export interface TreeLimits {
  /** Elements inside one another. */
  depth: number;
  /** Elements, attributes, texts and comments in all. */
  nodes: number;
}

/** Those of all parsing but the sanitizer's. */
export const PARSE_LIMITS: TreeLimits = { depth: MAX_DEPTH, nodes: Infinity };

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

/** A parser copies each unclosed `<b>` into every later block, so a short source could fill any memory. */
export const allowedBulk = (sourceLength: number): number => sourceLength + 20_000;

/** What an attribute adds to the bulk of a tree, in which an element counts as 1. */
export const bulkOf = (name: string, value: string): number => 1 + ((name.length + value.length) >> 5);

export function checkBulk(bulk: number, sourceLength: number): void {
  if (bulk > allowedBulk(sourceLength)) {
    throw new LimitError(
      'too-many-nodes',
      'The parsed tree is far larger than its source. Look for unclosed tags.',
    );
  }
}
