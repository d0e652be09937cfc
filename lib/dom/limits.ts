import { LimitError, type Position } from './errors.ts';

/** The deepest nesting accepted. Chromium's parser flattens trees past 512, where results would differ. */
export const MAX_DEPTH = 500;

export function checkDepth(depth: number, limit: number = MAX_DEPTH, position?: Position): void {
  if (depth > limit) {
    const message = `Nested more than ${limit} deep. Look for unclosed tags or endless recursion.`;
    throw new LimitError('too-deep', message, position);
  }
}
