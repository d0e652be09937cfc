// Runs event functions over a part of a tree, and keeps the nodes whose events come back.
import { attributesOf } from '#platform';
import { childrenOf, contentOf, isElement, unshadowed, valueIn } from '../../dom/tree.ts';
import { parentOf } from '../../path/nodes.ts';
import { splice, buildNodes, createNode, withAttributes } from '../../stream/build.ts';
import type { EventFilter, StreamEvent } from '../../stream/events.ts';
import { readAll, type OpenTag } from '../../stream/read.ts';
import { eventOf, walk } from '../../stream/walk.ts';
import { nodeAfter, placedRuns, runOf, setRuns, within, type NodeRun, type Selection } from './selection.ts';

/** The tags of a selected element are `enter` and `exit`. All else that is selected, or in a match, is `inside`. */
export type MarkedEvent = StreamEvent & { mark?: 'enter' | 'inside' | 'exit' };

// A symbol stays on `{ ...event }`, and out of JSON.
const NODE = /* @__PURE__ */ Symbol('node');
type Traced = MarkedEvent & { [NODE]?: Node };

function eventsOf(run: NodeRun, selected: Node[] = []): Traced[] {
  const matches = new Set(selected);
  const isInside = within(selected);
  function note(event: Traced, node: Node): void {
    event[NODE] = node;
    if (matches.has(node) && isElement(node)) event.mark = event.kind === 'start' ? 'enter' : 'exit';
    else if (isInside(node)) event.mark = 'inside';
  }
  return run.flatMap((node) => [...walk(node, note)]);
}

type Named = { kind: string; name?: string; target?: string };
const isAlike = (a: Named, b: Named): boolean =>
  a.kind === b.kind && a.name === b.name && a.target === b.target;

/** The event's own node, brought up to date, if it is still of that kind. */
function reuse(event: Traced, tag: OpenTag): Node | undefined {
  const node = event[NODE]!;
  if (!isAlike(event, eventOf(node)!)) return undefined;
  if (!isElement(node)) {
    if ('text' in event && node.nodeValue !== event.text) node.nodeValue = event.text;
    return node;
  }
  const element = unshadowed(node);
  if (element.namespaceURI !== tag.namespaceURI) return undefined;
  for (const [key] of attributesOf(element))
    if (valueIn(tag.attributes, key) === undefined) element.removeAttribute(key);
  return withAttributes(node, tag);
}

/** Replaces a run by what a function makes of its events. Gives the new run, and notes the marks that came back. */
export function rewrite(
  run: NodeRun,
  parent: Node,
  filter: EventFilter<MarkedEvent>,
  selected?: Node[],
  marks?: Map<Node, string>,
): NodeRun {
  const next = nodeAfter(run);
  // The function runs to its end, and its events are checked, before anything changes.
  const events: Traced[] = [];
  readAll(filter(eventsOf(run, selected)), (event) => events.push(event), parent);
  const used = new Set<Node | undefined>([undefined]);
  const nodes = buildNodes(events, parent, (document, event: Traced, tag) => {
    const node = (!used.has(event[NODE]) && reuse(event, tag)) || createNode(document, event, tag);
    used.add(node);
    if (node && event.mark) marks?.set(node, event.mark);
    return node;
  });
  splice(parent, nodes, run, next);
  return nodes;
}

/** All that a transformation covers: the root's children, or the root itself where it is selected. */
function whole(selection: Selection): [run: NodeRun, parent: Node] {
  const { root, runs } = selection;
  return runs[0]?.[0] === root
    ? [...placedRuns({ root, runs: [[root]] })][0]
    : [childrenOf(root), contentOf(root)];
}

export const markedEvents = ({ root, runs }: Selection): MarkedEvent[] => eventsOf(runOf(root), runs.flat());

/** Passes the marked events through a function. What comes back marked is the new selection. */
export function apply(selection: Selection, filter: EventFilter<MarkedEvent>): void {
  const marks = new Map<Node, string>();
  rewrite(...whole(selection), filter, selection.runs.flat(), marks);
  const matches = [...marks].filter(([node, mark]) => mark === 'enter' || !marks.has(parentOf(node)!));
  setRuns(
    selection,
    matches.map(([node]) => [node]),
  );
}
