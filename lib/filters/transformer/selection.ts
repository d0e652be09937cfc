import { TreeloomError } from '../../dom/errors.ts';
import { ATTRIBUTE, childrenOf, DOCTYPE, isElement, unshadowed } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { compilePath, type Path } from '../../path/compile.ts';
import { inDocumentOrder, parentOf } from '../../path/nodes.ts';
import type { PathOptions } from '../../path/program.ts';

/** Neighbouring nodes that count as one match. A path gives runs of one node; `unwrap` leaves longer ones. */
export type NodeRun = Node[];

/** The state of one transformation, which each step changes. */
export interface Selection {
  readonly root: Node;
  /** In document order. */
  runs: NodeRun[];
  /** After `invert`, the elements that are selected without all of their content. */
  shells?: Element[];
  /** Whether paths start at the root: at first, and after `end`. */
  fromRoot?: boolean;
}

export const isAttribute = (node: Node): node is Attr => node.nodeType === ATTRIBUTE;

export function setRuns(selection: Selection, runs: NodeRun[], shells?: Element[]): void {
  Object.assign(selection, { runs: runs.filter((run) => run.length), shells, fromRoot: false });
}

export const elementsOf = ({ runs }: Selection): Element[] => runs.flat().filter(isElement);

/** The root as a run: a document or a fragment stands for its children. */
export const runOf = (root: Node): NodeRun => (isElement(root) ? [root] : childrenOf(root));

export const nodeAfter = (run: NodeRun): Node | null =>
  run.length ? unshadowed(run.at(-1)!).nextSibling : null;

/** The runs that have a place among siblings: not attributes, and not those that a step has taken away. */
export function* placedRuns({ root, runs }: Selection): Generator<[run: NodeRun, parent: Node]> {
  for (const run of runs) {
    const parent = unshadowed(run[0]).parentNode;
    if (parent) yield [run, parent];
    else if (run[0] === root) {
      const message =
        'This step needs the parent of the node given to run(). Put that node into a fragment first.';
      throw new TreeloomError('no-parent', message);
    }
  }
}

/** Makes a test of whether a node is one of these or inside one. It climbs past each node only once. */
export function within(nodes: Node[]): (node: Node | null) => boolean {
  const known = new Map<Node | null, boolean>(nodes.map((node) => [node, true])).set(null, false);
  return (node) => {
    const climbed: Node[] = [];
    for (; !known.has(node); node = parentOf(node!)) climbed.push(node!);
    for (const each of climbed) known.set(each, known.get(node)!);
    return known.get(node)!;
  };
}

/** The runs that are not inside another. */
export function outermost(runs: NodeRun[]): NodeRun[] {
  const isSelected = within(runs.flat());
  const seen = new Set<Node>();
  return runs.filter((run) => {
    const isNew = !seen.has(run[0]) && !isSelected(parentOf(run[0]));
    for (const node of run) seen.add(node);
    return isNew;
  });
}

/** Selects all that is around the matches: the runs between them, and their ancestors' tags. */
export function invert(selection: Selection): void {
  const matches = new Set(selection.runs.flat());
  const ancestors = new Set<Node | null>([null]);
  for (const match of matches) {
    if (isAttribute(match)) continue;
    for (let node = parentOf(match); !ancestors.has(node); node = parentOf(node!)) ancestors.add(node);
  }
  const runs: NodeRun[] = [[]];
  const shells: Element[] = [];
  const endRun = (): void => void runs.push([]);
  function enter(node: Node): boolean {
    const isShell = ancestors.has(node) && !matches.has(node);
    if (isShell) shells.push(node as Element);
    if (isShell || matches.has(node) || node.nodeType === DOCTYPE) endRun();
    else runs.at(-1)!.push(node);
    return isShell;
  }
  if (!matches.has(selection.root)) walkTree(selection.root, enter, endRun);
  setRuns(selection, runs, shells);
}

/** The step that selects by a path. A bad path throws at once. */
export function selecting(path: Path, options: PathOptions = {}): (selection: Selection) => void {
  const find = compilePath(path, options);
  return (selection) => {
    const { root, fromRoot } = selection;
    const context = fromRoot ? [root] : elementsOf(selection);
    let matches = context.flatMap(find);
    if (context.length > 1)
      matches = inDocumentOrder(matches, { options, given: root, context, tables: new Map() });
    // A path can lead anywhere, but a filter changes only the tree that it was given.
    if (parentOf(root)) matches = matches.filter(within([root]));
    setRuns(
      selection,
      matches.map((node) => (node === root ? runOf(root) : [node])),
    );
  };
}
