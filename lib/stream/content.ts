// From content to events, for the builder and the Transformer.
import type { Content } from '../dom/content.ts';
import { TemplateError } from '../dom/errors.ts';
import { holdsCode, refusePromise } from '../dom/guards.ts';
import { isForeign } from '../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { FIT, isClean, isTrusted, TO_HTML, type TrustedContent } from '../dom/markup.ts';
import { parse } from '../dom/parse.ts';
import { isNode, openAt, type NestedTag, type Tag } from '../dom/tree.ts';
import type { StreamEvent } from './events.ts';
import { walk } from './walk.ts';
import { readAsXML } from './xml-content.ts';

/** The method by which a builder adds its events to a list. */
export const COLLECT: unique symbol = /* @__PURE__ */ Symbol('collect');

interface Collectable {
  [COLLECT](events: StreamEvent[], parent: NestedTag | undefined, depth: number): void;
}

const isIterable = (value: unknown): value is Iterable<never> =>
  typeof value === 'object' && Symbol.iterator in value!;

/** The items of nested lists. Streams, builders and nodes stay whole. */
export function flatten(content: Content, items: Content[] = [], depth: number = 0): Content[] {
  checkDepth(depth);
  if (content == null) return items;
  refusePromise(content);
  if (isNode(content) || isTrusted(content) || !isIterable(content)) items.push(content);
  else for (const item of content as Iterable<Content>) flatten(item, items, depth + 1);
  return items;
}

const isCode = (item: Content): boolean =>
  isTrusted(item) && !isClean(item) && !(COLLECT in item) && !isIterable(item);

/** Only `Markup` that the program made may stand in a script or a style, where nothing can be escaped. */
export function guardContent(item: Content, parent?: Tag): void {
  if (parent && holdsCode(parent) && !isCode(item)) {
    const message = `Text in <${parent.localName}> cannot be escaped. Use new Markup(code) for trusted code.`;
    throw new TemplateError('unsafe-content', message);
  }
}

/** Adds the events of content that is to stand in `parent`, or else directly in `root`. */
export function collect(
  content: Content,
  events: StreamEvent[],
  parent?: NestedTag,
  depth: number = 0,
  root?: Node,
): StreamEvent[] {
  checkDepth(depth, 2 * MAX_DEPTH);
  for (const item of flatten(content)) {
    guardContent(item, parent);
    let more: Iterable<StreamEvent> = [];
    if (isNode(item)) more = walk(item);
    else if (!isTrusted(item)) more = [{ kind: 'text', text: String(item) }];
    else if (COLLECT in item) (item as Collectable)[COLLECT](events, parent, depth + 1);
    else if (isIterable(item)) more = item;
    else if (parent && holdsCode(parent)) more = [{ kind: 'text', text: item[TO_HTML]() }];
    else {
      const html = isClean(item) ? item[FIT](openAt(parent)) : (item as TrustedContent)[TO_HTML]();
      more =
        (!isClean(item) && readAsXML(html, parent ?? root)) ||
        walk(parse(html, { context: isForeign(parent) ? (parent as Element) : undefined }));
    }
    for (const event of more) events.push(event);
  }
  return events;
}
