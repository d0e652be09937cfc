// An element that nothing inside can paint outside of, and that no selector of the content can match.
import { getAttribute } from '#platform';
import { setAttribute } from '#sanitizer-host';
import { TreeloomError } from '../dom/errors.ts';
import { childrenOf, HTML_NS, isElement, type Tag } from '../dom/tree.ts';
import { SCOPE_ATTR } from '../sanitizer/defaults.ts';
import { createHTML, moveChildren, unwrap } from '../sanitizer/edits.ts';
import { isPicky, placeIn } from '../sanitizer/fit.ts';

/** Containment holds even `position: fixed`, and counters: https://drafts.csswg.org/css-contain/#contain-property */
const CONTAINED = 'display: block; contain: content; overflow: auto hidden';

export function checkPlace(parent: Tag): void {
  if (!isPicky(placeIn([parent]))) return;
  const message = `The result of this policy cannot stand in <${parent.localName}>. Put it in a <div> or a cell.`;
  throw new TreeloomError('unsafe-context', message);
}

/** Moves a node's children into a new element inside it. In a paragraph, that cannot be a `<div>`. */
export function wrapChildren(container: Node, takesBlocks: boolean): Element {
  const element = createHTML(container, takesBlocks ? 'div' : 'span');
  moveChildren(container, element);
  return container.appendChild(element);
}

/** What is too wide for it can be scrolled to. */
export function addWrapper(container: Node, takesBlocks: boolean): Element {
  const wrapper = wrapChildren(container, takesBlocks);
  setAttribute(wrapper, 'style', CONTAINED);
  return wrapper;
}

/** Takes away the one element that an earlier pass put around the content, and gives it. */
export function takeOwn(container: Node): Element | undefined {
  const [own, other] = childrenOf(container)
    .filter(isElement)
    .filter(({ localName }) => localName !== 'style');
  if (other || own?.namespaceURI !== HTML_NS || getAttribute(own, SCOPE_ATTR) === null) return undefined;
  unwrap(own);
  return own;
}
