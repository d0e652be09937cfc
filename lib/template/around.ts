import type { Around } from '../dom/markup.ts';
import type { Tag } from '../dom/tree.ts';
import type { State } from './state.ts';

/** The elements of the templates in which a node's content stands. A view's container is none, as a string has none. */
export function around(state: State): Around {
  return () => {
    const open: Tag[] = [];
    for (let each: State | undefined = state; each; each = each.parent) {
      if (each.shows === 'element') open.push(each.shape.tag);
      // A row stands in the node that was repeated, which has the same wrappers.
      if (each.turn) continue;
      for (let { wrapper } = each.origin; wrapper; wrapper = wrapper.wrapper) open.push(wrapper.tag);
    }
    return open.reverse();
  };
}
