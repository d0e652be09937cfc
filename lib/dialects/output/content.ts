import { checkDepth } from '../../dom/limits.ts';
import { isClean, isTrusted } from '../../dom/markup.ts';
import { isNode } from '../../dom/tree.ts';
import { isDeferred } from '../engine/types.ts';
import { INVOKE } from '../expression/compile.ts';
import { isIterable } from '../expression/values.ts';
import { fail } from '../source.ts';

/** The things that a value puts into the output: strings, trusted content and nodes. A list gives its items. */
export function* piecesOf(value: unknown, depth: number = 0): Generator<string | object> {
  checkDepth(depth);
  if (value == null) return;
  if (isNode(value) || isTrusted(value) || isDeferred(value)) yield value;
  else if (typeof value === 'function') {
    // Kid and Genshi let a macro without parameters be written by its name.
    if (INVOKE in value) yield (value as unknown as () => object)();
    else fail('invalid-value', 'A function cannot be written out. Add "()" to call it.');
  } else if (typeof value === 'object' && isIterable(value) && !(value instanceof String)) {
    for (const item of value) yield* piecesOf(item, depth + 1);
  } else if (value instanceof Promise)
    fail('invalid-value', 'A promise cannot be written out. Await it first.');
  else yield String(value);
}

/** Whether this is `Markup` or the like, and not clean HTML, a stream, a builder or a macro's result, which may hold data. */
export const isMarkup = (value: unknown): value is object =>
  typeof value === 'object' &&
  isTrusted(value) &&
  !isClean(value) &&
  !isIterable(value) &&
  !isDeferred(value);
