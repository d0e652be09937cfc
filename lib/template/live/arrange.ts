import { countUpTo } from '../../dom/scanning.ts';
import { unshadowed } from '../../dom/tree.ts';
import { saveFocus } from './focus.ts';
import type { Pass } from './live.ts';

/** Makes these nodes the parent's children, in this order, with the fewest moves. */
export function arrange(parent: Node & ParentNode, wanted: Node[], pass: Pick<Pass, 'restoreFocus'>): void {
  parent = unshadowed(parent);
  let start = 0;
  let end = wanted.length;
  if (!end) return parent.replaceChildren();

  // Only the stretch between the common head and the common tail needs work.
  let node: Node | null = parent.firstChild;
  for (; node === wanted[start]; start++) node = node!.nextSibling;
  let tail: Node | null = null;
  for (let last = parent.lastChild; start < end && last === wanted[end - 1]; end--) {
    tail = last;
    last = last!.previousSibling;
  }

  const present: number[] = [];
  const unwanted: Node[] = [];
  if (node !== tail) {
    const places = new Map<Node, number>();
    for (let index = start; index < end; index++) places.set(wanted[index], index);
    for (; node !== tail; node = node!.nextSibling) {
      const index = places.get(node!);
      if (index === undefined) unwanted.push(node!);
      else present.push(index);
    }
  }

  const staying = longestRising(present);
  for (let index = start; index < end; index++) {
    const next = staying.at(-1);
    if (index === next) staying.pop();
    else place(parent, wanted[index], next === undefined ? tail : wanted[next], pass);
  }
  // Last, since a wanted node may come out of an unwanted one, and keeps its state only while in the page.
  for (const each of unwanted) parent.removeChild(each);
}

function place(
  parent: Node & ParentNode,
  node: Node,
  before: Node | null,
  pass: Pick<Pass, 'restoreFocus'>,
): void {
  if (node.isConnected) {
    pass.restoreFocus ??= saveFocus(node);
    if (parent.moveBefore && parent.isConnected && parent.ownerDocument === node.ownerDocument) {
      return parent.moveBefore(node, before);
    }
  }
  parent.insertBefore(node, before);
}

/** A longest rising subsequence of distinct values, last value first. */
function longestRising(values: number[]): number[] {
  /** For each length, the least value that ends a subsequence of that length. */
  const ends: number[] = [];
  const lengths = values.map((value) => {
    const shorter = countUpTo(ends, value);
    ends[shorter] = value;
    return shorter + 1;
  });
  const result = [];
  for (let index = values.length; index--;) {
    if (lengths[index] === ends.length - result.length) result.push(values[index]);
  }
  return result;
}
