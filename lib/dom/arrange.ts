import { saveFocus, saveScroll } from './focus.ts';
import { countUpTo } from './scanning.ts';
import { childrenOf, contentOf, unshadowed } from './tree.ts';

type Parent = Node & ParentNode;

/** Makes these nodes the parent's children, in this order. */
export function setChildren(parent: Node, wanted: Node[]): void {
  const arranger = new Arranger();
  arranger.arrange(contentOf(parent), childrenOf(parent), wanted);
  arranger.finish();
}

/** Changes lists of children with the fewest moves. Nodes that are in neither list are other code's, and stay. */
export class Arranger {
  /** Whether a node may go from one list to another. It keeps its state only while in the page, so removals wait. */
  isCautious = true;
  /** For the nodes that take their time to leave: what to call in place of removing them. */
  readonly spared = new Map<Node, () => void>();
  readonly #moved = new Set<Node>();
  readonly #unwanted: Node[] = [];
  readonly #restorers: (() => void)[] = [];

  /** All of `old` must be in the parent, as children or inside a wrapper that other code has put around them. */
  arrange(parent: Parent, old: Node[], wanted: Node[]): void {
    // Only the stretch between the common head and the common tail needs work.
    let start = 0;
    let oldEnd = old.length;
    let end = wanted.length;
    while (start < oldEnd && old[start] === wanted[start]) start++;
    while (start < oldEnd && start < end && old[oldEnd - 1] === wanted[end - 1]) {
      oldEnd--;
      end--;
    }
    const leaving = old.slice(start, oldEnd);
    const coming = wanted.slice(start, end);
    const tail = old[oldEnd] ?? null;
    const home = parentOf(tail ?? old.at(-1)) ?? parent;

    if (!leaving.length) return this.#place(home, coming, [], tail);
    const staying = stayingInShift(leaving, coming)?.reverse() ?? this.#sortOut(leaving, coming);
    const mayEmpty = !staying.length && !this.isCautious && !this.spared.size;
    if (mayEmpty && leaving.length === unshadowed(home).childNodes.length) {
      unshadowed(home).replaceChildren();
      this.#unwanted.length -= leaving.length;
    }
    this.#place(home, coming, staying, tail);
  }

  /** Its loops count, since an iterator makes garbage for each node until the engine has optimized it. */
  #place(home: Parent, nodes: Node[], staying: Node[], tail: Node | null): void {
    const parent = unshadowed(home);
    // All reading comes first, as between two moves it would make the browser lay the page out each time.
    for (let index = 0, next = staying.length - 1; index < nodes.length; index++) {
      if (next >= 0 && nodes[index] === staying[next]) next--;
      else if (nodes[index].parentNode) this.#beforeMove(nodes[index], home);
    }
    const hasMoves = this.#moved.size > 0;
    for (let index = 0, next = staying.length - 1; index < nodes.length; index++) {
      const node = nodes[index];
      const before = next < 0 ? tail : staying[next];
      if (node === before) next--;
      else if (hasMoves || before !== tail) insert(before === tail ? home : parentOf(before)!, node, before);
      else parent.insertBefore(node, before);
    }
  }

  /** Removes the unwanted nodes, and brings back what the moves have cost. */
  finish(): void {
    for (const node of this.#unwanted) {
      if (this.#moved.has(node)) continue;
      if (this.spared.has(node)) this.#restorers.push(this.spared.get(node)!);
      else unshadowed(node as ChildNode).remove();
    }
    for (const restore of this.#restorers) restore();
  }

  /** Notes the nodes that go, and gives those that need not move, the last one first. */
  #sortOut(leaving: Node[], coming: Node[]): Node[] {
    const places = new Map<Node, number>();
    coming.forEach((node, index) => places.set(node, index));
    const present: number[] = [];
    leaving.forEach((node) => {
      const index = places.get(node);
      if (index === undefined) this.#unwanted.push(node);
      else present.push(index);
    });
    return longestRising(present).map((index) => coming[index]);
  }

  #beforeMove(node: Node, parent: Parent): void {
    this.#moved.add(node);
    if (!unshadowed(node).isConnected) return;
    if (!this.#restorers.length) this.#restorers.push(saveFocus(node));
    if (!canMove(parent, node)) this.#restorers.push(saveScroll(node));
  }
}

const parentOf = (node: Node | null | undefined): Parent | null | undefined =>
  node && unshadowed(node).parentNode;

/** The nodes that need not move, where one goes from end to end or the two ends swap. That needs no map. */
function stayingInShift(old: Node[], wanted: Node[]): Node[] | undefined {
  const last = old.length - 1;
  if (last < 2 || wanted.length !== old.length) return undefined;
  const goesFirst = Number(old[last] === wanted[0]);
  const goesLast = Number(old[0] === wanted[last]);
  for (let index = goesFirst; index <= last - goesLast; index++) {
    if (wanted[index] !== old[index - goesFirst + goesLast]) return undefined;
  }
  return wanted.slice(goesFirst, wanted.length - goesLast);
}

/** `moveBefore` keeps a node's state, but works only within one page. */
function canMove(parent: Parent, moving: Node): boolean {
  const node = unshadowed(moving);
  if (!node.isConnected || !('moveBefore' in parent)) return false;
  return unshadowed(parent).isConnected && unshadowed(parent).ownerDocument === node.ownerDocument;
}

function insert(parent: Parent, node: Node, before: Node | null): void {
  if (canMove(parent, node)) unshadowed(parent).moveBefore(node, before);
  else unshadowed(parent).insertBefore(node, before);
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
