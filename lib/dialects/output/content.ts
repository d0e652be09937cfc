import { checkDepth } from '../../dom/limits.ts';
import { isClean, isTrusted } from '../../dom/markup.ts';
import { isNode } from '../../dom/tree.ts';
import { isDeferred, MACRO } from '../engine/types.ts';
import { JoinedHTML } from '../expression/joined.ts';
import { isIterable, settled } from '../expression/values.ts';
import { fail } from '../source.ts';

/** The things that a value puts into the output: strings, trusted content and nodes. A list gives its items. */
export function* piecesOf(value: unknown, depth: number = 0): Generator<string | object> {
  checkDepth(depth);
  if (value == null) return;
  if (isNode(value) || isTrusted(value) || isDeferred(value)) yield value;
  else if (typeof value === 'function') {
    // Kid and Genshi let a macro without parameters be written by its name.
    if (MACRO in value) yield (value as unknown as () => object)();
    else fail('invalid-value', 'A function cannot be written out. Add "()" to call it.');
  } else if (typeof value === 'object' && isIterable(value) && !(value instanceof String)) {
    for (const item of value) yield* piecesOf(item, depth + 1);
  } else yield String(settled(value));
}

/** Whether this is `Markup` or the like, and not clean HTML, a stream, a builder, a macro's result or a sum, which may hold data. */
export const isMarkup = (value: unknown): value is object =>
  typeof value === 'object' &&
  isTrusted(value) &&
  !isClean(value) &&
  !isIterable(value) &&
  !isDeferred(value) &&
  !(value instanceof JoinedHTML);
