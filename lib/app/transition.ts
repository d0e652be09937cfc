import { refuseArgument } from '../template/arguments.ts';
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
  steps: Transition<E>,
): void {
  const { enter, leave } = steps ?? {};
  if (!node?.ref || !steps || [enter, leave].some((step) => step && typeof step !== 'function')) {
    refuseArgument('transition(node, { enter, leave }), with a function for each step');
  }
  const ref: Ref = (element) => {
    if (enter && !served.has(element)) void play(enter, element as E);
  };
  if (leave) {
    ref.leave = (element) => {
      element.setAttribute('inert', '');
      void play(leave, element as E, () => element.remove());
    };
  }
  node.ref(ref);
}

/** Runs a step to its end, however that turns out. With nothing to wait for, `done` is called at once. */
async function play<E extends Element>(
  step: (element: E) => unknown,
  element: E,
  done?: () => void,
): Promise<void> {
  try {
    const result = step(element) as Animation | undefined;
    if (result) await (result.finished ?? result);
  } catch (error) {
    // That is how an animation tells that it was cancelled.
    if ((error as Error | undefined)?.name !== 'AbortError') report(error);
  }
  done?.();
}
