import type { Ref } from '../template/live/bind.ts';
import { served } from '../template/live/missed.ts';
import type { KnownElement, TemplateNode } from '../template/types.ts';
import { report } from './report.ts';

/** What to do as an element comes and goes. */
export interface Transition<E extends Element = HTMLElement> {
  /** Runs when the element is in the page, unless a server has put it there. */
  enter?(element: E): unknown;
  /** Runs in place of the element's removal, which waits for the promise or the animation that this returns. */
  leave?(element: E): unknown;
}

/**
 * Animates a node's element as it enters and leaves the page. While it leaves, it stays in its place and is inert.
 * An element that goes with one around it leaves at once.
 *
 * @example
 * transition(row, { leave: (element) => element.animate({ opacity: 0 }, 200) });
 */
export function transition<Own extends Element = Element, E extends Element = KnownElement<Own>>(
  node: TemplateNode<object, Own>,
  { enter, leave }: Transition<E>,
): void {
  const ref: Ref = (element) => void (served.has(element) || enter?.(element as E));
  if (leave) ref.leave = (element) => void removeAfter(element, leave as (element: Element) => unknown);
  node.ref(ref);
}

async function removeAfter(element: Element, leave: (element: Element) => unknown): Promise<void> {
  element.setAttribute('inert', '');
  try {
    const result = leave(element) as Animation | undefined;
    if (typeof result === 'object') await (result?.finished ?? result);
  } catch (error) {
    // That is how an animation tells that it was cancelled.
    if ((error as Error | undefined)?.name !== 'AbortError') report(error);
  }
  element.remove();
}
